import type { HistoryHit, HistoryListing, Interruption, Outcome, Settlement } from '../../shared/batch'
import { refusal } from '../../shared/batch'
import { ExpectedError, InputError } from '../../shared/errors'
import { isWithin } from '../../shared/paths'
import { counted, MODE_WORDS } from '../../shared/phrases'
import type { Item } from '../../shared/plan/item'
import type { Change, Row } from '../../shared/plan/preview'
import { samplesOf } from '../../shared/plan/stretches'
import type { Work } from '../../shared/work'
import type { Disk } from '../disk/disk'
import { attempt, causeOf } from '../disk/errors'
import type { Store } from '../disk/store'
import { JOURNAL_FILE } from '../disk/store'
import { type Batch, isUndone, lastEvent, leftOver, newBatch, newEvent, summarize } from './batch'
import { splitAcrossVolumes, withFolderContents } from './expand'
import { History } from './history'
import { type Journal, type Phase, readJournal } from './journal'
import { Lookup } from './lookup'
import { reconcile } from './reconcile'
import { isUnreadable } from './records'
import { describeJournal, leftBehind, settle } from './recovery'
import { type Direction, movedByOthers, reversalRows, turnItems } from './reversal'
import { problemsOf, Runner } from './runner'

const LOCK_RETRY_MILLISECONDS = 25

/** The one place that moves users' files. What changes anything must run inside `exclusively`. */
export class Engine {
  /** Told of each set of items that has been carried out, so that lists can follow their files. */
  onMoved: ((items: readonly Item[]) => void) | undefined
  private readonly history: History
  private readonly runner: Runner
  private holdsLock = false

  constructor(
    private readonly disk: Disk,
    private readonly store: Store,
  ) {
    this.history = new History(store)
    this.runner = new Runner(disk, store, this.history)
  }

