import * as z from 'zod/mini'
import { at } from '../base/collections'
import { FieldError } from '../base/errors'
import { each, type Work } from '../base/work'
import { DEFAULT_FORMAT, formatProblem, hasTime, momentWriter, monthFormat } from '../dates/date-format'
import { OrderEvidence, orderOf } from '../dates/date-order'
import { DATE_ORDERS, DateFinder } from '../dates/find-date'
import { ALL_SEPARATORS } from '../names/cuts'
import { choice, commonFields, flag, locale, text } from '../rule-parts/fields'
import type { CompiledRule, RuleList, RuleRow, Text } from '../rule-parts/row'
import { editTarget, readTarget, withTypedSlashes } from '../rule-parts/target'

export const schema = z.strictObject({
  type: z.literal('date'),
  ...commonFields,
  format: z._default(text, DEFAULT_FORMAT),
  order: z._default(choice(DATE_ORDERS), 'auto'),
  at: z._default(choice(['same', 'start', 'end']), 'same'),
  separator: z._default(text, ' '),
  locale: z.optional(locale),
  months: z._default(flag, false),
})

const { before: SEPARATORS_BEFORE, after: SEPARATORS_AFTER } = ALL_SEPARATORS

/** What is left of a name when its date goes, with any brackets around it and the separators on one side. */
function closedUp(before: string, after: string): string {
  if (['()', '[]'].includes(before.slice(-1) + after.charAt(0))) return closedUp(before.slice(0, -1), after.slice(1))
  const head = before.replace(SEPARATORS_BEFORE, '')
  return head === '' ? after.replace(SEPARATORS_AFTER, '') : head + after
}

export function compile(rule: z.output<typeof schema>): CompiledRule {
  const problem = formatProblem(rule.format)
  if (problem) throw new FieldError('format', `must use ${problem}`)
  const finder = DateFinder.for(rule.locale)
  const evidence = new OrderEvidence(finder)
  const write = momentWriter(rule.format, { locale: rule.locale })
  const writeMonth = rule.months ? momentWriter(monthFormat(rule.format), { locale: rule.locale }) : write
  const usualOrder = orderOf(rule.locale)
  const writesTime = hasTime(rule.format)

  function rewrite(row: RuleRow, source: string): Text {
    const date = finder.find(source, rule.order, rule.months)
    if (!date) return source
    const day = evidence.dayOf(date, usualOrder)
    if (day === undefined)
      return {
        problem: `${source.slice(date.start, date.end)} could have the day or the month first; choose the order`,
      }
    const time = writesTime ? date.time : undefined
    const formatted = (date.lacksDay ? writeMonth : write)({
      time: day + (time?.milliseconds ?? 0),
      is: time ? 'clock' : 'day',
    })
    if (formatted === undefined) return source
    const written = withTypedSlashes(row, formatted)
    const [before, after] = [source.slice(0, date.start), source.slice(time?.end ?? date.end)]
    if (rule.at === 'same')
      return before + written + (written.endsWith('/') ? after.replace(SEPARATORS_AFTER, '') : after)
    // Subfolders that earlier rules put in front stay there.
    const folders = before.slice(0, before.lastIndexOf('/') + 1)
    const rest = closedUp(before.slice(folders.length), after)
    if (rule.at === 'start' && written.endsWith('/')) return folders + written + (rest || source.slice(folders.length))
    return folders + (rule.at === 'start' ? [written, rest] : [rest, written]).filter(Boolean).join(rule.separator)
  }

  function* findOrder({ entries, rows, nameAt, note }: RuleList): Work {
    yield* each(rows, (row) => evidence.add(readTarget({ entry: at(entries, row), name: nameAt(row) }, rule.target)))
    note(evidence.explain(usualOrder))
  }

  return {
    prepare: rule.order === 'auto' ? findOrder : undefined,
    apply: (row) => editTarget(row, rule.target, (source) => rewrite(row, source)),
  }
}
