import * as z from 'zod/mini'
import { FieldError } from '../base/errors'
import { LIMITS } from '../base/limits'
import { isPersonsName } from '../names/people'
import { commonFields, flag, text } from '../rule-parts/fields'
import type { CompiledRule, Text } from '../rule-parts/row'
import { editTarget, TOO_LONG } from '../rule-parts/target'
import { parsePositions } from '../template/positions'

export const schema = z.strictObject({
  type: z.literal('rearrange'),
  ...commonFields,
  separator: text,
  order: z._default(text, '2-,1'),
  join: z.optional(text),
  people: z.optional(flag),
})

export function compile({ separator, order, join = separator, people, target }: z.output<typeof schema>): CompiledRule {
  const positions = parsePositions(order.replaceAll(' ', ''))
  if (!positions)
    throw new FieldError('order', 'must be positions such as 2,1 or 2-,1; the first part is 1, the last -1')
  if (separator === '') return { apply: (row) => row.name }
  const fewestParts = Math.max(2, ...(order.match(/\d+/g) ?? []).map(Number))

  function rearrange(source: string): Text {
    const parts = source
      .split(separator)
      .map((part) => part.trim())
      .filter(Boolean)
    if (parts.length < fewestParts || (people && !isPersonsName(parts))) return source
    const indices = positions?.(parts.length) ?? []
    if (indices.length * Math.max(1, join.length) > LIMITS.textLength) return TOO_LONG
    return indices.map((index) => parts[index]).join(join)
  }
  return { apply: (row) => editTarget(row, target, rearrange) }
}
