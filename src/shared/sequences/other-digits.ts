import { inDigitsOf, withPlainDigits, zeroOf } from '../names/digits'
import { withSignsFirst } from './padded-signs'

/** The names of a folder as they are searched for numbers. Every character keeps its place. */
export interface SearchedNames {
  names: readonly string[]
  /** For a name with other digits than 0-9, the zero of each number's script. Names of one sequence agree in it. */
  scripts: ReadonlyMap<number, string>
}

/** Puts signs first, and writes all numbers in 0-9, except in a name where that could not be turned back. */
export function asSearched(written: readonly string[]): SearchedNames {
  const scripts = new Map<number, string>()
  const names = withSignsFirst(written).map((name, index) => {
    const plain = withPlainDigits(name)
    if (plain === name || plain.length !== name.length) return name
    const numbers = name.match(/\p{Nd}+/gu) ?? []
    const zeros = numbers.map((number) => zeroOf(number.charAt(0)))
    if (numbers.some((number, turn) => inDigitsOf(zeros[turn] ?? '0', withPlainDigits(number)) !== number)) return name
    scripts.set(index, zeros.join(''))
    return plain
  })
  return { names, scripts }
}

/** The zero of each script but 0-9 in which these names have numbers. */
export function otherZerosIn(names: readonly string[]): string[] {
  return [...new Set([...asSearched(names).scripts.values()].join(''))].filter((zero) => zero !== '0')
}
