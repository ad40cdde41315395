import type { ClipboardEvent, KeyboardEvent } from 'react'
import { flushSync } from 'react-dom'
import { indexFromCursor, lineAt, selectLine, useCursor } from '../connection/cursor-store'
import { edit } from '../connection/setup-store'
import { cancelTyping, useTyping } from '../connection/typing-store'
import { DISTANCES, letterOf } from '../controls/keys'
import { showRemark, useNotice } from '../notices/notice-store'
import { copySelected, removeSelected, startTyping, toggleLine, typedFileOf } from './row-actions'

const NO_ROW = 'No row takes that name. Click a ticked row first, then type.'

function isInTextField({ target }: KeyboardEvent | ClipboardEvent): boolean {
  return target instanceof HTMLTextAreaElement
}

/** AltGr comes as Ctrl with Alt. An accent or an input method starts with a key that has no letter yet. */
function isLetter({ key, ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
  return !metaKey && (!ctrlKey || altKey) && ([...key].length === 1 || key === 'Dead' || key === 'Process')
}

/** A warning that is on show stays, since it may say why no row is selected. */
function warnOfLostKey(): void {
  const { notice } = useNotice.getState()
  if (!notice || notice.tone === 'success') showRemark({ tone: 'warning', message: NO_ROW })
  else if (!notice.message.endsWith(NO_ROW))
    useNotice.setState({ notice: { ...notice, message: `${notice.message} ${NO_ROW}` } })
}

/** As in a spreadsheet, a letter on a row starts its new name. The field opens at once, so that the letter goes into it. */
function typeOverName(): void {
  const { current, cursor } = useCursor.getState()
  if (current && cursor && useTyping.getState().isTyping) selectLine(cursor)
  else if (current && typedFileOf(current)) flushSync(startTyping)
  else warnOfLostKey()
}

/** The keys of the list, while it has the focus. */
export function steerList(event: KeyboardEvent, lineCount: number): void {
  if (isInTextField(event)) return
  if (event.target !== event.currentTarget && [' ', 'Enter', 'ArrowLeft', 'ArrowRight'].includes(event.key)) return
  const { current, cursor } = useCursor.getState()
  const { key, shiftKey } = event
  const isCommand = event.ctrlKey || event.metaKey
  const distance = DISTANCES[key]
  const fold = current && 'isOpen' in current ? current : undefined

  if (distance)
    selectLine(
      lineAt(Math.max(0, Math.min(lineCount - 1, indexFromCursor(distance)))),
      shiftKey ? 'extend' : 'only',
      Number.isFinite(distance) ? distance : undefined,
    )
  else if (isCommand && letterOf(event) === 'A') edit({ type: 'selectAll' })
  else if (isCommand && letterOf(event) === 'C') copySelected('name')
  // These were meant for a field that has been scrolled away, so they bring it back.
  else if (cursor && useTyping.getState().isTyping && [' ', 'Delete', 'Backspace'].includes(key)) selectLine(cursor)
  else if (key === ' ') edit({ type: 'tick', rows: 'selected' })
  else if (key === 'Delete' || key === 'Backspace') removeSelected()
  else if (fold && key === (fold.isOpen ? 'ArrowLeft' : 'ArrowRight')) toggleLine(fold)
  else if (key === 'Enter' && !isCommand) fold ? toggleLine(fold) : startTyping()
  else return void (isLetter(event) && typeOverName())
  event.preventDefault()
}

/** Takes a column of names, or a table, that is pasted on the list or into a name there. */
export function pasteNames(event: ClipboardEvent): void {
  const text = event.clipboardData.getData('text/plain')
  if (text.trim() === '' || (isInTextField(event) && !text.trim().includes('\n'))) return
  event.preventDefault()
  cancelTyping()
  edit({ type: 'paste', text })
}
