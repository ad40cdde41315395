import { at } from '../../shared/base/collections'
import { Cancelled, ExpectedError } from '../../shared/base/errors'
import type { Item } from '../../shared/base/item'
import { joinPath, nameOf, parentOf, relativePath } from '../../shared/base/paths'
import { type Progress, uninterrupted, type Work } from '../../shared/base/work'
import { lanesOf } from '../../shared/plan/lanes'
import type { ItemPath, Step, Syncs } from '../../shared/plan/steps'
import type { Disk } from '../disk/disk'
import { ABSENT, attempt, causeOf, codeOf, tolerating } from '../disk/errors'
import type { Store } from '../store/store'
import { findAbsence } from './batch-drives'
import type { CopiedAttributes } from './copied-attributes'
import type { Fingerprint } from './fingerprints'
import { firstPhase, type Journal, markPhase, type Phase } from './journal'
import { isUntouched } from './likeness'
import type { Point } from './positions'
import { type Comparison, whyKeep } from './safe-removal'

/** A step that did not happen, with the file and the cause. */
class StepError extends ExpectedError {}

/** A file that was to be removed has changed since the steps were planned. */
export class ChangedError extends StepError {}

function failed(what: string, error: unknown): unknown {
  const isExpected = codeOf(error) !== undefined || (error instanceof ExpectedError && !(error instanceof Cancelled))
  return isExpected ? new StepError(`Could not ${what}: ${causeOf(error)}`) : error
}

/** Runs a system call, and turns its failure into words that name the file. */
export function doing(what: string, act: () => void): void {
  try {
    act()
  } catch (error) {
    throw failed(what, error)
  }
}

/** Deletes unfinished copies and empty folders, which only ever have temporary names. */
export function discard(disk: Disk, files: readonly ItemPath[]): void {
  for (const { path } of files) {
    doing(`remove ${path}`, () => {
      const kind = disk.facts(path)?.kind
      if (kind) tolerating(ABSENT, () => (kind === 'folder' ? disk.removeFolder(path) : disk.removeFile(path)))
    })
  }
  syncFolders(disk, new Set(files.map(({ path }) => parentOf(path))))
}

export function syncFolders(disk: Disk, folders: Iterable<string>): void {
  for (const folder of folders) doing(`sync ${folder}`, () => disk.syncFolder(folder))
}

/** Carries out the steps of a journal that has been written, and knows how far it got. */
export class Execution {
  readonly point: Point
  /** What was to be removed, and changed after it had been checked. */
  readonly kept: ItemPath[] = []
  private readonly checked = new Map<number, Fingerprint | undefined>()

  constructor(
    private readonly disk: Disk,
    private readonly store: Store,
    private readonly journal: Journal,
    private readonly syncs: Syncs,
    private readonly comparison: Comparison,
    private readonly attributes: CopiedAttributes,
  ) {
    this.point = { phase: firstPhase(journal), parks: 0, moves: [] }
  }

  *execute(): Work {
    const { stages, parks, moves, removals } = this.journal.steps

    if (this.point.phase === 'preparing') {
      discard(this.disk, this.journal.discards)
      for (const [done, file] of stages.entries()) {
        yield { label: 'Copying', done, total: stages.length }
        yield* this.make(file)
      }
      for (const step of parks) {
        this.move(step, () => this.point.parks++)
        yield
      }
      syncFolders(this.disk, this.syncs.phaseOne)
      this.enter('moving')
    }
    yield* this.moveLanes()
    syncFolders(this.disk, this.syncs.phaseTwo)
    yield* this.checkRemovals()
    // The last moment at which cancelling takes effect.
    yield { label: 'Finishing', done: moves.length, total: moves.length }
    if (removals.length > 0) yield* uninterrupted(this.remove())
  }

  private item(index: number): Item {
    return at(this.journal.items, index)
  }

  // The point moves first: a record whose write failed may be on the disk all the same.
  private enter(phase: Phase): void {
    this.point.phase = phase
    doing(`write ${this.store.locate(this.journal.file)}`, () => markPhase(this.store, this.journal, phase))
  }

  private *make({ item, path }: ItemPath): Work {
    const { to, folder, method, twin, source: fixed, attributes } = this.item(item)
    const source = (twin === undefined ? fixed : this.item(twin).from) ?? ''
    try {
      if (folder) this.attributes.note(this.item(item), this.disk.makeFolder(path, source, attributes))
      else if (method === 'symlink') this.disk.symlink(relativePath(parentOf(to ?? path), source), path)
      else if (method === 'hardlink') this.disk.hardlink(source, path)
      else this.attributes.note(this.item(item), yield* this.disk.copyFile(source, path))
    } catch (error) {
      throw failed(
        folder ? `make the folder ${to}` : `${method === 'copy' ? 'copy' : 'link'} ${source} to ${to}`,
        error,
      )
    }
  }

