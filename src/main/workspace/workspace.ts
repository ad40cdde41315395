import { randomUUID } from 'node:crypto'
import { resolve } from 'node:path'
import { type Outcome, refusal } from '../../shared/api/batch'
import type { Selection, Setup } from '../../shared/api/calls'
import type { Line, Snapshot } from '../../shared/api/views'
import { at } from '../../shared/base/collections'
import type { Entry } from '../../shared/base/entry'
import { InputError } from '../../shared/base/errors'
import type { Item } from '../../shared/base/item'
import { type Choosing, DEFAULT_SETUP } from '../../shared/base/settings'
import { complete, type Work } from '../../shared/base/work'
import { choosingFor } from '../../shared/presets/preset'
import type { Preview } from '../../shared/preview/preview'
import { SelectionError } from '../../shared/sequences/selection'
import type { Engine } from '../engine/engine'
import { openEngine } from '../engine/open-engine'
import { type Consent, FactCache } from '../metadata/fact-cache'
import { findSources } from '../pipeline/choosing'
import { applyPreview } from '../pipeline/pipeline'
import { runWork } from '../pipeline/run-work'
import { SavedSettings } from '../store/settings'
import { type Arrangement, entriesOfLines } from './arrangement'
import { FileList, type Ticked } from './file-list'
import { unitOf } from './grouping'
import { HistoryView } from './history-view'
import { type Display, readLines } from './lines'
import { type BeforeBatch, ListBatches } from './list-batches'
import { LivePreview } from './live-preview'
import { snapshotOf } from './snapshot'
import { ACTIVE, type Phase, type Written } from './states'
import { Task } from './task'
import { wholeName } from './typed-name'

const PROGRESS_MILLISECONDS = 100
// A scan that ends sooner is shown whole.
const PARTIAL_MILLISECONDS = 150
const LOCK_PATIENCE_MILLISECONDS = 2000

function writtenBy(items: readonly Item[]): Written {
  const written = new Map<string | null, string | null | undefined>()
  for (const { from, to, source, twin } of items) written.set(to, from ?? source ?? items[twin ?? -1]?.from)
  return written
}

/** The list, the rules and the preview of one window. It does one of three things at a time: scan, preview or run a batch. */
export class Workspace {
  setup: Setup = DEFAULT_SETUP
  readonly list: FileList
  readonly settings = new SavedSettings()
  readonly history = new HistoryView()
  private readonly live: LivePreview
  private readonly batches: ListBatches
  private readonly scanning = new Task('Reading folders', () => this.publishProgress())
  private readonly previewing = new Task('Checking names', () => this.publishProgress())
  private readonly running = new Task('Starting', () => this.publishProgress())
  private batchEnd: Promise<unknown> = Promise.resolve()
  private scanError: InputError | undefined
  private phase: Phase = 'listed'
  private rules = ACTIVE
  /** The last few that were shown. A click names the one that it saw, which a tick just before it has replaced. */
  private arrangements: Arrangement[] = []
  /** What the sample has replaced, for as long as it is listed. */
  private beforeSample: Partial<Setup> | undefined
  private version = 0
  private publishedAt = 0

  constructor(
    private readonly onSnapshot: (snapshot: Snapshot) => void,
    private readonly mayRunCommands = false,
  ) {
    const consent = (): Consent =>
      this.rules.is === 'running commands' ? 'given' : mayRunCommands ? 'withheld' : 'impossible'
    this.list = new FileList(new FactCache(consent))
    this.live = new LivePreview(this.list, () => this.publishLines())
    this.batches = new ListBatches(this.list, this.live.examples)
  }

  get isIdle(): boolean {
    return this.phase === 'listed'
  }

  private get choosing(): Choosing {
    return choosingFor(this.setup.choosing, this.setup.cards)
  }

