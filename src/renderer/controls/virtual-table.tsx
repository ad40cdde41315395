import type { ComponentProps, CSSProperties } from 'react'
import { type ReactNode, useContext, useId, useLayoutEffect, useMemo, useRef, useState } from 'react'
import { messageOf } from '../../shared/base/errors'
import { NameRoom } from './name-change'

const LINE_HEIGHT = 34
const HEADER_HEIGHT = 30
const CHARACTER_WIDTH = 7
const OVERSCAN = 8
const MOST_LINES = 500
// Chromium caps an element at about 33 million device pixels. Past this height, a pixel of scrolling covers more than one.
const TALLEST = 8_000_000

export interface LineProps<Line> {
  line: Line
  index: number
  /** What the line's element needs to take its place. */
  row: Pick<ComponentProps<'div'>, 'id' | 'style' | 'aria-rowindex'> & { 'data-striped'?: true }
}

interface VirtualTableProps<Line> extends ComponentProps<'div'> {
  /** The CSS grid of each line. */
  columns: string
  /** That of the header, if it differs. */
  headerColumns?: string
  /** Below this the table scrolls sideways. */
  leastWidth?: number
  lineHeight?: number
  count: number
  /** The line that has the keyboard. It is kept in view, unless the user has scrolled away from it. */
  cursor?: number
  /** Changes when the user moves the cursor, which brings it into view again. */
  cursorMoves?: number
  /** Tells a line from the others when its number changes. */
  keyOf?(line: Line): string
  /** Lines are fetched anew when this changes. */
  version: unknown
  fetchLines(start: number, count: number): Promise<Line[]>
  onFailure(message: string): void
  header: ReactNode
  Row(props: LineProps<Line>): ReactNode
}

/** Keeps the wanted lines at hand, with one request out at a time. The old lines stay until the new have come. */
function useLines<Line>(
  start: number,
  count: number,
  version: unknown,
  { fetchLines, onFailure }: Pick<VirtualTableProps<Line>, 'fetchLines' | 'onFailure'>,
): { start: number; lines: Line[] } {
  const [page, setPage] = useState({ start: 0, lines: [] as Line[] })
  const queue = useRef<{ next?: () => Promise<void>; isBusy?: boolean }>({})
  // biome-ignore lint/correctness/useExhaustiveDependencies: a new version is a reason to ask again
  useLayoutEffect(() => {
    const requests = queue.current
    requests.next = async () => setPage({ start, lines: await fetchLines(start, count) })
    async function work(): Promise<void> {
      requests.isBusy = true
      for (let request = requests.next; request; request = requests.next) {
        requests.next = undefined
        await request().catch((error) => onFailure(messageOf(error)))
      }
      requests.isBusy = false
    }
    if (!requests.isBusy) work()
  }, [start, count, version, fetchLines])
  return page
}

/** A table of any length, of which only the visible lines exist. They are fetched from the workspace as it scrolls. */
export function VirtualTable<Line>({
  className,
  columns,
  headerColumns,
  leastWidth = 0,
  lineHeight = LINE_HEIGHT,
  count,
  cursor = -1,
  cursorMoves,
  keyOf,
  version,
  fetchLines,
  onFailure,
  header,
  Row,
  ...rest
}: VirtualTableProps<Line>): ReactNode {
  const scroller = useRef<HTMLDivElement>(null)
  const id = useId()
  const [scrollTop, setScrollTop] = useState(0)
  const [viewport, setViewport] = useState(0)
  const [nameRoom, setNameRoom] = useState(useContext(NameRoom))
  useLayoutEffect(() => {
    const element = scroller.current
    if (!element) return
    const headers = ['.name-header', '.new-name-header', '.status-header'].map((own) => element.querySelector(own))
    const observer = new ResizeObserver(() => {
      setViewport(element.clientHeight - HEADER_HEIGHT)
      const [before = 0, after = 0, status = 0] = headers.map((own) =>
        Math.floor((own?.clientWidth ?? 0) / CHARACTER_WIDTH),
      )
      setNameRoom((old) =>
        old.before === before && old.after === after && old.status === status ? old : { before, after, status },
      )
    })
    for (const observed of [element, ...headers]) if (observed) observer.observe(observed)
    return () => observer.disconnect()
  }, [])

  const fullHeight = count * lineHeight
  const height = Math.min(fullHeight, TALLEST)
  const top = Math.max(0, Math.min(scrollTop, height - viewport))
  const offset = fullHeight > height ? (top * (fullHeight - viewport)) / (height - viewport) : top
  // In steps, so that scrolling a few lines asks for nothing.
  const first = Math.max(0, (Math.floor(offset / lineHeight / OVERSCAN) - 1) * OVERSCAN)
  const page = useLines(first, Math.min(MOST_LINES, Math.ceil(viewport / lineHeight) + 3 * OVERSCAN), version, {
    fetchLines,
    onFailure,
  })

  const last = useRef({ cursor, cursorMoves, viewport })
  // biome-ignore lint/correctness/useExhaustiveDependencies: only a move of the cursor, or less room, may scroll
  useLayoutEffect(() => {
    const before = last.current
    last.current = { cursor, cursorMoves, viewport }
    const wasInView = (before.cursor + 1) * lineHeight > offset && before.cursor * lineHeight < offset + before.viewport
    if (cursor < 0 || viewport <= 0 || (!wasInView && before.cursorMoves === cursorMoves)) return
    const wanted = Math.min(cursor * lineHeight, Math.max(offset, (cursor + 1) * lineHeight - viewport))
    const scale = fullHeight > height ? (height - viewport) / (fullHeight - viewport) : 1
    if (wanted !== offset)
      scroller.current?.scrollTo({ top: (wanted > offset ? Math.ceil : Math.floor)(wanted * scale) })
  }, [cursor, cursorMoves, viewport])

  const shift = top - offset
  // The same elements, so that React passes over the old lines while the new ones are on their way.
  const rows = useMemo(
    () =>
      page.lines.slice(0, Math.max(0, count - page.start)).map((line, turn) => {
        const index = page.start + turn
        const style = { height: lineHeight, top: Math.round(index * lineHeight + shift) }
        return (
          <Row
            key={keyOf?.(line) ?? index}
            line={line}
            index={index}
            row={{ id: id + index, style, 'aria-rowindex': index + 2, 'data-striped': index % 2 === 1 || undefined }}
          />
        )
      }),
    [page, count, shift, lineHeight, id, Row, keyOf],
  )
  return (
    <div
      {...rest}
      ref={scroller}
      className={`table ${className}`}
      style={{ '--columns': columns, '--least-width': `${leastWidth}px` } as CSSProperties}
      role="grid"
      aria-rowcount={count + 1}
      aria-activedescendant={rows[cursor - page.start] ? id + cursor : undefined}
      tabIndex={0}
      onScroll={(event) => setScrollTop(event.currentTarget.scrollTop)}
    >
      <div
        className="line table-header"
        role="row"
        aria-rowindex={1}
        style={{ height: HEADER_HEIGHT, gridTemplateColumns: headerColumns }}
      >
        {header}
      </div>
      <div className="table-body" role="rowgroup" style={{ height, minHeight: viewport }}>
        <NameRoom value={nameRoom}>{rows}</NameRoom>
      </div>
    </div>
  )
}