  /** Runs the first lane here and each other on a thread. What a thread has left by then is taken over. */
  private *moveLanes(): Work {
    const { steps, heading } = this.journal
    const lanes = lanesOf(steps)
    const done = lanes.map(() => 0)
    this.point.moves = done
    const progress: Progress = {
      label: heading === 'back' ? 'Rolling back' : 'Renaming',
      done: 0,
      total: steps.moves.length,
    }
    yield progress
    const movers = new Map(lanes.slice(1).map((lane, index) => [index + 1, this.disk.startMover(lane)]))
    const counterOf = (lane: number) => (): void => {
      done[lane] = at(done, lane) + 1
    }
    const takeOver = (lane: number): unknown => {
      const mover = movers.get(lane)
      movers.delete(lane)
      const failure = mover?.stop()
      done[lane] = mover?.done ?? at(done, lane)
      return failure && this.failureOf(at(at(lanes, lane), at(done, lane)), failure, counterOf(lane))
    }
    const sumOfLanes = (sum: number, moved: number, lane: number): number => sum + (movers.get(lane)?.done ?? moved)
    try {
      for (const [lane, own] of lanes.entries()) {
        const failure = takeOver(lane)
        if (failure) throw failure
        const count = counterOf(lane)
        while (at(done, lane) < own.length) {
          this.move(at(own, at(done, lane)), count)
          progress.done = done.reduce(sumOfLanes, 0)
          yield progress
        }
      }
    } finally {
      // Whatever went wrong, no thread may go on moving, and the point must say how far each has come.
      for (const lane of [...movers.keys()]) takeOver(lane)
    }
  }

  private move(step: Step, count: () => unknown): void {
    try {
      this.disk.move(step.from, step.to)
      count()
    } catch (error) {
      throw this.failureOf(step, error, count)
    }
    if (this.syncs.handovers.has(step)) syncFolders(this.disk, new Set([step.to, step.from].map(parentOf)))
  }

  private failureOf(step: Step, error: unknown, count: () => unknown): unknown {
    if (this.happenedAnyway(step, error)) count()
    const { from, to } = this.item(step.item)
    return failed(from && to ? `rename ${from} to ${to}` : from ? `remove ${from}` : `make ${to}`, error)
  }

  // A network volume can carry out a move and still report an error.
  private happenedAnyway({ from, to }: Step, error: unknown): boolean {
    if ([...ABSENT, 'EEXIST'].includes(codeOf(error) ?? 'ENOENT')) return false
    return attempt(() => this.disk.facts(from) === undefined && this.disk.facts(to) !== undefined) ?? false
  }

  private *checkRemovals(): Work {
    const { removals } = this.journal.steps
    const removed = new Set(removals.map(({ path }) => path))
    for (const [done, { item: index, path }] of removals.entries()) {
      yield { label: 'Checking copies', done, total: removals.length }
      const item = this.item(index)
      let reason: string | false | undefined
      try {
        this.checked.set(index, this.disk.facts(path))
        const stranger =
          item.folder && this.disk.contents(path)?.listed.find(({ name }) => !removed.has(joinPath(path, name)))
        const counterpart = item.twin === undefined ? item.source : this.item(item.twin).to
        reason = item.folder
          ? stranger && `${stranger.name} has appeared in it`
          : yield* whyKeep(this.disk, item, path, counterpart, this.comparison)
      } catch (error) {
        throw failed(`remove ${item.from}`, error)
      }
      if (reason) throw new ChangedError(`Could not remove ${item.from}: ${reason}`)
    }
    // Copies that went into the bare mount point of an unplugged card would pass all of that.
    const absence = removals.length > 0 && findAbsence(this.disk, this.journal.after)
    if (absence) throw new StepError('A drive has gone away during the batch')
  }

  // Comparing all the copies takes long, and a program that has a file open can write to it under any name.
  private hasChanged(item: number, path: string): boolean {
    if (this.item(item).folder) return (this.disk.contents(path)?.listed.length ?? 0) > 0
    const [checked, now] = [this.checked.get(item), this.disk.facts(path)]
    return now !== undefined && !(checked && isUntouched(checked, now))
  }

  private *remove(): Work {
    const { removals } = this.journal.steps
    this.enter('removing')
    for (const [done, { item, path }] of removals.entries()) {
      yield { label: 'Removing', done, total: removals.length }
      const { folder, from } = this.item(item)
      doing(`remove ${from} (now ${nameOf(path)})`, () => {
        if (this.hasChanged(item, path)) this.kept.push({ item, path })
        else tolerating(ABSENT, () => (folder ? this.disk.removeFolder(path) : this.disk.removeFile(path)))
      })
    }
    syncFolders(this.disk, new Set(removals.map(({ path }) => parentOf(path))))
  }
}
