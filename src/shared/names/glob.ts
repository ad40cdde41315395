import picomatch from 'picomatch'
import toRegexRange from 'to-regex-range'
import { range } from '../base/collections'
import { InputError, messageOf } from '../base/errors'
import { LIMITS } from '../base/limits'
import { checkNesting } from '../base/nesting'
import { formatCount, quoted } from '../base/phrases'
import { toNfc } from './characters'
import { readyRegExp } from './pattern'

/** `{1..20}`, `{001..100}` or `{0..100..5}`. */
export const NUMBER_RANGE = /(?<!\\)\{(-?\d+)\.\.(-?\d+)(?:\.\.-?(\d+))?\}/g

/** Makes plain the characters that glob libraries read as regular expression: `* (1).jpg` means those brackets. */
export function withPlainParentheses(glob: string): string {
  return glob.replace(/\\.|[()|"]/gs, (found) => (found.length === 1 ? `\\${found}` : found))
}

/** A glob that matches exactly this text. */
export function escapeGlob(text: string): string {
  return text.replace(/[\\*?[\]{}]/g, (character) => (character === '\\' ? '[\\\\]' : `\\${character}`))
}

export function rangeSize(first: string, last: string, step = '1'): number {
  return Math.floor(Math.abs(Number(last) - Number(first)) / (Number(step) || 1)) + 1
}

function rangePattern(first: string, last: string, step = '1'): string {
  const size = rangeSize(first, last, step)
  if (size > LIMITS.globRange || ![first, last].map(Number).every(Number.isSafeInteger))
    throw new InputError(`a range may have ${formatCount(LIMITS.globRange)} numbers, of up to 15 digits`)
  const isPadded = /^-?0\d/.test(first) || /^-?0\d/.test(last)
  if (Number(step) <= 1 && size > 1000) return `(?:${toRegexRange(first, last, { relaxZeros: false })})`
  const width = isPadded ? Math.max(first.length, last.length) : 0
  const stride = (Number(step) || 1) * Math.sign(Number(last) - Number(first))
  const written = (number: number): string =>
    number < 0 ? `-${String(-number).padStart(width - 1, '0')}` : String(number).padStart(width, '0')
  return `(?:${range(0, size)
    .map((turn) => written(Number(first) + turn * stride))
    .join('|')})`
}

/** A glob as a regular expression. With `s`, a name that holds a newline matches like any other. */
export function compileGlob(glob: string, flags: 's' | 'is'): RegExp {
  try {
    if (glob.length > LIMITS.textLength)
      throw new InputError(`it may have ${formatCount(LIMITS.textLength)} characters`)
    checkNesting(glob, '{[', '}]', /\\./gs)
    // The library takes `{1..20}` for the characters 1, 2 and 0. U+FFFF is no character, and holds each range's place.
    const ranges: string[] = []
    const stepped = [...glob.matchAll(NUMBER_RANGE)].filter(([, , , step]) => Number(step) > 1)
    if (
      stepped.reduce((sum, [, first = '', last = '', step]) => sum + rangeSize(first, last, step), 0) > LIMITS.globRange
    )
      throw new InputError(`its ranges with steps may have ${formatCount(LIMITS.globRange)} numbers together`)
    const marked = glob.replace(
      NUMBER_RANGE,
      (_, first, last, step) => `\uffff${ranges.push(rangePattern(first, last, step))}\uffff`,
    )
    const options = { dot: true, nonegate: true, noextglob: true, posix: true, fastpaths: false, windows: false }
    const { source } = picomatch.makeRe(withPlainParentheses(marked), options)
    return readyRegExp(
      source.replace(/\uffff(\d+)\uffff/g, (mark, place) => ranges[place - 1] ?? mark),
      flags,
    )
  } catch (error) {
    throw new InputError(`${quoted(glob)} is not a valid pattern: ${messageOf(error).split(': ').at(-1)}`)
  }
}

/** Tests a name against globs, ignoring case. One match is enough. Given its folder, a glob with a `/` tests the path. */
export function globMatcher(globs: readonly string[]): (name: string, folder?: string) => boolean {
  const patterns = globs.map((glob) => compileGlob(toNfc(glob), 'is'))
  const forPaths = patterns.filter((_, index) => globs[index]?.includes('/'))
  return (name, folder) =>
    patterns.some((pattern) => pattern.test(toNfc(name))) ||
    (folder !== undefined && forPaths.some((pattern) => pattern.test(toNfc(folder + name))))
}
