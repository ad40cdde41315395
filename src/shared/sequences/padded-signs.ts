// Maya pads a negative frame in front of its sign: frame -2 of `walk_0000.tif` is `walk_00-2.tif`.

import { ensure } from '../base/collections'
import { stemEnd } from './numbers'

const PADDED_SIGN = /(?<=[._])(0+)-([1-9]\d*)(?!-?\d)/g
/** Whatever may stand in such a frame's place. */
const IN_ITS_PLACE = /(?<=[._])\d*-?\d+/g
const TIME_OF_DAY = /^00-[1-5]\d$/

/** What the names that differ only at one place have there. */
interface Evidence {
  /** The widths of plain numbers. */
  widths: Set<number>
  /** One has what Maya never writes: the `01-2` of a chapter and its page, or `-002`. */
  isContradicted: boolean
}

function around(name: string, start: number, text: string): string {
  return `${name.slice(0, start)}\0${name.slice(start + text.length)}`
}

function gatherEvidence(names: readonly string[], places: ReadonlyMap<string, Evidence>): void {
  for (const name of names) {
    for (const { 0: text, index } of name.matchAll(IN_ITS_PLACE)) {
      const evidence = places.get(around(name, index, text))
      if (/^(?:\d|-[1-9])\d*$/.test(text)) evidence?.widths.add(text.length)
      else if (evidence && !/^0+-[1-9]/.test(text)) evidence.isContradicted = true
    }
  }
}

/** The names of a folder, with `00-2` written as `-002` where it is a frame. Every character keeps its place but those. */
export function withSignsFirst(names: readonly string[]): readonly string[] {
  const places = new Map<string, Evidence>()
  for (const name of names)
    if (name.includes('0-'))
      for (const { 0: text, index } of name.matchAll(PADDED_SIGN))
        ensure(places, around(name, index, text), () => ({ widths: new Set<number>(), isContradicted: false }))
  if (places.size === 0) return names
  gatherEvidence(names, places)
  return names.map((name) =>
    name.replace(PADDED_SIGN, (text: string, zeros: string, digits: string, start: number) => {
      const evidence = places.get(around(name, start, text))
      const isFrameAlone = start + text.length === stemEnd(name) && !TIME_OF_DAY.test(text)
      const isFrame = !evidence?.isContradicted && (isFrameAlone || evidence?.widths.has(text.length))
      return isFrame ? `-${zeros}${digits}` : text
    }),
  )
}
