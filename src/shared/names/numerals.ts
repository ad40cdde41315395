export const NUMBER_STYLES = ['decimal', 'hex', 'octal', 'alpha', 'roman', 'letters'] as const
export type NumberStyle = (typeof NUMBER_STYLES)[number]

const RADIX = { decimal: 10, hex: 16, octal: 8 }
const ROMAN = Object.entries({
  M: 1000,
  CM: 900,
  D: 500,
  CD: 400,
  C: 100,
  XC: 90,
  L: 50,
  XL: 40,
  X: 10,
  IX: 9,
  V: 5,
  IV: 4,
  I: 1,
})

const LOWER = 'abcdefghijklmnopqrstuvwxyz'
const ALPHABETS = { alpha: LOWER, letters: LOWER.toUpperCase() + LOWER }

function spelled(value: number, alphabet: string): string {
  const { length } = alphabet
  return value === 0 ? '' : spelled(Math.floor((value - 1) / length), alphabet) + alphabet.charAt((value - 1) % length)
}

function roman(value: number): string {
  const numeral = ROMAN.find(([, worth]) => worth <= value)
  return numeral ? numeral[0] + roman(value - numeral[1]) : ''
}

/**
 * Writes a number, or gives undefined if the style cannot hold it. A minus sign counts toward the padding.
 * Letters and Roman numerals have no zero to pad with.
 */
/** Digits plus an amount, with at least as many digits as `width`, or as they had. Undefined below zero. */
export function addToDigits(digits: string, amount: number, width = digits.length): string | undefined {
  const sum = BigInt(digits) + BigInt(amount)
  return sum < 0n ? undefined : String(sum).padStart(width, '0')
}

export function formatNumber(value: number, style: NumberStyle, pad: number): string | undefined {
  if (!Number.isSafeInteger(value)) return undefined
  if (style === 'alpha' || style === 'letters') return value >= 1 ? spelled(value, ALPHABETS[style]) : undefined
  if (style === 'roman') return value >= 1 && value <= 3999 ? roman(value) : undefined
  const digits = style === 'decimal' ? String(Math.abs(value)) : Math.abs(value).toString(RADIX[style])
  return value < 0 ? `-${digits.padStart(pad - 1, '0')}` : digits.padStart(pad, '0')
}

function readRoman(text: string): number {
  const numeral = ROMAN.find(([letters]) => text.startsWith(letters))
  return numeral ? numeral[1] + readRoman(text.slice(numeral[0].length)) : 0
}

/** The number that a text is in a style, if it is one. Case counts only in the style that has both. */
export function parseNumber(text: string, style: NumberStyle): number | undefined {
  const own = style === 'letters' ? text : style === 'roman' ? text.toUpperCase() : text.toLowerCase()
  let value: number
  if (style === 'roman') value = readRoman(own)
  else if (style === 'alpha' || style === 'letters') {
    value = [...own].reduce((sum, letter) => sum * ALPHABETS[style].length + ALPHABETS[style].indexOf(letter) + 1, 0)
  } else value = Number.parseInt(own, RADIX[style])
  return formatNumber(value, style, own.length) === own ? value : undefined
}
