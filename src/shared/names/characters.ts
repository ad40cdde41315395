const NOT_PLAIN = /[^ -~]/
let segmenter: Intl.Segmenter | undefined

/** Printable ASCII needs no normalising or segmenting, and most names are that. */
export function isPlain(text: string): boolean {
  return !NOT_PLAIN.test(text)
}

export function toNfc(text: string): string {
  return isPlain(text) ? text : text.normalize('NFC')
}

/** What a reader sees as characters: an accented letter or a flag is one. */
export function graphemes(text: string): string[] {
  if (isPlain(text)) return text.split('')
  segmenter ??= new Intl.Segmenter('en')
  return Array.from(segmenter.segment(text), (part) => part.segment)
}

/** The index of a position that counts from 1, or from the end if negative. It may lie outside the text. */
export function indexOfPosition(position: number, length: number): number {
  return position > 0 ? position - 1 : length + position
}

/** The length on a POSIX volume, where an escaped byte counts as one. */
export function byteLength(text: string): number {
  if (isPlain(text)) return text.length
  let bytes = 0
  for (const character of text) {
    const code = character.codePointAt(0) ?? 0
    if (code < 0x80 || (code >= 0xdc80 && code <= 0xdcff)) bytes += 1
    else bytes += code < 0x800 ? 2 : code < 0x10000 ? 3 : 4
  }
  return bytes
}

export function isDigit(code: number): boolean {
  return code >= 48 && code <= 57
}
