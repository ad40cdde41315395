import type {
  AbandonedBatch,
  HistoryHit,
  HistoryListing,
  Interruption,
  Outcome,
  Settlement,
} from '../../shared/api/batch'
import { refusal } from '../../shared/api/batch'
import { ExpectedError, InputError } from '../../shared/base/errors'
import type { Item } from '../../shared/base/item'
import { countedEntries, MODE_WORDS } from '../../shared/base/phrases'
import type { Work } from '../../shared/base/work'
import type { Change, Row } from '../../shared/preview/preview'
import type { Disk } from '../disk/disk'
import { attempt } from '../disk/errors'
import { JOURNAL_FILE, openJournalFiles, type Store } from '../store/store'
import { type Batch, isUndone, lastEvent, leftOver, newBatch, newEvent, type Relocation, summarize } from './batch'
import { topAndDrivesOf } from './batch-drives'
import { clearHistory } from './clearing'
import { checkAppleDoubles, splitAcrossVolumes, withFolderContents } from './expand'
import { Fingerprints } from './fingerprints'
import { History } from './history'
import { type Intent, readJournal } from './journal'
import { Lookup } from './lookup'
import { isAbandoned, type JournalHeader, OpenBatches } from './open-batches'
import { requireHistoryStays } from './own-folder'
import { withoutStaying } from './reconcile'
import { settle } from './recovery'
import { chooseInterrupted } from './recovery-choice'
import { locatedBefore, widened } from './relocation'
import { rescueHiddenFiles } from './rescue'
import { checkReversal, type Direction, type Retry } from './reversal'
import { refusalOf, reportOf } from './reversal-outcome'
import { Transactions } from './transactions'

const LOCK_RETRY_MILLISECONDS = 25

/** The one place that moves users' files. What changes anything must run inside `exclusively`. */
export class Engine {
  /** Told of the items that have been carried out, and of their folder if it was found elsewhere, so that lists can follow. */
  onMoved: ((items: readonly Item[], relocation?: Relocation) => void) | undefined
  private readonly history: History
  private readonly open: OpenBatches
  private readonly transactions: Transactions
  private holdsLock = false

