import { InputError, within } from '../base/errors'
import { quoted } from '../base/phrases'
import {
  atScale,
  compareWhole,
  type FrameLike,
  floorDivide,
  formatDecimal,
  greatestCommonDivisor,
  toDecimal,
  unitOf,
} from './decimal'
import { framesOfRange, parseRange, type Range, runsOfSpan, sizeOfSpan } from './range'
import {
  checkExpansion,
  combineRuns,
  type Operation,
  PieceCount,
  type Run,
  RunBuilder,
  runsHold,
  sizeOf,
  uniteRuns,
} from './runs'

/** A frame set, or the text of a range. */
export type Frames = FrameSet | string

function normalRuns(runs: readonly Run[], unit: bigint): Run[] {
  const builder = new RunBuilder(unit)
  for (const run of runs) builder.addRun(run)
  return builder.finish()
}

function runsOfRange({ spans, scale }: Range): readonly Run[] {
  const [unit, pieces] = [unitOf(scale), new PieceCount()]
  return uniteRuns(
    spans.map((span) => runsOfSpan(span, unit, pieces)),
    unit,
    pieces,
  )
}

/**
 * Frames without repeats, in the order written. They are held as runs, so size and membership cost nothing.
 * Frames come out as text, which keeps subframes and numbers of any size exact.
 */
export class FrameSet implements Iterable<string> {
  private constructor(
    private known: readonly Run[] | undefined,
    private readonly scale: number,
    /** Present if the order may differ from the ascending one. */
    private readonly written?: Range,
  ) {}

  /** Reads a range such as `1-10,20-100x5`. */
  static parse(range: Frames): FrameSet {
    if (range instanceof FrameSet) return range
    const written = parseRange(range)
    // `1-9000000y3` is three million runs, which its size and its frames can do without.
    const runs = written.spans.length === 1 ? undefined : within(`"${range.slice(0, 60)}"`, () => runsOfRange(written))
    return new FrameSet(runs, written.scale, written)
  }

  /** These frames, ascending. */
  static of(frames: Iterable<FrameLike>): FrameSet {
    const decimals = Array.from(frames, toDecimal)
    const scale = decimals.reduce((most, decimal) => Math.max(most, decimal.scale), 0)
    const values = decimals.map((decimal) => atScale(decimal, scale)).sort(compareWhole)
    return FrameSet.ofAscending(
      values.filter((value, index) => value !== values[index - 1]),
      scale,
    )
  }

  /** For frames that ascend already, counted in units of ten to the power of minus `scale`. */
  static ofAscending(values: readonly bigint[], scale = 0): FrameSet {
    const [first, last, step] = [values[0], values.at(-1), unitOf(scale)]
    if (first !== undefined && last !== undefined && scale === 0 && last - first + 1n === BigInt(values.length))
      return new FrameSet([{ first, last, step }], scale)
    const builder = new RunBuilder(step)
    for (const value of values) builder.addFrame(value)
    return new FrameSet(builder.finish(), scale)
  }

  private get runs(): readonly Run[] {
    this.known ??= this.written ? runsOfRange(this.written) : []
    return this.known
  }

  /** Exact at any size, unlike `size`. */
  get count(): bigint {
    const span = this.known ? undefined : this.written?.spans[0]
    return span ? sizeOfSpan(span, unitOf(this.scale)) : this.runs.reduce((sum, run) => sum + sizeOf(run), 0n)
  }

  get size(): number {
    return Number(this.count)
  }

  get isEmpty(): boolean {
    return this.known ? this.known.length === 0 : this.count === 0n
  }

  /** The lowest frame. */
  get first(): string | undefined {
    return this.runs[0] && formatDecimal(this.runs[0].first, this.scale)
  }

  /** The highest frame. */
  get last(): string | undefined {
    const run = this.runs.at(-1)
    return run && formatDecimal(run.last, this.scale)
  }

  /** The greatest common divisor of the gaps, or 1 with fewer than three frames. */
  get step(): string {
    if (this.size < 3) return '1'
    let divisor = 0n
    this.runs.forEach(({ first, last, step }, index) => {
      divisor = greatestCommonDivisor(divisor, first - (this.runs[index - 1]?.last ?? first))
      if (last > first) divisor = greatestCommonDivisor(divisor, step)
    })
    return formatDecimal(divisor, this.scale)
  }

  has(frame: FrameLike): boolean {
    const decimal = toDecimal(frame)
    return decimal.scale <= this.scale && runsHold(this.runs, atScale(decimal, this.scale))
  }

