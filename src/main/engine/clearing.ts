import type { Outcome } from '../../shared/api/batch'
import { counted } from '../../shared/base/phrases'
import type { History } from './history'
import type { OpenBatches } from './open-batches'

/**
 * Forgets a batch and all before it. No file is touched, but those batches can no longer be undone. The interrupted
 * ones are kept, and so are those that have or may have left files under temporary names.
 */
export function clearHistory(history: History, open: OpenBatches, through: number): Outcome {
  open.dropSpent(through)
  const kept = new Set(
    open
      .ids()
      .map(Number)
      .filter((id) => id <= through),
  )
  const cleared = `Cleared ${counted(history.clear(through, kept), 'batch', 'batches')} from the history.`
  const rest = ` Kept ${counted(kept.size, 'batch that is', 'batches that are')} not settled yet, or may have left hidden files.`
  return { result: 'done', message: kept.size > 0 ? cleared + rest : cleared, batch: null, problems: [] }
}
