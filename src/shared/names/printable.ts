import { isPlain } from './characters'

const UNPRINTABLE = /[\p{Cc}\p{Bidi_Control}\p{Surrogate}\u2028\u2029]/gu
const SHORT_ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' }

function hex(code: number, width: number): string {
  return code.toString(16).padStart(width, '0')
}

/** Text that cannot steer a terminal or reorder a line: controls, direction marks and raw bytes are spelled out. */
export function printable(text: string): string {
  if (isPlain(text)) return text
  return text.replace(UNPRINTABLE, (character) => {
    const code = character.charCodeAt(0)
    if (code >= 0xdc80 && code <= 0xdcff) return `\\x${hex(code - 0xdc00, 2)}`
    return SHORT_ESCAPES[character] ?? (code < 0x80 ? `\\x${hex(code, 2)}` : `\\u${hex(code, 4)}`)
  })
}

/** For each code that `printable` writes for these texts, the character that it stands for. */
export function codesIn(texts: readonly string[]): Map<string, string> {
  const characters = texts.flatMap((text) => (isPlain(text) ? [] : (text.match(UNPRINTABLE) ?? [])))
  return new Map(characters.map((character) => [printable(character), character]))
}

/** JSON that is as safe in a terminal, and parses to the same value. */
export function printableJson(value: unknown): string {
  const json = JSON.stringify(value)
  return isPlain(json) ? json : json.replace(UNPRINTABLE, (character) => `\\u${hex(character.charCodeAt(0), 4)}`)
}
