import { type Outcome, refusal } from '../../shared/api/batch'
import type { JournalHeader, OpenBatches } from './open-batches'

/** The batch that a recovery without an id takes: the newest whose drives are there, or else the only one that waits. */
export function chooseInterrupted(open: OpenBatches, isLocated: boolean): JournalHeader | Outcome | undefined {
  const all = open.interrupted()
  const waiting = all.filter((header) => open.describe(header).waitsFor)
  const ready = all.filter((header) => !waiting.includes(header))
  if (ready[0] && !(isLocated && waiting.length > 0)) return ready[0]
  if (waiting.length < 2) return waiting[0]
  const problems = waiting.map((header) => ({
    path: `Batch ${header.after?.id}`,
    reason: open.describe(header).waitsFor ?? '',
  }))
  const message = `${waiting.length} batches are waiting, and nothing was moved. Bring back a drive, or name the batch.`
  return { ...refusal(message), problems }
}
