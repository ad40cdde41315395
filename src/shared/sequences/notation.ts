import { InputError } from '../base/errors'
import { LIMITS } from '../base/limits'
import { quoted } from '../base/phrases'
import { FrameSet } from './frame-set'
import { checkWidth, type HashWidth, type Padding, PLACEHOLDER, padFrame, parsePadding } from './padding'

export const NOTATIONS = ['fileseq', 'printf', 'houdini', 'seqls', 'sequin', 'braces'] as const
export type Notation = (typeof NOTATIONS)[number]

/** What every notation says: the text around the frame, how it is written, and which frames there are. */
export interface Pattern {
  /** All that comes before the frame, the folder included. */
  head: string
  tail: string
  padding: Padding
  frames: FrameSet
}

const DECIMAL = String.raw`-?\d+(?:\.\d+)?`
const SIGNATURE = new RegExp(
  String.raw`^(.*?)\s*\[\s*(${DECIMAL})\s+to\s+(${DECIMAL})(?:\s+by\s+(${DECIMAL}))?\s*\](?:\s*-\s*missing:\s*\[([^\]]*)\])?\s*$`,
  's',
)
const STEP_NOTE = /\s+\[step [\d.]+\]$/
const OVERLONG_RUN = new RegExp(String.raw`(?<!\d)\d{${LIMITS.padding + 1}}|\s{${LIMITS.padding + 1}}`)
export const BARE_RANGE = /^[-–\d.,xy:\s]*$/
const BRACES = /\{(-?\d[-\d.,xy: ]*)\}/g

function rangeAtEnd(number: string): RegExp {
  const span = `${number}(?:-${number}(?:[xy:]${number})?)?`
  return new RegExp(`${span}$`)
}

const WHOLE_SPAN = rangeAtEnd(String.raw`-?\d+`)
const DECIMAL_SPAN = rangeAtEnd(DECIMAL)

// Span by span from the right, since one pattern over a long list would start again at each of its commas.
export function partRange(before: string, hasDecimals: boolean): { head: string; range: string } {
  const pieces = before.split(',')
  const spans: string[] = []
  for (let piece = pieces.pop(); piece !== undefined; piece = pieces.pop()) {
    let span = (hasDecimals ? DECIMAL_SPAN : WHOLE_SPAN).exec(piece)?.[0]
    if (span === undefined)
      return { head: [...pieces, piece, ...(spans.length > 0 ? [''] : [])].join(','), range: spans.reverse().join(',') }
    if (span.startsWith('-') && /[^._/\\]$/.test(piece.slice(0, -span.length))) span = span.slice(1)
    spans.push(span)
    if (span !== piece)
      return { head: [...pieces, piece.slice(0, -span.length)].join(','), range: spans.reverse().join(',') }
  }
  return { head: '', range: spans.reverse().join(',') }
}

function inName(text: string, pattern: RegExp): RegExpExecArray[] {
  const start = text.lastIndexOf('/') + 1
  return [...text.matchAll(pattern)].filter(({ index }) => index >= start).reverse()
}

/** The padding that a range shows by the zeros of its numbers. */
export function paddingOfRange(range: string): Padding {
  const [, whole = '', fraction = ''] = /^(-?\d+)(?:\.(\d+))?/.exec(range) ?? []
  // In `{-0002,0001}` the padded positive number shows that the sign was not counted.
  const signIsExtra = whole.startsWith('-0') && new RegExp(`(?:,|\\d-)0\\d{${whole.length - 2}}(?!\\d)`).test(range)
  // An unpadded negative number may be wider than the padding, as in `{-10--1,0-5}`.
  const others = /^-[1-9]/.test(whole)
    ? Array.from(range.matchAll(/(?:^|,|(?<=\d)-)(-?\d+)/g), ([, number = '']) => number.length)
    : []
  const width = others.reduce((least, other) => Math.min(least, other), whole.length - Number(signIsExtra))
  return { width: checkWidth(width), decimals: fraction.length, signIsExtra }
}

function readBraces(text: string, match: RegExpExecArray): Pattern {
  const range = (match[1] ?? '').replaceAll(' ', '')
  return {
    head: text.slice(0, match.index),
    tail: text.slice(match.index + match[0].length),
    padding: paddingOfRange(range),
    frames: FrameSet.parse(range),
  }
}

function readPlaceholder(text: string, match: RegExpExecArray, hashWidth: HashWidth | undefined): Pattern {
  const padding = parsePadding(match[0], hashWidth)
  const before = text.slice(0, match.index)
  const { head, range } = partRange(before, padding.decimals > 0)
  const broken = /\d-$|\d-\d+[xy:]$/.test(before) || (padding.decimals === 0 && /\d-\d+[xy:]\d+\.\d+$/.test(before))
  if (broken) {
    const part = /[-\d.xy:]+$/.exec(before)?.[0].replace(/^\./, '')
    throw new InputError(
      `"${part}" in ${text} is not a complete range of whole frames; subframes need a padding such as #.#`,
    )
  }
  return { head, tail: text.slice(match.index + match[0].length), padding, frames: FrameSet.parse(range) }
}

