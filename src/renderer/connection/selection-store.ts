import { create } from 'zustand'
import type { Selection } from '../../shared/api/calls'
import type { Line } from '../../shared/api/views'
import { useConnection } from './workspace'

type Stretch = [start: number, end: number]

interface SelectionState {
  stretches: Stretch[]
  /** Where a selection with Shift starts. */
  anchor: number
  /** The line that has the keyboard; -1 for none. */
  cursor: number
  /** What that line showed when it was last in view. */
  current?: Line
  isTyping: boolean
}

const NOTHING: SelectionState = { stretches: [], anchor: 0, cursor: -1, current: undefined, isTyping: false }

/** The selected lines, as stretches, so that selecting a million costs nothing. */
export const useSelection = create<SelectionState>(() => NOTHING)

/** The selection to take up once the list has been reordered. */
let afterMove: Stretch | undefined

// Lines have other numbers in a new list, and under another filter.
useConnection.subscribe(({ snapshot }, { snapshot: earlier }) => {
  if (snapshot?.list === earlier?.list) {
    if (snapshot?.lineCount !== earlier?.lineCount)
      useSelection.setState(({ cursor }) =>
        cursor < 0 || cursor >= (snapshot?.lineCount ?? 0)
          ? NOTHING
          : { stretches: [[cursor, cursor + 1]], anchor: cursor },
      )
    return
  }
  useSelection.setState(
    afterMove ? { ...NOTHING, stretches: [afterMove], anchor: afterMove[0], cursor: afterMove[0] } : NOTHING,
  )
  afterMove = undefined
})

export function selectAfterMove(stretch: Stretch | undefined): void {
  afterMove = stretch
}

export function isSelected(stretches: readonly Stretch[], line: number): boolean {
  return stretches.some(([start, end]) => line >= start && line < end)
}

function without(stretches: readonly Stretch[], line: number): Stretch[] {
  const parts = stretches.flatMap(([start, end]): Stretch[] => [
    [start, Math.min(end, line)],
    [Math.max(start, line + 1), end],
  ])
  return parts.filter(([start, end]) => start < end)
}

export function selectLine(line: number, how: 'only' | 'extend' | 'toggle' = 'only'): void {
  useSelection.setState(({ stretches, anchor }) => {
    if (how === 'extend') return { cursor: line, stretches: [[Math.min(anchor, line), Math.max(anchor, line) + 1]] }
    const own: Stretch = [line, line + 1]
    const toggled = isSelected(stretches, line)
      ? without(stretches, line)
      : [...stretches, own].sort(([a], [b]) => a - b)
    return { cursor: line, anchor: line, stretches: how === 'only' ? [own] : toggled }
  })
}

/** Some lines as the workspace takes them: the selected ones, unless others are given. */
export function selectionOf(lines: Stretch[] = useSelection.getState().stretches): Selection {
  const { list = 0, arrangement = 0 } = useConnection.getState().snapshot ?? {}
  return { list, arrangement, lines }
}
