import type { Edit } from '../../shared/api/edits'
import type { Setup } from '../../shared/api/setup'
import type { Remark, Snapshot } from '../../shared/api/views'
import { choosingFor } from '../../shared/presets/preset'
import { causeOf } from '../disk/errors'
import { type Consent, FactCache } from '../metadata/fact-cache'
import { SavedSettings } from '../store/settings'
import { BatchRunner } from './batch-runner'
import { HistoryView } from './history-view'
import type { Judged } from './judging'
import { LivePreview } from './live-preview'
import { Previewing } from './previewing'
import { Publisher } from './publisher'
import { resolveEdit } from './resolve-edit'
import { Scanner } from './scanner'
import { Selection } from './selection'
import type { Change } from './state/reducer'
import type { State } from './state/state'
import { StateOwner } from './state/state-owner'

/** These edits work on what the ones before them have left, so the preview must first have come this far. */
const NEEDS: Partial<Record<Edit['type'], LivePreview['reached'][number]>> = {
  nudgeSelected: 'lines',
  moveSelected: 'lines',
  paste: 'lines',
  answerOffer: 'offer',
  showSorted: 'end',
}

/** One window's work: it takes edits into the state, and keeps the scan and the preview in step with that. */
export class Workspace {
  readonly selection = new Selection()
  readonly owner = new StateOwner(this.selection)
  readonly settings = new SavedSettings()
  readonly history = new HistoryView()
  readonly publisher: Publisher
  readonly scanner: Scanner
  readonly live = new LivePreview(() => this.publisher.linesChanged())
  readonly previewing = new Previewing(
    this.live,
    () => this.publisher.progressed(),
    () => this.publish(),
  )
  readonly batches = new BatchRunner(this, () => this.publisher.progressed())

  constructor(onSnapshot: (snapshot: Snapshot, setup?: Setup) => void, mayRunCommands = false) {
    const consent = (): Consent => (!mayRunCommands ? 'impossible' : this.state.mayRunCommands ? 'given' : 'withheld')
    this.publisher = new Publisher(this, onSnapshot)
    this.scanner = new Scanner(new FactCache(consent), {
      onProgress: () => this.publisher.progressed(),
      onScanned: (earlier) => {
        this.owner.followScan(earlier, this.scanner.scanned)
        this.keepInStep()
      },
    })
  }

  get state(): State {
    return this.owner.state
  }

  /** The complete preview of the present state, if there is one yet. */
  get settled(): Judged | undefined {
    return this.batches.isRunning ? undefined : this.live.settled
  }

  /** Takes edits in turn. One that fails is told of, and does not stop the others. `number` is that of the last. */
  async edit(edits: readonly Edit[], number?: number): Promise<Remark[]> {
    const remarks: Remark[] = []
    for (const edit of edits) {
      const need = edit.type === 'select' && edit.distance !== undefined ? 'lines' : NEEDS[edit.type]
      if (need) {
        this.keepInStep()
        await this.previewing.until(need)
      }
      try {
        this.take(edit, (message) => remarks.push({ tone: 'warning', message }))
      } catch (error) {
        remarks.push({ tone: 'danger', message: causeOf(error) })
      }
    }
    if (number !== undefined) this.publisher.confirm(number)
    this.keepInStep()
    return remarks
  }

  /** For an edit whose files are known already. */
  change(...changes: (Change | undefined)[]): void {
    for (const change of changes) if (change) this.takeChange(change)
    this.keepInStep()
  }

  publish(): void {
    this.publisher.publish()
  }

  /** Cancels the batch that is running, which rolls it back, or else stops the scan or the reading. Resolves once a batch has ended. */
  cancel(): Promise<unknown> {
    if (this.batches.isRunning) this.batches.cancel()
    else if (this.scanner.progress) this.scanner.stop()
    else this.previewing.stop()
    return this.batches.ended
  }

  /** Nothing is scanned or previewed while a batch runs. */
  pause(): void {
    this.scanner.abandon()
    this.previewing.abandon()
  }

  /** A result is on show for as long as its batch stands. `hasChanged` is for changes too recent for a folder's time to show. */
  readHistory(hasChanged = false): void {
    if (!this.history.update(this.state.result, hasChanged)) return
    if (!this.history.result) this.owner.endResult()
    this.keepInStep()
  }

  private take(edit: Edit, warn: (message: string) => void): void {
    const { live, selection } = this
    const arrangement = live.display?.arrangement
    if (edit.type === 'undo' || edit.type === 'redo') {
      const renamed = this.owner.reverse(edit.type)
      // The next keys are meant for the file whose name was taken back, but must not replace one that is restored.
      const how = edit.type === 'undo' ? 'only' : 'none'
      if (renamed && arrangement) selection.select(arrangement, { line: { key: renamed, index: 0 }, how })
    } else if (edit.type === 'select') arrangement && selection.select(arrangement, edit)
    else if (edit.type === 'selectAll') arrangement && selection.selectAll(arrangement)
    else {
      const change = resolveEdit(edit, { state: this.state, live, selection, warn })
      if (change) this.takeChange(change)
    }
  }

  private takeChange(change: Change): void {
    this.owner.change(change)
    if (change.type === 'addPaths')
      this.settings.noteFolders(change.sources.flatMap(({ folder, name }) => (name === undefined ? folder.path : [])))
  }

  /** Each of these does nothing unless what it depends on has changed. */
  private keepInStep(): void {
    const { state, scanner } = this
    const { setup, list, refreshes } = state
    this.settings.keep(setup)
    this.owner.noteFiles()
    if (!this.batches.isRunning) {
      scanner.want(list.added, choosingFor(setup.choosing, setup.cards), refreshes)
      this.previewing.want(state, scanner.scanned, scanner.isComplete)
    }
    this.publisher.linesChanged()
  }
}