  snapshot(): Snapshot {
    const { nextUndo } = this.history.state
    return {
      ...snapshotOf(this.list, this.live),
      ...(this.scanError && { error: this.scanError.message }),
      version: this.version,
      destination: this.setup.doing.into && resolve(this.setup.doing.into),
      recent: this.settings.state.recent,
      isSelectionWrong: this.scanError instanceof SelectionError,
      isResting: this.rules.is === 'resting',
      stopped: this.phase === 'scan stopped' ? 'scan' : this.phase === 'reading stopped' ? 'reading' : undefined,
      scanning: this.scanning.progress,
      reading: this.previewing.progress?.total === undefined ? undefined : this.previewing.progress,
      running: this.running.progress,
      history: this.history.state,
      lastBatch: this.batches.last,
      showsNextUndo: nextUndo && (this.batches.has(nextUndo.id) || this.list.added.coverage()(nextUndo.folder)),
    }
  }

  publish(): void {
    this.publishedAt = performance.now()
    this.onSnapshot(this.snapshot())
  }

  lines(start: number, count: number): Line[] {
    const { showsSize, showsDate } = this.setup.layout
    return this.live.display ? readLines(this.live.display, start, count, showsSize || showsDate) : []
  }

  /** Undefined if the list has changed since the window saw it: its numbers would then mean other entries. */
  displayOf(list: number): Display | undefined {
    return this.live.display?.ticked.listing.version === list ? this.live.display : undefined
  }

  settled(): { preview: Preview; ticked: Ticked } {
    if (!this.live.settled) throw new InputError('The preview is not complete yet. Try again in a moment.')
    return this.live.settled
  }

  change(changes: Partial<Setup>): void {
    this.list.edits.record(this.setup, changes)
    if (changes.cards) this.live.examples.drop()
    this.takeChanges(changes)
  }

  /** Takes back the last edit, or makes it again. */
  reverseEdit(direction: 'undo' | 'redo'): void {
    const { examples } = this.live
    const { typed, edits } = this.list
    const accepted = examples.dropped.filter(({ entry }) => typed.get(entry) === undefined)
    const step = edits.take(direction, this.setup)
    if (!step) return
    // To take back "Apply to the rest" brings back the typed names, and with them their offer.
    if (step.changes.cards) examples.restore(accepted.filter(({ entry }) => typed.get(entry) !== undefined))
    if (step.changesList) this.list.reorder()
    this.takeChanges({ cards: this.setup.cards, ...step.changes })
  }

  showSample(folder: string, changes: Partial<Setup>): void {
    this.beforeSample ??= Object.fromEntries(Object.entries(this.setup).filter(([part]) => part in changes))
    this.list.added.add(findSources([folder], { self: false, hidden: false }))
    this.takeChanges(changes)
  }

  private takeChanges(changes: Partial<Setup>): void {
    const { wholeFrames } = this.choosing
    const { into, portable } = this.setup.doing
    this.setup = { ...this.setup, ...changes }
    const { cards, layout, doing, ordering, choosing, view, convention } = changes
    if (cards || layout) this.settings.keep({ ...this.setup, ...this.beforeSample })
    if (cards || doing) this.rules = ACTIVE
    if (ordering) this.list.reorder()
    // They decide which characters a tag may bring into a name.
    if (doing && (doing.into !== into || doing.portable !== portable)) this.list.restack()
    if (choosing || this.choosing.wholeFrames !== wholeFrames) this.rescan(true)
    else if (cards || doing || ordering || convention !== undefined) this.preview()
    else if (view) this.preview(true)
    else this.publishLines()
  }

  /** Files that have been renamed, and the sample's, make way for the new ones. */
  addPaths(paths: readonly string[]): void {
    const sources = findSources(paths, { self: false, hidden: false })
    if (this.batches.last !== undefined || this.beforeSample) {
      this.list.removeAdded(undefined)
      this.list.edits.forget()
      this.batches.clear()
      this.setup = { ...this.setup, ...this.beforeSample, view: { ...this.setup.view, filter: 'all', search: '' } }
      this.beforeSample = undefined
    }
    this.settings.noteFolders(this.list.added.add(sources))
  }

  /** Scans anew, with the rules at work again. */
  refresh(): void {
    this.rules = ACTIVE
    this.rescan(true)
  }

