import { LIMITS } from '../base/limits'
import { FrameSet } from './frame-set'
import { BARE_RANGE, type Pattern, paddingOfRange, partRange } from './notation'
import { allNumbers, stemEnd } from './numbers'
import { withSignsFirst } from './padded-signs'
import { checkWidth, padFrame } from './padding'

/** A path as a sequence of one frame, at the last number of its name. */
export function readOneFrame(path: string): Pattern | undefined {
  const start = Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1
  const [name = ''] = withSignsFirst([path.slice(start)])
  const place = BARE_RANGE.test(path) ? undefined : allNumbers(name).at(-1)
  if (!place) return undefined
  const frame = name.slice(place.start, place.end)
  return {
    head: path.slice(0, start + place.start),
    tail: path.slice(start + place.end),
    padding: { width: checkWidth(frame.length), decimals: 0, ...(!path.endsWith(name) && { zerosBeforeSign: true }) },
    frames: FrameSet.of([frame]),
  }
}

/** Reads the seqls notation, `shot.0001-0010.exr`, where an extension with a letter follows the range. */
export function readPlainName(text: string): Pattern | undefined {
  const end = stemEnd(text)
  if (BARE_RANGE.test(text) || end === text.length) return undefined
  const { head, range } = partRange(text.slice(0, end), false)
  if (range === '') return undefined
  const ends = range.replace(/[xy:]-?\d+/g, '').match(/(?<!\d)-\d+|\d+/g) ?? []
  const isPadded = ends.some((number) => /^-?0\d/.test(number))
  const padding = isPadded
    ? paddingOfRange(range)
    : {
        width: checkWidth(ends.reduce<number>((least, { length }) => Math.min(least, length), LIMITS.padding)),
        decimals: 0,
      }
  // In `shot_010-0001.exr` and `2024-03.jpg` the hyphen makes no range: no one padding writes both numbers.
  if (ends.some((number) => padFrame(number, padding) !== number)) return readOneFrame(text)
  return { head, tail: text.slice(end), padding, frames: FrameSet.parse(range) }
}
