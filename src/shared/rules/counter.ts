import * as z from 'zod/mini'
import { graphemes } from '../names/characters'
import { NUMBER_STYLES } from '../names/numerals'
import { countingNeeds, countRow } from '../rule-parts/counting'
import { choice, commonFields, padding, text, wholeNumber, width } from '../rule-parts/fields'
import { type CompiledRule, RESETS, type RuleRow, type Text } from '../rule-parts/row'
import { editTarget } from '../rule-parts/target'

export const schema = z.strictObject({
  type: z.literal('counter'),
  ...commonFields,
  start: z._default(z.union([wholeNumber, z.literal('next')], 'must be a whole number or next'), 1),
  step: z._default(wholeNumber, 1),
  pad: z._default(padding, 1),
  style: z._default(choice(NUMBER_STYLES), 'decimal'),
  at: z._default(choice(['end', 'start', 'whole']), 'end'),
  separator: z._default(text, ''),
  reset: z._default(choice(RESETS), 'never'),
  width: z.optional(width),
})

type Counter = z.output<typeof schema>

function place({ at, separator }: Counter, kept: string, number: string): string {
  if (at === 'whole') return number
  return at === 'start' ? number + separator + kept : kept + separator + number
}

function fitted(rule: Counter, total: number, row: RuleRow, source: string, shortest: string): Text {
  const room = total - graphemes(place(rule, '', shortest)).length
  if (room < 0) return { problem: `${shortest} does not fit a width of ${total}` }
  const kept = rule.at === 'whole' ? [] : graphemes(source).slice(0, room)
  const number = countRow({ ...rule, pad: shortest.length + room - kept.length }, row)
  return typeof number === 'string' ? place(rule, kept.join(''), number) : number
}

export function compile(rule: Counter): CompiledRule {
  return {
    needs: countingNeeds(rule),
    apply: (row) =>
      editTarget(row, rule.target, (source) => {
        const number = countRow(rule, row)
        if (typeof number !== 'string') return number
        return rule.width === undefined ? place(rule, source, number) : fitted(rule, rule.width, row, source, number)
      }),
  }
}