  /** The frame at a place in the order, from 0; negative places count from the end. */
  at(index: number): string | undefined {
    let remaining = index < 0 ? this.size + index : index
    if (remaining < 0 || remaining >= this.size) return undefined
    for (const frame of this) if (remaining-- === 0) return frame
    return undefined
  }

  /** A frame's place in the order, or -1. */
  indexOf(frame: FrameLike): number {
    if (!this.has(frame)) return -1
    const { value, scale } = toDecimal(frame)
    const wanted = formatDecimal(value, scale)
    let index = 0
    for (const own of this) {
      if (own === wanted) break
      index++
    }
    return index
  }

  *[Symbol.iterator](): Generator<string> {
    if (this.written) for (const frame of framesOfRange(this.written)) yield formatDecimal(frame, this.scale)
    else
      for (const { first, last, step } of this.runs)
        for (let frame = first; frame <= last; frame += step) yield formatDecimal(frame, this.scale)
  }

  /** Every frame, in order. More than ten million are refused. */
  toArray(): string[] {
    const ends = this.written?.spans.flatMap(({ start, end = start }) => [start, end]) ?? [
      this.runs[0]?.first,
      this.runs.at(-1)?.last,
    ]
    const longest = ends.reduce((most, end) => Math.max(most, String(end).length), this.scale)
    checkExpansion(this.count, quoted(this.written?.text ?? this.toString()), longest)
    const withRepeats = this.written?.spans.reduce((sum, span) => sum + sizeOfSpan(span, unitOf(this.scale)), 0n)
    checkExpansion(withRepeats ?? 0, 'This range, with its repeats,')
    return [...this]
  }

  /** The same frames, ascending. */
  normalize(): FrameSet {
    return new FrameSet(this.runs, this.scale)
  }

  /** One set for each run of the normal form. */
  split(): FrameSet[] {
    return this.runs.map((run) => new FrameSet([run], this.scale))
  }

  union(other: Frames): FrameSet {
    return this.combine(other, (a, b) => a || b)
  }

  intersect(other: Frames): FrameSet {
    return this.combine(other, (a, b) => a && b)
  }

  subtract(other: Frames): FrameSet {
    return this.combine(other, (a, b) => a && !b)
  }

  xor(other: Frames): FrameSet {
    return this.combine(other, (a, b) => a !== b)
  }

  /** The whole frames that are absent between the ends. */
  invert(): FrameSet {
    const unit = unitOf(this.scale)
    const [low, high] = [this.runs[0]?.first, this.runs.at(-1)?.last]
    if (low === undefined || high === undefined) return this
    const [first, last] = [-floorDivide(-low, unit), floorDivide(high, unit)]
    return FrameSet.parse(first <= last ? `${first}-${last}` : '').subtract(this)
  }

  /** The frames that are absent from the first to the last, at a step. */
  missing(step: FrameLike = this.step): FrameSet {
    if (toDecimal(step).value <= 0n) throw new InputError(`A step must be above zero, and ${step} is not`)
    return this.isEmpty ? this : FrameSet.parse(`${this.first}-${this.last}x${step}`).subtract(this)
  }

  /** Whether both hold the same frames, in whatever order. */
  equals(other: Frames): boolean {
    return this.toString() === FrameSet.parse(other).toString()
  }

  /** Whether every frame of the other is one of these. */
  contains(other: Frames): boolean {
    return this.intersect(other).equals(other)
  }

  isDisjoint(other: Frames): boolean {
    return this.intersect(other).isEmpty
  }

  /** The normal form. `write` can pad each frame. */
  toString(write: (frame: string) => string = (frame) => frame): string {
    const unit = unitOf(this.scale)
    const text = (value: bigint): string => formatDecimal(value, this.scale)
    return this.runs
      .map(({ first, last, step }) =>
        first === last
          ? write(text(first))
          : `${write(text(first))}-${write(text(last))}${step === unit ? '' : `x${text(step)}`}`,
      )
      .join(',')
  }

  toJSON(): string {
    return this.toString()
  }

  private combine(frames: Frames, keeps: Operation): FrameSet {
    const other = FrameSet.parse(frames)
    const scale = Math.max(this.scale, other.scale)
    return new FrameSet(combineRuns(this.runsAt(scale), other.runsAt(scale), keeps, unitOf(scale)), scale)
  }

  private runsAt(scale: number): readonly Run[] {
    if (scale === this.scale) return this.runs
    const factor = unitOf(scale - this.scale)
    const scaled = this.runs.map(({ first, last, step }) => ({
      first: first * factor,
      last: last * factor,
      step: step * factor,
    }))
    return normalRuns(scaled, unitOf(scale))
  }
}
