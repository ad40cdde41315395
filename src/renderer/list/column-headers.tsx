import { ChevronDown, ChevronUp } from 'lucide-react'
import type { KeyboardEvent, PointerEvent, ReactNode } from 'react'
import type { Setup } from '../../shared/api/setup'
import type { ShownOrder } from '../../shared/api/views'
import type { Sort } from '../../shared/base/settings'
import { edit, setLayout, setOptions, useSetup } from '../connection/setup-store'
import { useSnapshot } from '../connection/workspace'
import { TickBox } from './tick-box'

type Columns = Setup['layout']['columns']

const NARROWEST_SHARE = 0.25
const LEAST_WIDTH = 340
const TICK_WIDTH = 25
const ICON_WIDTH = 22
const PICTURE_WIDTH = 64
const ARROW_WIDTH = 24
const SIZE_WIDTH = 80
const DATE_WIDTH = 164
const BUTTON_WIDTH = 26

/** The list's grid. In a line the status takes only what its words need of its column, and the new name has the rest. */
export function gridOf(
  { columns, showsSize, showsDate, showsPictures }: Setup['layout'],
  part: 'header' | 'line',
): string {
  const start = [TICK_WIDTH, showsPictures ? PICTURE_WIDTH : ICON_WIDTH]
  const end = [...(showsSize ? [SIZE_WIDTH] : []), ...(showsDate ? [DATE_WIDTH] : []), BUTTON_WIDTH]
  const fixed = [...start, ARROW_WIDTH, ...end].reduce((sum, width) => sum + width)
  const shares = columns.name + columns.newName + columns.status
  const widthOf = (share: number): string => `calc((100% - ${fixed}px) * ${share / shares})`
  const status = `var(--status-width, ${widthOf(columns.status)})`
  return [
    ...start,
    widthOf(columns.name),
    ARROW_WIDTH,
    'minmax(0, 1fr)',
    part === 'header' ? status : `fit-content(${status})`,
    ...end,
  ]
    .map((track) => (typeof track === 'number' ? `${track}px` : track))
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
    setLayout({ columns: { ...columns, [left]: own, [right]: both - own } })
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

/** A click sorts by its column, and the next one the other way. */
function SortHeader({
  by,
  label,
  className,
  children,
}: {
  by: Sort
  label: string
  className?: string
  children?: ReactNode
}): ReactNode {
  const { sort, reverse } = useSetup((setup) => setup.ordering)
  const isUsed = useSnapshot(({ shownOrder }) => !shownOrder) && sort === by
  return (
    <span
      role="columnheader"
      className={className}
      aria-sort={isUsed ? (reverse ? 'descending' : 'ascending') : undefined}
    >
      <button type="button" className="sorter" onClick={() => setOptions({ sort: by, reverse: isUsed && !reverse })}>
        {label}
        {isUsed && (reverse ? <ChevronDown /> : <ChevronUp />)}
      </button>
      {children}
    </span>
  )
}

/** New names and statuses depend on the order, so a click only shows the rows by them, as they stand. */
function ShowSortedHeader({
  by,
  label,
  className,
  children,
}: {
  by: ShownOrder['by']
  label: string
  className?: string
  children?: ReactNode
}): ReactNode {
  const isReversed = useSnapshot(({ shownOrder }) => (shownOrder?.by === by ? shownOrder.isReversed : undefined))
  return (
    <span
      role="columnheader"
      className={className}
      aria-sort={isReversed === undefined ? undefined : isReversed ? 'descending' : 'ascending'}
    >
      <button
        type="button"
        className="sorter"
        aria-label={`Sort by ${label.toLowerCase()}`}
        onClick={() => edit({ type: 'showSorted', by, isReversed: isReversed === false })}
      >
        {label}
        {isReversed !== undefined && (isReversed ? <ChevronDown /> : <ChevronUp />)}
      </button>
      {children}
    </span>
  )
}

export function ColumnHeaders(): ReactNode {
  const shown = useSnapshot((snapshot) => snapshot.shown)
  const { showsSize, showsDate } = useSetup((setup) => setup.layout)
  return (
    <>
      <span role="columnheader">
        <TickBox
          label="Include all rows shown"
          ticked={shown.ticked}
          total={shown.count}
          rows="shown"
          countedAt={shown.edit}
        />
      </span>
      <span />
      <SortHeader by="name" label="Name" className="name-header">
        <Border left="name" right="newName" label="first" />
      </SortHeader>
      <span />
      <ShowSortedHeader by="newName" label="New name" className="new-name-header">
        <Border left="newName" right="status" label="second" />
      </ShowSortedHeader>
      <ShowSortedHeader by="status" label="Status" className="status-header" />
      {showsSize && <SortHeader by="size" label="Size" className="size" />}
      {showsDate && <SortHeader by="modified" label="Modified" />}
    </>
  )
}
