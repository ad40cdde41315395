import { awaited, type Work } from '../work'
import { isPlain } from './characters'

let transliterate: ((text: string) => string) | undefined

/** The table is half a megabyte, so it is loaded by the first rule that needs it. */
export function* loadTransliteration(): Work {
  transliterate ??= (yield* awaited(import('any-ascii'))).default
}

/** The nearest ASCII. A slash that it would bring in, as for `½`, becomes `_`. */
export function toAscii(text: string): string {
  if (isPlain(text)) return text
  return text.replace(/[^/]+/g, (part) => {
    if (!transliterate) throw new Error('The transliteration table is not loaded')
    return transliterate(part).replaceAll('/', '_')
  })
}
