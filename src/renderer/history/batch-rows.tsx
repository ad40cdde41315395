import { CircleCheck, TriangleAlert } from 'lucide-react'
import {
  createContext,
  type KeyboardEvent,
  type ReactNode,
  useCallback,
  useContext,
  useLayoutEffect,
  useState,
} from 'react'
import type { BatchSummary } from '../../shared/api/batch'
import { below } from '../../shared/base/paths'
import type { Mode } from '../../shared/base/settings'
import type { Row } from '../../shared/preview/preview'
import { call, useSnapshot } from '../connection/workspace'
import { FactsList } from '../controls/facts-list'
import { DISTANCES } from '../controls/keys'
import { NameChange } from '../controls/name-change'
import { type LineProps, VirtualTable } from '../controls/virtual-table'
import { showError } from '../notices/notice-store'

/** With a reason if the file was left out. */
export type Pair = Pick<Row, 'from' | 'to' | 'reason'>

type Line = Pair & { isUndone: boolean; isKept: boolean; hasStatus: boolean }

const NAME_COLUMNS = 'minmax(0, 1fr) 24px minmax(0, 1fr)'

const HEADINGS: Record<Mode, [from: string, to: string]> = {
  rename: ['Old name', 'New name'],
  copy: ['Original', 'Copy'],
  symlink: ['Original', 'Link'],
  hardlink: ['Original', 'Hard link'],
}

const Cursor = createContext<{ cursor?: number; moveTo?(index: number): void; show?(line: Line): void }>({})

function PairLine({ line, index, row }: LineProps<Line>): ReactNode {
  const { from, to, reason, isUndone, isKept, hasStatus } = line
  const { cursor, moveTo, show } = useContext(Cursor)
  const isCurrent = index === cursor
  useLayoutEffect(() => {
    if (isCurrent) show?.(line)
  }, [isCurrent, line, show])
  return (
    <div
      {...row}
      role="row"
      className={`line ${reason ? 'skipped' : 'done'} ${isCurrent ? 'current' : ''}`}
      aria-selected={isCurrent}
      onClick={() => moveTo?.(index)}
    >
      <NameChange before={from} after={to} isKept={isKept} statusLength={Number.POSITIVE_INFINITY} />
      {hasStatus && (
        <span role="gridcell" className="status" title={reason}>
          {reason ? <TriangleAlert /> : <CircleCheck />}
          <span>{reason ? 'Left out' : isUndone ? 'Undone' : 'Done'}</span>
        </span>
      )}
    </div>
  )
}

interface BatchRowsProps {
  batch: BatchSummary
  /** Those of its files that a search has found. */
  hits?: readonly Pair[]
  /** Each row says whether it is done, as in the list. It always does if some were left out. */
  hasStatus?: boolean
}

/** A batch's files, old name to new. The row under the cursor is given in full below them. */
export function BatchRows({ batch, hits, hasStatus = batch.leftOver > 0 }: BatchRowsProps): ReactNode {
  const { id, folder, mode } = batch
  const count = hits?.length ?? batch.count
  const [fromHeading, toHeading] = HEADINGS[mode]
  const [wanted, moveTo] = useState(-1)
  const cursor = wanted < count ? wanted : -1
  const [current, show] = useState<Line>()
  const isUndone = batch.state === 'undone'
  const version = useSnapshot(({ history }) => history.version)
  const fetchRows = useCallback(
    async (start: number, length: number): Promise<Line[]> => {
      const rows = hits?.slice(start, start + length) ?? (await call('batchRows', { id, start, count: length }))
      return rows.map(({ from, to, reason }) => ({
        from: below(folder, from) ?? from,
        to: below(folder, to) ?? to,
        reason,
        isUndone,
        isKept: mode !== 'rename',
        hasStatus,
      }))
    },
    [id, folder, hits, isUndone, mode, hasStatus],
  )
  function steer(event: KeyboardEvent): void {
    const distance = DISTANCES[event.key]
    if (!distance) return
    event.preventDefault()
    moveTo(Math.max(0, Math.min(count - 1, cursor + distance)))
  }
  return (
    <Cursor value={{ cursor, moveTo, show }}>
      <VirtualTable
        aria-label={`Files of batch ${id}`}
        className="batch-rows"
        columns={hasStatus ? `${NAME_COLUMNS} var(--status-width, 80px)` : NAME_COLUMNS}
        count={count}
        cursor={cursor}
        cursorMoves={cursor}
        onKeyDown={steer}
        version={`${id} ${version}`}
        onFailure={showError}
        fetchLines={fetchRows}
        header={
          <>
            <span role="columnheader" className="name-header">
              {fromHeading}
            </span>
            <span />
            <span role="columnheader" className="new-name-header">
              {toHeading}
            </span>
            {hasStatus && (
              <span role="columnheader" className="status-header">
                Status
              </span>
            )}
          </>
        }
        Row={PairLine}
      />
      {cursor >= 0 && current && (
        <section className="whole-names" aria-label="The row in full">
          <FactsList facts={{ [fromHeading]: current.from, [toHeading]: current.to, 'Left out': current.reason }} />
        </section>
      )}
    </Cursor>
  )
}
