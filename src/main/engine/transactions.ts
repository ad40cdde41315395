import type { FileProblem, Outcome } from '../../shared/api/batch'
import { Cancelled, ExpectedError, InputError } from '../../shared/base/errors'
import { counted } from '../../shared/base/phrases'
import { uninterrupted, type Work } from '../../shared/base/work'
import { planBatch } from '../../shared/plan/planner'
import type { Disk } from '../disk/disk'
import { attempt, causeOf, codeOf } from '../disk/errors'
import type { Store } from '../store/store'
import { findAbsence } from './batch-drives'
import { CopiedAttributes } from './copied-attributes'
import { ChangedError, discard, Execution, syncFolders } from './execution'
import type { History } from './history'
import { type Intent, type Journal, writeJournal } from './journal'
import { Lookup } from './lookup'
import { checkPathLengths } from './path-lengths'
import { type Positions, positionsAt } from './positions'
import type { Comparison } from './safe-removal'
import { keepLateChanges, keepOnlyCopies, sortUnplaced } from './temporary-files'
import { temporaryPrefix } from './temporary-names'
import { planWayBack } from './way-back'

/** A journal before its steps are planned. */
export type Route = Pick<Journal, keyof Intent | 'file' | 'heading' | 'items' | 'discards'> & {
  /** The items that a recovery does not trust, and why. If it fails, its rollback must not move them either. */
  doubts?: ReadonlyMap<number, string>
}

function isExpected(error: unknown): boolean {
  return error instanceof ExpectedError || codeOf(error) !== undefined
}

/** Takes a route under a journal, from the first record to the last, and back again if a step fails. */
export class Transactions {
  constructor(
    private readonly disk: Disk,
    private readonly store: Store,
    private readonly history: History,
  ) {}

  /** `done` says that the route's end is reached and recorded. The caller words that. */
  *take(route: Route, comparison: Comparison, lookup = new Lookup(this.disk)): Work<Outcome> {
    const attributes = new CopiedAttributes(this.disk)
    const { journal, execution } = yield* this.begin(route, comparison, lookup, attributes)
    let kept: FileProblem[]
    try {
      attributes.unlock(journal.items)
      yield* execution.execute()
      kept = keepLateChanges(this.disk, journal, execution.kept)
    } catch (error) {
      // A bug is treated like a crash: the journal stays, and nothing more is moved on a state that cannot be trusted.
      if (!isExpected(error)) throw error
      if (route.heading === 'back' && error instanceof ChangedError) return yield* this.turnBack(journal, execution)
      const mayTurnBack = route.heading === 'forward' && execution.point.phase !== 'removing'
      return mayTurnBack
        ? yield* uninterrupted(this.rollBack(journal, execution, error))
        : this.leftOpen(journal, `${causeOf(error)}.`)
    }
    const outcome = this.end(journal, attributes)
    return { ...outcome, warnings: [...kept, ...(outcome.warnings ?? [])] }
  }

  /** Syncs what an earlier run moved or removed, before its journal is given up. */
  syncPositions({ steps }: Journal, { layout }: Positions): void {
    const involved = [...steps.stages, ...steps.parks, ...steps.moves, ...steps.removals]
    syncFolders(this.disk, new Set(involved.flatMap(({ item }) => layout.endsOf(item))))
  }

  private *begin(
    route: Route,
    comparison: Comparison,
    lookup: Lookup,
    attributes: CopiedAttributes,
  ): Work<{ journal: Journal & Route; execution: Execution }> {
    yield { label: 'Planning', done: 0 }
    const { steps, syncs } = planBatch(route.items, temporaryPrefix(), lookup, this.disk.threadsFor(route.items.length))
    const journal = { ...route, steps }
    if (route.items === route.goal) checkPathLengths(journal, lookup)
    this.writeAhead(journal)
    return { journal, execution: new Execution(this.disk, this.store, journal, syncs, comparison, attributes) }
  }

  private writeAhead(journal: Journal): void {
    const isFirst = !this.store.has(journal.file)
    try {
      if (journal.heading === 'forward') this.history.prepare(journal.after)
      writeJournal(this.store, journal)
    } catch (error) {
      if (isFirst) attempt(() => this.store.remove(journal.file))
      throw this.unwritable(error)
    }
  }

