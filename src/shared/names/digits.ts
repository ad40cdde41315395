// The decimal digits of every script. Code that reads numbers turns them into 0-9 first.

/** No digit but 0-9 lies below the Arabic zero. */
const FIRST_OTHER_DIGIT = 0x660
const MAY_HAVE_OTHER_DIGITS = /[\u0660-\uffff]/
const OTHER_DIGIT = /[^\P{Nd}0-9]/gu
const DIGIT = /^\p{Nd}/u
const FULL_WIDTH_LETTER = /[Ａ-Ｚａ-ｚ]/g

const plainDigits = new Map<string, string>()

/** Unicode keeps each set of digits in a row from 0 to 9, and some sets follow each other directly. */
function plainDigit(digit: string): string {
  let plain = plainDigits.get(digit)
  if (plain === undefined) {
    const code = digit.codePointAt(0) ?? 0
    let first = code
    while (DIGIT.test(String.fromCodePoint(first - 1))) first--
    plain = String((code - first) % 10)
    plainDigits.set(digit, plain)
  }
  return plain
}

export function withPlainDigits(text: string): string {
  return MAY_HAVE_OTHER_DIGITS.test(text) ? text.replace(OTHER_DIGIT, plainDigit) : text
}

/** The zero of the script that a digit belongs to, if that takes one code unit. */
export function zeroOf(digit: string): string {
  return String.fromCharCode(digit.charCodeAt(0) - Number(withPlainDigits(digit)))
}

/** Writes 0-9 as the digits of the script that has this zero. */
export function inDigitsOf(zero: string, text: string): string {
  return text.replace(/\d/g, (digit) => String.fromCharCode(zero.charCodeAt(0) + Number(digit)))
}

export function withNarrowLetters(text: string): string {
  return text.replace(FULL_WIDTH_LETTER, (letter) => letter.normalize('NFKC'))
}

/** Where a place in `withPlainDigits(text)` lies in the text itself, in which a digit may take two code units. */
export function placeAsWritten(text: string, place: number): number {
  if (!MAY_HAVE_OTHER_DIGITS.test(text)) return place
  let written = place
  for (const { 0: digit, index } of text.matchAll(OTHER_DIGIT)) if (index < written) written += digit.length - 1
  return written
}

/** Whether a code unit may be, or be half of, a digit other than 0-9. */
export function mayBeOtherDigit(code: number): boolean {
  return code >= FIRST_OTHER_DIGIT && ((code >= 0xd800 && code <= 0xdfff) || DIGIT.test(String.fromCharCode(code)))
}
