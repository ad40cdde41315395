import { setTimeout } from 'node:timers/promises'
import type { Setup } from '../../shared/api/calls'
import type { CardReport, Snapshot } from '../../shared/api/views'
import { pathOf } from '../../shared/base/entry'
import { InputError } from '../../shared/base/errors'
import { DEFAULT_DOING, type Doing } from '../../shared/base/settings'
import { awaited, each, type Work } from '../../shared/base/work'
import { checkPreview } from '../../shared/conventions/check'
import { countersLookAround } from '../../shared/preview/counters'
import { type Counts, type Moves, noCounts } from '../../shared/preview/preview'
import type { Destination } from '../../shared/preview/wanted-name'
import type { RuleStack } from '../../shared/stack/stack'
import { guard } from '../pipeline/guard'
import { findDestination } from '../pipeline/naming'
import { mayBeApplied, nameEntries, separatedCompanions, settleNames } from '../pipeline/pipeline'
import { loadConvention } from '../store/conventions'
import { type Arrangement, arrange, type Judged, needsPreview } from './arrangement'
import { reportOf } from './card-reports'
import { Examples } from './examples'
import { type FileList, type Listing, type Ticked, UNTICKED } from './file-list'
import { type Grouping, groupingKey, groupSequences } from './grouping'
import { Learner, madeUpName } from './learner'
import type { Display } from './lines'
import { Offer } from './offer'
import { orderBeforeBatch } from './preview-order'
import type { Phase, RulesState, Written } from './states'

const LONG_LIST = 5000
const HEAD_START_MILLISECONDS = 80
const NOTHING: Written = new Map()

function* rowsOf(written: Written, { context }: RuleStack): Work<Set<number>> {
  const rows = new Set<number>()
  yield* each(context.entries, (entry, row) => written.has(pathOf(entry)) && rows.add(row))
  return rows
}

/** The preview behind the window. Visible rows come first; the counts and conflicts follow. */
export class LivePreview {
  display: Display | undefined
  /** The complete preview of the present setup, and the number that Rename must name. */
  settled: (Judged & { ticked: Ticked; revision: number }) | undefined
  counts: Counts = noCounts()
  moves: Moves | undefined
  cards: Record<string, CardReport> = {}
  convention: Snapshot['convention']
  error: string | undefined
  partsCompanions = false
  readonly examples = new Examples()
  private learned: { ticked: Ticked; offer: Offer | undefined } | undefined
  private readonly learner = new Learner()
  private revisions = 0
  private readonly toggled = new Set<string>()
  private grouped: { listing: Listing; key: string; grouping: Grouping } | undefined
  private unfiltered: { ticked: Ticked; written: Written; arrangement: Arrangement } | undefined

  constructor(
    private readonly list: FileList,
    private readonly onChange: () => void,
  ) {}

  get mayBeApplied(): boolean {
    const { settled } = this
    return settled !== undefined && this.error === undefined && mayBeApplied(settled.preview, settled.ticked.stack)
  }

  get offer(): Offer | undefined {
    return this.examples.isEmpty ? undefined : this.learned?.offer
  }

  /** Takes an entry's typed name as one more example. */
  addExample(listing: Listing, entry: number): void {
    this.examples.add(listing, entry)
    this.learned = undefined
  }

  /** Starts to learn from a name that is still being typed. Not while a preview is under way, whose offer that would cancel. */
  async expectName(list: number, index: number, typed: string | undefined): Promise<void> {
    const ticked = this.settled?.ticked
    const entry = ticked?.listing.version === list && ticked.listing.entries[index]
    if (!entry || ticked.rows[index] === UNTICKED) return
    await this.learner.learn(
      ticked.stack,
      this.examples.named(ticked, { index, name: typed ?? madeUpName(entry.name) }),
    )
  }

  unsettle(): void {
    this.settled = undefined
  }

  /** Opens or closes the folder or the sequence on a line. */
  toggle(line: number): void {
    const { arrangement, ticked } = this.display ?? {}
    const fold = arrangement?.folds[~(arrangement.lines[line] ?? 0)]
    const key = fold?.sequence?.key ?? ticked?.listing.entries[fold?.entries[0] ?? -1]?.folder.path
    if (key !== undefined && !this.toggled.delete(key)) this.toggled.add(key)
    this.unfiltered = undefined
  }

