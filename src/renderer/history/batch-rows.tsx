import { CircleCheck } from 'lucide-react'
import { type ReactNode, useCallback } from 'react'
import type { BatchSummary } from '../../shared/api/batch'
import { below } from '../../shared/base/paths'
import type { Row } from '../../shared/preview/preview'
import { call } from '../connection/workspace'
import { NameChange } from '../controls/name-change'
import { type LineProps, VirtualTable } from '../controls/virtual-table'
import { showError } from '../notices/notice-store'

export type Pair = Pick<Row, 'from' | 'to'>

const NAME_COLUMNS = 'minmax(0, 1fr) 30px minmax(0, 1fr)'

function PairLine({ line, row, children }: LineProps<Pair> & { children?: ReactNode }): ReactNode {
  return (
    <div {...row} role="row" className="line done">
      <NameChange before={line.from} after={line.to} />
      {children}
    </div>
  )
}

function DoneLine(props: LineProps<Pair>): ReactNode {
  return (
    <PairLine {...props}>
      <span role="gridcell" className="status">
        <CircleCheck />
        Done
      </span>
    </PairLine>
  )
}

interface BatchRowsProps {
  batch: BatchSummary
  /** Those of its files that a search has found. */
  hits?: readonly Pair[]
  /** Each row says that it is done, as in the list. */
  hasStatus?: boolean
}

/** A batch's files, old name to new. */
export function BatchRows({ batch: { id, folder, count }, hits, hasStatus }: BatchRowsProps): ReactNode {
  const fetchRows = useCallback(
    async (start: number, length: number): Promise<Pair[]> => {
      const rows = hits?.slice(start, start + length) ?? (await call('batchRows', { id, start, count: length }))
      return rows.map(({ from, to }) => ({ from: below(folder, from) ?? from, to: below(folder, to) ?? to }))
    },
    [id, folder, hits],
  )
  return (
    <VirtualTable
      aria-label={`Files of batch ${id}`}
      className="batch-rows"
      columns={hasStatus ? `${NAME_COLUMNS} 72px` : NAME_COLUMNS}
      count={hits?.length ?? count}
      version={id}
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
      Row={hasStatus ? DoneLine : PairLine}
    />
  )
}
