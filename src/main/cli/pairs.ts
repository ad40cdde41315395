export const PAIRS = new Map([
  ['--replace', 'FIND and WITH'],
  ['--regex', 'PATTERN and WITH'],
  ['--example', 'OLD and NEW'],
])
const OTHER_TEXTS = ['--template', '--rule', '--remove']

/** Commander gives an option one value. These take two, either of which may start with a hyphen, so they are joined by NUL. */
export function withPairsJoined(args: readonly string[]): string[] {
  const joined: string[] = []
  const rest = [...args].reverse()
  for (let argument = rest.pop(); argument !== undefined; argument = rest.pop()) {
    joined.push(argument)
    if (argument === '--') return joined.concat(rest.reverse())
    const taken = PAIRS.has(argument) ? 2 : OTHER_TEXTS.includes(argument) ? 1 : 0
    if (taken > 0 && rest.length > 0) joined.push(rest.splice(-taken).reverse().join('\0'))
  }
  return joined
}
