import type { Command } from 'commander'
import { InputError } from '../../shared/errors'
import { CASE_MODES } from '../../shared/names/case'
import { checkRuleCount, parseJson, within } from '../../shared/rules/preset'
import { compileRule, parseRule } from '../../shared/rules/registry'
import { loadPreset } from '../workspace/pipeline'

/** A rule from the command line, and the words that an error about it starts with. */
export interface GivenRule {
  label: string
  rule: unknown
}

const PAIRS = new Map([
  ['--replace', 'FIND and WITH'],
  ['--regex', 'PATTERN and WITH'],
])
const OTHER_TEXTS = ['--template', '--rule']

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

// A forgotten WITH would otherwise put the next flag into every name.
function pairOf(command: Command, flag: string, value: string): [string, string] {
  const [first = '', second] = value.split('\0')
  if (second === undefined || command.options.some(({ long }) => long === second)) {
    throw new InputError(`${flag} takes two values, ${PAIRS.get(flag)}; write "" to replace with nothing`)
  }
  return [first, second]
}

/** Adds the options that give rules. The result reads them, checked and in the order written. */
export function addRuleOptions(command: Command): () => GivenRule[] {
  const readers: (() => GivenRule[])[] = []
  function add(usage: string, description: string, read: (value: string) => unknown[]): void {
    const flag = usage.split(' ')[0] ?? ''
    command.option(usage, description, (value) => {
      readers.push(() => read(value).map((rule) => ({ label: flag === '--preset' ? value : flag, rule })))
    })
  }
  command.optionsGroup('Rules, which run in the order written:')
  add('--replace <find> <with>', 'replace plain text', (value) => {
    const [find, replacement] = pairOf(command, '--replace', value)
    return [{ type: 'replace', find, with: replacement }]
  })
  add('--regex <pattern> <with>', 'replace a regular expression; $1 is a group', (value) => {
    const [pattern, replacement] = pairOf(command, '--regex', value)
    return [{ type: 'regex', pattern, with: replacement }]
  })
  add('--case <mode>', CASE_MODES.join(', '), (mode) => [{ type: 'case', mode }])
  add('--template <text>', 'write the name from tokens such as {name} and {n pad=3}', (text) => [
    { type: 'template', text },
  ])
  add('--rule <json>', 'any rule, as JSON', (json) => [within('--rule', () => parseJson(json))])
  add('--preset <file>', 'the rules of a preset file', loadPreset)

  return () => {
    const rules = readers
      .flatMap((read) => read())
      .map(({ label, rule }, index) => ({ label: `Rule ${index + 1} (${label})`, rule }))
    checkRuleCount(rules.length)
    for (const { label, rule } of rules) {
      within(label, () => {
        const parsed = parseRule(rule)
        if (parsed.enabled) compileRule(parsed)
      })
    }
    return rules
  }
}
