import { type Outcome, refusal } from '../../shared/api/batch'
import { counted, countedEntries, MODE_WORDS } from '../../shared/base/phrases'
import type { Direction, Reversal } from './reversal'

const WORDS = { undo: { done: 'undone', past: 'Undid' }, redo: { done: 'redone', past: 'Redid' } }

/** Why a checked undo or redo does not go ahead, if it does not. */
export function refusalOf(
  { batch, problems, count, rows, canLocate }: Reversal,
  direction: Direction,
  partial = false,
): Outcome | undefined {
  if (problems.length === 0 || (partial && count > 0)) return undefined
  const cause = `${counted(problems.length, 'file is', 'files are')} not as it left ${problems.length === 1 ? 'it' : 'them'}`
  const message = `Batch ${batch.id} was not ${WORDS[direction].done}: ${cause}.`
  return { ...refusal(message), problems, rows, canDoRest: count > 0, canLocate }
}

/** What to say of one that has been carried out. */
export function reportOf(
  { batch, problems, warnings, count, rows }: Reversal,
  direction: Direction,
  outcome: Outcome,
): Outcome {
  const { done, past } = WORDS[direction]
  if (count === 0)
    return { ...refusal(`Batch ${batch.id} counts as ${done} now, but none of its files was moved or removed.`), rows }
  const rest = problems.length > 0 ? `, and left ${counted(problems.length, 'file')} out` : ''
  const entries = count === batch.count ? countedEntries(batch) : counted(count, batch.folders ? 'item' : 'file')
  const message = `${past} the ${MODE_WORDS[batch.mode].noun} of ${entries} (batch ${batch.id})${rest}.`
  return { ...outcome, message, problems, warnings: [...warnings, ...(outcome.warnings ?? [])], rows }
}
