import { ownMonths } from '../dates/month-names'

export type TokenKind = 'number' | 'word' | 'separator'

export interface NameToken {
  kind: TokenKind
  text: string
  start: number
  end: number
}

/** As in `CamB`. */
const LAST_CAPITAL = /(?<=\p{Ll})\p{Lu}(?!\p{L})/gu
const TOKEN = /(\d+)|([\p{L}\p{M}]+(?:['’]\p{Ll}+)?)|./gsu

/** A name as numbers, words, and single other characters. */
export function tokenize(text: string): NameToken[] {
  return [...text.matchAll(TOKEN)].map(({ 0: own, 1: number, 2: word, index }) => ({
    kind: number ? 'number' : word ? 'word' : 'separator',
    text: own,
    start: index,
    end: index + own.length,
  }))
}

/** The different runs of characters between words and numbers. */
export function separatorsIn(text: string): string[] {
  return [...new Set(text.match(/[^\p{L}\p{M}\d]+/gu))]
}

/** Only the letters and digits, in lower case. */
export function essenceOf(text: string): string {
  return text.toLowerCase().replace(/[^\p{L}\p{M}\d]/gu, '')
}

/** The words and numbers of a name, without regard to case or zeros. */
function contentOf(stem: string): string[] {
  return tokenize(stem).flatMap(({ kind, text }) =>
    kind === 'separator' ? [] : text.toLowerCase().replace(/^0+(?=\d)/, ''),
  )
}

/** The words and numbers that a new name no longer has. */
export function lostBy(before: string, after: string): string[] {
  const kept = contentOf(after)
  return contentOf(before).filter((part) => !kept.includes(part))
}

/** The fewest insertions, removals and changes that turn one list into another. */
export function editDistance<Item>(
  a: ArrayLike<Item>,
  b: ArrayLike<Item>,
  costOfChange: (one: Item, other: Item) => number = () => 1,
): number {
  const row = Array.from({ length: b.length + 1 }, (_, index) => index)
  for (let i = 0; i < a.length; i++) {
    let [diagonal, left] = [i, i + 1]
    for (let j = 0; j < b.length; j++) {
      const above = row[j + 1] as number
      left = Math.min(above + 1, left + 1, diagonal + (a[i] === b[j] ? 0 : costOfChange(a[i] as Item, b[j] as Item)))
      diagonal = above
      row[j + 1] = left
    }
  }
  return b.length === 0 ? a.length : (row[b.length] as number)
}

/** How unlikely it is that someone typed a text anew. Digits, months and words of the old name more likely came from there. */
export function costOfText(text: string, oldName: string): number {
  const old = new Set(
    [oldName, ...(oldName.match(LAST_CAPITAL) ?? [])]
      .flatMap((own) => tokenize(own.toLowerCase()))
      .map((token) => token.text),
  )
  return tokenize(text).reduce((sum, { kind, text: own }) => {
    const isOld = old.has(own.toLowerCase()) || old.has(own.match(LAST_CAPITAL)?.[0].toLowerCase() ?? '')
    if (kind === 'separator') return sum + 0.05
    return sum + (kind === 'number' ? (isOld ? 5 : 3) : isOld ? 2.8 : ownMonths().has(own.toLowerCase()) ? 2 : 0.6)
  }, 0)
}
