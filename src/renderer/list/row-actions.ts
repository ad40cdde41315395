import type { EntryLine, Line } from '../../shared/api/views'
import { counted } from '../../shared/base/phrases'
import { indexFromCursor, lineAt, refOf, selectLine, selectNothing, useCursor } from '../connection/cursor-store'
import { copyText } from '../connection/save-and-copy'
import { edit, setLayout } from '../connection/setup-store'
import { bridge } from '../connection/transport'
import { useTyping } from '../connection/typing-store'
import { tryCall, until, useConnection } from '../connection/workspace'
import { showError } from '../notices/notice-store'

export function removeSelected(): void {
  edit({ type: 'remove', rows: 'selected' })
}

export function nudgeSelected(side: 'above' | 'below'): void {
  edit({ type: 'nudgeSelected', side })
}

export function toggleLine(line: Extract<Line, { isOpen: boolean }>): void {
  selectLine(line)
  edit({ type: 'open', line: refOf(line), isOpen: !line.isOpen })
}

/** The file that a line's field names. A sequence is named by typing over its first frame. */
export function typedFileOf(line: Line): EntryLine | undefined {
  if (line.kind === 'sequence') return line.firstFrame && { ...line, ...line.firstFrame }
  return line.kind === 'heading' || line.status === 'unticked' ? undefined : line
}

/** Whether typing stops at a line on its way down the list. Companions follow their main file, and need no name. */
export function takesNextName(line: Line): boolean {
  return 'newName' in line && line.status !== 'unticked' && !line.follows
}

/** Goes on typing in the next line below or above that takes a name. Past the end nothing is selected, so that no key lands on the last. */
export function typeNext(direction = useTyping.getState().direction): void {
  const { page } = useCursor.getState()
  let next = indexFromCursor(direction)
  while (page.some((line) => line.index === next && !takesNextName(line))) next += direction
  const isTyping = next >= 0 && next < (useConnection.getState().snapshot?.lineCount ?? 0)
  if (isTyping) selectLine(lineAt(next))
  else selectNothing()
  useTyping.setState({ isTyping, direction, isPassing: isTyping })
}

/** Starts typing in the line under the cursor. */
export function startTyping(line = useCursor.getState().current): void {
  if (line && typedFileOf(line)) useTyping.setState({ isTyping: true, isPassing: false })
}

export async function copySelected(what: 'name' | 'path'): Promise<void> {
  await until(({ pending }) => pending.length === 0)
  const texts = await tryCall('texts', { rows: 'selected', what })
  if (texts?.length) copyText(texts.join('\n'), counted(texts.length, what))
}

export async function showFile(how: 'reveal' | 'open'): Promise<void> {
  const { cursor } = useCursor.getState()
  const [path] = (cursor && (await tryCall('texts', { rows: cursor, what: 'path' }))) ?? []
  const failure = path && (await bridge?.show(how, path))
  if (failure) showError(`Could not open ${path}: ${failure}`)
}

export function showDetails(): void {
  setLayout({ showsDetails: true })
}
