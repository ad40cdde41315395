import { LIMITS } from '../base/limits'
import type { Needs, RuleRow, Text } from '../rule-parts/row'
import { padWhole } from '../sequences/padding'
import type { Options } from './options'

export interface CompiledToken {
  needs?: Needs
  /** Undefined when this row has no such value. */
  read(row: RuleRow, match?: RegExpExecArray): Text | undefined
}

export type TokenCompiler = (options: Options) => CompiledToken

/** Writes a whole number as `pad=` asks. Without that option it stays as written. */
export function padder(options: Options): (number: string | undefined) => string | undefined {
  if (options.text('pad') === undefined) return (number) => number
  const width = options.wholeNumber('pad', 1, [0, LIMITS.padding])
  return (number) => (number && /^-?\d+$/.test(number) ? padWhole(BigInt(number), width) : number)
}
