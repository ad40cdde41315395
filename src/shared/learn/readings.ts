import { at, range } from '../base/collections'
import type { Piece } from './pieces'
import { costOfText, tokenize } from './tokens'

/** A whole new name, explained piece by piece. */
export interface Reading {
  pieces: Piece[]
  cost: number
}

const KEPT_READINGS = 40

/** What it costs to add a piece: parts of the old name mostly keep their order, and are used once. */
function costAfter(earlier: readonly Piece[], { span, change, cost }: Piece): number {
  if (!span) return cost
  let extra = 0
  for (const other of earlier) {
    if (!other.span || other.span.end <= span.start) continue
    if (other.span.start >= span.end) extra = Math.max(extra, 0.2)
    else if (other.span.start !== span.start || other.span.end !== span.end) return Number.POSITIVE_INFINITY
    else if (other.change === change || !change?.includes('chars') || !other.change?.includes('chars')) extra = 2
  }
  return cost + extra
}

/** The likeliest ways to put a new name together from pieces, and from fixed text that all the examples share. */
export function readingsOf(
  old: string,
  wanted: string,
  pieces: readonly Piece[],
  others: readonly string[],
): Reading[] {
  const tokens = tokenize(wanted)
  const isInWord = (place: number): boolean =>
    /\p{L}\p{Ll}|\p{Lu}\p{Lu}/u.test(wanted.slice(Math.max(0, place - 1), place + 1))
  const fixed = (start: number): Piece[] => {
    const token = tokens.find((own) => own.start <= start && start < own.end)
    const text = wanted.slice(start, token?.end)
    const century = /^(?:19|20)\d\d(?!\d)/.test(text) ? [{ text: text.slice(0, 2), cost: 0.7 }] : []
    // As the `r` of `rB`.
    const prefix = /^\p{Ll}+(?=\p{Lu})/u.exec(text)?.[0]
    const texts = [text, ...(prefix ? [prefix] : [])]
    const all = [
      ...texts.map((own) => ({ text: own, cost: costOfText(own, old) + (token?.start === start ? 0 : 1) })),
      ...century,
    ]
    return all.filter((piece) => others.every((other) => other.includes(piece.text)))
  }
  const reaching: Reading[][] = range(0, wanted.length + 1).map((place) =>
    place === 0 ? [{ pieces: [], cost: 0 }] : [],
  )
  const best = (place: number): Reading[] =>
    at(reaching, place)
      .sort((a, b) => a.cost - b.cost)
      .slice(0, KEPT_READINGS)
  for (let place = 0; place < wanted.length; place++) {
    const earlier = best(place)
    if (earlier.length === 0) continue
    for (const piece of [...pieces.filter(({ text }) => wanted.startsWith(text, place)), ...fixed(place)]) {
      const end = place + piece.text.length
      const cut = isInWord(end) ? 1 : /^\d\d$/.test(wanted.slice(end - 1, end + 1)) ? 0.1 : 0
      for (const reading of earlier) {
        const cost = reading.cost + costAfter(reading.pieces, piece) + cut
        if (Number.isFinite(cost)) at(reaching, end).push({ pieces: [...reading.pieces, piece], cost })
      }
    }
  }
  return best(wanted.length)
}
