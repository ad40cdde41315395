import * as z from 'zod/mini'
import { at } from '../base/collections'
import { each, type Work } from '../base/work'
import { placeAsWritten, withPlainDigits } from '../names/digits'
import { addToDigits } from '../names/numerals'
import { findOrderingNumbers, type NumberInName, numbersIn, type OrderingNumber } from '../names/ordering-numbers'
import { commonFields, padding, text, wholeNumber } from '../rule-parts/fields'
import type { CompiledRule, RuleList, Text } from '../rule-parts/row'
import { editTarget, readTarget } from '../rule-parts/target'

const INDEX = 'must be all, auto, or a place: 1 is the first number, -1 the last'

export const schema = z.strictObject({
  type: z.literal('numbers'),
  ...commonFields,
  index: z._default(
    z.union([z.int(INDEX).check(z.refine((index) => index !== 0, INDEX)), z.enum(['all', 'auto'])], INDEX),
    -1,
  ),
  after: z._default(text, ''),
  add: z._default(wholeNumber, 0),
  pad: z.optional(padding),
})

export function compile({ index, after, add, pad, target }: z.output<typeof schema>): CompiledRule {
  const lead = withPlainDigits(after).toLowerCase()
  let width = pad === 'auto' ? 1 : pad
  let ordering: (OrderingNumber | undefined)[] = []

  function candidatesIn(source: string): NumberInName[] {
    const numbers = numbersIn(source)
    return lead === '' ? numbers : numbers.filter(({ start }) => source.slice(0, start).toLowerCase().endsWith(lead))
  }

  function chosenIn(source: string, row: number): NumberInName[] {
    const numbers = candidatesIn(source)
    if (index === 'all') return numbers
    if (index === 'auto') return numbers.filter(({ start }) => start === ordering[row]?.start)
    const number = numbers.at(index > 0 ? index - 1 : index)
    return number ? [number] : []
  }

  /** Those that have no say in the width, such as `IMG_0042` among tracks, do not lose their zeros to it. */
  function widthFor(digits: string, row: number): number | undefined {
    return pad === 'auto' && ordering[row]?.setsWidth === false ? Math.max(width ?? 1, digits.length) : width
  }

  function change(source: string, row: number): Text {
    let result = source
    for (const { digits, start } of chosenIn(withPlainDigits(source), row).reverse()) {
      const changed = addToDigits(digits, add, widthFor(digits, row))
      if (changed === undefined) return { problem: `${digits} minus ${-add} is below zero` }
      result =
        result.slice(0, placeAsWritten(source, start)) +
        changed +
        result.slice(placeAsWritten(source, start + digits.length))
    }
    return result
  }

  function* prepare({ entries, rows, nameAt }: RuleList): Work {
    const texts = new Array<string>(entries.length).fill('')
    yield* each(rows, (row) => {
      const [entry, name] = [at(entries, row), nameAt(row)]
      if (!entry.main && !name.problem) texts[row] = withPlainDigits(readTarget({ entry, name }, target))
    })
    if (index === 'auto') ordering = yield* findOrderingNumbers(texts, candidatesIn)
    if (pad !== 'auto') return
    yield* each(rows, (row) => {
      for (const { digits } of ordering[row]?.setsWidth === false ? [] : chosenIn(at(texts, row), row))
        width = Math.max(width ?? 1, addToDigits(digits, add, 1)?.length ?? 1)
    })
  }

  return {
    prepare: pad === 'auto' || index === 'auto' ? prepare : undefined,
    apply: (row) => editTarget(row, target, (source) => change(source, row.index)),
  }
}
