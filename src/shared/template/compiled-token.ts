import { LIMITS } from '../base/limits'
import { withPlainDigits } from '../names/digits'
import { addToDigits } from '../names/numerals'
import type { Needs, RuleRow, Text } from '../rule-parts/row'
import { padWhole } from '../sequences/padding'
import type { Options } from './options'

export interface CompiledToken {
  needs?: Needs
  /** What to say of a row that has no value. */
  lack?: string
  /** Undefined when this row has no such value. */
  read(row: RuleRow, match?: RegExpExecArray): Text | undefined
}

export type TokenCompiler = (options: Options) => CompiledToken

/** Writes a whole number as `pad=` asks. Without that option it stays as written. */
export function padder(options: Options): (number: string | undefined) => string | undefined {
  if (options.text('pad') === undefined) return (number) => number
  const width = options.wholeNumber('pad', 1, [0, LIMITS.padding])
  return (number) => {
    const plain = withPlainDigits(number ?? '')
    return /^-?\d+$/.test(plain) ? padWhole(BigInt(plain), width) : number
  }
}

/** The same after `add=`. Without `pad`, the sum keeps at least the digits that the number had. */
export function adder(options: Options): (number: string | undefined) => Text | undefined {
  const amount = options.wholeNumber('add', 0)
  const pad = padder(options)
  if (amount === 0) return pad
  return (number) => {
    if (!number) return number
    const plain = withPlainDigits(number)
    if (!/^\d+$/.test(plain)) return { problem: `${number} is not a number, so nothing can be added to it` }
    return pad(addToDigits(plain, amount)) ?? { problem: `${number} minus ${-amount} is below zero` }
  }
}
