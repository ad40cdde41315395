import { TAKEN } from '../base/facts'
import { allOf } from '../base/phrases'
import { DEFAULT_FORMAT, formatProblem, isZone, type Moment, momentWriter } from '../dates/date-format'
import { orderOf } from '../dates/date-order'
import { DATE_ORDERS } from '../dates/find-date'
import { bestDateOrProblem, DATE_SOURCES } from '../rule-parts/best-date'
import type { CompiledToken } from './compiled-token'
import type { Options } from './options'

const UNIT_MILLISECONDS: Record<string, number> = { s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000, w: 604_800_000 }
const SHIFT = /^[+-]?(?:\d+(?:\.\d+)?[smhdw])+$/

function shiftOf(options: Options): number {
  const shift = options.text('shift')
  if (shift === undefined) return 0
  if (!SHIFT.test(shift)) throw options.wrong('shift', 'a span such as +2h, -1d or +1h30m')
  let total = 0
  for (const [, amount, unit = ''] of shift.matchAll(/([\d.]+)(\w)/g))
    total += Number(amount) * (UNIT_MILLISECONDS[unit] ?? 0)
  return shift.startsWith('-') ? -total : total
}

/** Writes a moment as a date token's `format`, `shift`, `zone` and `locale` ask. */
export function dateWriter(options: Options): (moment: Moment | undefined) => string | undefined {
  const format = options.text('format') ?? DEFAULT_FORMAT
  const problem = formatProblem(format)
  if (problem) throw options.wrong('format', problem)
  const zone = options.text('zone')
  if (zone !== undefined && !isZone(zone)) throw options.wrong('zone', 'a zone such as Europe/Rome or UTC')
  const shift = shiftOf(options)
  const write = momentWriter(format, { zone, locale: options.locale() })
  return (moment) => moment && write({ time: moment.time + shift, is: moment.is })
}

/** `{date}`: the best date that is known. */
export function bestDate(options: Options): CompiledToken {
  const sources = (options.text('from') ?? 'taken,name,modified').split(',')
  const from = sources.flatMap((source) => DATE_SOURCES.find((known) => known === source.trim()) ?? [])
  if (from.length < sources.length)
    throw options.wrong('from', `any of ${allOf(DATE_SOURCES)}, with commas between them`)
  const order = options.choice('order', DATE_ORDERS, 'auto')
  const write = dateWriter(options)
  const locale = options.locale()
  const search = { from, order, locale, usualOrder: orderOf(locale) }
  const readsFile = from.includes('taken')
  return {
    needs: {
      date: search,
      ...(readsFile && { questions: [TAKEN] }),
      ...(from.some((source) => source === 'modified' || source === 'created') && { stats: true }),
    },
    lack: 'No date is known for this file',
    read(row) {
      const found = bestDateOrProblem(row, search)
      return found && 'problem' in found ? found : write(found)
    },
  }
}
