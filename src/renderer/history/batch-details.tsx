import { FileOutput, Redo2, Undo2 } from 'lucide-react'
import { type ReactNode, useCallback } from 'react'
import type { BatchSummary } from '../../shared/api/batch'
import { below } from '../../shared/base/paths'
import { counted } from '../../shared/base/phrases'
import { printable } from '../../shared/names/printable'
import type { Row } from '../../shared/preview/preview'
import { reverseBatch } from '../batches/batches'
import { saveDownload } from '../connection/save-and-copy'
import { call, edit, useSnapshot } from '../connection/workspace'
import { Button, IconButton } from '../controls/button'
import { NameChange } from '../controls/name-change'
import { type LineProps, VirtualTable } from '../controls/virtual-table'
import { formatMoment } from '../controls/wording'
import { showError } from '../notices/notice-store'

const HEADER = (
  <>
    <span role="columnheader" className="name-header">
      Old name
    </span>
    <span />
    <span role="columnheader">New name</span>
  </>
)

type Pair = Pick<Row, 'from' | 'to'>

function PairLine({ line, row }: LineProps<Pair>): ReactNode {
  return (
    <div {...row} role="row" className="line">
      <NameChange before={line.from} after={line.to} />
    </div>
  )
}

/** A batch's files or, during a search, those of them that were found. */
export function BatchDetails({ batch, hits }: { batch: BatchSummary; hits: readonly Pair[] | undefined }): ReactNode {
  const { id, folder, count, state, leftOver } = batch
  const isBusy = useSnapshot(({ running, history }) => running !== undefined || history.interruption !== undefined)
  const fetchRows = useCallback(
    async (start: number, length: number): Promise<Pair[]> => {
      const rows = hits?.slice(start, start + length) ?? (await call('batchRows', { id, start, count: length }))
      return rows.map(({ from, to }) => ({ from: below(folder, from) ?? from, to: below(folder, to) ?? to }))
    },
    [id, folder, hits],
  )
  const action = (direction: 'undo' | 'redo', words: string): ReactNode => (
    // Undo turns into Redo under the pointer, where the second half of a double click would land.
    <Button
      icon={direction === 'undo' ? Undo2 : Redo2}
      disabled={isBusy}
      onClick={(event) => event.detail < 2 && reverseBatch(direction, id)}
    >
      {words}
    </Button>
  )
  return (
    <section className="batch-details" aria-label={`Batch ${id}`}>
      <div className="batch-header">
        <div>
          <h3>
            Batch {id}, {formatMoment(batch.time)}
          </h3>
          <p className="dim">{printable(folder)}</p>
        </div>
        <IconButton
          className="large"
          icon={FileOutput}
          label="Export as CSV"
          onClick={() => edit('exportBatch', { id }).then(saveDownload)}
        />
        {leftOver > 0 &&
          state !== 'interrupted' &&
          action(state === 'done' ? 'redo' : 'undo', `Retry ${counted(leftOver, 'file')} left out`)}
        {state === 'done' && action('undo', 'Undo this batch')}
        {state === 'undone' && action('redo', 'Redo this batch')}
      </div>
      <VirtualTable
        aria-label={`Files of batch ${id}`}
        className="batch-rows"
        columns="minmax(0, 1fr) 30px minmax(0, 1fr)"
        count={hits?.length ?? count}
        version={id}
        onFailure={showError}
        fetchLines={fetchRows}
        header={HEADER}
        Row={PairLine}
      />
    </section>
  )
}
