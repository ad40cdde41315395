import * as z from 'zod/mini'
import { FieldError, InputError } from '../base/errors'
import { choice, commonFields, text, wholeNumber } from '../rule-parts/fields'
import type { CompiledRule } from '../rule-parts/row'
import { editTarget } from '../rule-parts/target'
import { compileTemplate } from '../template/compile'
import { parseIn, SYNTAXES } from '../template/dialects/syntaxes'

export const schema = z.strictObject({
  type: z.literal('template'),
  ...commonFields,
  text,
  syntax: z._default(choice(SYNTAXES), 'namesake'),
  start: z.optional(wholeNumber),
  step: z.optional(wholeNumber),
})

export function compile(rule: z.output<typeof schema>): CompiledRule {
  const stray = (['start', 'step'] as const).find((field) => rule[field] !== undefined)
  if (stray && rule.syntax !== 'numbfile')
    throw new FieldError(stray, 'belongs to the numbfile syntax; here, give it to the counter in the text')
  const parts = parseIn(rule.syntax, rule.text, rule)
  if (rule.syntax === 'rene' && /\\\d/.test(rule.text))
    throw new InputError('A group such as \\1 needs a pattern: use a regex rule with the rene syntax')
  const template = compileTemplate(parts)
  const writesExtension =
    rule.syntax !== 'namesake' || parts.some((part) => part.kind === 'token' && part.name === 'ext')
  const target = writesExtension && rule.target === 'stem' ? 'name' : rule.target
  return { needs: template.needs, apply: (row) => editTarget(row, target, () => template.render(row)) }
}
