import type { Selection } from '../../shared/api/calls'
import type { Line } from '../../shared/api/views'
import { counted } from '../../shared/base/phrases'
import { copyText } from '../connection/save-and-copy'
import { selectAfterMove, selectionOf, selectLine, useSelection } from '../connection/selection-store'
import { adjust, useSetup } from '../connection/setup-store'
import { bridge } from '../connection/transport'
import { call, edit, useConnection } from '../connection/workspace'
import { showError } from '../notices/notice-store'

export function removeRows(selection: Selection = selectionOf()): void {
  if (selection.lines.length > 0) edit('remove', selection)
}

export function toggleLine(line: number): void {
  selectLine(line)
  edit('toggle', { arrangement: selectionOf().arrangement, line })
}

/** Puts the selected rows in front of a line. The list then keeps an order of the user's own. */
export async function moveRows(before: number): Promise<void> {
  const { ranges } = useSelection.getState()
  if (ranges.length === 0) return
  const count = ranges.reduce((sum, [start, end]) => sum + end - start, 0)
  const place = before - ranges.reduce((sum, [start, end]) => sum + Math.max(0, Math.min(end, before) - start), 0)
  const { ordering } = useSetup.getState()
  // The folders' headings go with the first move, so line numbers hold only without them.
  selectAfterMove(document.querySelector('.files .heading') ? undefined : [place, place + count])
  useSetup.setState({ ordering: { ...ordering, sort: 'given', reverse: false } })
  await edit('move', { ...selectionOf(), before })
}

export async function nudgeRows(direction: -1 | 1): Promise<void> {
  const { ranges } = useSelection.getState()
  const [first, end] = [ranges[0]?.[0] ?? 0, ranges.at(-1)?.[1] ?? 0]
  const lineCount = useConnection.getState().snapshot?.lineCount ?? 0
  if (direction < 0 ? first === 0 : end >= lineCount) return
  let before = direction < 0 ? first - 1 : end + 1
  // Companions stay with their main file, so a step down passes over them too.
  for (const line of direction > 0 ? await call('lines', { start: before, count: 20 }) : []) {
    if (!('follows' in line && line.follows)) break
    before++
  }
  await moveRows(before)
}

export function canBeTyped(line: Line): boolean {
  return 'newName' in line && line.status !== 'unticked'
}

/** Goes on typing in the line below or above. A line that takes no name hands it on in the same direction. */
export function typeNext(direction = useSelection.getState().direction): void {
  const next = useSelection.getState().cursor + direction
  const isTyping = next >= 0 && next < (useConnection.getState().snapshot?.lineCount ?? 0)
  if (isTyping) selectLine(next)
  useSelection.setState({ isTyping, direction })
}

/** Starts typing in the line under the cursor. A sequence is named by typing over its first frame. */
export function startTyping(line = useSelection.getState().current): void {
  const { cursor, awaitsFrames } = useSelection.getState()
  if (line?.kind === 'sequence' && line.ticked > 0) {
    if (!line.isOpen && !awaitsFrames) toggleLine(cursor)
    useSelection.setState({ awaitsFrames: true })
  } else if (line && canBeTyped(line)) useSelection.setState({ isTyping: true })
}

export async function copyRows(what: 'name' | 'path'): Promise<void> {
  const texts = await edit('texts', { ...selectionOf(), what })
  if (texts?.length) copyText(texts.join('\n'), counted(texts.length, what))
}

export async function showFile(how: 'reveal' | 'open'): Promise<void> {
  const { cursor } = useSelection.getState()
  const [path] = (await edit('texts', { ...selectionOf([[cursor, cursor + 1]]), what: 'path' })) ?? []
  const failure = path && (await bridge?.show(how, path))
  if (failure) showError(`Could not open ${path}: ${failure}`)
}

export function showDetails(): void {
  adjust('layout', { showsDetails: true })
}