function readSignature(
  [, name = '', first, last, step = '1', missing = '']: RegExpExecArray,
  hashWidth: HashWidth | undefined,
): Pattern {
  const placeholders = inName(name, new RegExp(PLACEHOLDER, 'g'))
  const match = placeholders.find(([marks]) => marks.includes('#')) ?? placeholders[0]
  if (!match) throw new InputError(`"${name}" has no # for the frame`)
  const all = FrameSet.parse(`${first}-${last}x${step}`)
  // sequin itself may give only a count here, which says nothing of which frames.
  const frames = /^[-\d\s.,x]+$/.test(missing) ? all.subtract(missing) : all
  return {
    head: name.slice(0, match.index),
    tail: name.slice(match.index + match[0].length),
    padding: parsePadding(match[0], hashWidth ?? 1),
    frames,
  }
}

/** Reads a sequence in any notation but seqls, which looks like a plain name. Undefined if the text has no place for a frame. */
export function readNotation(written: string, hashWidth?: HashWidth): Pattern | undefined {
  if (BARE_RANGE.test(written)) return undefined
  // The patterns below try each place in a run of digits or spaces, so no run may be longer than in any real path.
  if (OVERLONG_RUN.test(written))
    throw new InputError(
      `${quoted(written)} has more than ${LIMITS.padding} digits or spaces in a row, which is the limit`,
    )
  const text = written.replace(STEP_NOTE, '')
  const signature = SIGNATURE.exec(text)
  if (signature) return readSignature(signature, hashWidth)
  const braces = inName(text, BRACES)
  const placeholders = inName(text, new RegExp(PLACEHOLDER, 'g'))
  // A name may hold `{1}` or `@2x` of its own, so the surest sign of a range counts first.
  const listed = braces.find(([, range = '']) => /\d[-,]/.test(range))
  const ranged = placeholders.find(({ index }) => /\d/.test(text.charAt(index - 1)))
  const chosen = listed ?? ranged ?? braces[0] ?? placeholders[0]
  return chosen && (braces.includes(chosen) ? readBraces(text, chosen) : readPlaceholder(text, chosen, hashWidth))
}

function paddedRange({ frames, padding }: Pattern): string {
  const write = (frame: string): string => padFrame(frame, padding)
  // Where the first number does not show the width, the numbers on either side of zero do.
  if (!frames.first?.startsWith('-') || padding.decimals > 0 || write(frames.first).length === padding.width)
    return frames.toString(write)
  const negative = frames.intersect(`${frames.first}--1`)
  return [negative, frames.subtract(negative)]
    .map((part) => part.toString(write))
    .filter(Boolean)
    .join(',')
}

function marks({ width, decimals }: Padding, write: (digits: number) => string): string {
  return write(width) + (decimals > 0 ? `.${write(decimals)}` : '')
}

/** The placeholder for a padding. printf and Houdini have none for subframes, and fall back to fileseq's. */
export function placeholderOf(padding: Padding, notation: Notation): string {
  const { width, decimals } = padding
  if (notation === 'sequin') return marks(padding, (digits) => '#'.repeat(digits))
  if (notation === 'printf' && decimals === 0) return width > 1 ? `%0${width}d` : '%d'
  if (notation === 'houdini' && decimals === 0) return width > 1 ? `$F${width}` : '$F'
  return marks(padding, (digits) => (digits === 4 ? '#' : '@'.repeat(digits)))
}

function write(pattern: Pattern, notation: Notation): string {
  const { head, tail, padding, frames } = pattern
  const placeholder = placeholderOf(padding, notation)
  if (frames.isEmpty) return head + placeholder + tail
  if (notation === 'seqls') return head + paddedRange(pattern) + tail
  if (notation === 'braces') return `${head}{${paddedRange(pattern)}}${tail}`
  if (notation !== 'sequin') return head + frames.toString() + placeholder + tail
  const step = frames.size < 3 && padding.decimals > 0 ? `0.${'1'.padStart(padding.decimals, '0')}` : frames.step
  const missing = frames.missing(step)
  return `${head}${placeholder}${tail} [${frames.first} to ${frames.last} by ${step}]${missing.isEmpty ? '' : ` - missing: [ ${missing} ]`}`
}

function readsBack(text: string, { head, tail, padding }: Pattern): boolean {
  try {
    const read = readNotation(text)
    return (
      read?.head === head &&
      read.tail === tail &&
      read.padding.width === padding.width &&
      read.padding.decimals === padding.decimals
    )
  } catch (error) {
    if (error instanceof InputError) return false
    throw error
  }
}

/** Writes a sequence. Where the notation would be misread, as in `take10-1,3@.mov`, braces take its place. */
export function writeNotation(pattern: Pattern, notation: Notation): string {
  const text = write(pattern, notation)
  if (notation === 'seqls' || notation === 'braces' || pattern.frames.isEmpty) return text
  // Other programs take any hyphen before the range for a sign.
  const isUnclear = pattern.padding.signIsExtra || (notation !== 'sequin' && pattern.head.endsWith('-'))
  return isUnclear || !readsBack(text, pattern) ? write(pattern, 'braces') : text
}
