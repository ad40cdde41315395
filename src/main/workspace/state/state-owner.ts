import { isLeftOut, newcomersLeftOut, perhapsRenamed, TypedFiles } from '../changes-on-disk'
import type { Scanned } from '../scanner'
import type { Selection } from '../selection'
import { afterBatch, following, type MovedBatch, notPlacedBy, withFolderMoved, withMarksMoved } from './following'
import { type Change, reduce } from './reducer'
import { FIRST_STATE, type ListState, type State } from './state'
import { UndoHistory } from './undo-history'

/** The one owner of a window's state. The user changes it through `change` and `reverse`; the rest keeps it with its files. */
export class StateOwner {
  readonly history = new UndoHistory()
  private present = FIRST_STATE
  private readonly typedFiles = new TypedFiles()
  /** What batches have done since the last scan. */
  private readonly unscanned: MovedBatch[] = []

  constructor(private readonly selection: Selection) {}

  get state(): State {
    return this.present
  }

  change(change: Change): void {
    const before = this.present
    this.take(reduce(before, change))
    this.history.record(before, this.present, change)
  }

  /** Gives the path of the file whose typed name has changed, if that is a single one. */
  reverse(direction: 'undo' | 'redo'): string | undefined {
    const { typed } = this.present.list
    this.take(this.history.take(direction, this.present))
    return typed.onlyDifference(this.present.list.typed)
  }

  /** `relocation` says that the batch's folder was found somewhere else. */
  followBatch(batch: MovedBatch, relocation?: { from: string; to: string }): void {
    const before = this.present
    const located = relocation
      ? withFolderMoved(before, following(new Map([[relocation.from, relocation.to]])))
      : before
    const isOurs =
      batch.isListed ||
      located.list.added !== before.list.added ||
      before.list.batches.some(({ id }) => id === batch.id)
    this.typedFiles.forget()
    this.unscanned.push(batch)
    this.take(afterBatch(located, batch))
    if (!isOurs) return
    // The earlier lists go by paths that are no more, and the options of other files must not come back without them.
    this.history.keepStepsOf(before.list.added)
    this.history.mapLists(this.present, () => this.present.list)
  }

  followScan(earlier: Scanned, scanned: Scanned): void {
    const moves = this.typedFiles.findMoves(earlier, scanned)
    const newPathOf = following(moves)
    if (moves.size > 0) {
      this.typedFiles.forget()
      this.selection.follow(moves)
      this.changeLists((list) => withMarksMoved(list, newPathOf))
    }
    const { list: now } = this.present
    const leftOut = notPlacedBy(this.unscanned.splice(0), [
      ...newcomersLeftOut(now.ticks, earlier, scanned),
      ...perhapsRenamed(now, earlier, scanned, moves),
    ])
    if (leftOut.length > 0)
      this.changeLists((list) => ({
        ...list,
        ticks: list.ticks.with(leftOut, ({ like }) => (isLeftOut(list, like) ? false : undefined)),
      }))
    // A program is run on the files that the user saw when they allowed it.
    this.present = { ...this.present, mayRunCommands: false }
  }

  /** Takes note of which files the typed names and the cursor are on. */
  noteFiles(): void {
    this.typedFiles.note(this.present.list.typed, this.selection.cursorFile)
  }

  endResult(): void {
    this.present = { ...this.present, result: undefined }
  }

  private changeLists(change: (list: ListState) => ListState): void {
    const [old, list] = [this.present.list, change(this.present.list)]
    this.take({ ...this.present, list })
    this.history.mapLists(this.present, (own) => (own === old ? list : change(own)))
  }

  private take(state: State): void {
    this.present = state
    this.noteFiles()
  }
}
