import type { CardReport, Setup } from '../../shared/api'
import { InputError } from '../../shared/errors'
import { type Counts, noCounts, type Preview } from '../../shared/plan/preview'
import { FieldError } from '../../shared/rules/registry'
import type { Stage } from '../../shared/rules/stage'
import { DEFAULT_DOING } from '../../shared/settings'
import type { Work } from '../../shared/work'
import type { FileList, Ticked } from './file-list'
import { type Arrangement, arrange, type Display, needsPreview } from './lines'
import { findDestination, previewOf } from './pipeline'

const NOTHING: ReadonlySet<null> = new Set()

function reportOf({ error, changed }: Stage, isComplete: boolean): CardReport {
  if (!error) return isComplete ? { changed } : {}
  return {
    error: {
      message: error.message,
      ...(error instanceof FieldError && { field: error.field, complaint: error.complaint }),
    },
  }
}

/** The preview behind the window. Visible rows come first; the counts and conflicts follow. */
export class LivePreview {
  display: Display | undefined
  /** The complete preview of the present setup, and the number that Rename must name. */
  settled: { preview: Preview; ticked: Ticked; revision: number } | undefined
  counts: Counts = noCounts()
  cards: Record<string, CardReport> = {}
  error: string | undefined
  /** The paths that the last batch wrote. While they are set, the rules rest. */
  written: ReadonlySet<string | null> | undefined
  private revisions = 0
  private readonly collapsed = new Set<string>()
  private unfiltered: { ticked: Ticked; arrangement: Arrangement } | undefined

  constructor(
    private readonly list: FileList,
    private readonly onChange: () => void,
  ) {}

  get hasMistake(): boolean {
    return this.error !== undefined || Object.values(this.cards).some(({ error }) => error)
  }

  toggleFolder(folder: string): void {
    if (!this.collapsed.delete(folder)) this.collapsed.add(folder)
    this.unfiltered = undefined
  }

  /** Brings the display up to date, redoing only what was made stale. */
  *update(setup: Setup): Work {
    const ticked = yield* this.list.current(setup.ordering)
    const { stack, listing } = ticked
    const cards = this.written ? [] : setup.cards
    let doing = this.written ? DEFAULT_DOING : setup.doing
    stack.setRules(cards.map(({ rule }) => rule))
    yield* stack.prepare()

    let into: Display['into']
    this.error = undefined
    try {
      into = findDestination(doing, stack, listing.survey)
    } catch (error) {
      if (!(error instanceof InputError)) throw error
      this.error = error.message
      doing = { ...doing, into: undefined }
    }
    const show = (preview: Preview | undefined, arrangement: Arrangement): void => {
      this.display = { ticked, names: stack.names, into, preview, arrangement, written: this.written ?? NOTHING }
      this.cards = Object.fromEntries(
        stack.stages.map((stage, index) => [cards[index]?.id, reportOf(stage, preview !== undefined)]),
      )
      this.onChange()
    }

    if (!needsPreview(setup.view) && this.unfiltered?.ticked !== ticked) {
      this.unfiltered = { ticked, arrangement: yield* arrange(ticked, undefined, setup.view, this.collapsed) }
    }
    const unfiltered = needsPreview(setup.view) ? undefined : this.unfiltered?.arrangement
    const early = unfiltered ?? (this.display?.ticked === ticked ? this.display.arrangement : undefined)
    if (early && !this.settled) show(undefined, early)
    const preview = this.settled?.preview ?? (yield* previewOf(stack, doing, listing.survey))
    const arrangement = unfiltered ?? (yield* arrange(ticked, preview, setup.view, this.collapsed))
    this.settled ??= { preview, ticked, revision: ++this.revisions }
    this.counts = preview.counts
    show(preview, arrangement)
  }
}
