import type { ReactNode } from 'react'
import { create } from 'zustand'
import { ACTIONS } from '../../shared/api/actions'
import { Dialog } from '../controls/dialog'
import { FactsList } from '../controls/facts-list'

export const IS_MAC = navigator.userAgent.includes('Mac')

const useHelp = create(() => ({ isOpen: false }))

const LIST_KEYS = {
  'Select rows': 'Arrows, Shift+arrows, Mod+A',
  'Tick or untick them': 'Space',
  'Open or close a sequence': 'Right, Left',
  'Copy their names': 'Mod+C',
  'Paste a column of new names': 'Mod+V',
}

export function openHelp(): void {
  useHelp.setState({ isOpen: true })
}

function spelled(keys: Record<string, string>): Record<string, string> {
  return Object.fromEntries(
    Object.entries(keys).map(([label, text]) => [
      label.replace('…', ''),
      text.replaceAll('Mod', IS_MAC ? 'Cmd' : 'Ctrl'),
    ]),
  )
}

export function HelpDialog(): ReactNode {
  const isOpen = useHelp((state) => state.isOpen)
  const everywhere = Object.fromEntries(Object.values(ACTIONS).map(({ label, keys }) => [label, keys.join(', ')]))
  return (
    isOpen && (
      <Dialog title="Help" className="help" onClose={() => useHelp.setState({ isOpen: false })}>
        <p>
          Add files, stack rules, check the new names, and click Rename. Counters number the rows in the order shown.
          Nothing is ever overwritten, and every batch can be undone from the history.
        </p>
        <div className="field-row">
          <FactsList facts={spelled(everywhere)} />
          <div>
            <h3>In the list</h3>
            <FactsList facts={spelled(LIST_KEYS)} />
          </div>
        </div>
      </Dialog>
    )
  )
}
