import type { Line } from '../../shared/api/views'
import { counted } from '../../shared/base/phrases'
import { indexFromCursor, lineAt, refOf, selectLine, useCursor } from '../connection/cursor-store'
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

export function canBeTyped(line: Line): boolean {
  return 'newName' in line && line.status !== 'unticked'
}

/** Goes on typing in the line below or above. A line that takes no name hands it on in the same direction. */
export function typeNext(direction = useTyping.getState().direction): void {
  const next = indexFromCursor(direction)
  const isTyping = next >= 0 && next < (useConnection.getState().snapshot?.lineCount ?? 0)
  if (isTyping) selectLine(lineAt(next))
  useTyping.setState({ isTyping, direction, awaitsFrames: false })
}

/** Starts typing in the line under the cursor. A sequence is named by typing over its first frame. */
export function startTyping(line = useCursor.getState().current): void {
  if (line?.kind === 'sequence' && line.ticked > 0) {
    if (!line.isOpen) toggleLine(line)
    useTyping.setState({ awaitsFrames: true })
  } else if (line && canBeTyped(line)) useTyping.setState({ isTyping: true })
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
