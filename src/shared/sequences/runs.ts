import { at } from '../base/collections'
import { InputError } from '../base/errors'
import { LIMITS } from '../base/limits'
import { formatCount } from '../base/phrases'
import { absolute, floorDivide, greatestCommonDivisor, modularInverse } from './decimal'

/** Evenly spaced frames, ascending. */
export interface Run {
  first: bigint
  last: bigint
  step: bigint
}

/** Whether a frame belongs to a result, given which of two sets hold it. */
export type Operation = (inFirst: boolean, inSecond: boolean) => boolean

export function sizeOf({ first, last, step }: Run): bigint {
  return (last - first) / step + 1n
}

function holds({ first, last, step }: Run, frame: bigint): boolean {
  return frame >= first && frame <= last && (frame - first) % step === 0n
}

/** The frames of a run from `low` to `high`, if there are any. */
function cut(run: Run, low: bigint, high: bigint): Run | undefined {
  const { step } = run
  const first = low <= run.first ? run.first : run.first - floorDivide(run.first - low, step) * step
  const last = high >= run.last ? run.last : run.first + floorDivide(high - run.first, step) * step
  return first <= last ? { first, last, step } : undefined
}

/** `length` is that of the text that each frame makes. */
export function checkExpansion(size: bigint | number, what: string, length = 1): void {
  if (size > LIMITS.frames) {
    throw new InputError(`${what} is too large to expand: the limit is ${formatCount(LIMITS.frames)} frames`)
  }
  if (Number(size) * length > LIMITS.expandedLength)
    throw new InputError(
      `${what} is too large to expand: the limit is ${formatCount(LIMITS.expandedLength)} characters`,
    )
}

/** Gathers ascending frames into the normal form: greedy runs from the left, a step other than 1 only with three frames. */
export class RunBuilder {
  private readonly runs: Run[] = []
  private open: Run | undefined

  constructor(private readonly unit: bigint) {}

  addFrame(frame: bigint): void {
    const { open } = this
    if (open && open.first === open.last) open.step = frame - open.first
    if (open && frame - open.last === open.step) {
      open.last = frame
      return
    }
    if (open && this.isLoosePair(open)) {
      this.runs.push(this.single(open.first))
      this.open = { first: open.last, last: frame, step: frame - open.last }
      return
    }
    if (open) this.runs.push(open)
    this.open = this.single(frame)
  }

  addRun(run: Run | undefined): void {
    if (!run) return
    // After a few frames the open run is in step with this one, and takes the rest at once.
    for (let frame = run.first; frame <= run.last; frame += run.step) {
      this.addFrame(frame)
      if (this.open && this.open.first < frame && this.open.step === run.step) {
        this.open.last = run.last
        return
      }
    }
  }

  finish(): Run[] {
    const { open, runs } = this
    if (!open) return runs
    return runs.concat(this.isLoosePair(open) ? [this.single(open.first), this.single(open.last)] : [open])
  }

  private isLoosePair({ first, last, step }: Run): boolean {
    return step !== this.unit && last - first === step
  }

  private single(frame: bigint): Run {
    return { first: frame, last: frame, step: this.unit }
  }
}

function sharedFrames(dense: Run, sparse: Run): Run | undefined {
  const divisor = greatestCommonDivisor(dense.step, sparse.step)
  const [distance, cycle] = [dense.first - sparse.first, dense.step / divisor]
  if (distance % divisor !== 0n) return undefined
  // The Chinese remainder theorem: after so many of its steps, the sparse run is on the dense one's grid.
  const steps = ((((distance / divisor) * modularInverse(sparse.step / divisor, cycle)) % cycle) + cycle) % cycle
  const [first, period] = [sparse.first + steps * sparse.step, cycle * sparse.step]
  if (first > sparse.last) return undefined
  return cut({ first, last: sparse.last - ((sparse.last - first) % period), step: period }, dense.first, dense.last)
}

/** Counts the pieces that one calculation makes, however many ranges go into it. */
export class PieceCount {
  private count = 0n

  add(pieces: bigint): void {
    this.count += pieces
    if (this.count > LIMITS.rangePieces)
      throw new InputError(
        `The result is too large to expand: its steps break it into more than ${formatCount(LIMITS.rangePieces)} pieces, which is the limit`,
      )
  }
}