  /** Changes which entries are listed or ticked, or what has been typed for them. */
  editList(edit: (list: FileList) => void, wakesRules = false): void {
    edit(this.list)
    this.list.edits.record(this.setup, {})
    if (wakesRules) this.rules = ACTIVE
    this.preview()
  }

  expectName(list: number, entry: number, name: string | undefined): Promise<void> {
    const edited = this.displayOf(list)?.ticked.listing.entries[entry]
    return this.live.expectName(list, entry, edited && name && wholeName(edited, name))
  }

  typeName(list: number, entry: number, name: string | undefined): void {
    const listing = this.displayOf(list)?.ticked.listing
    const edited = listing?.entries[entry]
    if (!listing || !edited) throw new InputError('The list has changed, so the name was not taken. Type it again.')
    this.live.addExample(listing, entry)
    this.editList(({ typed }) => typed.set(edited, name && wholeName(edited, name)), true)
  }

  /** Ends the offer. If it is accepted, its rules take the place of the typed names that they were learned from. */
  answerOffer(isAccepted: boolean): void {
    const offer = this.live.offer?.summary
    const examples = this.live.examples.drop()
    if (!offer || !isAccepted) return void this.preview(true)
    // A companion's own name may say more than its main file's rules do.
    for (const { entry } of examples) if (!entry.main) this.list.typed.set(entry, undefined)
    this.change({ cards: [...this.setup.cards, ...offer.rules.map((rule) => ({ id: randomUUID(), rule }))] })
  }

  /** The entries on some lines. None if other entries have come to lie there. */
  selected({ list, arrangement, lines }: Selection, withCompanions = false): Entry[] {
    const display = this.displayOf(list)
    const seen = this.arrangements.find(({ version }) => version === arrangement)
    if (!display || !seen) return []
    const indices = lines.flatMap(([start, end]) => entriesOfLines(seen, start, end))
    const { entries } = display.ticked.listing
    const all = withCompanions ? indices.flatMap((index) => unitOf(entries, seen.grouping, index)) : indices
    return [...new Set(all)].map((index) => at(entries, index))
  }

  toggle(arrangement: number, line: number): void {
    if (this.live.display?.arrangement.version !== arrangement) return
    this.live.toggle(line)
    this.preview(true)
  }

  /** Lets the templates run their programs, for this one preview. The next edit ends that. */
  runCommands(): void {
    if (!this.mayRunCommands || this.rules.is === 'resting') return
    this.list.restack()
    this.dropPreview()
    this.rules = { is: 'running commands' }
    this.preview(true)
  }

  async clearHistory(through: string): Promise<void> {
    const engine = openEngine()
    const { result, message } = await runWork(
      engine.exclusively(LOCK_PATIENCE_MILLISECONDS, () => engine.clear(through)),
    )
    if (result !== 'done') throw new InputError(message)
    this.history.reread()
    this.publish()
  }

  /** Applies a preview, if it is still the one on show and still true of the disk. */
  async apply(revision: number): Promise<Outcome> {
    const { settled, mayBeApplied } = this.live
    if (settled?.revision !== revision)
      return refusal('The preview has changed, so nothing was renamed. Check it and try again.')
    const { preview, ticked } = settled
    const unfit = refusal('This preview cannot be applied.')
    if (!mayBeApplied) return unfit
    return this.runBatch(true, function* (engine) {
      const changing = new Set(
        preview.entries.filter((_, row) => preview.status(row) === 'changed').map(({ folder }) => folder.path),
      )
      for (const folder of changing) {
        if (ticked.listing.cache.folders.hasChanged(folder))
          return refusal('The files have changed on disk, so nothing was renamed. Check the new preview and try again.')
        yield
      }
      return (yield* applyPreview(preview, ticked.stack, engine)) ?? unfit
    })
  }

