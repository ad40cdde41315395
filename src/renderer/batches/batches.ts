import type { BatchSummary, Outcome } from '../../shared/api/batch'
import type { Argument } from '../../shared/api/calls'
import { countedEntries, MODE_WORDS } from '../../shared/base/phrases'
import { printable } from '../../shared/names/printable'
import { tryCall, useConnection } from '../connection/workspace'
import { formatMoment } from '../controls/wording'
import { dismissNotice, type Offer, showError, showOutcome } from '../notices/notice-store'
import { ask } from '../notices/question-dialog'
import { pick } from '../picker/pick'

/** What an undo of a batch does, and where. */
export function describeUndo(batch: BatchSummary): string {
  const { id, mode, folder, time } = batch
  const done = `${MODE_WORDS[mode].past.toLowerCase()} ${countedEntries(batch)}`
  return printable(`Batch ${id} ${done} in ${folder}, on ${formatMoment(time)}.`)
}

/** Asks first, unless the batch's files are in view. */
export function undoLastBatch(): void {
  const { history, showsNextUndo } = useConnection.getState().snapshot ?? {}
  const batch = history?.nextUndo
  if (!batch) showError('There is no rename to undo.')
  else if (showsNextUndo) reverseBatch('undo', batch.id)
  else {
    const { from, to } = batch.example
    ask({
      title: 'Undo a batch whose files are not in the list?',
      words: `${describeUndo(batch)} ${printable(`For example, ${from} became ${to}.`)}`,
      action: `Undo batch ${batch.id}`,
      run: async () => void reverseBatch('undo', batch.id),
    })
  }
}

/** What Ctrl+Z means while a batch's result is on show. It moves files, so it asks. */
export function askToUndo(batch: BatchSummary): void {
  ask({
    title: 'Undo this batch?',
    words: describeUndo(batch),
    action: `Undo batch ${batch.id}`,
    run: async () => void reverseBatch('undo', batch.id),
  })
}

type Retry = Partial<Pick<Argument<'reverse'>, 'partial' | 'at'>>

/** Asks where a batch's folder is now. */
export async function locate(then: (folder: string) => void): Promise<void> {
  const [folder] = await pick('folder', 'Choose the folder that holds the batch’s files now.')
  if (folder) then(folder)
}

function retriesAfter({ canDoRest, canLocate }: Outcome, tried: Retry, again: (retry: Retry) => void): Offer[] {
  return [
    ...(canLocate ? [{ label: 'Locate…', run: () => locate((at) => again({ at })) }] : []),
    ...(canDoRest && !tried.partial
      ? [{ label: 'Go on without these files', run: () => again({ ...tried, partial: true }) }]
      : []),
  ]
}

export async function reverseBatch(
  direction: Argument<'reverse'>['direction'],
  id: string,
  retry: Retry = {},
): Promise<void> {
  dismissNotice()
  const outcome = await tryCall('reverse', { direction, id, partial: false, ...retry })
  if (outcome)
    showOutcome(
      outcome,
      retriesAfter(outcome, retry, (next) => reverseBatch(direction, id, next)),
    )
}

export async function recover(
  settlement: Argument<'recover'>['settlement'],
  id: string | undefined,
  retry: Retry = {},
): Promise<void> {
  dismissNotice()
  const outcome = await tryCall('recover', { settlement, id, partial: false, ...retry })
  if (!outcome) return
  const retries = retriesAfter(outcome, retry, (next) => recover(settlement, id, next))
  const giveUp = { label: 'Leave the files as they are', run: () => recover('abandon', id) }
  showOutcome(outcome, outcome.result === 'refused' ? [...retries, giveUp] : [])
}
