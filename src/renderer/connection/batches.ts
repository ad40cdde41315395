import type { Argument } from '../../shared/api'
import { dismissNotice, showOutcome } from '../notices/notice-store'
import type { Connection } from './workspace'
import { edit } from './workspace'

export async function applyPreview(revision: number): Promise<void> {
  dismissNotice()
  const outcome = await edit('apply', { revision })
  if (outcome) showOutcome(outcome)
}

export async function reverseBatch(
  direction: Argument<'reverse'>['direction'],
  id: string,
  partial = false,
): Promise<void> {
  dismissNotice()
  const outcome = await edit('reverse', { direction, id, partial })
  if (outcome)
    showOutcome(
      outcome,
      outcome.canDoRest && !partial ? [{ label: 'Do the rest', run: () => reverseBatch(direction, id, true) }] : [],
    )
}

export async function recover(settlement: Argument<'recover'>['settlement'], partial = false): Promise<void> {
  dismissNotice()
  const outcome = await edit('recover', { settlement, partial })
  if (!outcome) return
  const rest = outcome.canDoRest ? [{ label: 'Do the rest', run: () => recover(settlement, true) }] : []
  showOutcome(
    outcome,
    outcome.result === 'refused'
      ? [...rest, { label: 'Leave the files as they are', run: () => recover('abandon') }]
      : [],
  )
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
