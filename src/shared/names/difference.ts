import diff from 'fast-diff'
import { at, ensure } from '../base/collections'
import { graphemes, toNfc } from './characters'
import { splitName } from './name'

export interface Span {
  text: string
  changed: boolean
}

export interface Difference {
  /** The old name, with what is removed marked. */
  before: Span[]
  /** The new name, with what is added marked. */
  after: Span[]
}

const PIECE = /\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{M}]+|\p{N}+|\p{RI}{2}|.(?:\p{M}|\p{EMod}|\u200d.)*/gsu
const WORD = /(\p{Lu}{2,}(?![\p{Ll}\p{M}])|\p{Lu}[\p{Ll}\p{M}]+|\p{Ll}[\p{Ll}\p{M}]+)/u
/** A shorter part between two longer changes is marked with them, so that they read as one. */
const SHORT_PART = 5
const HAS_WORD = /[\p{L}\p{N}]/u

function push(spans: Span[], text: string, changed: boolean): void {
  const last = spans.at(-1)
  if (last?.changed === changed) last.text += text
  else if (text) spans.push({ text, changed })
}

/** What to keep, remove and add to make one list of pieces into another. */
function editsOf(before: readonly string[], after: readonly string[]): [kind: number, pieces: string[]][] {
  const codes = new Map<string, string>()
  const pieces: string[] = []
  const encode = (list: readonly string[]): string =>
    list.map((piece) => ensure(codes, piece, () => String.fromCharCode(pieces.push(piece) - 1))).join('')
  return diff(encode(before), encode(after)).map(([kind, coded]) => [
    kind,
    Array.from(coded, (code) => at(pieces, code.charCodeAt(0))),
  ])
}

// Whole words and numbers are compared: letter by letter, unrelated names would share stray characters.
function comparePieces(before: string, after: string, result: Difference): void {
  if (before === after) {
    for (const spans of [result.before, result.after]) push(spans, before, false)
    return
  }
  const edits = editsOf(before.match(PIECE) ?? [], after.match(PIECE) ?? [])
  // How many characters the change beside an unchanged part removes or adds, whichever is more.
  function sizeOfChange(index: number, step: number): number {
    const [kind, pieces] = edits[index] ?? [diff.EQUAL, []]
    return kind === diff.EQUAL ? 0 : Math.max(pieces.join('').length, sizeOfChange(index + step, step))
  }
  edits.forEach(([kind, pieces], index) => {
    const around = Math.min(sizeOfChange(index - 1, -1), sizeOfChange(index + 1, 1))
    const text = pieces.join('')
    const isStray = around > 0 && (!HAS_WORD.test(text) || text.length < Math.min(around, SHORT_PART))
    const changed = kind !== diff.EQUAL || isStray
    if (kind !== diff.INSERT) push(result.before, text, changed)
    if (kind !== diff.DELETE) push(result.after, text, changed)
  })
}

/** The words that both names have are matched first, so that like changes look alike, however long their words are. */
function compare(before: string, after: string, result: Difference): void {
  // Each has the words at its odd places, and what lies between them at the even ones.
  const [old, fresh] = [before.split(WORD), after.split(WORD)]
  const wordsOf = (parts: string[]): string[] => parts.filter((_, place) => place % 2 === 1)
  let [oldWords, freshWords] = [0, 0]
  for (const [kind, words] of editsOf(wordsOf(old), wordsOf(fresh))) {
    if (kind === diff.DELETE) oldWords += words.length
    else if (kind === diff.INSERT) freshWords += words.length
    for (const word of kind === diff.EQUAL ? words : []) {
      const upToWord = (parts: string[], passed: number): string =>
        parts
          .splice(0, 2 * passed + 2)
          .slice(0, -1)
          .join('')
      comparePieces(upToWord(old, oldWords), upToWord(fresh, freshWords), result)
      comparePieces(word, word, result)
      ;[oldWords, freshWords] = [0, 0]
    }
  }
  comparePieces(old.join(''), fresh.join(''), result)
}

/** What a rename removes and adds. */
export function difference(before: string, after: string): Difference {
  const result: Difference = { before: [], after: [] }
  const old = splitName(toNfc(before))
  const fresh = splitName(toNfc(after))
  compare(old.stem, fresh.stem, result)
  compare(old.extension && `.${old.extension}`, fresh.extension && `.${fresh.extension}`, result)
  return result
}

const LONG_PART = 12
const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/
const ENDING = { longest: 20, shortest: 9 }

/**
 * Parts a name for a column that is too narrow, where each piece shows its start. A piece starts with the first
 * change after a long unchanged part, and the last is the name's ending, where names mostly differ from each other.
 */
export function inPieces(spans: readonly Span[]): Span[][] {
  // Pieces stand from left to right, which would put such a name's words in the wrong order.
  if (spans.some(({ text }) => RIGHT_TO_LEFT.test(text))) return [[...spans]]
  const characters = spans.flatMap(({ text, changed }) => graphemes(text).map((character) => ({ character, changed })))
  const lastStart = characters.length - ENDING.shortest
  const word = characters.findIndex(
    (_, index) => index >= characters.length - ENDING.longest && /[ ._/-]/.test(characters[index - 1]?.character ?? ''),
  )
  const ending = word < 0 ? lastStart : Math.min(word, lastStart)
  const pieces: Span[][] = []
  let unchanged = 0
  characters.forEach(({ character, changed }, index) => {
    if (index === 0 || index === ending || (index < ending && changed && unchanged >= LONG_PART)) pieces.push([])
    push(at(pieces, pieces.length - 1), character, changed)
    unchanged = changed ? 0 : unchanged + 1
  })
  return pieces
}
