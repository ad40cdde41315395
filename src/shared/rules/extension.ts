import * as z from 'zod/mini'
import { commonFields, text } from '../rule-parts/fields'
import type { CompiledRule } from '../rule-parts/row'
import { editTarget } from '../rule-parts/target'

export const schema = z.strictObject({ type: z.literal('extension'), ...commonFields, set: text })

export function compile({ set }: z.output<typeof schema>): CompiledRule {
  // People type the dot as often as not.
  const extension = set.replace(/^\./, '')
  return { apply: (row) => (row.entry.kind === 'folder' ? row.name : editTarget(row, 'extension', () => extension)) }
}