  /** Runs anything that moves files. `restsRules` says that the files then have their new names, which the rules should not be shown to change again. */
  async runBatch(restsRules: boolean, batch: (engine: Engine) => Work<Outcome>): Promise<Outcome> {
    if (this.phase === 'running a batch') return refusal('A batch is still running.')
    this.phase = 'running a batch'
    this.scanning.cancel()
    this.dropPreview()
    const engine = openEngine()
    let before: BeforeBatch | undefined
    engine.onMoved = (items: readonly Item[]) => {
      before = { byHand: this.list.follow(items), examples: this.live.examples.drop() }
      this.rules = restsRules ? { is: 'resting', written: writtenBy(items) } : ACTIVE
    }
    const ended = this.running.run(engine.exclusively(LOCK_PATIENCE_MILLISECONDS, () => batch(engine)))
    this.batchEnd = ended.catch(() => undefined)
    this.publish()
    try {
      const outcome = (await ended)?.result ?? refusal('Cancelled. Nothing was changed.')
      if (!before || outcome.batch === null) return outcome
      if (restsRules) this.batches.add(outcome.batch, before)
      else this.batches.noteUndo(outcome.batch)
      return outcome
    } finally {
      this.phase = 'listed'
      this.history.reread()
      this.rescan()
    }
  }

  /** Cancels the batch that is running, which rolls it back, or else stops the scan or the reading. Resolves once a batch has ended. */
  cancel(): Promise<unknown> {
    if (this.phase === 'running a batch') this.running.cancel()
    else if (this.phase === 'scanning' || this.phase === 'scanning, first rows shown') this.stopScan()
    else if (this.previewing.isRunning) {
      this.dropPreview()
      this.phase = 'reading stopped'
      this.publish()
    }
    return this.batchEnd
  }

  /** With `showsEarly`, a long scan's first entries replace the list. Without, the old list stays in view until the end. */
  async rescan(showsEarly = false): Promise<void> {
    if (this.phase === 'running a batch') return
    this.dropPreview()
    this.phase = 'scanning'
    const scanned = this.scanning.run(this.list.scan(this.choosing))
    const timer = showsEarly ? setInterval(() => this.showPartial(), PARTIAL_MILLISECONDS) : undefined
    this.publish()
    try {
      if (!(await scanned)) return
      this.scanError = undefined
    } catch (error) {
      if (!(error instanceof InputError)) throw error
      this.scanError = error
      this.list.clearScan()
    } finally {
      clearInterval(timer)
    }
    this.enter('listed')
  }

  private showPartial(): void {
    try {
      if (this.phase !== 'scanning' || !complete(this.list.takePartial(this.choosing, false))) return
    } catch (error) {
      // The scan's own end reports it.
      if (error instanceof InputError) return
      throw error
    }
    this.enter('scanning, first rows shown')
  }

  private async stopScan(): Promise<void> {
    const taken = await this.scanning
      .run(this.list.takePartial(this.choosing, true))
      .catch(() => ({ result: this.list.clearScan() }))
    if (taken) this.enter('scan stopped')
  }

  private enter(phase: Phase): void {
    this.phase = phase
    this.preview()
  }

  private dropPreview(): void {
    this.previewing.cancel()
    this.live.unsettle()
    if (this.rules.is === 'running commands') this.rules = ACTIVE
  }

  private preview(keepsRevision = false): void {
    if (!keepsRevision) this.dropPreview()
    if (this.phase === 'reading stopped') this.phase = 'listed'
    if (this.phase === 'running a batch' || this.phase === 'scanning') return
    this.previewing.run(this.live.update(this.setup, this.phase, this.rules)).then((ended) => ended && this.publish())
    this.publish()
  }

  // Sent at the next pause, so that a short list, complete by then, is never shown half done.
  private publishLines(): void {
    const shown = this.live.display?.arrangement
    if (shown && shown !== this.arrangements[0]) this.arrangements = [shown, ...this.arrangements.slice(0, 2)]
    const version = ++this.version
    setImmediate(() => version === this.version && this.publish())
  }

  private publishProgress(): void {
    if (performance.now() - this.publishedAt >= PROGRESS_MILLISECONDS) this.publish()
  }
}
