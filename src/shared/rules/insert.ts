import * as z from 'zod/mini'
import { graphemes, indexOfPosition } from '../names/characters'
import { choice, commonFields, position, text } from '../rule-parts/fields'
import type { CompiledRule } from '../rule-parts/row'
import { editTarget } from '../rule-parts/target'

const PLACE = 'must be start, end or a position: 1 is the first character, -1 the last'

export const schema = z.strictObject({
  type: z.literal('insert'),
  ...commonFields,
  text,
  at: z._default(z.union([choice(['start', 'end']), position], PLACE), 'end'),
})

export function compile({ text, at, target }: z.output<typeof schema>): CompiledRule {
  function insert(source: string): string {
    if (typeof at === 'string') return at === 'start' ? text + source : source + text
    const characters = graphemes(source)
    characters.splice(Math.max(0, indexOfPosition(at, characters.length)), 0, text)
    return characters.join('')
  }
  return { apply: (row) => editTarget(row, target, insert) }
}
