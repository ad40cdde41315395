import type { ReactNode } from 'react'
import { create } from 'zustand'
import { ACTIONS } from '../../shared/api/actions'
import { TOKEN_CATALOG } from '../../shared/template/catalog'
import { Dialog } from '../controls/dialog'
import { FactsList } from '../controls/facts-list'

export const IS_MAC = navigator.userAgent.includes('Mac')

const useHelp = create(() => ({ isOpen: false }))

const LIST_KEYS = {
  'Select rows': 'Arrows, Shift+arrows, Mod+A',
  'Tick or untick them': 'Space',
  'Open or close a sequence': 'Right, Left',
  'Go on to the next name while typing': 'Enter, Tab',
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
        {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, also by keyboard */}
        <section className="help-text" aria-label="How to use Namesake" tabIndex={0}>
          <p>
            Add files, say what to change, check the new names, and click Rename. Rules run from the top down, and
            counters number the rows in the order shown. Nothing is ever overwritten, and History can undo every rename.
          </p>
          <details>
            <summary>Tokens: the words in curly brackets</summary>
            <p>
              In a New name rule, a token stands for something about each file, and other text stays as you type it. So{' '}
              <code>{'{taken} Rome {n pad=3}'}</code> gives “2024-03-14 Rome 001”. The buttons under the field put
              tokens in for you, and they read as words until you tick Show codes. A <code>/</code> makes a folder. For
              files that lack something, add what to use instead: <code>{'{artist | default Unknown}'}</code>.
            </p>
            <div className="token-help">
              {Object.entries(TOKEN_CATALOG).map(([topic, tokens]) => (
                <section key={topic}>
                  <h3>{topic}</h3>
                  <FactsList facts={tokens} />
                </section>
              ))}
            </div>
          </details>
          <div className="shortcuts">
            <div>
              <h3>Keys</h3>
              <FactsList facts={spelled(everywhere)} />
            </div>
            <div>
              <h3>In the list</h3>
              <FactsList facts={spelled(LIST_KEYS)} />
            </div>
          </div>
        </section>
      </Dialog>
    )
  )
}
