import * as z from 'zod/mini'
import { compileTemplate } from '../template/compile'
import { parseTemplate } from '../template/parse'
import { choice, commonFields, text } from './fields'
import type { CompiledRule } from './row'
import { editTarget } from './target'

export const schema = z.strictObject({
  type: z.literal('template'),
  ...commonFields,
  text,
  syntax: z._default(choice(['namesake']), 'namesake'),
})

export function compile(rule: z.output<typeof schema>): CompiledRule {
  const parts = parseTemplate(rule.text)
  const template = compileTemplate(parts)
  const writesExtension = parts.some((part) => part.kind === 'token' && part.name === 'ext')
  const target = writesExtension && rule.target === 'stem' ? 'name' : rule.target
  return { needs: template.needs, apply: (row) => editTarget(row, target, () => template.render(row)) }
}
