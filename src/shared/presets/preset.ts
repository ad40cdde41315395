import { InputError, within } from '../base/errors'
import { parseJson } from '../base/json'
import type { Options } from '../base/options'
import type { Choosing } from '../base/settings'
import { checkRuleCount, parseRule, type RuleInput } from '../rules/registry'
import { parseOptions } from './options-schema'

const PRESET_VERSION = 1

export interface Preset<Rule = RuleInput> {
  rules: readonly Rule[]
  options?: Options
}

/** A preset file, checked, with its rules as they were written. */
export function parsePreset(text: string): Preset {
  const preset = parseJson(text)
  if (typeof preset !== 'object' || preset === null || !('version' in preset)) {
    throw new InputError(`A preset must look like {"version":${PRESET_VERSION},"rules":[…]}`)
  }
  if (preset.version !== PRESET_VERSION) {
    throw new InputError(
      `It has version ${JSON.stringify(preset.version)}, and this Namesake reads version ${PRESET_VERSION}`,
    )
  }
  if (!('rules' in preset) || !Array.isArray(preset.rules)) throw new InputError('"rules" must be a list')
  checkRuleCount(preset.rules.length)
  for (const [index, rule] of preset.rules.entries()) within(`Rule ${index + 1}`, () => parseRule(rule))
  return { rules: preset.rules, options: 'options' in preset ? parseOptions(preset.options) : undefined }
}

export function formatPreset({ rules, options = {} }: Preset<unknown>): string {
  const hasOptions = Object.values(options).some((value) => value !== undefined)
  return JSON.stringify({ version: PRESET_VERSION, rules, options: hasOptions ? options : undefined }, null, 2)
}

/** What to choose for some rules, checked or not. */
export function choosingFor(choosing: Choosing, rules: readonly { rule: unknown }[]): Choosing {
  const renumbers = ({ rule }: { rule: unknown }): boolean =>
    Object(rule).type === 'renumber' && Object(rule).enabled !== false
  return { ...choosing, wholeFrames: choosing.companions && rules.some(renumbers) }
}
