import type { Command } from 'commander'
import { InputError, within } from '../../shared/base/errors'
import { parseJson } from '../../shared/base/json'
import type { Options } from '../../shared/base/options'
import { quoted } from '../../shared/base/phrases'
import { CASE_MODES } from '../../shared/names/case'
import { checkRuleCount, compileRule, parseRule } from '../../shared/rules/registry'
import { realFolder } from '../disk/listing'
import type { Job } from '../pipeline/pipeline'
import { loadPreset } from '../store/presets'
import { PAIRS } from './pairs'

/** A rule from the command line, and the words that an error about it starts with. */
export interface GivenRule {
  label: string
  rule: unknown
  runsCommand: boolean
}

export interface GivenRules {
  rules: GivenRule[]
  /** Those of the presets. Of several, the last wins. */
  options: Options
  examples: Job['examples']
  warnings: string[]
}

const TO_REMOVE = `to replace with nothing, use --remove${process.platform === 'win32' ? ', since PowerShell may drop ""' : ' or write ""'}`

/** Why WITH looks like the argument after one that was forgotten or dropped, if it does. */
function doubtAbout(command: Command, text: string): string | undefined {
  if (command.options.some(({ short }) => short === text)) return 'is also an option'
  const takesPaths = process.platform === 'win32' && command.name() === 'rename'
  return takesPaths && command.args.length === 0 && /[^\\/]/.test(text) && realFolder(text)
    ? 'is also a folder'
    : undefined
}

function parseRuleJson(json: string): unknown {
  if (/^'?\{\s*\w+\s*:/.test(json) && !json.includes('"'))
    throw new InputError(
      'It is not valid JSON: its quotes are missing. In cmd and PowerShell 5.1, write each as \\" or put the rule in a file for --preset',
    )
  return parseJson(json)
}

// A forgotten WITH would otherwise put the next flag into every name.
function pairOf(command: Command, flag: string, value: string): [string, string] {
  const [first = '', second] = value.split('\0')
  if (second === undefined || command.options.some(({ long }) => long === second)) {
    const advice = flag === '--example' ? '' : `; ${TO_REMOVE}`
    throw new InputError(`${flag} takes two values, ${PAIRS.get(flag)}${advice}`)
  }
  return [first, second]
}

/** Adds the options that give rules. The result reads them, checked and in the order written. */
export function addRuleOptions(command: Command, takesExamples = false): () => GivenRules {
  const examples: string[] = []
  let readersBeforeExamples: number | undefined
  let options: Options = {}
  const readers: (() => Omit<GivenRule, 'runsCommand'>[])[] = []
  function add(usage: string, description: string, read: (value: string) => readonly unknown[]): void {
    const flag = usage.split(' ')[0] ?? ''
    command.option(usage, description, (value) => {
      readers.push(() => read(value).map((rule) => ({ label: flag === '--preset' ? value : flag, rule })))
    })
  }
  const warnings: string[] = []
  function findAndWith(flag: string, value: string): [string, string] {
    const pair = pairOf(command, flag, value)
    const doubt = doubtAbout(command, pair[1])
    if (doubt) warnings.push(`${flag} puts ${quoted(pair[1])} into the names, which ${doubt}; ${TO_REMOVE}`)
    return pair
  }
  command.optionsGroup('Rules, which run in the order written:')
  if (takesExamples)
    command.option('--example <old> <new>', 'learn rules from the new name of one file; may be repeated', (value) => {
      readersBeforeExamples ??= readers.length
      examples.push(value)
    })
  add('--replace <find> <with>', 'replace plain text', (value) => {
    const [find, replacement] = findAndWith('--replace', value)
    return [{ type: 'replace', find, with: replacement }]
  })
  add('--remove <text>', 'remove plain text', (find) => [{ type: 'replace', find, with: '' }])
  add('--regex <pattern> <with>', 'replace a regular expression; {1} or $1 is a group', (value) => {
    const [pattern, replacement] = findAndWith('--regex', value)
    return [{ type: 'regex', pattern, with: replacement }]
  })
  add('--case <mode>', CASE_MODES.join(', '), (mode) => [{ type: 'case', mode }])
  add('--template <text>', 'write the name from tokens such as {name} and {n pad=3}', (text) => [
    { type: 'template', text },
  ])
  add('--rule <json>', 'any rule, as JSON', (json) => [within('--rule', () => parseRuleJson(json))])
  add('--preset <name|file>', 'the rules of a preset, by its name or from its file', (name) => {
    const preset = loadPreset(name)
    options = { ...options, ...preset.options }
    return preset.rules
  })

  return () => {
    const groups = readers.map((read) => read())
    const rules = groups.flat().map(({ label, rule }, index) => ({ label: `Rule ${index + 1} (${label})`, rule }))
    checkRuleCount(rules.length)
    const checked = rules.map((given) => {
      const parsed = within(given.label, () => parseRule(given.rule))
      const needs = parsed.enabled ? within(given.label, () => compileRule(parsed)).needs : undefined
      return { ...given, runsCommand: needs?.questions?.some(({ kind }) => kind === 'command') ?? false }
    })
    const place = groups.slice(0, readersBeforeExamples).flat().length
    const given = examples.map((value) => pairOf(command, '--example', value))
    return { rules: checked, options, warnings, examples: given.length > 0 ? { place, given } : undefined }
  }
}
