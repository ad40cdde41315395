import type { Outcome } from '../../shared/api/batch'
import type { Argument } from '../../shared/api/calls'
import { type Connection, edit } from '../connection/workspace'
import { dismissNotice, type Offer, showOutcome } from '../notices/notice-store'
import { pick } from '../picker/pick'

export async function applyPreview(revision: number): Promise<void> {
  dismissNotice()
  const outcome = await edit('apply', { revision })
  if (outcome) showOutcome(outcome)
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
    ...(canDoRest && !tried.partial ? [{ label: 'Do the rest', run: () => again({ ...tried, partial: true }) }] : []),
  ]
}

export async function reverseBatch(
  direction: Argument<'reverse'>['direction'],
  id: string,
  retry: Retry = {},
): Promise<void> {
  dismissNotice()
  const outcome = await edit('reverse', { direction, id, partial: false, ...retry })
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
  const outcome = await edit('recover', { settlement, id, partial: false, ...retry })
  if (!outcome) return
  const retries = retriesAfter(outcome, retry, (next) => recover(settlement, id, next))
  const giveUp = { label: 'Leave the files as they are', run: () => recover('abandon', id) }
  showOutcome(outcome, outcome.result === 'refused' ? [...retries, giveUp] : [])
}

/** The revision that Rename would apply, if it may be clicked. */
export function readyRevision({ snapshot, unanswered }: Connection): number | undefined {
  if (!snapshot || unanswered > 0) return undefined
  const { revision, counts, cards, error, history, running } = snapshot
  const isBlocked =
    counts.conflict + counts.invalid > 0 ||
    error ||
    history.interruption ||
    running ||
    Object.values(cards).some((card) => card.error)
  return isBlocked || counts.changed === 0 ? undefined : revision
}
