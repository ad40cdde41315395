import { setTimeout } from 'node:timers/promises'
import type { Setup } from '../../shared/api/setup'
import type { Doing } from '../../shared/base/settings'
import { awaited, type Work } from '../../shared/base/work'
import { countersLookAround } from '../../shared/preview/counters'
import type { LazyNames } from '../../shared/stack/lazy-names'
import { nameEntries } from '../pipeline/pipeline'
import { type Arrangement, arrange, countTicks, findHidden, type Hidden, type TickCounts } from './arrangement'
import { reportsOf } from './card-reports'
import { listEntries, type Ticked, takeTicked } from './file-list'
import { groupingKey, groupSequences } from './grouping'
import { type Judged, judge, NO_SUMMARY, type Summary, wayOf } from './judging'
import { Kept } from './kept'
import { Learner } from './learner'
import type { Display } from './lines'
import type { Offer } from './offer'
import { examplesIn, makeOffer, unlessFailing } from './offering'
import type { Inputs } from './preview-inputs'
import { filterRows, needsPreview, type Shown, search } from './shown'
import type { ListState } from './state/state'

const LONG_LIST = 5000
const HEAD_START_MILLISECONDS = 80
const ROWS_READ_AT_ONCE = 16

type Typed = ListState['typed']

/** The chain of stages from a scan to what the window shows. Visible rows come first; the counts and conflicts follow. */
export class LivePreview {
  display: Display | undefined
  /** How far the preview of the latest inputs has come, and its offer and its whole once they are there. */
  reached: ('lines' | 'offer' | 'end')[] = []
  offered: Offer | undefined
  settled: Judged | undefined
  /** Of the last preview that was complete, so that the counts do not blink at each key. */
  lastSummary: Summary = NO_SUMMARY
  readonly learner = new Learner()
  private readonly listing = new Kept(listEntries)
  private readonly ticked = new Kept(takeTicked)
  private readonly grouping = new Kept(groupSequences)
  private readonly found = new Kept(search)
  private readonly filtered = new Kept(filterRows)
  private readonly arrangement = new Kept(arrange)
  private readonly ticks = new Kept(countTicks)
  private readonly hidden = new Kept(findHidden)
  // A stack keeps each rule's output itself. `names` is its last column, and so stands for the rules.
  private readonly offer = new Kept(
    (ticked: Ticked, _names: LazyNames, typed: Typed, examples: ListState['examples']) =>
      unlessFailing(makeOffer(this.learner, ticked, examplesIn(ticked, { typed, examples }))),
  )
  private readonly judged = new Kept(
    (ticked: Ticked, _names: LazyNames, _typed: Typed, doing: Doing, convention: Setup['convention']) =>
      judge(ticked, wayOf(doing, ticked), convention, () => this.readWaitingRows(ticked)),
  )

  constructor(private readonly onChange: () => void) {}

  /** Brings the display up to date. Of a list that is still growing, nothing is settled. */
  *update(inputs: Inputs): Work {
    const { ordering, cards, doing, typed, view } = inputs
    this.reached = []
    this.offered = undefined
    this.settled = undefined
    const listing = yield* this.listing.get(inputs.scanned, ordering, inputs.removed, inputs.ranks)
    const ticked = yield* this.ticked.get(
      listing,
      inputs.ticks,
      inputs.companions,
      doing.into,
      doing.portable,
      ordering.seed,
      inputs.commandRuns,
    )
    const { stack } = ticked
    stack.typedName = typed.isUnused ? undefined : (entry) => typed.get(entry)
    const naming = nameEntries(stack, cards)
    const [{ names }, way] = [stack, wayOf(doing, ticked)]
    const judging = [ticked, names, typed, doing, inputs.convention] as const
    const offering = [ticked, names, typed, inputs.examples] as const
    if (inputs.isComplete) this.settled = this.judged.known(...judging)
    const grouping = yield* this.grouping.get(listing, groupingKey(view, stack))
    const found = yield* this.found.get(listing, view.search)
    const arranged = (shown: Shown): Work<Arrangement> =>
      this.arrangement.get(listing, grouping, shown, inputs.toggled, inputs.shownOrder?.ranks)
    const show = (arrangement: Arrangement, ticks: TickCounts, judged?: Judged, hidden?: Hidden): void => {
      const reports = reportsOf(stack, cards, judged !== undefined)
      this.display = {
        ticked,
        names,
        way,
        arrangement,
        ticks,
        judged,
        hidden,
        waiting: [],
        offer: this.offer.known(...offering),
        cards: reports,
      }
      this.onChange()
    }

    const isNewList = this.display?.ticked !== ticked
    if (isNewList) this.learner.forget()
    const lined = needsPreview(found, view.filter) ? undefined : yield* arranged(found)
    const last = this.display?.arrangement.listing === listing ? this.display.arrangement : undefined
    const early = this.settled ? undefined : (lined ?? last)
    const earlyTicks = early && (yield* this.ticks.get(early, ticked))
    const showEarly = (): void => earlyTicks && show(early, earlyTicks)
    // A new list is shown at once. An edit keeps the old names in view until the new ones can be had.
    if (isNewList) showEarly()
    if (isNewList && early) this.reached.push('lines')
    yield* naming
    const hasEarlyNames = !countersLookAround(stack, way.doing)
    if (hasEarlyNames) showEarly()
    if (hasEarlyNames && early) this.reached.push('lines')
    if (!inputs.isComplete) return
    const offer = yield* this.offer.get(...offering)
    this.offered = offer
    this.reached.push('offer')
    if (offer && hasEarlyNames) showEarly()
    // On a long list, the window gets a moment to fetch and draw its rows before the check takes a core.
    if (!this.settled && listing.entries.length > LONG_LIST) yield* awaited(setTimeout(HEAD_START_MILLISECONDS))
    if (offer) yield* unlessFailing(offer.coverAll())
    if (offer) this.onChange()

    const judged = yield* this.judged.get(...judging)
    if (offer) yield* unlessFailing(offer.findFreed(judged.preview))
    const arrangement = lined ?? (yield* arranged(yield* this.filtered.get(judged, found, view.filter)))
    const [ticks, hidden] = [yield* this.ticks.get(arrangement, ticked), yield* this.hidden.get(arrangement, judged)]
    this.reached.push('lines', 'end')
    this.settled = judged
    this.lastSummary = { ...judged.summary, hiddenChanges: hidden.changes }
    show(arrangement, ticks, judged, hidden)
    if (offer) yield* unlessFailing(offer.finish())
    if (offer) this.onChange()
  }

  private *readWaitingRows(ticked: Ticked): Work {
    for (const row of this.display?.ticked === ticked ? this.display.waiting.splice(0, ROWS_READ_AT_ONCE) : []) {
      yield* ticked.stack.names.load([row])
      this.onChange()
    }
  }
}
