import { ACTIONS, type ActionName } from '../../shared/api/actions'
import { isOfView } from '../../shared/api/edits'
import { askToUndo, undoLastBatch } from '../batches/batches'
import { rename } from '../batches/renaming'
import { selectLine } from '../connection/cursor-store'
import { exportPreview } from '../connection/save-and-copy'
import { addPaths, edit, lineJustNamed, setLayout, useSetup } from '../connection/setup-store'
import { bridge } from '../connection/transport'
import { finishTyping, useTyping } from '../connection/typing-store'
import { useConnection } from '../connection/workspace'
import { letterOf } from '../controls/keys'
import { openHistory } from '../history/history-dialog'
import { nudgeSelected, removeSelected, startTyping } from '../list/row-actions'
import { pick } from '../picker/pick'
import { addCard } from '../rules/cards-store'
import { RULE_KINDS } from '../rules/registry'
import { IS_MAC, openHelp } from './help-dialog'

/** Outside the rules, a text field has an undo of its own, unless it is a name's that nothing has been typed in. */
function isInOwnField(): boolean {
  const { draft } = useTyping.getState()
  if (draft && !draft.isTouched) return false
  return document.activeElement?.matches(':is([type=text], [type=search], textarea):not(.rules *)') ?? false
}

function undoLastStep(): void {
  const { snapshot, pending } = useConnection.getState()
  if (snapshot?.result && pending.every(({ edit }) => isOfView(edit))) return void askToUndo(snapshot.result)
  const line = lineJustNamed()
  edit({ type: 'undo' })
  // The workspace puts the cursor there too, but the next keys may come before its answer.
  if (line) selectLine(line)
}

const PERFORMERS: Record<ActionName, () => unknown> = {
  addFiles: () => pick('files').then(addPaths),
  addFolder: () => pick('folder').then(addPaths),
  refresh: () => edit({ type: 'refresh' }),
  rename,
  editName: () => startTyping(),
  moveUp: () => nudgeSelected('above'),
  moveDown: () => nudgeSelected('below'),
  removeRows: removeSelected,
  clearList: () => edit({ type: 'removePaths' }),
  undoEdit: undoLastStep,
  redoEdit: () => edit({ type: 'redo' }),
  addReplace: () => addCard(RULE_KINDS.replace.fresh),
  search: () => document.querySelector<HTMLElement>('.search input')?.focus(),
  details: () => setLayout({ showsDetails: !useSetup.getState().layout.showsDetails }),
  history: openHistory,
  exportPreview,
  undoBatch: undoLastBatch,
  help: openHelp,
}

/** The list takes the focus before the field goes, or the very next key would land nowhere. */
function leaveNameField(): void {
  const list = useTyping.getState().draft && document.activeElement?.closest<HTMLElement>('[role=grid]')
  finishTyping()
  list?.focus()
}

/** Does what a menu item or a key asks for, unless a dialog is in front. */
function perform(action: ActionName): void {
  if ((action === 'undoEdit' || action === 'redoEdit') && isInOwnField())
    document.execCommand(action.replace('Edit', ''))
  else if (!document.querySelector('.dialog')) {
    // A name that is being typed counts for whatever is done next.
    if (action !== 'editName' && action !== 'rename') leaveNameField()
    PERFORMERS[action]()
  }
}

function onKey(event: KeyboardEvent): void {
  const { ctrlKey, metaKey, shiftKey, altKey, repeat } = event
  const pressed = [(IS_MAC ? metaKey : ctrlKey) && 'Mod', altKey && 'Alt', shiftKey && 'Shift', letterOf(event)]
    .filter(Boolean)
    .join('+')
  const action = (Object.keys(ACTIONS) as ActionName[]).find((name) =>
    ACTIONS[name].keys.some((keys) => keys === pressed),
  )
  if (!action) return
  event.preventDefault()
  if (!repeat || action === 'moveUp' || action === 'moveDown') perform(action)
}

export function listenForActions(): void {
  window.addEventListener('keydown', onKey)
  bridge?.onAction(perform)
}
