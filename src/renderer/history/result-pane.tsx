import { FileOutput } from 'lucide-react'
import type { ReactNode } from 'react'
import type { BatchSummary } from '../../shared/api/batch'
import { countedEntries, MODE_WORDS } from '../../shared/base/phrases'
import { printable } from '../../shared/names/printable'
import { exportPreview } from '../connection/save-and-copy'
import { Button } from '../controls/button'
import { lastPart } from '../controls/wording'
import { BatchRows } from './batch-rows'

/** What a batch has done, from its record. It stands in place of the list until the next edit. */
export function ResultPane({ batch }: { batch: BatchSummary }): ReactNode {
  return (
    <>
      <div className="list-bar">
        <h2 className="result-title" title={printable(batch.folder)}>
          {countedEntries(batch)} {MODE_WORDS[batch.mode].past.toLowerCase()} in {printable(lastPart(batch.folder))}
        </h2>
        <Button look="quiet" icon={FileOutput} onClick={exportPreview}>
          Export as CSV…
        </Button>
      </div>
      <BatchRows key={batch.id} batch={batch} hasStatus />
    </>
  )
}