  constructor(
    private readonly disk: Disk,
    private readonly store: Store,
  ) {
    this.history = new History(store)
    this.open = new OpenBatches(disk, store, this.history)
    this.transactions = new Transactions(disk, store, this.history)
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

  /** The batches that need a recovery. While another process runs a batch, none is told of. */
  interruptions(): Interruption[] {
    return this.interrupted().map((header) => this.open.describe(header))
  }

  abandoned(): AbandonedBatch[] {
    return this.open.describeAbandoned()
  }

  /** Cheap, and different whenever another process has changed the history or died in a batch, or a drive is back. */
  stamp(): string {
    const probe = openJournalFiles(this.store).length > 0 ? this.probeLock() : 'no journal'
    return `${this.history.stamp()} ${probe === 'idle' ? this.open.stamp() : probe}`
  }

  list(): HistoryListing {
    const { batches, damaged: summaries } = this.history.read()
    const damaged = summaries.map(({ path, reason }) => ({ path, reason }))
    const listed = new Map(batches.map((batch) => [batch.id, summarize(batch)]))
    for (const header of this.interrupted()) {
      if (header.after) listed.set(header.after.id, summarize(header.after, true))
      else {
        const { description, parked = [] } = this.open.describe(header)
        damaged.push({ path: this.store.locate(header.file), reason: description }, ...parked)
      }
    }
    return {
      batches: [...listed.values()].sort((a, b) => Number(b.id) - Number(a.id)),
      damaged,
      abandoned: this.abandoned(),
    }
  }

  /** A batch's old and new paths, or some of them. */
  rows(id: string, start = 0, end = Number.POSITIVE_INFINITY): Row[] {
    const batch = this.history.read().batches.find((known) => known.id === id) ?? this.findOpen(id)?.after
    if (!batch) throw this.unknown(id)
    const rows: Row[] = []
    let index = 0
    for (const piece of this.history.rows(batch)) {
      rows.push(...piece.slice(Math.max(0, start - index), Math.max(0, end - index)))
      index += piece.length
    }
    return rows
  }

  search(text: string, limit: number): Work<HistoryHit[]> {
    const unfinished = [...this.interrupted(), ...this.open.abandoned()].flatMap(({ after }) => after ?? [])
    return this.history.search(text, limit, unfinished)
  }

  *clear(through: string): Work<Outcome> {
    if (!this.holdsLock) throw new Error('Clearing needs the lock')
    if (!/^\d+$/.test(through) || Number(through) >= Number(this.history.read().nextId)) throw this.unknown(through)
    yield
    return this.writing(() => clearHistory(this.history, this.open, Number(through)))
  }

  /** The batch that a plain undo or redo would take. */
  next(direction: Direction, batches = this.history.read().batches): Batch | undefined {
    const candidates = batches.filter((batch) => isUndone(batch) === (direction === 'redo'))
    return candidates.sort((a, b) => lastEvent(b).order - lastEvent(a).order)[0]
  }

  /** Why no batch may start now, if none may. One that waits for its drive stands only in the way of itself. */
  obstacle(id?: string): Outcome | undefined {
    if (!this.holdsLock) throw new Error('A batch needs the lock')
    const blocking = this.interruptions().find(({ waitsFor, batch }) => !waitsFor || batch?.id === id)
    if (!blocking) return undefined
    const words = [blocking.description, blocking.waitsFor, 'Finish it or roll it back first.']
    return { ...refusal(words.filter(Boolean).join(' ')), result: 'interrupted' }
  }

  *apply(change: Change): Work<Outcome> {
    const obstacle = this.obstacle()
    if (obstacle) return obstacle
    this.writing(() => this.open.makeRoom())
    const lookup = new Lookup(this.disk, change.seen)
    const items = change.mode === 'copy' ? yield* withFolderContents(change.items, this.disk, lookup) : change.items
    const { nextId, nextOrder } = this.history.read()
    const after = { ...newBatch(nextId, nextOrder, change), ...topAndDrivesOf(this.disk, items) }
    try {
      this.writing(() => this.history.writeItems(after.id, items))
      const outcome = yield* this.carryOut(items, { before: null, after, fingerprints: new Fingerprints(0) }, lookup)
      if (outcome.result !== 'done') return outcome
      this.onMoved?.(items)
      return { ...outcome, message: `${MODE_WORDS[change.mode].past} ${countedEntries(after)}.` }
    } catch (error) {
      if (!this.store.has(JOURNAL_FILE)) attempt(() => this.history.restore(after.id, null))
      throw error
    }
  }

  /** Undoes or redoes a batch, checked as a whole. */
  *reverse(direction: Direction, id: string | undefined, retry: Retry = {}): Work<Outcome> {
    const shelf = this.history.read()
    const { batches, damaged } = shelf
    const stored = id === undefined ? this.next(direction, batches) : batches.find((known) => known.id === id)
    const obstacle = this.obstacle(id ?? stored?.id)
    if (obstacle) return obstacle
    // Passing over it would undo an older batch than the one that the user has in mind.
    const newer = damaged.filter((other) => Number(other.id) > Number(stored?.id ?? 0))
    if (id === undefined && newer.length > 0)
      return { ...refusal(`The newest batch cannot be read. Name the batch to ${direction}.`), problems: newer }
    if (!stored && id !== undefined) throw this.unknown(id)
    if (!stored) return refusal(`There is nothing to ${direction}.`)
    if (isUndone(stored) === (direction === 'undo') && leftOver(stored) === 0) {
      return refusal(`Batch ${stored.id} is ${isUndone(stored) ? 'already' : 'not'} undone.`)
    }

    const checked = yield* checkReversal(this.disk, this.history, shelf, stored, direction, {
      ...retry,
      at: retry.at ?? locatedBefore(this.disk, stored, batches),
    })
    if ('result' in checked) return checked
    const refused = refusalOf(checked, direction, retry.partial)
    if (refused) return refused
    const { batch, way, fingerprints } = checked
    this.writing(() => this.open.makeRoom())
    const events = [...batch.events, newEvent(direction, shelf.nextOrder, [...way.staying])]
    const after = { ...batch, events, drives: batch.drives ?? topAndDrivesOf(this.disk, way.items).drives }
    const outcome = yield* this.carryOut(way.items, { before: batch, after, fingerprints }, new Lookup(this.disk))
    if (outcome.result !== 'done') return outcome
    this.tellMoves(withoutStaying(way.items, way), stored, batch)
    return reportOf(checked, direction, outcome)
  }

  /** Finishes an interrupted or abandoned batch, rolls it back, or sets its journal aside and moves nothing. */
  *recover(settlement: Settlement, id: string | undefined, { partial = false, at }: Retry = {}): Work<Outcome> {
    if (!this.holdsLock) throw new Error('A recovery needs the lock')
    const header = id === undefined ? chooseInterrupted(this.open, at !== undefined) : this.findOpen(id)
    if (!header && id !== undefined) throw new InputError(`No batch "${id}" is interrupted or abandoned`)
    if (!header) return { result: 'done', message: 'No batch is interrupted.', batch: null, problems: [] }
    if ('result' in header) return header
    if (settlement === 'abandon') {
      const problems = this.open.parkedBy(header)
      const kept = isAbandoned(header) ? this.store.locate(header.file) : this.writing(() => this.open.abandon(header))
      const again = header.after ? `, so that batch ${header.after.id} can be taken up again` : ''
      return {
        result: 'done',
        message: `The files stay as they are. The journal is kept as ${kept}${again}.`,
        batch: null,
        problems,
      }
    }
    if (!header.after) {
      const { description, parked = [] } = this.open.describe(header)
      return { ...refusal(`${description} Nothing was moved.`), problems: parked }
    }
    if (isAbandoned(header) && this.open.isOutdated(header))
      return this.writing(() => rescueHiddenFiles(this.disk, this.store, header.file, at))
    const { after } = header
    return yield* settle(this.disk, this.transactions, readJournal(this.store, header.file), {
      heading: settlement === 'finish' ? 'forward' : 'back',
      partial,
      at,
      order: this.history.read().nextOrder,
      reopen: () => this.writing(() => this.open.reopen(header)),
      keep: (open) => this.writing(() => this.open.keepCopy(open)),
      onSettled: (found, items) => this.tellMoves(items, after, found),
    })
  }

  private tellMoves(items: readonly Item[], { folder: from }: Batch, { folder: to }: Batch): void {
    this.onMoved?.(items, from === to ? undefined : widened(this.disk, { from, to }))
  }

  private findOpen(id: string): JournalHeader | undefined {
    const hasId = ({ after }: JournalHeader): boolean => after?.id === id
    return this.interrupted().find(hasId) ?? this.open.abandoned().find(hasId)
  }

  private interrupted(): JournalHeader[] {
    return openJournalFiles(this.store).length === 0 || this.probeLock() === 'running' ? [] : this.open.interrupted()
  }

  private *carryOut(items: readonly Item[], intent: Omit<Intent, 'goal'>, lookup: Lookup): Work<Outcome> {
    requireHistoryStays(this.store, items)
    const goal = yield* splitAcrossVolumes(items, this.disk, lookup)
    checkAppleDoubles(goal, lookup)
    yield* intent.fingerprints.takeBefore(this.disk, goal)
    if (!intent.before) this.writing(() => this.history.writeFingerprints(intent.after.id, intent.fingerprints))
    return yield* this.transactions.take(
      { ...intent, file: JOURNAL_FILE, goal, items: goal, heading: 'forward', discards: [] },
      'content',
      lookup,
    )
  }

  private probeLock(): 'running' | 'idle' {
    // A history that cannot be locked, being read-only, can still be looked at.
    const lock = this.holdsLock ? undefined : attempt(() => ({ unlock: this.store.tryLock() }))
    lock?.unlock?.()
    return lock && !lock.unlock ? 'running' : 'idle'
  }

  private unknown(id: string): InputError {
    return new InputError(`The history has no batch "${id}"`)
  }

  private writing<Result>(write: () => Result): Result {
    try {
      return write()
    } catch (error) {
      throw this.transactions.unwritable(error)
    }
  }
}
