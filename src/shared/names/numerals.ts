export const NUMBER_STYLES = ['decimal', 'hex', 'octal', 'alpha', 'roman'] as const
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

function alpha(value: number): string {
  return value === 0 ? '' : alpha(Math.floor((value - 1) / 26)) + String.fromCharCode(97 + ((value - 1) % 26))
}

function roman(value: number): string {
  const numeral = ROMAN.find(([, worth]) => worth <= value)
  return numeral ? numeral[0] + roman(value - numeral[1]) : ''
}

/**
 * Writes a number, or gives undefined if the style cannot hold it. A minus sign counts toward the padding.
 * Letters and Roman numerals have no zero to pad with.
 */
export function formatNumber(value: number, style: NumberStyle, pad: number): string | undefined {
  if (!Number.isSafeInteger(value)) return undefined
  if (style === 'alpha') return value >= 1 ? alpha(value) : undefined
  if (style === 'roman') return value >= 1 && value <= 3999 ? roman(value) : undefined
  const digits = Math.abs(value).toString(RADIX[style])
  return value < 0 ? `-${digits.padStart(pad - 1, '0')}` : digits.padStart(pad, '0')
}
