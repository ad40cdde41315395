import * as z from 'zod/mini'
import { at } from '../base/collections'
import { each, type Work } from '../base/work'
import { addToDigits } from '../names/numerals'
import { commonFields, padding, text, wholeNumber } from '../rule-parts/fields'
import type { CompiledRule, RuleList, Text } from '../rule-parts/row'
import { editTarget, readTarget } from '../rule-parts/target'

const INDEX = 'must be all, or a place: 1 is the first number, -1 the last'

export const schema = z.strictObject({
  type: z.literal('numbers'),
  ...commonFields,
  index: z._default(
    z.union([z.int(INDEX).check(z.refine((index) => index !== 0, INDEX)), z.literal('all')], INDEX),
    -1,
  ),
  after: z._default(text, ''),
  add: z._default(wholeNumber, 0),
  pad: z.optional(padding),
})

export function compile({ index, after, add, pad, target }: z.output<typeof schema>): CompiledRule {
  const lead = after.toLowerCase()
  let width = pad === 'auto' ? 1 : pad

  function chosenIn(source: string): RegExpExecArray[] {
    const numbers = [...source.matchAll(/\d+/g)].filter(
      ({ index: start }) => lead === '' || source.slice(0, start).toLowerCase().endsWith(lead),
    )
    if (index === 'all') return numbers
    const number = numbers.at(index > 0 ? index - 1 : index)
    return number ? [number] : []
  }

  function change(source: string): Text {
    let result = source
    for (const { 0: digits, index: start } of chosenIn(source).reverse()) {
      const changed = addToDigits(digits, add, width)
      if (changed === undefined) return { problem: `${digits} minus ${-add} is below zero` }
      result = result.slice(0, start) + changed + result.slice(start + digits.length)
    }
    return result
  }

  function findWidest({ entries, rows, nameAt }: RuleList): Work {
    return each(rows, (row) => {
      const [entry, name] = [at(entries, row), nameAt(row)]
      for (const [digits] of entry.main || name.problem ? [] : chosenIn(readTarget({ entry, name }, target)))
        width = Math.max(width ?? 1, addToDigits(digits, add, 1)?.length ?? 1)
    })
  }

  return { prepare: pad === 'auto' ? findWidest : undefined, apply: (row) => editTarget(row, target, change) }
}
