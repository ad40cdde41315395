import { isOfView } from '../../shared/api/edits'
import type { Snapshot } from '../../shared/api/views'
import { counted, MODE_WORDS } from '../../shared/base/phrases'
import type { Doing } from '../../shared/base/settings'
import { useSetup } from '../connection/setup-store'
import { finishTyping } from '../connection/typing-store'
import { type Connection, tryCall, until, useConnection } from '../connection/workspace'
import { describeMoves, nounOf } from '../controls/wording'
import { dismissNotice, showOutcome, showRemark } from '../notices/notice-store'
import { reverseBatch } from './batches'

let isWaiting = false

function hasEditsOnTheWay({ pending }: Connection): boolean {
  return pending.some(({ edit }) => !isOfView(edit))
}

/** Whether the preview on show is that of all edits, and can be applied. */
export function isReady(connection: Connection): boolean {
  const { snapshot } = connection
  return snapshot?.mayBeApplied === true && !hasEditsOnTheWay(connection) && !snapshot.history.interruption
}

/** What the main button does, in a word. */
export function verbOf({ mode, into }: Doing, { moves, counts }: Pick<Snapshot, 'moves' | 'counts'>): string {
  if (mode === 'hardlink') return MODE_WORDS.symlink.verb
  return mode === 'rename' && (into !== undefined || moves?.count === counts.changed) ? 'Move' : MODE_WORDS[mode].verb
}

async function apply({ revision = 0, moves, counts }: Snapshot): Promise<void> {
  dismissNotice()
  const { choosing, doing } = useSetup.getState()
  const outcome = await tryCall('apply', { revision })
  if (!outcome) return
  const { result, batch, skipped, problems } = outcome
  if (result !== 'done' || batch === null) return showOutcome(outcome)
  const moved = doing.mode === 'rename' ? moves : undefined
  const message = [
    moved?.count !== counts.changed && outcome.message,
    moved && `Moved ${describeMoves(moved, nounOf(choosing))}.`,
    skipped && `Skipped ${counted(skipped.count, nounOf(choosing))}:`,
  ]
  showOutcome(
    { ...outcome, message: message.filter(Boolean).join(' '), problems: [...problems, ...(skipped?.first ?? [])] },
    [{ label: 'Undo', run: () => reverseBatch('undo', batch) }],
  )
}

/** Applies the preview with all that has been typed by now, once its names are checked. Any later edit calls that off. */
export async function rename(): Promise<void> {
  const { snapshot: seen } = useConnection.getState()
  if (isWaiting || !seen || seen.running || seen.scanning || seen.reading) return
  finishTyping()
  const asked = useConnection.getState().pending.at(-1)?.number ?? seen.confirmed
  const isCalledOff = ({ pending, snapshot }: Connection): boolean =>
    pending.some(({ number, edit }) => number > asked && !isOfView(edit)) ||
    Boolean(
      snapshot?.scan !== seen.scan ||
        snapshot.scanning ||
        snapshot.reading ||
        snapshot.stopped === 'reading' ||
        snapshot.error,
    )
  isWaiting = true
  const connection = await until(
    (now) => isCalledOff(now) || (!hasEditsOnTheWay(now) && now.snapshot?.revision !== undefined),
  )
  isWaiting = false
  const { snapshot } = connection
  if (snapshot?.scan !== seen.scan)
    showRemark({ tone: 'warning', message: 'The list has changed, so nothing was renamed. Check it and try again.' })
  else if (isReady(connection)) await apply(snapshot)
}
