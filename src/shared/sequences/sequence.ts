import { InputError } from '../base/errors'
import { inDigitsOf, withPlainDigits } from '../names/digits'
import { splitName } from '../names/name'
import type { FrameLike } from './decimal'
import { FrameSet, type Frames } from './frame-set'
import { type Notation, type Pattern, placeholderOf, readNotation, writeNotation } from './notation'
import { checkWidth, type HashWidth, type Padding, padFrame, parsePadding, withSignInPlace } from './padding'
import { readOneFrame, readPlainName } from './plain-name'
import { checkExpansion } from './runs'

/** Numbered files: a head, a frame and a tail. It never changes; each `with…` gives another. */
export class Sequence implements Pattern, Iterable<string> {
  readonly head: string
  readonly tail: string
  readonly padding: Padding
  /** Empty for a pattern without a range, such as `shot.#.exr`. */
  readonly frames: FrameSet

  constructor({ head, tail, padding, frames }: Pattern) {
    this.head = head
    this.tail = tail
    this.padding = padding
    this.frames = frames
  }

  /** Reads `shot.1-10#.exr`, `shot.1-10%04d.exr`, `shot.{0001-0010}.exr`, `shot.####.exr [1 to 10]` and the like, or one frame's path. */
  static parse(text: string, options: { hashWidth?: HashWidth } = {}): Sequence {
    const pattern = readNotation(text, options.hashWidth) ?? readPlainName(text) ?? readOneFrame(text)
    if (!pattern)
      throw new InputError(`"${text}" is not a sequence: it needs a place for the frame, as in shot.1-10#.exr`)
    return new Sequence(pattern)
  }

  /** Empty, or ending in its separator. */
  get folder(): string {
    return this.head.slice(0, Math.max(this.head.lastIndexOf('/'), this.head.lastIndexOf('\\')) + 1)
  }

  /** What stands between the folder and the frame. */
  get name(): string {
    return this.head.slice(this.folder.length)
  }

  /** With its dot; empty if there is none. */
  get extension(): string {
    const { extension } = splitName(`0${this.tail}`)
    return extension && `.${extension}`
  }

  /** The path of any frame, whether or not it is one of this sequence's. */
  path(frame: FrameLike): string {
    const number = withSignInPlace(padFrame(frame, this.padding), this.padding)
    return this.head + (this.padding.zero ? inDigitsOf(this.padding.zero, number) : number) + this.tail
  }

  /** Every path, in the order of the frames. More than ten million are refused. */
  paths(): string[] {
    checkExpansion(this.frames.count, 'This sequence', this.head.length + this.padding.width + this.tail.length)
    return this.frames.toArray().map((frame) => this.path(frame))
  }

  *[Symbol.iterator](): Generator<string> {
    for (const frame of this.frames) yield this.path(frame)
  }

  /** The frame that has this very path, whether or not it is one of this sequence's. */
  frameOf(path: string): string | undefined {
    const text = withPlainDigits(path.slice(this.head.length, path.length - this.tail.length)).replace(/^(0+)-/, '-$1')
    const decimals = /^-?\d+(?:\.(\d+))?$/.exec(text)
    if (!decimals || (decimals[1] ?? '').length !== this.padding.decimals || this.path(text) !== path) return undefined
    return FrameSet.of([text]).first
  }

  withFolder(folder: string): Sequence {
    return new Sequence({ ...this, head: folder + (/[^/\\]$/.test(folder) ? '/' : '') + this.name })
  }

  withName(name: string): Sequence {
    return new Sequence({ ...this, head: this.folder + name })
  }

  /** With or without its dot. */
  withExtension(extension: string): Sequence {
    const kept = this.tail.slice(0, this.tail.length - this.extension.length)
    return new Sequence({ ...this, tail: kept + extension.replace(/^(?=[^.])/, '.') })
  }

  withFrames(frames: Frames): Sequence {
    return new Sequence({ ...this, frames: FrameSet.parse(frames) })
  }

  /** A number of digits, or a placeholder such as `@@@` or `%04d`. */
  withPadding(padding: number | string): Sequence {
    const { decimals } = this.padding
    return new Sequence({
      ...this,
      padding: typeof padding === 'string' ? parsePadding(padding) : { width: checkWidth(padding), decimals },
    })
  }

  /** One sequence for each run of frames. */
  split(): Sequence[] {
    return this.frames.split().map((frames) => this.withFrames(frames))
  }

  /** With its range. What this writes, `parse` reads back to the same files, except for some names in the seqls notation, for zeros before a sign, and for other digits than 0-9. */
  format(notation: Notation = 'fileseq'): string {
    return writeNotation(this, notation)
  }

  /** Without its range, as compositing programs take it: `shot.%04d.exr`. */
  pattern(notation: Exclude<Notation, 'seqls' | 'braces'> = 'fileseq'): string {
    return this.head + placeholderOf(this.padding, notation) + this.tail
  }

  toString(): string {
    return this.format()
  }
}
