import { InputError } from '../base/errors'
import { LIMITS } from '../base/limits'
import { type FrameLike, formatDecimal, toDecimal } from './decimal'

/** How a frame is written in a name. */
export interface Padding {
  /** The least number of characters before any decimals. A minus sign is one of them. */
  width: number
  /** The digits after the point; 0 for whole frames. */
  decimals: number
  /** The sign comes on top of the width, as in `-0002` beside `0001`. */
  signIsExtra?: boolean
  /** The zeros stand in front of the sign, as Maya writes them: `00-2`. */
  zerosBeforeSign?: boolean
  /** The zero of the script whose digits the names have, unless they are 0-9. */
  zero?: string
}

/** What every `#` is worth. Unset, a lone one is four digits, and each of a run is one. */
export type HashWidth = 1 | 4

/** Any placeholder for a frame. */
export const PLACEHOLDER = String.raw`[#@]+(?:\.[#@]+)?|%\d*d|\$F\d*|<UDIM>|%\(UDIM\)d`

/** The digits that a run of `#` and `@` stands for. */
function widthOfMarks(marks: string, hashWidth?: HashWidth): number {
  const worth = (hashes: string): number =>
    hashWidth ? hashes.length * hashWidth : hashes.length === 1 ? 4 : hashes.length
  return (marks.match(/#+|@/g) ?? []).reduce((sum, mark) => sum + (mark === '@' ? 1 : worth(mark)), 0)
}

export function checkWidth(width: number): number {
  if (Number.isInteger(width) && width >= 0 && width <= LIMITS.padding) return Math.max(1, width)
  throw new InputError(`A padding of ${width} is not possible: it must be a whole number up to ${LIMITS.padding}`)
}

export function parsePadding(placeholder: string, hashWidth?: HashWidth): Padding {
  if (!new RegExp(`^(?:${PLACEHOLDER})$`).test(placeholder)) {
    throw new InputError(`"${placeholder}" is not a padding: write #, @@@, %04d or $F4`)
  }
  if (placeholder.includes('UDIM')) return { width: 4, decimals: 0 }
  if (/^[%$]/.test(placeholder)) return { width: checkWidth(Number(placeholder.replace(/\D/g, ''))), decimals: 0 }
  const [whole = '', fraction = ''] = placeholder.split('.')
  return { width: checkWidth(widthOfMarks(whole, hashWidth)), decimals: widthOfMarks(fraction, hashWidth) }
}

/** A whole number at a width. */
export function padWhole(frame: bigint, width: number, signIsExtra = false): string {
  return frame < 0n
    ? `-${String(-frame).padStart(signIsExtra ? width : width - 1, '0')}`
    : String(frame).padStart(width, '0')
}

/** A padded number, with its sign where the padding has it. */
export function withSignInPlace(number: string, { zerosBeforeSign }: Padding): string {
  return zerosBeforeSign ? number.replace(/^-(0+)(?=\d)/, '$1-') : number
}

/** A frame at a padding's width, its sign first. One with more decimals than the padding has no name, and is refused. */
export function padFrame(frame: FrameLike, { width, decimals, signIsExtra }: Padding): string {
  const { value, scale } = toDecimal(frame)
  if (scale > decimals) {
    throw new InputError(
      `Frame ${frame} needs a padding with ${scale} or more decimals, such as #.${'@'.repeat(scale)}`,
    )
  }
  const [, sign = '', whole = '', fraction = ''] = /^(-?)(\d+)\.?(\d*)$/.exec(formatDecimal(value, scale)) ?? []
  const digits = whole.padStart(signIsExtra ? width : width - sign.length, '0')
  return sign + digits + (decimals > 0 ? `.${fraction.padEnd(decimals, '0')}` : '')
}
