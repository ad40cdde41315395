import * as z from 'zod/mini'
import { foundIn, InputError } from '../base/errors'
import { readingOf } from '../base/facts'
import { awaited } from '../base/work'
import { withKeptExtension } from '../names/kept-extension'
import { commonFields, flag, text } from '../rule-parts/fields'
import type { CompiledRule } from '../rule-parts/row'
import { editTarget } from '../rule-parts/target'
import type { Assignment } from '../tables/name-table'

const NAMES = 'must be a list of texts'

export const schema = z.strictObject({
  type: z.literal('list'),
  ...commonFields,
  names: z.optional(z.array(z.string(NAMES), NAMES)),
  file: z.optional(text),
  encoding: z.optional(text),
  /** What a file would hold, for a column or a table that was pasted. */
  text: z.optional(z.string('must be text')),
  keepExtension: z._default(flag, false),
})

export function compile(rule: z.output<typeof schema>): CompiledRule {
  const { names, file, text: pasted, keepExtension } = rule
  if ([names, file, pasted].filter((source) => source !== undefined).length !== 1) {
    throw new InputError('A list rule takes one of "names", "file" and "text"')
  }
  if (pasted?.trim() === '') return { apply: (row) => row.name }
  let assigned = new Map<number, Assignment>()
  return {
    *prepare(list) {
      const { assignInOrder, assignNames } = yield* awaited(import('../tables/name-table'))
      if (names) {
        assigned = assignInOrder(names, list)
        return
      }
      try {
        const table =
          file === undefined ? { readings: [readingOf(pasted ?? '')] } : yield* list.readTable(file, rule.encoding)
        assigned = yield* assignNames(table, list, keepExtension)
      } catch (error) {
        throw foundIn(file ?? 'The list', error)
      }
    },
    apply(row) {
      const assignment = assigned.get(row.index)
      if (!assignment) return row.name
      const { name, isPath, problem } = assignment
      if (problem) return { ...row.name, problem }
      return editTarget(row, isPath ? 'path' : 'name', () =>
        keepExtension ? withKeptExtension(name, row.name.extension) : name,
      )
    },
  }
}
