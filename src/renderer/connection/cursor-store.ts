import { create } from 'zustand'
import type { EditOf, LineRef } from '../../shared/api/edits'
import type { Line } from '../../shared/api/views'
import { edit } from './setup-store'
import { finishTyping, useTyping } from './typing-store'
import { useConnection } from './workspace'

interface CursorState {
  /** The line that has the keyboard: the workspace's, or the one that was just asked for. */
  cursor?: LineRef
  /** The edit that last moved it. */
  moved?: { edit: number; how: EditOf<'select'>['how']; isConfirmed: boolean }
  /** What that line showed when it was last in view. */
  current?: Line
  /** The lines that the table has at hand. */
  page: readonly Line[]
}

export const useCursor = create<CursorState>(() => ({ page: [] }))

useConnection.subscribe(({ snapshot }, earlier) => {
  const { moved, cursor: old } = useCursor.getState()
  if (!snapshot || snapshot === earlier.snapshot || (moved && moved.edit > snapshot.confirmed)) return
  const { cursor } = snapshot
  if (moved && !moved.isConfirmed) useCursor.setState({ moved: { ...moved, isConfirmed: true } })
  if (cursor?.key !== old?.key || cursor?.index !== old?.index) useCursor.setState({ cursor })
  const { draft, hasJumped } = useTyping.getState()
  if (draft && cursor?.key !== undefined && cursor.key !== old?.key) {
    // A cursor that stood still has another key only if its file has been renamed.
    if (moved?.isConfirmed && draft.line.key === old?.key)
      useTyping.setState({
        draft: { ...draft, line: cursor, formerKey: old?.key },
        hasJumped: hasJumped || cursor.index !== old?.index,
      })
    else finishTyping()
  }
  if (cursor?.key !== undefined) return
  useCursor.setState({ current: undefined })
  // Its file has left the list, and the next keys must not go to another.
  if (useTyping.getState().isTyping) finishTyping()
})

export function refOf({ key, index }: LineRef): LineRef {
  return { key, index }
}

export function isAtCursor({ cursor, moved }: CursorState, { key, index }: Line): boolean {
  return cursor?.key === undefined ? cursor?.index === index && moved?.isConfirmed === false : cursor.key === key
}

/** As the workspace says, unless a click since has selected one line alone. */
export function isSelected(state: CursorState, line: Line): boolean {
  const { moved } = state
  return moved?.how === 'only' && moved.edit > line.edit ? isAtCursor(state, line) : line.isSelected
}

export function selectLine(line: LineRef, how: EditOf<'select'>['how'] = 'only', distance?: number): void {
  if (line.key === undefined || line.key !== useCursor.getState().cursor?.key) finishTyping()
  const current = useCursor.getState().page.find(({ key }) => key === line.key)
  const cursor = refOf(line)
  useCursor.setState({
    cursor,
    current,
    moved: { edit: edit({ type: 'select', line: cursor, how, distance }), how, isConfirmed: false },
  })
}

export function selectNothing(): void {
  const { cursor } = useCursor.getState()
  const moved = cursor && {
    edit: edit({ type: 'select', line: cursor, how: 'none' }),
    how: 'only' as const,
    isConfirmed: false,
  }
  useCursor.setState({ cursor: undefined, current: undefined, moved })
}

/** The line at some distance from the cursor. It may lie beyond either end. */
export function indexFromCursor(distance: number): number {
  const { cursor, page, moved } = useCursor.getState()
  if (!cursor) return distance - 1
  // The line below one that is gone has its number now.
  const isGone = cursor.key === undefined && moved?.isConfirmed !== false
  return (page.find(({ key }) => key === cursor.key)?.index ?? cursor.index) + distance - Number(isGone && distance > 0)
}

export function lineAt(index: number): LineRef {
  return { key: useCursor.getState().page.find((line) => line.index === index)?.key, index }
}
