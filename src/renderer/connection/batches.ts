import type { Argument } from '../../shared/api'
import { dismissNotice, showOutcome } from '../notices/notice-store'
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