  /** Runs work while no other process can run a batch on this history. */
  *exclusively<Result>(patienceMilliseconds: number, work: () => Work<Result>): Work<Result> {
    let unlock = this.writing(() => this.store.tryLock())
    for (let waited = 0; !unlock; waited += LOCK_RETRY_MILLISECONDS) {
      if (waited >= patienceMilliseconds)
        throw new ExpectedError('Another Namesake is running a batch. Try again when it has finished.')
      yield { label: 'Waiting for another Namesake', done: 0 }
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, LOCK_RETRY_MILLISECONDS)
      unlock = this.writing(() => this.store.tryLock())
    }
    this.holdsLock = true
    try {
      return yield* work()
    } finally {
      this.holdsLock = false
      unlock()
    }
  }

  /** The batch that waits for a recovery. One that another process is still running does not count. */
  interruption(): Interruption | undefined {
    if (!this.store.has(JOURNAL_FILE)) return undefined
    const open = this.probeLock() === 'running' ? undefined : this.openJournal()
    if (!open || 'description' in open) return open
    return {
      description: `Namesake was interrupted during ${describeJournal(open.journal)}.`,
      batch: summarize(open.journal.after, true),
    }
  }

  /** Cheap, and different whenever another process has changed the history, or has died in a batch. */
  stamp(): string {
    const probe = this.store.has(JOURNAL_FILE) ? this.probeLock() : 'no journal'
    return `${this.history.stamp()} ${probe}`
  }

  list(): HistoryListing {
    const interruption = this.interruption()
    const open = interruption?.batch
    const { batches, damaged } = this.history.read()
    const summaries = [
      ...batches.filter(({ id }) => id !== open?.id).map((batch) => summarize(batch)),
      ...(open ? [open] : []),
    ]
    if (interruption && !open) damaged.push({ path: this.store.locate(JOURNAL_FILE), reason: interruption.description })
    return { batches: summaries.sort((a, b) => Number(b.id) - Number(a.id)), damaged }
  }

  /** A batch's old and new paths, or some of them. */
  rows(id: string, start = 0, end = Number.POSITIVE_INFINITY): Row[] {
    const summary = this.list().batches.find((batch) => batch.id === id)
    if (!summary) throw this.unknown(id)
    const rows: Row[] = []
    let index = 0
    for (const piece of this.history.rows(summary)) {
      rows.push(...piece.slice(Math.max(0, start - index), Math.max(0, end - index)))
      index += piece.length
    }
    return rows
  }

  search(text: string, limit: number): Work<HistoryHit[]> {
    return this.history.search(text, limit)
  }

  /** Forgets a batch and all before it. No file is touched, but those batches can no longer be undone. */
  *clear(through: string): Work<Outcome> {
    const obstacle = this.obstacle()
    if (obstacle) return obstacle
    if (!/^\d+$/.test(through) || Number(through) >= Number(this.history.read().nextId)) throw this.unknown(through)
    yield
    const count = this.writing(() => this.history.clear(Number(through)))
    return {
      result: 'done',
      message: `Cleared ${counted(count, 'batch', 'batches')} from the history.`,
      batch: null,
      problems: [],
    }
  }

  /** The batch that a plain undo or redo would take. */
  next(direction: Direction, batches = this.history.read().batches): Batch | undefined {
    const candidates = batches.filter((batch) => isUndone(batch) === (direction === 'redo'))
    return candidates.sort((a, b) => lastEvent(b).order - lastEvent(a).order)[0]
  }

  /** Why no batch may start now, if none may. */
  obstacle(): Outcome | undefined {
    if (!this.holdsLock) throw new Error('A batch needs the lock')
    const interruption = this.interruption()
    return interruption && { ...refusal(`${interruption.description} Settle that first.`), result: 'interrupted' }
  }

  *apply(change: Change): Work<Outcome> {
    const obstacle = this.obstacle()
    if (obstacle) return obstacle
    const lookup = new Lookup(this.disk, change.seen)
    const items = change.mode === 'copy' ? yield* withFolderContents(change.items, this.disk, lookup) : change.items
    const { nextId, nextOrder } = this.history.read()
    const batch = newBatch(nextId, nextOrder, change)
    try {
      this.writing(() => this.history.writeItems(batch.id, items))
      const outcome = yield* this.carryOut(items, null, batch, lookup)
      const message = `${MODE_WORDS[change.mode].past} ${counted(change.count, 'file')}.`
      return outcome.result === 'done' ? { ...outcome, message } : outcome
    } catch (error) {
      if (!this.store.has(JOURNAL_FILE)) attempt(() => this.history.restore(batch.id, null))
      throw error
    }
  }

  /** Undoes or redoes a batch, checked as a whole. With `partial`, what cannot go is left and the rest is done. */
  *reverse(direction: Direction, id: string | undefined, partial: boolean): Work<Outcome> {
    const obstacle = this.obstacle()
    if (obstacle) return obstacle
    const { batches, damaged, isNewestDamaged, nextOrder } = this.history.read()
    const batch = id === undefined ? this.next(direction, batches) : batches.find((known) => known.id === id)
    // Passing over it would undo an older batch than the one that the user has in mind.
    if (id === undefined && isNewestDamaged)
      return { ...refusal(`The newest batch cannot be read. Name the batch to ${direction}.`), problems: damaged }
    if (!batch && id !== undefined) throw this.unknown(id)
    if (!batch) return refusal(`There is nothing to ${direction}.`)
    if (isUndone(batch) === (direction === 'undo') && leftOver(batch) === 0) {
      return refusal(`Batch ${batch.id} is ${isUndone(batch) ? 'already' : 'not'} undone.`)
    }

    const wanted = this.history.items(batch.id)
    turnItems(batch, wanted, direction)
    const way = yield* reconcile(this.disk, wanted, {
      blocked: movedByOthers(batch, wanted, batches, this.history),
      scrutiny: 'content',
    })
    const problems = problemsOf(way, wanted)
    const rows = (): Iterable<Row> => reversalRows(batch, wanted, way, partial ? 'skipped' : 'conflict')
    let count = 0
    for (const { status } of rows()) if (status === 'changed') count++
    const [verb, past] = direction === 'undo' ? ['undone', 'Undid'] : ['redone', 'Redid']
    if (problems.length > 0 && (!partial || count === 0)) {
      const message = `Batch ${batch.id} was not ${verb}: ${counted(problems.length, 'file is', 'files are')} not as it left ${problems.length === 1 ? 'it' : 'them'}.`
      return { result: partial ? 'done' : 'refused', message, batch: null, problems, rows, canDoRest: count > 0 }
    }
    const after = { ...batch, events: [...batch.events, newEvent(direction, nextOrder, [...way.staying])] }
    const outcome = yield* this.carryOut(way.items, batch, after, new Lookup(this.disk))
    const rest = problems.length > 0 ? `, and left ${counted(problems.length, 'file')} out` : ''
    const message = `${past} batch ${batch.id} for ${counted(count, 'file')}${rest}.`
    return outcome.result === 'done' ? { ...outcome, message, problems, rows } : outcome
  }

  /** Finishes an interrupted batch, rolls it back, or sets its journal aside and leaves the files where they are. */
  *recover(settlement: Settlement, partial: boolean): Work<Outcome> {
    if (!this.holdsLock) throw new Error('A recovery needs the lock')
    const open = this.openJournal()
    if (!open) return { result: 'done', message: 'No batch is interrupted.', batch: null, problems: [] }
    if (settlement === 'abandon') {
      const problems = 'journal' in open ? yield* leftBehind(this.disk, open) : []
      const kept = `abandoned-${new Date().toISOString().replace(/[:.]/g, '-')}.jsonl`
      this.writing(() => this.store.rename(JOURNAL_FILE, kept))
      return {
        result: 'done',
        message: `The files stay as they are. The journal is kept as ${this.store.locate(kept)}.`,
        batch: null,
        problems,
      }
    }
    if ('description' in open) return refusal(`${open.description} Nothing was moved.`)
    const outcome = yield* settle(this.disk, this.runner, open, settlement === 'finish' ? 'forward' : 'back', partial)
    if (outcome.result === 'done' && settlement === 'finish') this.onMoved?.(open.journal.goal)
    return outcome
  }

  private *carryOut(items: readonly Item[], before: Batch | null, after: Batch, lookup: Lookup): Work<Outcome> {
    const home = this.store.realPath()
    const holder =
      home &&
      samplesOf(items).find(
        ({ from, to }) => from !== null && from !== to && (isWithin(from, home) || isWithin(home, from)),
      )
    if (holder) throw new InputError(`${holder.from} cannot be renamed, since Namesake keeps its history in ${home}`)
    const goal = yield* splitAcrossVolumes(items, this.disk, lookup)
    const outcome = yield* this.runner.take(
      { goal, items: goal, before, after, heading: 'forward', discards: [] },
      'content',
      lookup,
    )
    if (outcome.result === 'done') this.onMoved?.(items)
    return outcome
  }

  private probeLock(): 'running' | 'idle' {
    // A history that cannot be locked, being read-only, can still be looked at.
    const lock = this.holdsLock ? undefined : attempt(() => ({ unlock: this.store.tryLock() }))
    lock?.unlock?.()
    return lock && !lock.unlock ? 'running' : 'idle'
  }

  private openJournal(): { journal: Journal; phase: Phase } | Interruption | undefined {
    try {
      return readJournal(this.store)
    } catch (error) {
      if (!isUnreadable(error)) throw error
      return {
        description: `A batch was interrupted, and its journal ${this.store.locate(JOURNAL_FILE)} is damaged: ${causeOf(error)}.`,
      }
    }
  }

  private unknown(id: string): InputError {
    return new InputError(`The history has no batch "${id}"`)
  }

  private writing<Result>(write: () => Result): Result {
    try {
      return write()
    } catch (error) {
      throw this.runner.unwritable(error)
    }
  }
}
