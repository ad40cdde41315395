import * as z from 'zod/mini'
import { canHaveExtension } from '../names/name'
import { commonFields, text } from '../rule-parts/fields'
import type { CompiledRule } from '../rule-parts/row'
import { editTarget } from '../rule-parts/target'

export const schema = z.strictObject({ type: z.literal('extension'), ...commonFields, set: text })

export function compile({ set }: z.output<typeof schema>): CompiledRule {
  // People type the dot as often as not.
  const extension = set.replace(/^\./, '')
  return { apply: (row) => (canHaveExtension(row.entry) ? editTarget(row, 'extension', () => extension) : row.name) }
}
