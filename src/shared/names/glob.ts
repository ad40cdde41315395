import picomatch from 'picomatch'
import { InputError, messageOf } from '../base/errors'
import { toNfc } from './characters'

/** Makes plain the characters that glob libraries read as regular expression: `* (1).jpg` means those brackets. */
export function withPlainParentheses(glob: string): string {
  return glob.replace(/\\.|[()|"]/gs, (found) => (found.length === 1 ? `\\${found}` : found))
}

function compile(glob: string): RegExp {
  try {
    const options = { dot: true, nonegate: true, noextglob: true, posix: true, fastpaths: false, windows: false }
    // With `s`, a name that holds a newline matches like any other.
    return new RegExp(picomatch.makeRe(withPlainParentheses(toNfc(glob)), options).source, 'is')
  } catch (error) {
    throw new InputError(`"${glob}" is not a valid pattern: ${messageOf(error)}`)
  }
}

/** Tests a name against globs, ignoring case. One match is enough. */
export function globMatcher(globs: readonly string[]): (name: string) => boolean {
  const patterns = globs.map(compile)
  return (name) => patterns.some((pattern) => pattern.test(toNfc(name)))
}
