import type * as z from 'zod/mini'
import { FieldError, InputError } from '../base/errors'
import { LIMITS } from '../base/limits'
import { oneOf } from '../base/phrases'
import type { CompiledRule } from '../rule-parts/row'
import * as changeCase from './case'
import * as clean from './clean'
import * as counter from './counter'
import * as date from './date'
import * as episode from './episode'
import * as extension from './extension'
import * as insert from './insert'
import * as list from './list'
import * as numbers from './numbers'
import * as rearrange from './rearrange'
import * as regex from './regex'
import * as remove from './remove'
import * as renumber from './renumber/renumber'
import * as replace from './replace'
import * as script from './script/script'
import * as template from './template'
import * as translate from './translate'
import * as truncate from './truncate'

const RULES = {
  case: changeCase,
  replace,
  regex,
  template,
  counter,
  insert,
  remove,
  truncate,
  translate,
  clean,
  extension,
  list,
  renumber,
  numbers,
  date,
  rearrange,
  episode,
  script,
}

export type RuleType = keyof typeof RULES
/** A rule as it is written, with its defaults left out. */
export type RuleInput<Type extends RuleType = RuleType> = z.input<(typeof RULES)[Type]['schema']>
/** A rule that has been checked, with its defaults filled in. */
export type Rule = z.output<(typeof RULES)[RuleType]['schema']>

export const RULE_TYPES = Object.keys(RULES) as RuleType[]

export function checkRuleCount(count: number): void {
  if (count > LIMITS.rules) throw new InputError(`There are ${count} rules; the limit is ${LIMITS.rules}`)
}

/** Checks a rule's type and fields. */
export function parseRule(input: unknown): Rule {
  if (typeof input !== 'object' || input === null || Array.isArray(input)) {
    throw new InputError('A rule must be an object, such as {"type":"case","mode":"lower"}')
  }
  const fields: Record<string, unknown> = { ...input }
  const type = RULE_TYPES.find((known) => known === fields.type)
  if (!type) {
    const fault =
      fields.type === undefined ? 'The rule has no "type"' : `Unknown rule type ${JSON.stringify(fields.type)}`
    throw new InputError(`${fault}; use ${oneOf(RULE_TYPES)}`)
  }
  const { schema } = RULES[type]
  const result = schema.safeParse(input)
  if (result.success) return result.data
  const { issues } = result.error
  const unknown = issues.find((issue) => issue.code === 'unrecognized_keys')
  if (unknown)
    throw new InputError(
      `Unknown field "${unknown.keys[0]}"; the ${type} rule takes ${oneOf(Object.keys(schema.shape).slice(1))}`,
    )
  const field = String(issues[0]?.path[0])
  throw new FieldError(field, fields[field] === undefined ? 'is missing' : String(issues[0]?.message))
}

/** Whether changing the extension is what a rule is for. */
export function aimsAtExtension({ type, target }: Rule): boolean {
  return type === 'extension' || target === 'extension'
}

/** Readies a rule to run. A broken pattern or template shows here. */
export function compileRule(rule: Rule): CompiledRule {
  // The type picks the matching pair of rule and function, which TypeScript cannot follow through a union.
  return (RULES[rule.type].compile as (rule: Rule) => CompiledRule)(rule)
}