  /** Brings the display up to date, redoing only what was made stale. Of a list that is still growing, nothing is settled. */
  *update(setup: Setup, phase: Phase, rules: RulesState): Work {
    const ticked = yield* this.list.current(setup)
    const { stack, listing } = ticked
    const { view } = setup
    if (this.examples.isEmpty || this.learned?.ticked !== ticked) this.learned = undefined
    const cards = rules.is === 'resting' ? [] : setup.cards
    const written = rules.is === 'resting' ? rules.written : NOTHING
    const naming = nameEntries(stack, cards)
    const { doing, into } = this.destination(rules.is === 'resting' ? DEFAULT_DOING : setup.doing, ticked)
    const grouping = yield* this.group(listing, groupingKey(view, stack))
    const show = (judged: Judged | undefined, arrangement: Arrangement): void => {
      this.display = {
        ticked,
        names: stack.names,
        into,
        judged,
        arrangement,
        written,
        waiting: [],
        offer: this.offer,
      }
      this.cards = Object.fromEntries(
        stack.stages.map((stage, index) => [cards[index]?.id, reportOf(stage, stack.context, judged !== undefined)]),
      )
      this.onChange()
    }

    const { toggled } = this
    function* arranged(judged: Judged | undefined): Work<Arrangement> {
      // The rows of a finished batch stay where they were in its preview.
      const isDone = written.size > 0 && listing.isByFolder
      const order = isDone ? yield* orderBeforeBatch(listing, written, setup.ordering.reverse) : undefined
      return yield* arrange(ticked, judged, view, grouping, toggled, order)
    }
    const kept = this.unfiltered
    const isStale = kept?.ticked !== ticked || kept.written !== written || kept.arrangement.grouping !== grouping
    if (isStale && !needsPreview(view)) this.unfiltered = { ticked, written, arrangement: yield* arranged(undefined) }
    const unfiltered = needsPreview(view) ? undefined : this.unfiltered?.arrangement
    const isNewList = this.display?.ticked !== ticked
    if (isNewList) this.learner.forget()
    const early = this.settled ? undefined : (unfiltered ?? (isNewList ? undefined : this.display?.arrangement))
    // A new list is shown at once. An edit keeps the old names in view until the new ones can be had.
    if (early && isNewList) show(undefined, early)
    yield* naming
    if (early && !countersLookAround(stack, doing)) show(undefined, early)
    if (phase === 'scanning, first rows shown') return
    if (!this.examples.isEmpty && !this.learned) {
      this.learned = { ticked, offer: yield* this.makeOffer(ticked) }
      if (early && !countersLookAround(stack, doing)) show(undefined, early)
    }
    // On a long list, the window gets a moment to fetch and draw its rows before the check takes a core.
    if (!this.settled && listing.entries.length > LONG_LIST) yield* awaited(setTimeout(HEAD_START_MILLISECONDS))
    if (this.offer) {
      yield* this.offer.coverAll()
      this.onChange()
    }

    const judged = this.settled ?? {
      ...(yield* this.judge(ticked, doing, setup.convention)),
      done: rules.is === 'resting' ? yield* rowsOf(rules.written, stack) : undefined,
    }
    if (this.offer) yield* this.offer.findFreed(judged.preview)
    const arrangement = unfiltered ?? (yield* arranged(judged))
    this.settled ??= { ...judged, ticked, revision: ++this.revisions }
    this.counts = judged.preview.counts
    show(judged, arrangement)
    if (!this.offer) return
    yield* this.offer.finish()
    show(judged, arrangement)
  }

  private *makeOffer(ticked: Ticked): Work<Offer | undefined> {
    yield* this.examples.locate(ticked.listing)
    const examples = this.examples.named(ticked)
    const learned = examples.length > 0 && (yield* awaited(this.learner.learn(ticked.stack, examples)))
    return learned ? yield* Offer.from(ticked, examples, learned) : undefined
  }

  /** What cannot be done is an error, and the preview goes on without it. */
  private destination(wanted: Doing, { stack, listing }: Ticked): { doing: Doing; into?: Destination } {
    try {
      this.error = undefined
      return { doing: wanted, into: findDestination(wanted, stack, listing.cache.folders) }
    } catch (error) {
      if (!(error instanceof InputError)) throw error
      this.error = error.message
      return {
        doing: {
          ...wanted,
          into: undefined,
          mode: stack.stages.some(({ needs }) => needs.copies) ? 'copy' : wanted.mode,
        },
      }
    }
  }

  private *group(listing: Listing, patterns: readonly string[]): Work<Grouping> {
    const key = JSON.stringify(patterns)
    if (this.grouped?.listing !== listing || this.grouped.key !== key)
      this.grouped = { listing, key, grouping: yield* groupSequences(listing, patterns) }
    return this.grouped.grouping
  }

  private *judge({ stack, listing }: Ticked, doing: Doing, chosen: Setup['convention']): Work<Judged> {
    const { folders } = listing.cache
    const preview = yield* settleNames(stack, doing, listing.cache, () => this.readWaitingRows(stack))
    this.partsCompanions = (yield* separatedCompanions(preview, stack, listing.cache)) !== undefined
    const moves = doing.mode === 'rename' ? yield* preview.moves() : undefined
    this.moves = moves?.count ? moves : undefined
    try {
      const convention = chosen?.name
        ? yield* checkPreview(preview, loadConvention(chosen.name, chosen.file), folders, guard)
        : undefined
      const isOnlyBreach = (row: number): boolean => ['changed', 'unchanged'].includes(preview.status(row))
      this.convention = convention && {
        passed: convention.passed,
        broken: [...convention.problems.keys()].filter(isOnlyBreach).length,
        absent: convention.absent.slice(0, 1000),
      }
      return { preview, convention }
    } catch (error) {
      if (!(error instanceof InputError)) throw error
      this.convention = { passed: 0, broken: 0, absent: [], error: error.message }
      return { preview }
    }
  }

  private *readWaitingRows(stack: RuleStack): Work {
    for (const row of this.display?.ticked.stack === stack ? this.display.waiting.splice(0, 16) : []) {
      yield* stack.names.load([row])
      this.onChange()
    }
  }
}
