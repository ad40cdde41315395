import type { KeyboardEvent, PointerEvent, ReactNode } from 'react'
import type { Setup } from '../../shared/api/calls'
import { adjust, useSetup } from '../connection/setup-store'
import { useSnapshot } from '../connection/workspace'
import { TickBox } from './tick-box'

type Columns = Setup['layout']['columns']

const NARROWEST_SHARE = 0.25
const LEAST_WIDTH = 520
const SIZE_WIDTH = 72
const DATE_WIDTH = 158

/** The list's grid, for its header and its lines alike. */
export function gridOf({ columns, showsSize, showsDate }: Setup['layout']): string {
  const share = (column: keyof Columns): string => `minmax(0, ${columns[column]}fr)`
  return [
    '28px 23px',
    share('name'),
    '30px',
    share('newName'),
    showsSize && `${SIZE_WIDTH}px`,
    showsDate && `${DATE_WIDTH}px`,
    share('status'),
    '24px',
  ]
    .filter(Boolean)
    .join(' ')
}

export function leastWidthOf({ showsSize, showsDate }: Setup['layout']): number {
  return LEAST_WIDTH + (showsSize ? SIZE_WIDTH : 0) + (showsDate ? DATE_WIDTH : 0)
}

/** Moves the border between two columns, by dragging or with the arrow keys. */
function Border({ left, right, label }: { left: keyof Columns; right: keyof Columns; label: string }): ReactNode {
  const columns = useSetup(({ layout }) => layout.columns)
  const both = columns[left] + columns[right]

  function resize(share: number): void {
    const own = Math.max(NARROWEST_SHARE, Math.min(both - NARROWEST_SHARE, share))
    adjust('layout', { columns: { ...columns, [left]: own, [right]: both - own } })
  }

  function drag({ currentTarget, pointerId, clientX }: PointerEvent): void {
    const column = currentTarget.parentElement?.getBoundingClientRect()
    if (column && currentTarget.hasPointerCapture(pointerId))
      resize((columns[left] * (clientX - column.left)) / column.width)
  }

  function nudge({ key }: KeyboardEvent): void {
    if (key === 'ArrowLeft' || key === 'ArrowRight') resize(columns[left] + (key === 'ArrowLeft' ? -0.1 : 0.1))
  }

  return (
    <span
      className="column-border"
      role="separator"
      tabIndex={0}
      aria-label={`Width of the ${label} column`}
      aria-orientation="vertical"
      aria-valuenow={Math.round((100 * columns[left]) / both)}
      onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
      onPointerMove={drag}
      onKeyDown={nudge}
    />
  )
}

export function ColumnHeaders(): ReactNode {
  const { shown, lineCount } = useSnapshot((snapshot) => snapshot)
  const { showsSize, showsDate } = useSetup((setup) => setup.layout)
  return (
    <>
      <span role="columnheader">
        <TickBox
          label="Include all rows shown"
          ticked={shown.ticked}
          total={shown.count}
          lines={[0, lineCount]}
          source={shown}
        />
      </span>
      <span />
      <span role="columnheader" className="name-header">
        Name
        <Border left="name" right="newName" label="first" />
      </span>
      <span />
      <span role="columnheader">
        New name
        <Border left="newName" right="status" label="second" />
      </span>
      {showsSize && (
        <span role="columnheader" className="size">
          Size
        </span>
      )}
      {showsDate && <span role="columnheader">Modified</span>}
      <span role="columnheader">Status</span>
    </>
  )
}
