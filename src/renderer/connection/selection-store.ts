import { create } from 'zustand'
import type { Selection } from '../../shared/api/calls'
import type { Line } from '../../shared/api/views'
import { useConnection } from './workspace'

type Range = [start: number, end: number]

interface SelectionState {
  ranges: Range[]
  /** Where a selection with Shift starts. */
  anchor: number
  /** The line that has the keyboard; -1 for none. */
  cursor: number
  /** What that line showed when it was last in view. */
  current?: Line
  isTyping: boolean
  /** The sequence under the cursor is being opened, to type over its first frame. */
  awaitsFrames: boolean
  /** Whether typing last went on downwards or upwards. */
  direction: 1 | -1
}

const NOTHING: SelectionState = {
  ranges: [],
  anchor: 0,
  cursor: -1,
  current: undefined,
  isTyping: false,
  awaitsFrames: false,
  direction: 1,
}

/** The selected lines, as ranges, so that selecting a million costs nothing. */
export const useSelection = create<SelectionState>(() => NOTHING)

/** The selection to take up once the list has been reordered. */
let afterMove: Range | undefined

// Lines have other numbers in a new list, and under another filter.
useConnection.subscribe(({ snapshot }, { snapshot: earlier }) => {
  if (snapshot?.list === earlier?.list) {
    if (snapshot?.lineCount !== earlier?.lineCount)
      useSelection.setState(({ cursor }) =>
        cursor < 0 || cursor >= (snapshot?.lineCount ?? 0)
          ? NOTHING
          : { ranges: [[cursor, cursor + 1]], anchor: cursor },
      )
    return
  }
  useSelection.setState(
    afterMove ? { ...NOTHING, ranges: [afterMove], anchor: afterMove[0], cursor: afterMove[0] } : NOTHING,
  )
  afterMove = undefined
})

export function selectAfterMove(range: Range | undefined): void {
  afterMove = range
}

export function isSelected(ranges: readonly Range[], line: number): boolean {
  return ranges.some(([start, end]) => line >= start && line < end)
}

function without(ranges: readonly Range[], line: number): Range[] {
  const parts = ranges.flatMap(([start, end]): Range[] => [
    [start, Math.min(end, line)],
    [Math.max(start, line + 1), end],
  ])
  return parts.filter(([start, end]) => start < end)
}

export function selectLine(line: number, how: 'only' | 'extend' | 'toggle' = 'only'): void {
  if (line !== useSelection.getState().cursor) useSelection.setState({ awaitsFrames: false })
  useSelection.setState(({ ranges, anchor }) => {
    if (how === 'extend') return { cursor: line, ranges: [[Math.min(anchor, line), Math.max(anchor, line) + 1]] }
    const own: Range = [line, line + 1]
    const toggled = isSelected(ranges, line) ? without(ranges, line) : [...ranges, own].sort(([a], [b]) => a - b)
    return { cursor: line, anchor: line, ranges: how === 'only' ? [own] : toggled }
  })
}

/** Some lines as the workspace takes them: the selected ones, unless others are given. */
export function selectionOf(lines: Range[] = useSelection.getState().ranges): Selection {
  const { list = 0, arrangement = 0 } = useConnection.getState().snapshot ?? {}
  return { list, arrangement, lines }
}
