import { at } from '../base/collections'
import { escapePattern } from '../names/pattern'
import type { Piece } from './pieces'
import type { NameToken } from './tokens'

/** A way to match a stretch of the old name, and how much it assumes. */
export type Form = readonly [source: string, cost: number]

export interface Stretch {
  /** From the strictest to the loosest. */
  forms: Form[]
  /** Its first token, if pieces are made from it. */
  group?: number
}

const WORDS = '.+?'
const LETTERS = String.raw`\p{L}+`

function numberPattern(digits: string): string {
  return /^(?:19|20)\d\d$/.test(digits) ? String.raw`\d{4}` : String.raw`\d+`
}

function patternOf(tokens: readonly NameToken[], word: (text: string) => string): string {
  return tokens
    .map(({ kind, text }) =>
      kind === 'number' ? numberPattern(text) : kind === 'word' ? word(text) : escapePattern(text),
    )
    .join('')
}

const literal = (tokens: readonly NameToken[]): string => patternOf(tokens, escapePattern)
const shaped = (tokens: readonly NameToken[]): string => patternOf(tokens, () => LETTERS)

/** Each run of words becomes any text. A word that touches a number, as in `S01`, is a code and stays. */
function withFreeWords(tokens: readonly NameToken[]): string {
  const isFree = (place: number): boolean =>
    tokens[place]?.kind === 'word' && tokens[place - 1]?.kind !== 'number' && tokens[place + 1]?.kind !== 'number'
  const joinsWords = (place: number): boolean => isFree(place - 1) && isFree(place + 1)
  return tokens
    .map((token, place) => (joinsWords(place) || joinsWords(place - 1) ? '' : isFree(place) ? WORDS : shaped([token])))
    .join('')
}

function distinct(forms: readonly Form[]): Form[] {
  return forms.filter(([source], place) => forms.findIndex(([other]) => other === source) === place)
}

function keptForms(tokens: readonly NameToken[], pattern: string | undefined): Form[] {
  if (pattern) return [[pattern, 0]]
  if (tokens.length === 1 && at(tokens, 0).kind === 'number') return [[shaped(tokens), 0]]
  return distinct([
    [shaped(tokens), 0.05],
    [withFreeWords(tokens), 0],
    ['.+', 0.35],
    [WORDS, 0.3],
  ])
}

function droppedForms(tokens: readonly NameToken[], isFirst: boolean, isLast: boolean): Form[] {
  const isContent = tokens.map(({ kind }) => kind !== 'separator')
  const [start, end] = [isContent.indexOf(true), isContent.lastIndexOf(true) + 1]
  if (start < 0) return [[literal(tokens), 0]]
  const [head, inner, tail] = [literal(tokens.slice(0, start)), tokens.slice(start, end), literal(tokens.slice(end))]
  return distinct([
    [head + literal(inner) + tail, 0],
    [head + shaped(inner) + tail, 0.25],
    ...(isLast && inner.length > 1 ? [[`${head}${literal(inner.slice(0, 1))}.*`, 0.4] as const] : []),
    ...(isLast && inner.length > 1 ? [[`${head}${shaped(inner.slice(0, 1))}.*`, 0.55] as const] : []),
    [head + withFreeWords(inner) + tail, 0.5],
    ...(isFirst ? [[`${head}.+${tail}`, 0.8] as const] : []),
    ...(isFirst || isLast || !head ? [] : [[`${literal(tokens.slice(0, 1))}.*?`, 1] as const]),
    [isLast ? `${head}.+` : head + WORDS + tail, 0.7],
  ])
}

/** Cuts the old name into the stretches that a reading keeps and those that it drops. */
export function stretchesOf(tokens: readonly NameToken[], pieces: readonly Piece[]): Stretch[] {
  const stretches: Stretch[] = []
  let place = 0
  function drop(end: number): void {
    if (end > place)
      stretches.push({ forms: droppedForms(tokens.slice(place, end), place === 0, end === tokens.length) })
  }
  for (const start of tokens.keys()) {
    const own = pieces.filter(({ span }) => span?.start === start)
    const end = own[0]?.span?.end
    if (end === undefined) continue
    drop(start)
    stretches.push({
      forms: keptForms(tokens.slice(start, end), own.find(({ pattern }) => pattern)?.pattern),
      group: start,
    })
    place = end
  }
  drop(tokens.length)
  return stretches
}

// Each further one multiplies the ways in which a name can be tried.
const MOST_LOOSE_PARTS = 4

/** The cheapest pattern that changing one stretch at a time leads to, from the strictest forms and from the loosest. */
export function bestPattern(stretches: readonly Stretch[], costOf: (pattern: string) => number): Form {
  const known = new Map<string, number>()
  function judge(forms: readonly Form[]): Form {
    const parts = forms.map(([source], place) => (at(stretches, place).group === undefined ? source : `(${source})`))
    const pattern = `^${parts.join('')}$`
    const isSlow = (pattern.match(/(?<!\\)\.[+*]/g)?.length ?? 0) > MOST_LOOSE_PARTS
    const cost = known.get(pattern) ?? (isSlow ? Number.POSITIVE_INFINITY : costOf(pattern))
    known.set(pattern, cost)
    return [pattern, forms.reduce((sum, [, own]) => sum + own, cost)]
  }
  function descend(start: Form[]): Form {
    let [forms, best] = [start, judge(start)]
    for (let hasGained = true; hasGained; ) {
      hasGained = false
      for (const [place, stretch] of stretches.entries()) {
        for (const form of stretch.forms) {
          const other = forms.map((own, turn) => (turn === place ? form : own))
          const judged = judge(other)
          if (judged[1] < best[1] - 1e-9) [forms, best, hasGained] = [other, judged, true]
        }
      }
    }
    return best
  }
  const strict = descend(stretches.map(({ forms }) => at(forms, 0)))
  const loose = descend(stretches.map(({ forms }) => at(forms, forms.length - 1)))
  return loose[1] < strict[1] ? loose : strict
}
