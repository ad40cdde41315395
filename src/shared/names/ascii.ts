import { awaited, type Work } from '../base/work'
import { isPlain } from './characters'

let transliterate: ((text: string) => string) | undefined

/** The table is half a megabyte, so it is loaded by the first rule that needs it. */
export function* loadTransliteration(): Work {
  transliterate ??= (yield* awaited(import('any-ascii'))).default
}

/** The nearest ASCII. A slash that it would bring in, as for `½`, becomes `_`; an emoji gives its bare name; and `…` hides no file. */
export function toAscii(text: string): string {
  if (isPlain(text)) return text
  return text.replace(/[^\0-\x7f]+/g, (others, start: number) => {
    if (!transliterate) throw new Error('The transliteration table is not loaded')
    const ascii = transliterate(others)
      .replaceAll('/', '_')
      .replace(/:(\w+):/g, '$1')
    return start === 0 || text[start - 1] === '/' ? ascii.replace(/^\.+/, '') : ascii
  })
}

// A stroke is no accent to Unicode, though it is to a reader.
const [STROKED, UNSTROKED] = ['øØłŁđĐħĦŧŦı', 'oOlLdDhHtTi']

/** Takes the accents off Latin letters, and leaves other scripts as they are. */
export function withoutAccents(text: string): string {
  if (isPlain(text)) return text
  return text.replace(/\p{Script=Latin}\p{M}*/gu, (accented) => {
    const letter = accented.normalize('NFD').replace(/\p{M}/gu, '')
    return UNSTROKED[STROKED.indexOf(letter)] ?? letter
  })
}

const GERMAN: Record<string, string> = { ä: 'ae', ö: 'oe', ü: 'ue', ß: 'ss', Ä: 'Ae', Ö: 'Oe', Ü: 'Ue', ẞ: 'SS' }

/** Writes umlauts and ß as German does without them. In a word of capitals, both letters are capitals. */
export function withGermanSpelling(text: string): string {
  if (isPlain(text)) return text
  return text.replace(/\p{L}+/gu, (word) => {
    const isInCapitals = /^\p{Lu}[\p{Lu}ß]+$/u.test(word) && /\p{Lu}.*\p{Lu}/u.test(word)
    return word.replace(/[äöüßÄÖÜẞ]/g, (letter) => {
      const spelled = GERMAN[letter] ?? letter
      return isInCapitals ? spelled.toUpperCase() : spelled
    })
  })
}