  unwritable(error: unknown): unknown {
    return codeOf(error)
      ? new InputError(`Cannot write the history in ${this.store.locate('')}: ${causeOf(error)}`)
      : error
  }

  private end(journal: Route, attributes = new CopiedAttributes(this.disk)): Outcome {
    attributes.settle(journal.items, journal.goal)
    if (journal.heading === 'forward') this.renewFingerprints(journal)
    try {
      if (journal.heading === 'forward') this.history.commit(journal.after.id)
      else this.history.restore(journal.after.id, journal.before)
      this.store.remove(journal.file)
    } catch (error) {
      if (!codeOf(error)) throw error
      // If only the last sync failed, all is recorded; at worst a power cut brings back a journal with nothing to do.
      if (this.store.has(journal.file))
        return this.leftOpen(journal, `The history could not be written: ${causeOf(error)}.`)
    }
    return { result: 'done', message: '', batch: journal.after.id, problems: [], warnings: attributes.warnings() }
  }

  // Those written at the start go on serving if this fails: they only know less.
  private renewFingerprints({ fingerprints, goal, items, before, after }: Route): void {
    if (fingerprints.takeAfter(this.disk, goal, items) || before)
      attempt(() => this.history.writeFingerprints(after.id, fingerprints))
  }

  private *rollBack(journal: Journal & Route, execution: Execution, failure: unknown): Work<Outcome> {
    const cause = failure instanceof Cancelled ? 'Cancelled.' : `${causeOf(failure)}.`
    let back: Outcome
    try {
      back = yield* this.turnBack(journal, execution)
    } catch (error) {
      if (!isExpected(error)) throw error
      back = this.leftOpen(journal, `${causeOf(error)}.`)
    }
    if (back.result !== 'done') return { ...back, message: `${cause} The rollback failed too. ${back.message}` }
    const rest = back.problems.length > 0 ? `, except for ${counted(back.problems.length, 'file')}` : ''
    return {
      ...back,
      result: 'rolled-back',
      message: `${cause} Everything was put back as it was${rest}.`,
      batch: null,
    }
  }

  private *turnBack(journal: Journal & Route, { point }: Execution): Work<Outcome> {
    const absence = findAbsence(this.disk, journal.after)
    if (absence) return this.leftOpen(journal, absence)
    const positions = positionsAt(journal, point)
    const comparison = journal.items === journal.goal ? 'size and time' : 'content'
    const sorted = yield* sortUnplaced(this.disk, journal, positions, comparison)
    const onlyCopies = keepOnlyCopies(this.disk, journal, sorted.onlyCopies)
    // Phase one's journal allows for absent copies. Deleting them first frees a full disk for the next journal.
    if (point.phase === 'preparing') discard(this.disk, sorted.discards)
    const discards = point.phase === 'preparing' ? [] : sorted.discards
    const { items, before, problems, warnings } = yield* planWayBack(
      this.disk,
      { journal, phase: point.phase },
      positions,
      {
        blocked: journal.doubts ?? new Map(),
        comparison,
        discards: new Set(discards.map(({ path }) => path)),
      },
    )
    warnings.unshift(...onlyCopies)
    if (!items)
      return {
        ...this.leftOpen(journal, `${counted(problems.length, 'file')} cannot be put back.`),
        problems,
        warnings,
      }
    this.syncPositions(journal, positions)
    const route: Route = { ...journal, before, heading: 'back', items, discards }
    const hasNothingToDo =
      discards.length === 0 &&
      items.every(({ from, to }) => from === to) &&
      point.parks === 0 &&
      !point.moves.some(Boolean)
    const outcome = hasNothingToDo ? this.end(route) : yield* this.take(route, comparison)
    return {
      ...outcome,
      problems: outcome.problems.length > 0 ? outcome.problems : problems,
      warnings: [...warnings, ...(outcome.warnings ?? [])],
    }
  }

  private leftOpen({ after }: Intent, cause: string): Outcome {
    return {
      result: 'interrupted',
      message: `${cause} No file is lost, and the batch is kept open for recovery.`,
      batch: after.id,
      problems: [],
    }
  }
}
