import * as z from 'zod/mini'
import { FieldError } from '../base/errors'
import { graphemes } from '../names/characters'
import { commonFields, flag, wholeNumber } from '../rule-parts/fields'
import type { CompiledRule } from '../rule-parts/row'
import { editTarget } from '../rule-parts/target'

export const schema = z.strictObject({
  type: z.literal('truncate'),
  ...commonFields,
  length: z.optional(wholeNumber.check(z.gte(0, 'must be 0 or more'))),
  atNonLetter: z._default(flag, false),
})

const NON_LETTER = /^\P{L}/u

export function compile({ length, atNonLetter, target }: z.output<typeof schema>): CompiledRule {
  if (length === undefined && !atNonLetter) throw new FieldError('length', 'is missing')
  function truncate(source: string): string {
    const kept = graphemes(source).slice(0, length)
    const stop = atNonLetter ? kept.findIndex((character) => NON_LETTER.test(character)) : -1
    return (stop < 0 ? kept : kept.slice(0, stop)).join('')
  }
  return { apply: (row) => editTarget(row, target, truncate) }
}
