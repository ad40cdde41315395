import { Redo2, Undo2 } from 'lucide-react'
import { type ReactNode, useCallback } from 'react'
import type { BatchSummary } from '../../shared/batch'
import { printable } from '../../shared/names/printable'
import { below } from '../../shared/paths'
import { counted } from '../../shared/phrases'
import type { Row } from '../../shared/plan/preview'
import { reverseBatch } from '../connection/batches'
import { call, useSnapshot } from '../connection/workspace'
import { Button } from '../controls/button'
import { NameChange } from '../controls/name-change'
import { VirtualTable } from '../controls/virtual-table'
import { timeOf } from './words'

const HEADER = (
  <>
    <span role="columnheader">Old name</span>
    <span />
    <span role="columnheader">New name</span>
  </>
)

export function BatchDetails({ batch }: { batch: BatchSummary }): ReactNode {
  const { id, folder, count, state, leftOver } = batch
  const isBusy = useSnapshot(({ running, history }) => running !== undefined || history.interruption !== undefined)
  const fetchRows = useCallback(
    (start: number, length: number) => call('batchRows', { id, start, count: length }),
    [id],
  )
  const renderRow = ({ from, to }: Row): { className: string; cells: ReactNode } => ({
    className: '',
    cells: <NameChange before={below(folder, from) ?? from} after={below(folder, to) ?? to} />,
  })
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
            Batch {id}, {timeOf(batch)}
          </h3>
          <p className="dim">{printable(folder)}</p>
        </div>
        {leftOver > 0 &&
          state !== 'interrupted' &&
          action(state === 'done' ? 'redo' : 'undo', `Retry ${counted(leftOver, 'file')} left out`)}
        {state === 'done' && action('undo', 'Undo this batch')}
        {state === 'undone' && action('redo', 'Redo this batch')}
      </div>
      <VirtualTable
        label={`Files of batch ${id}`}
        className="batch-rows"
        count={count}
        version={id}
        fetchLines={fetchRows}
        header={HEADER}
        renderLine={renderRow}
      />
    </section>
  )
}
