import { CircleCheck, TriangleAlert } from 'lucide-react'
import { type ReactNode, useCallback } from 'react'
import type { BatchSummary } from '../../shared/api/batch'
import { below } from '../../shared/base/paths'
import type { Row } from '../../shared/preview/preview'
import { call, useSnapshot } from '../connection/workspace'
import { NameChange } from '../controls/name-change'
import { type LineProps, VirtualTable } from '../controls/virtual-table'
import { showError } from '../notices/notice-store'

/** With a reason if the file was left out. */
export type Pair = Pick<Row, 'from' | 'to' | 'reason'>

type Line = Pair & { isUndone: boolean }

const NAME_COLUMNS = 'minmax(0, 1fr) 30px minmax(0, 1fr)'

function PairLine({ line, row }: LineProps<Line>): ReactNode {
  return (
    <div {...row} role="row" className="line done">
      <NameChange before={line.from} after={line.to} />
    </div>
  )
}

function StatusLine({ line: { from, to, reason, isUndone }, row }: LineProps<Line>): ReactNode {
  return (
    <div {...row} role="row" className={reason ? 'line skipped' : 'line done'}>
      <NameChange before={from} after={to} />
      <span role="gridcell" className="status" title={reason}>
        {reason ? <TriangleAlert /> : <CircleCheck />}
        {reason ? 'Left out' : isUndone ? 'Undone' : 'Done'}
      </span>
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

/** A batch's files, old name to new. */
export function BatchRows({ batch, hits, hasStatus = batch.leftOver > 0 }: BatchRowsProps): ReactNode {
  const { id, folder, count } = batch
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
      }))
    },
    [id, folder, hits, isUndone],
  )
  return (
    <VirtualTable
      aria-label={`Files of batch ${id}`}
      className="batch-rows"
      columns={hasStatus ? `${NAME_COLUMNS} 88px` : NAME_COLUMNS}
      count={hits?.length ?? count}
      version={`${id} ${version}`}
      onFailure={showError}
      fetchLines={fetchRows}
      header={
        <>
          <span role="columnheader" className="name-header">
            Old name
          </span>
          <span />
          <span role="columnheader">New name</span>
          {hasStatus && <span role="columnheader">Status</span>}
        </>
      }
      Row={hasStatus ? StatusLine : PairLine}
    />
  )
}
