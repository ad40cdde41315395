import type { Command } from 'commander'
import { InputError, within } from '../../shared/base/errors'
import { parseJson } from '../../shared/base/json'
import { CASE_MODES } from '../../shared/names/case'
import { checkRuleCount, compileRule, parseRule } from '../../shared/rules/registry'
import { loadPreset } from '../store/presets'
import { PAIRS } from './pairs'

/** A rule from the command line, and the words that an error about it starts with. */
export interface GivenRule {
  label: string
  rule: unknown
  runsCommand: boolean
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
  const readers: (() => Omit<GivenRule, 'runsCommand'>[])[] = []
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
  add('--preset <name|file>', 'the rules of a preset, by its name or from its file', loadPreset)

  return () => {
    const rules = readers
      .flatMap((read) => read())
      .map(({ label, rule }, index) => ({ label: `Rule ${index + 1} (${label})`, rule }))
    checkRuleCount(rules.length)
    return rules.map((given) => {
      const parsed = within(given.label, () => parseRule(given.rule))
      const needs = parsed.enabled ? within(given.label, () => compileRule(parsed)).needs : undefined
      return { ...given, runsCommand: needs?.questions?.some(({ kind }) => kind === 'command') ?? false }
    })
  }
}
