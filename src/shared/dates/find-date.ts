import { ensure } from '../base/collections'
import { placeAsWritten, withPlainDigits } from '../names/digits'
import { escapePattern } from '../names/pattern'
import { type FoundTime, timeAt } from './clock'
import { findMonth, mayHaveCommonDate, readCommonDate } from './common-dates'
import { type MonthNames, ownMonths } from './month-names'
import { type DateReading, dayOf, matchAt, reading, YEAR } from './reading'

export const DATE_ORDERS = ['auto', 'dmy', 'mdy', 'ymd'] as const
export type DateOrder = (typeof DATE_ORDERS)[number]

/** A date in a name. */
export interface FoundDate extends Omit<DateReading, 'hasShortYear'> {
  time?: FoundTime
  /** It is a month with its year. */
  lacksDay?: boolean
}

const YEAR_FIRST = new RegExp(String.raw`(${YEAR})([-._ ])(\d\d?)\2(\d\d?)(?!\d)`, 'y')
const YEAR_LAST = new RegExp(String.raw`(\d\d?)([-._ ])(\d\d?)\2(${YEAR}|\d\d)(?!\d)`, 'y')
const COMPACT = /\d{8}(?=(?:\d{4}|\d{6}|\d{9})?(?!\d))/y
const WITH_SIGNS = new RegExp(String.raw`(${YEAR}) ?[年년] ?(\d\d?) ?[月월] ?(\d\d?) ?[日일号號]`, 'y')
const NUMBER_STARTS = /(?<!\d)\d/g
const NUMBER_AND_WORD_STARTS = /(?<!\d)\d|(?<!\p{L})\p{L}/gu

function readYearLast(text: string, match: RegExpExecArray, order: DateOrder): DateReading | undefined {
  const [whole, first = '', separator, second, year = ''] = match
  const end = match.index + whole.length
  const hasShortYear = year.length === 2
  // A version, an address, or a time of day.
  const isOther =
    /v$/i.test(text.charAt(match.index - 1)) ||
    /^\s?[ap]m(?![a-z])/i.test(text.slice(end, end + 4)) ||
    (separator === '.' && (/\d\.$/.test(text.slice(0, match.index)) || /^\.\d/.test(text.slice(end, end + 2))))
  if (hasShortYear && isOther) return undefined
  const [dmy, mdy] = [dayOf(year, second, first), dayOf(year, first, second)]
  const ymd = hasShortYear && first.length === 2 ? dayOf(first, second, year) : undefined
  const days = [...new Set(order === 'auto' ? [dmy, mdy] : [{ dmy, mdy, ymd }[order]])].filter(
    (day) => day !== undefined,
  )
  if (days.length === 0) return undefined
  const proves = dmy === undefined ? 'mdy' : mdy === undefined ? 'dmy' : undefined
  return { start: match.index, end, days, hasShortYear, proves, yearFirst: ymd }
}

function readNumbers(text: string, index: number, order: DateOrder): DateReading | undefined {
  const first = matchAt(YEAR_FIRST, text, index)
  if (first) return reading(first, dayOf(first[1], first[3], first[4]))
  const last = matchAt(YEAR_LAST, text, index)
  if (last) return readYearLast(text, last, order)
  const signed = matchAt(WITH_SIGNS, text, index)
  if (signed) return reading(signed, dayOf(signed[1], signed[2], signed[3]))
  const compact = matchAt(COMPACT, text, index)
  if (!compact || (/\d/.test(text.charAt(index + 8)) && !timeAt(text, index + 8))) return undefined
  const [a, b, c, d] = compact[0].match(/../g) ?? []
  const yearLast = order === 'dmy' ? dayOf(`${c}${d}`, b, a) : order === 'mdy' ? dayOf(`${c}${d}`, a, b) : undefined
  return reading(compact, yearLast ?? dayOf(`${a}${b}`, c, d))
}

function asWritten(text: string, date: FoundDate): FoundDate {
  const time = date.time && { ...date.time, end: placeAsWritten(text, date.time.end) }
  return { ...date, start: placeAsWritten(text, date.start), end: placeAsWritten(text, date.end), time }
}

/** Finds dates. The month names of English and of its own language come before those of the common languages. */
export class DateFinder {
  private static readonly known = new Map<string, DateFinder>()
  private readonly months: MonthNames
  private readonly anyMonth: RegExp
  private readonly withMonthName: RegExp[]

  static for(locale = ''): DateFinder {
    return ensure(DateFinder.known, locale, () => new DateFinder(locale))
  }

  private constructor(private readonly locale: string) {
    this.months = ownMonths(locale)
    const names = [...this.months.keys()]
      .sort((a, b) => b.length - a.length)
      .map(escapePattern)
      .join('|')
    const month = String.raw`(?<month>${names})(?!\p{L})`
    const day = String.raw`(?<day>\d\d?)(?!\d)(?:st|nd|rd|th|er)?`
    const gap = '(?:[.,]? (?:of |de )?|[-._,])?'
    const year = String.raw`(?<year>${YEAR}|\d\d)(?!\d)`
    this.withMonthName = [
      `(?<year>${YEAR})${gap}${month}${gap}${day}`,
      `${day}${gap}${month}${gap}${year}`,
      `${month}${gap}${day}${gap}${year}`,
    ].map((source) => new RegExp(source, 'iuy'))
    this.anyMonth = new RegExp(names, 'iu')
  }

  /** The first date in a text. With `months`, that may be a month with its year. */
  find(written: string, order: DateOrder, months = false): FoundDate | undefined {
    const text = withPlainDigits(written)
    const day = this.findDay(text, order)
    const month = months ? findMonth(text, this.locale) : undefined
    const date = month && (!day || month.end <= day.start) ? { ...month, lacksDay: true } : day
    return date && text.length !== written.length ? asWritten(written, date) : date
  }

  private findDay(text: string, order: DateOrder): FoundDate | undefined {
    const hasMonthName = this.anyMonth.test(text)
    const mayBeCommon = mayHaveCommonDate(text)
    const starts = hasMonthName || mayBeCommon ? NUMBER_AND_WORD_STARTS : NUMBER_STARTS
    let found: DateReading | undefined
    for (let start = matchAt(starts, text, 0); start; start = starts.exec(text)) {
      const { index } = start
      if (found && index >= found.end) break
      const read =
        readNumbers(text, index, order) ??
        (hasMonthName ? this.readNamed(text, index) : undefined) ??
        (mayBeCommon ? this.readCommon(text, index, order) : undefined)
      // In `01 14 03 2024`, the reading with the whole year wins.
      if (read && (!found || !read.hasShortYear)) found = read
      if (found && !found.hasShortYear) break
    }
    if (!found) return undefined
    const { start, end, days, proves, yearFirst } = found
    return { start, end, days, proves, yearFirst, time: timeAt(text, end) }
  }

  private readNamed(text: string, index: number): DateReading | undefined {
    for (const pattern of this.withMonthName) {
      const match = matchAt(pattern, text, index)
      if (!match) continue
      const { year = '', month = '', day } = match.groups ?? {}
      const read = reading(match, dayOf(year, this.months.get(month.toLowerCase())?.month, day), year.length === 2)
      if (read) return read
    }
    return undefined
  }

  /** In `Take 2 out 2024-03-14`, the last number belongs to a surer date. */
  private readCommon(text: string, index: number, order: DateOrder): DateReading | undefined {
    const read = readCommonDate(text, index, this.months)
    if (!read) return undefined
    return readNumbers(text, text.slice(0, read.end).search(/\d+$/), order) && text[read.end] !== ' ' ? undefined : read
  }
}
