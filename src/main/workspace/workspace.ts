import type { Line, Selection, Setup, Snapshot } from '../../shared/api'
import type { Outcome } from '../../shared/batch'
import { at } from '../../shared/collections'
import type { Entry } from '../../shared/entry'
import { InputError } from '../../shared/errors'
import type { Item } from '../../shared/plan/item'
import { DEFAULT_SETUP } from '../../shared/settings'
import type { Work } from '../../shared/work'
import type { Engine } from '../engine/engine'
import { FileList, nothingScanned } from './file-list'
import { HistoryView } from './history-view'
import { readLines } from './lines'
import { LivePreview } from './live-preview'
import { openEngine } from './pipeline'
import { Task } from './task'

const PROGRESS_MILLISECONDS = 100
const LOCK_PATIENCE_MILLISECONDS = 2000

function refusal(message: string): Outcome {
  return { result: 'refused', message, batch: null, problems: [] }
}

/** The list, the rules and the preview of one window. It does one of three things at a time: scan, preview or run a batch. */
export class Workspace {
  setup: Setup = DEFAULT_SETUP
  readonly list = new FileList()
  readonly history = new HistoryView()
  private readonly live = new LivePreview(this.list, () => this.publishLines())
  private readonly scanning = new Task('Reading folders', () => this.publishProgress())
  private readonly previewing = new Task('Checking names', () => this.publishProgress())
  private readonly running = new Task('Starting', () => this.publishProgress())
  private batchEnd: Promise<unknown> = Promise.resolve()
  private scanError: string | undefined
  private version = 0
  private publishedAt = 0

  constructor(private readonly onSnapshot: (snapshot: Snapshot) => void) {}

  get isIdle(): boolean {
    return !this.scanning.isRunning && !this.running.isRunning
  }

  snapshot(): Snapshot {
    const { display, settled, counts, cards, error, written } = this.live
    const { problems, hasSubfolders } = this.list.scanned.scan
    const listing = display?.ticked.listing
    return {
      version: this.version,
      list: listing?.version ?? 0,
      revision: settled?.revision,
      chips: this.list.added.chips(),
      listed: listing?.entries.length ?? 0,
      ticked: display?.ticked.stack.context.entries.length ?? 0,
      removed: listing?.removed ?? 0,
      lineCount: display?.arrangement.lines.length ?? 0,
      shown: { count: display?.arrangement.passing.length ?? 0, ticked: display?.arrangement.passingTicked ?? 0 },
      counts,
      cards,
      error: this.scanError ?? error,
      unreadable: { count: problems.length, first: problems.slice(0, 100) },
      hasSubfolders,
      isResting: written !== undefined,
      scanning: this.scanning.progress,
      running: this.running.progress,
      history: this.history.state,
    }
  }

  publish(): void {
    this.publishedAt = performance.now()
    this.onSnapshot(this.snapshot())
  }

  lines(start: number, count: number): Line[] {
    return this.live.display ? readLines(this.live.display, start, count) : []
  }

  change(changes: Partial<Setup>): void {
    this.setup = { ...this.setup, ...changes }
    const isViewOnly = Object.keys(changes).every((key) => key === 'view')
    if (changes.cards || changes.doing) this.live.written = undefined
    if (changes.ordering) this.list.reorder()
    if (changes.choosing) this.rescan()
    else this.preview(isViewOnly)
  }

  /** Scans anew, with the rules at work again. */
  refresh(): void {
    this.live.written = undefined
    this.rescan()
  }

  /** Changes which entries are listed or ticked. */
  editList(edit: (list: FileList) => void): void {
    edit(this.list)
    this.preview()
  }

  /** None if the list has changed since the window saw it: its numbers would then mean other entries. */
  selected({ list, entry, folder }: Selection): Entry[] {
    const { display } = this.live
    if (display?.ticked.listing.version !== list) return []
    const { entries } = display.ticked.listing
    if (entry !== undefined) return entries.slice(entry, entry + 1)
    return display.arrangement.passing
      .map((index) => at(entries, index))
      .filter((passing) => folder === undefined || passing.folder.path === folder)
  }

  toggleFolder(folder: string): void {
    this.live.toggleFolder(folder)
    this.preview(true)
  }

  /** Applies a preview, if it is still the one on show and still true of the disk. */
  async apply(revision: number): Promise<Outcome> {
    const { settled, hasMistake } = this.live
    if (settled?.revision !== revision)
      return refusal('The preview has changed, so nothing was renamed. Check it and try again.')
    const { preview, ticked } = settled
    if (hasMistake || preview.isBlocked || preview.counts.changed === 0)
      return refusal('This preview cannot be applied.')
    return this.runBatch(true, function* (engine) {
      const folders = new Set(
        preview.entries.filter((_, row) => preview.status(row) === 'changed').map(({ folder }) => folder.path),
      )
      for (const folder of folders) {
        if (ticked.listing.survey.hasChanged(folder))
          return refusal('The files have changed on disk, so nothing was renamed. Check the new preview and try again.')
        yield
      }
      return yield* engine.apply(preview.change())
    })
  }

  /** Runs anything that moves files. `restsRules` says that the files then have their new names, which the rules should not be shown to change again. */
  async runBatch(restsRules: boolean, batch: (engine: Engine) => Work<Outcome>): Promise<Outcome> {
    if (this.running.isRunning) return refusal('A batch is still running.')
    this.scanning.cancel()
    this.dropPreview()
    const engine = openEngine()
    engine.onMoved = (items: readonly Item[]) => {
      this.list.follow(items)
      this.live.written = restsRules ? new Set(items.map(({ to }) => to)) : undefined
    }
    const ended = this.running.run(engine.exclusively(LOCK_PATIENCE_MILLISECONDS, () => batch(engine)))
    this.batchEnd = ended.catch(() => undefined)
    this.publish()
    try {
      return (await ended)?.result ?? refusal('Cancelled. Nothing was changed.')
    } finally {
      this.history.reread()
      this.rescan()
    }
  }

  /** Cancels the batch that is running, which rolls it back. Resolves once it has ended. */
  cancel(): Promise<unknown> {
    this.running.cancel()
    return this.batchEnd
  }

  async rescan(): Promise<void> {
    if (this.running.isRunning) return
    this.dropPreview()
    const scanned = this.scanning.run(this.list.scan(this.setup.choosing))
    this.publish()
    try {
      if (!(await scanned)) return
      this.scanError = undefined
    } catch (error) {
      if (!(error instanceof InputError)) throw error
      this.scanError = error.message
      this.list.setScan(nothingScanned())
    }
    this.preview()
  }

  private dropPreview(): void {
    this.previewing.cancel()
    this.live.settled = undefined
  }

  private preview(keepsRevision = false): void {
    if (!keepsRevision) this.dropPreview()
    if (!this.isIdle) return
    this.previewing.run(this.live.update(this.setup))
    this.publish()
  }

  // Sent at the next pause, so that a short list, complete by then, is never shown half done.
  private publishLines(): void {
    const version = ++this.version
    setImmediate(() => version === this.version && this.publish())
  }

  private publishProgress(): void {
    if (performance.now() - this.publishedAt >= PROGRESS_MILLISECONDS) this.publish()
  }
}
