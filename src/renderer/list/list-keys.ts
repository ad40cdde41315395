import type { ClipboardEvent, KeyboardEvent } from 'react'
import type { Line } from '../../shared/api/views'
import { selectionOf, selectLine, useSelection } from '../connection/selection-store'
import { edit } from '../connection/workspace'
import { addCard } from '../rules/cards-store'
import { copyRows, removeRows, startTyping, toggleLine } from './row-actions'

const PAGE_LINES = 15

function isTicked(line: Line): boolean {
  return 'count' in line ? line.ticked === line.count : line.status !== 'unticked'
}

function isInTextField({ target }: KeyboardEvent | ClipboardEvent): boolean {
  return target instanceof HTMLInputElement && target.type === 'text'
}

/** The keys of the list, while it has the focus. */
export function steerList(event: KeyboardEvent, lineCount: number): void {
  if (isInTextField(event)) return
  if (event.target !== event.currentTarget && [' ', 'Enter', 'ArrowLeft', 'ArrowRight'].includes(event.key)) return
  const { cursor, current } = useSelection.getState()
  const { key, shiftKey } = event
  const isCommand = event.ctrlKey || event.metaKey
  const target = {
    ArrowDown: cursor + 1,
    ArrowUp: cursor - 1,
    PageDown: cursor + PAGE_LINES,
    PageUp: cursor - PAGE_LINES,
    Home: 0,
    End: lineCount - 1,
  }[key]
  const isOpen = current && 'isOpen' in current ? current.isOpen : undefined

  if (target !== undefined) selectLine(Math.max(0, Math.min(lineCount - 1, target)), shiftKey ? 'extend' : 'only')
  else if (isCommand && key === 'a') useSelection.setState({ ranges: [[0, lineCount]] })
  else if (isCommand && key === 'c') copyRows('name')
  else if (key === ' ' && current) edit('tick', { ...selectionOf(), ticked: !isTicked(current) })
  else if (key === 'Delete' || key === 'Backspace') removeRows()
  else if (isOpen !== undefined && key === (isOpen ? 'ArrowLeft' : 'ArrowRight')) toggleLine(cursor)
  else if (key === 'Enter' && !isCommand) isOpen === undefined ? startTyping() : toggleLine(cursor)
  else return
  event.preventDefault()
}

/** A column of names that is pasted on the list, or into a name there, becomes a rule. */
export function pasteNames(event: ClipboardEvent): void {
  const text = event.clipboardData.getData('text/plain')
  if (text.trim() === '' || (isInTextField(event) && !text.trim().includes('\n'))) return
  event.preventDefault()
  addCard({ type: 'list', text, keepExtension: true })
}
