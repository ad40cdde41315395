import { FileOutput, Redo2, Undo2 } from 'lucide-react'
import type { ReactNode } from 'react'
import type { BatchSummary } from '../../shared/api/batch'
import { counted } from '../../shared/base/phrases'
import { printable } from '../../shared/names/printable'
import { reverseBatch } from '../batches/batches'
import { saveDownload } from '../connection/save-and-copy'
import { tryCall, useSnapshot } from '../connection/workspace'
import { Button, IconButton } from '../controls/button'
import { formatMoment } from '../controls/wording'
import { BatchRows, type Pair } from './batch-rows'

/** A batch's files or, during a search, those of them that were found. */
export function BatchDetails({ batch, hits }: { batch: BatchSummary; hits: readonly Pair[] | undefined }): ReactNode {
  const { id, folder, state, leftOver } = batch
  const isBusy = useSnapshot(({ running, history }) => running !== undefined || history.interruption !== undefined)
  const action = (direction: 'undo' | 'redo', words: string): ReactNode => (
    <Button icon={direction === 'undo' ? Undo2 : Redo2} disabled={isBusy} onClick={() => reverseBatch(direction, id)}>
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
          onClick={() => tryCall('exportBatch', { id }).then(saveDownload)}
        />
        {leftOver > 0 &&
          state !== 'interrupted' &&
          action(state === 'done' ? 'redo' : 'undo', `Retry ${counted(leftOver, 'file')} left out`)}
        {state === 'done' && action('undo', 'Undo this batch')}
        {state === 'undone' && action('redo', 'Redo this batch')}
      </div>
      <BatchRows batch={batch} hits={hits} />
    </section>
  )
}
