import { InputError } from '../base/errors'
import { LIMITS } from '../base/limits'
import { formatCount } from '../base/phrases'

/** A frame as callers may give it. Text keeps a subframe or a huge number exact. */
export type FrameLike = number | bigint | string

/** An exact number: `value` divided by ten to the power of `scale`. */
export interface Decimal {
  value: bigint
  scale: number
}

const DECIMAL = /^([+-]?\d+)(?:\.(\d+))?$/

export function unitOf(scale: number): bigint {
  return scale === 0 ? 1n : 10n ** BigInt(scale)
}

export function toDecimal(frame: FrameLike): Decimal {
  const [, whole, fraction = ''] = DECIMAL.exec(String(frame).trim()) ?? []
  if (whole === undefined) throw new InputError(`"${frame}" is not a frame number`)
  if (whole.length + fraction.length > LIMITS.textLength)
    throw new InputError(`A frame number may have ${formatCount(LIMITS.textLength)} digits`)
  const decimals = fraction.replace(/(?<!0)0+$/, '')
  return { value: BigInt(whole + decimals), scale: decimals.length }
}

/** The value in the units of a scale that is at least as fine as its own. */
export function atScale({ value, scale }: Decimal, finer: number): bigint {
  return value * unitOf(finer - scale)
}

export function absolute(value: bigint): bigint {
  return value < 0n ? -value : value
}

/** Division that rounds down, where BigInt's own rounds toward zero. */
export function floorDivide(dividend: bigint, divisor: bigint): bigint {
  const quotient = dividend / divisor
  return dividend % divisor !== 0n && dividend < 0n !== divisor < 0n ? quotient - 1n : quotient
}

export function greatestCommonDivisor(first: bigint, second: bigint): bigint {
  let [larger, smaller] = [first, second]
  while (smaller !== 0n) [larger, smaller] = [smaller, larger % smaller]
  return larger
}

/** The number that a value must be multiplied by to leave 1 when divided by the modulus. The two share no factor. */
export function modularInverse(value: bigint, modulus: bigint): bigint {
  let [rest, nextRest, factor, nextFactor] = [modulus, value % modulus, 0n, 1n]
  while (nextRest !== 0n) {
    const quotient = rest / nextRest
    ;[rest, nextRest] = [nextRest, rest - quotient * nextRest]
    ;[factor, nextFactor] = [nextFactor, factor - quotient * nextFactor]
  }
  return (factor + modulus) % modulus
}

export function compareWhole(first: bigint, second: bigint): number {
  return first < second ? -1 : first > second ? 1 : 0
}

/** The shortest text of a number. */
export function formatDecimal(value: bigint, scale: number): string {
  if (scale === 0) return value.toString()
  const digits = absolute(value)
    .toString()
    .padStart(scale + 1, '0')
  const fraction = digits.slice(-scale).replace(/(?<!0)0+$/, '')
  return `${value < 0n ? '-' : ''}${digits.slice(0, -scale)}${fraction && `.${fraction}`}`
}
