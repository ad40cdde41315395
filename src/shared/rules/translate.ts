import * as z from 'zod/mini'
import { FieldError } from '../base/errors'
import { graphemes } from '../names/characters'
import { commonFields, text } from '../rule-parts/fields'
import type { CompiledRule } from '../rule-parts/row'
import { editTarget } from '../rule-parts/target'

export const schema = z.strictObject({ type: z.literal('translate'), ...commonFields, from: text, to: text })

export function compile(rule: z.output<typeof schema>): CompiledRule {
  const [from, to] = [graphemes(rule.from), graphemes(rule.to)]
  if (from.length !== to.length)
    throw new FieldError(
      'to',
      `must have one character for each of the ${from.length} to replace, and has ${to.length}`,
    )
  // Reversed, so that the first mention of a character counts.
  const table = new Map(from.map((character, index) => [character, to[index]] as const).reverse())
  const translate = (source: string): string =>
    graphemes(source)
      .map((character) => table.get(character) ?? character)
      .join('')
  return { apply: (row) => editTarget(row, rule.target, translate) }
}
