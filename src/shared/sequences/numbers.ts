import { at } from '../base/collections'
import { InputError } from '../base/errors'
import { isDigit } from '../names/characters'
import { extensionDot } from '../names/name'
import { compilePattern } from '../names/pattern'

/** Where a number stands in a name, its sign included. */
export interface Place {
  start: number
  end: number
}

/** Finds the numbers of a name that may be its frame, from left to right. */
export type Finder = (name: string) => Place[]

// Minus zero would be a second frame 0.
const NUMBER = /(?<=[._])-(?=0*[1-9])\d+|\d+/g
const SUBFRAME = /(?:(?<=[._])-|(?<![\dvV]|\dx))\d+\.\d+$/
const LETTER = /\p{L}/u

/** Where the part that can hold a frame ends. An extension without letters, as in `shot.0001`, is inside it. */
export function stemEnd(name: string): number {
  const dot = extensionDot(name)
  // Nearly every extension starts with a plain letter.
  const lowered = name.charCodeAt(dot + 1) | 32
  return (lowered >= 97 && lowered <= 122) || LETTER.test(name.slice(dot)) ? dot : name.length
}

/** Every run of digits. A hyphen is a sign only after a dot or an underscore. */
export function allNumbers(name: string): Place[] {
  const places: Place[] = []
  const end = stemEnd(name)
  NUMBER.lastIndex = 0
  for (let match = NUMBER.exec(name); match && match.index < end; match = NUMBER.exec(name)) {
    places.push({ start: match.index, end: NUMBER.lastIndex })
  }
  return places
}

/** The number that ends the stem, after a dot or an underscore. Most frames are one, so it is found without a pattern. */
export function closingNumber(name: string): Place[] {
  const end = stemEnd(name)
  let start = end
  while (isDigit(name.charCodeAt(start - 1))) start--
  if (name[start - 1] === '-' && /[1-9]/.test(name.slice(start, end))) start--
  return start < end && (name[start - 1] === '.' || name[start - 1] === '_') ? [{ start, end }] : []
}

/** A number with decimals that ends the stem. `v001.0002` and `1920x1080.0002` are not that. */
export function closingSubframe(name: string): Place[] {
  const end = stemEnd(name)
  const match = SUBFRAME.exec(name.slice(0, end))
  return match ? [{ start: match.index, end }] : []
}

export function isNamedPattern(pattern: string): boolean {
  return pattern === 'frames' || pattern === 'versions'
}

/** Finds the numbers that any of the patterns allows. */
export function finderForAny(patterns: readonly string[]): Finder {
  const finders = patterns.map(finderFor)
  if (finders.length === 1) return at(finders, 0)
  return (name) =>
    finders
      .flatMap((find) => find(name))
      .sort((a, b) => a.start - b.start)
      .filter(({ start }, turn, places) => start >= (places[turn - 1]?.end ?? 0))
}

/** The finder for `frames`, `versions`, or a regular expression with a group named `frame`. */
function finderFor(pattern: string): Finder {
  if (pattern === 'frames')
    return (name) => closingNumber(name).filter(({ start, end }) => name[start - 1] === '.' && name[end] === '.')
  if (pattern === 'versions') return (name) => allNumbers(name).filter(({ start }) => /v/i.test(name.charAt(start - 1)))
  const expression = compilePattern(pattern, 'dg')
  if (!expression.source.includes('(?<frame>')) {
    throw new InputError(`The pattern "${pattern}" must be frames, versions, or have a group such as (?<frame>\\d+)`)
  }
  return (name) =>
    [...name.matchAll(expression)].flatMap((match) => {
      const [start = 0, end = 0] = match.indices?.groups?.frame ?? []
      return /^-?\d+$/.test(name.slice(start, end)) ? [{ start, end }] : []
    })
}
