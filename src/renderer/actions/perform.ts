import { ACTIONS, type ActionName } from '../../shared/api/actions'
import { applyPreview, readyRevision, undoLastBatch } from '../batches/batches'
import { exportPreview } from '../connection/save-and-copy'
import { addPaths, adjust, reverseEdit, useSetup } from '../connection/setup-store'
import { bridge } from '../connection/transport'
import { edit, useConnection } from '../connection/workspace'
import { openHistory } from '../history/history-dialog'
import { nudgeRows, removeRows, startTyping } from '../list/row-actions'
import { pick } from '../picker/pick'
import { addCard } from '../rules/cards-store'
import { RULE_KINDS } from '../rules/registry'
import { IS_MAC, openHelp } from './help-dialog'

/** Outside the rules, a text field has an undo of its own. */
function isInOwnField(): boolean {
  return document.activeElement?.matches(':is([type=text], [type=search], textarea):not(.rules *)') ?? false
}

function rename(): void {
  const revision = readyRevision(useConnection.getState())
  if (revision !== undefined) applyPreview(revision)
}

const PERFORMERS: Record<ActionName, () => unknown> = {
  addFiles: () => pick('files').then(addPaths),
  addFolder: () => pick('folder').then(addPaths),
  refresh: () => edit('refresh', {}),
  rename,
  editName: () => startTyping(),
  moveUp: () => nudgeRows(-1),
  moveDown: () => nudgeRows(1),
  removeRows: () => removeRows(),
  clearList: () => edit('removePaths', {}),
  undoEdit: () => reverseEdit('undo'),
  redoEdit: () => reverseEdit('redo'),
  addReplace: () => addCard(RULE_KINDS.replace.fresh),
  search: () => document.querySelector<HTMLElement>('.search input')?.focus(),
  details: () => adjust('layout', { showsDetails: !useSetup.getState().layout.showsDetails }),
  history: openHistory,
  exportPreview,
  undoBatch: undoLastBatch,
  help: openHelp,
}

/** Does what a menu item or a key asks for, unless a dialog is in front. */
function perform(action: ActionName): void {
  if ((action === 'undoEdit' || action === 'redoEdit') && isInOwnField())
    document.execCommand(action.replace('Edit', ''))
  else if (!document.querySelector('.dialog')) PERFORMERS[action]()
}

function onKey(event: KeyboardEvent): void {
  const { key = '', ctrlKey, metaKey, shiftKey, altKey, repeat } = event
  const pressed = [
    (IS_MAC ? metaKey : ctrlKey) && 'Mod',
    altKey && 'Alt',
    shiftKey && 'Shift',
    key.length === 1 ? key.toUpperCase() : key,
  ]
    .filter(Boolean)
    .join('+')
  const action = (Object.keys(ACTIONS) as ActionName[]).find((name) =>
    ACTIONS[name].keys.some((keys) => keys === pressed),
  )
  if (!action) return
  event.preventDefault()
  if (!repeat) perform(action)
}

export function listenForActions(): void {
  window.addEventListener('keydown', onKey)
  bridge?.onAction(perform)
}
