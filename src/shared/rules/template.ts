import * as z from 'zod/mini'
import { FieldError, InputError } from '../base/errors'
import { choice, commonFields, type Target, text, wholeNumber } from '../rule-parts/fields'
import type { CompiledRule, Name, RuleRow } from '../rule-parts/row'
import { editTarget } from '../rule-parts/target'
import { compileTemplate } from '../template/compile'
import { parseIn, SYNTAXES } from '../template/dialects/syntaxes'
import { closingText, endsInKnownExtension, ownExtensionIn } from '../template/extension'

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
  const { needs } = template
  const usesExtension = rule.syntax !== 'namesake' || parts.some((part) => part.kind === 'token' && part.name === 'ext')
  const target = usesExtension && rule.target === 'stem' ? 'name' : rule.target
  const write = (row: RuleRow, part: Target): Name => editTarget(row, part, () => template.render(row))
  if (usesExtension || target === 'name' || target === 'extension') return { needs, apply: (row) => write(row, target) }

  const closing = closingText(parts)
  const mayEndInExtension = closing.includes('.')
  const typedExtension = ({ name, entry }: RuleRow): string | undefined =>
    mayEndInExtension ? ownExtensionIn(closing, name.extension, entry) : undefined

  function writeStem(row: RuleRow): Name {
    return write(row, typedExtension(row) ? 'name' : 'stem')
  }

  function writePath(row: RuleRow): Name {
    const { extension } = row.name
    if (extension === '' || typedExtension(row) || endsInKnownExtension(closing)) return write(row, 'path')
    return editTarget(row, 'path', () => {
      const path = template.render(row)
      return typeof path === 'string' ? `${path}.${extension}` : path
    })
  }

  return { needs, apply: target === 'path' ? writePath : writeStem }
}
