import * as z from 'zod/mini'
import { graphemes, indexOfPosition } from '../names/characters'
import { choice, commonFields, position } from '../rule-parts/fields'
import type { CompiledRule } from '../rule-parts/row'
import { editTarget } from '../rule-parts/target'

export const schema = z.strictObject({
  type: z.literal('remove'),
  ...commonFields,
  from: z._default(position, 1),
  to: z._default(position, -1),
  chars: z.optional(choice(['digits', 'non-letters'])),
})

const KINDS = { digits: /^\p{Nd}/u, 'non-letters': /^\P{L}/u }

export function compile({ from, to, chars, target }: z.output<typeof schema>): CompiledRule {
  const kind = chars && KINDS[chars]
  function remove(source: string): string {
    const characters = graphemes(source)
    const first = indexOfPosition(from, characters.length)
    const last = indexOfPosition(to, characters.length)
    return characters
      .filter((character, index) => index < first || index > last || (kind && !kind.test(character)))
      .join('')
  }
  return { apply: (row) => editTarget(row, target, remove) }
}