// Two runs over one range. The results that are a run again cost nothing; the rest is as long as the sparser run.
function interleave(dense: Run, sparse: Run, keeps: Operation, out: RunBuilder, pieces: PieceCount): void {
  const [keepsDense, keepsSparse, keepsShared] = [keeps(true, false), keeps(false, true), keeps(true, true)]
  const shared = sharedFrames(dense, sparse)
  const sharedSize = shared ? sizeOf(shared) : 0n
  const addsNothing = (run: Run, isKept: boolean): boolean => !isKept || sizeOf(run) === sharedSize
  const isWhole = (isKept: boolean): boolean => isKept && (keepsShared || !shared)
  const isSparseMoot = addsNothing(sparse, keepsSparse)

  if (isSparseMoot && addsNothing(dense, keepsDense)) out.addRun(keepsShared ? shared : undefined)
  else if (isSparseMoot && isWhole(keepsDense)) out.addRun(dense)
  else if (addsNothing(dense, keepsDense) && isWhole(keepsSparse)) out.addRun(sparse)
  else if (isSparseMoot && shared?.step === 2n * dense.step) {
    out.addRun(
      cut(
        { first: shared.first - dense.step, last: shared.last + dense.step, step: shared.step },
        dense.first,
        dense.last,
      ),
    )
  } else if (!shared && keepsDense && keepsSparse && alternate(dense, sparse)) {
    const [low, high] = dense.first < sparse.first ? [dense, sparse] : [sparse, dense]
    out.addRun({
      first: low.first,
      last: low.first + (sizeOf(low) + sizeOf(high) - 1n) * (dense.step / 2n),
      step: dense.step / 2n,
    })
  } else {
    pieces.add(sizeOf(sparse))
    let next = dense.first
    for (let frame = sparse.first; frame <= sparse.last; frame += sparse.step) {
      if (keepsDense) out.addRun(cut(dense, next, frame - 1n))
      if (keeps(holds(dense, frame), true)) out.addFrame(frame)
      next = frame + 1n
    }
    if (keepsDense) out.addRun(cut(dense, next, dense.last))
  }
}

function alternate(one: Run, other: Run): boolean {
  const distance = 2n * (one.first - other.first)
  const reach = 2n * (one.last - other.last)
  return one.step === other.step && absolute(distance) === one.step && absolute(reach) === one.step
}

/** Combines two lists of runs in normal form, in time that follows the number of runs, not of frames. */
export function combineRuns(
  first: readonly Run[],
  second: readonly Run[],
  keeps: Operation,
  unit: bigint,
  pieces = new PieceCount(),
): Run[] {
  const out = new RunBuilder(unit)
  let [firstIndex, secondIndex] = [0, 0]
  let [one, other] = [first[0], second[0]]
  while (one || other) {
    // The range ends where either run ends or the later one begins.
    let end: bigint
    if (!one || !other) end = (one ?? other)?.last ?? 0n
    else {
      const [early, late] = one.first <= other.first ? [one, other] : [other, one]
      const reach = late.first - early.first >= early.step || early.last < late.first ? late.first - 1n : late.last
      end = early.last < reach ? early.last : reach
    }
    const [onePart, otherPart] = [one && cut(one, one.first, end), other && cut(other, other.first, end)]
    if (onePart && otherPart) {
      if (onePart.step <= otherPart.step) interleave(onePart, otherPart, keeps, out, pieces)
      else interleave(otherPart, onePart, (dense, sparse) => keeps(sparse, dense), out, pieces)
    } else if (keeps(onePart !== undefined, otherPart !== undefined)) out.addRun(onePart ?? otherPart)
    one &&= cut(one, end + 1n, one.last) ?? first[++firstIndex]
    other &&= cut(other, end + 1n, other.last) ?? second[++secondIndex]
  }
  return out.finish()
}

/** The union of many lists, by halves, so that no list is walked once for each of the others. */
export function uniteRuns(lists: readonly (readonly Run[])[], unit: bigint, pieces: PieceCount): readonly Run[] {
  if (lists.length <= 1) return lists[0] ?? []
  const half = lists.length >> 1
  const [left, right] = [uniteRuns(lists.slice(0, half), unit, pieces), uniteRuns(lists.slice(half), unit, pieces)]
  return combineRuns(left, right, (a, b) => a || b, unit, pieces)
}

export function runsHold(runs: readonly Run[], frame: bigint): boolean {
  let [low, high] = [0, runs.length - 1]
  while (low < high) {
    const middle = (low + high) >> 1
    if (at(runs, middle).last < frame) low = middle + 1
    else high = middle
  }
  return runs.length > 0 && holds(at(runs, low), frame)
}
