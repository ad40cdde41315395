import strftime from 'strftime'
import { ensure } from '../base/collections'
import { namesIn } from './month-names'

/** A time in milliseconds. */
export interface Moment {
  time: number
  /** `instant` is shown in a zone. A `clock` is counted as if it stood in UTC, and a `day` is a clock without its time. */
  is: 'instant' | 'clock' | 'day'
}

export const DEFAULT_FORMAT = '%Y-%m-%d'

// The library drops the % of a code that it does not know, which would put a stray letter in every name.
const KNOWN_CODE = /%[-_0:]?[AaBbCcDdeFfGHhIjkLlMmnoPpRrSsTtUuVvWwXxYyZz%]/g
const TIME_CODES = /%%|%[-_0:]?[fHIkLlMPpRrSTX]/g
const OWN_CODE = /%%|%([-_0:]?)([fGV])/g
const SPELLINGS: Record<string, string> = {
  YYYY: '%Y',
  YY: '%y',
  MMMM: '%B',
  MMM: '%b',
  MM: '%m',
  DD: '%d',
  HH: '%H',
  SS: '%S',
}
const [MINUTE, DAY] = [60_000, 86_400_000]

/** What a format must be, if it is not. */
export function formatProblem(format: string): string | undefined {
  const unknown = /%.?/.exec(format.replace(KNOWN_CODE, ''))?.[0]
  if (unknown) return `strftime codes such as %Y-%m-%d or %H%M%S, which ${unknown} is not`
  if (format.replaceAll('%%', '').includes('%')) return undefined
  const spelled = format
    .replace(/(?<=hh\W?)mm/i, '%M')
    .replace(/Y{4}|YY|M{2,4}|DD|HH|SS/gi, (letters) => SPELLINGS[letters.toUpperCase()] ?? letters)
  return `codes with a % in front: ${spelled === format ? DEFAULT_FORMAT : spelled}`
}

function timeCodesIn(format: string): RegExpExecArray[] {
  return [...format.matchAll(TIME_CODES)].filter(([code]) => code !== '%%')
}

export function hasTime(format: string): boolean {
  return timeCodesIn(format).length > 0 || /%[cs]/.test(format.replaceAll('%%', ''))
}

/** Where only the day is known, a time of 00:00 would be made up. */
function withoutTime(format: string): string {
  const codes = timeCodesIn(format)
  const [first, last] = [codes[0], codes.at(-1)]
  if (!first || !last) return format
  const [head, tail] = [format.slice(0, first.index), format.slice(last.index + last[0].length)]
  return head
    ? head.replace(/(?<=%[-_0:]?[a-z])(?:,? at |[-_ .,T]+)$/i, '') + tail.replace(/^[hms](?![a-z])/, '')
    : tail.replace(/^[-_ .,]+/, '')
}

const DAY_CODE = /^%[-_0:]?[AadejouwUVW]$/
const WITH_DAY_SPELLED: Record<string, string> = {
  F: '%Y-%m-%d',
  x: '%Y-%m-%d',
  D: '%m/%d/%y',
  v: '%e-%b-%Y',
  c: '%b %Y',
  G: '%Y',
}

/** The format for a month: the day and the time are left out, each with its separator. */
export function monthFormat(format: string): string {
  const spelled = withoutTime(format)
    .replace(/%(.)/g, (code, letter) => WITH_DAY_SPELLED[letter] ?? code)
    .replace(/ ?[([]%[Aa][)\]]|(?<=%[-_0:]?[de])[日일]/g, '')
  // Text and codes take turns, with text at both ends.
  const parts = spelled.split(/(%[-_0:]?[A-Za-z%])/)
  for (let place = parts.length - 2; place > 0; place -= 2) {
    const [before = '', code = '', after = ''] = parts.slice(place - 1, place + 2)
    if (!DAY_CODE.test(code)) continue
    const [isFirst, isLast] = [place === 1, place === parts.length - 2]
    const keepsAfter = isLast || (!isFirst && after.includes('/'))
    // The sign for "month" belongs to the code in front of it.
    const kept = isFirst ? before : (/^[年月년월]/.exec(before)?.[0] ?? '')
    parts.splice(place - 1, 3, keepsAfter ? kept + after : before)
  }
  return parts.join('')
}

export function isZone(zone: string): boolean {
  try {
    return Boolean(new Intl.DateTimeFormat('en', { timeZone: zone }))
  } catch {
    return false
  }
}

/** How many minutes a zone is ahead of UTC at a time. */
function offsetFinder(zone: string | undefined): (time: number) => number {
  if (!zone) return (time) => -new Date(time).getTimezoneOffset()
  const format = new Intl.DateTimeFormat('en', { timeZone: zone, timeZoneName: 'longOffset' })
  const known = new Map<number, number>()
  // Asking is slow, and clocks change on a quarter of an hour.
  return (time) =>
    ensure(known, Math.floor(time / (15 * MINUTE)), () => {
      const [, sign, hours = 0, minutes = 0] = /GMT([-+−])(\d+):(\d+)/.exec(format.format(time)) ?? []
      return (sign === '+' ? 1 : -1) * (Number(hours) * 60 + Number(minutes))
    })
}

function ownCode(code: string, flag: string, clock: number): string {
  if (code === 'f') return String(Math.round((((clock % 1000) + 1000) % 1000) * 1000)).padStart(6, '0')
  // An ISO week belongs to the year that has its Thursday.
  const thursday = new Date(clock + (3 - ((new Date(clock).getUTCDay() + 6) % 7)) * DAY)
  const year = thursday.getUTCFullYear()
  const week = Math.floor((thursday.getTime() - Date.UTC(year, 0)) / (7 * DAY)) + 1
  return code === 'G' ? String(year) : String(week).padStart(flag === '-' ? 1 : 2, '0')
}

function inLanguage(locale: string): typeof strftime {
  const formats = {
    D: '%m/%d/%y',
    F: '%Y-%m-%d',
    R: '%H:%M',
    T: '%H:%M:%S',
    X: '%T',
    c: '%a %d %b %Y %T',
    r: '%I:%M:%S %p',
    v: '%e-%b-%Y',
    x: '%F',
  }
  return strftime.localize({
    days: namesIn(locale, 'weekday', 'long'),
    shortDays: namesIn(locale, 'weekday', 'short'),
    months: namesIn(locale, 'month', 'long'),
    shortMonths: namesIn(locale, 'month', 'short'),
    ...{ AM: 'AM', PM: 'PM', am: 'am', pm: 'pm', formats },
  }) as typeof strftime
}

/** Writes moments in a format that has passed `formatProblem`. Instants are shown in the zone, or else in the local one. */
export function momentWriter(
  format: string,
  { zone, locale }: { zone?: string; locale?: string } = {},
): (moment: Moment) => string | undefined {
  const local = locale ? inLanguage(locale) : strftime
  const writers = new Map<number, (format: string, date: Date) => string>()
  const offsetAt = offsetFinder(zone)
  const dayFormat = withoutTime(format)
  const hasOwnCode = /[fGV]/.test(format)
  return ({ time, is }) => {
    const date = new Date(Math.floor(time))
    if (Number.isNaN(date.getTime())) return undefined
    const offset = is === 'instant' ? offsetAt(time) : 0
    let codes = is === 'day' ? dayFormat : format
    if (hasOwnCode)
      codes = codes.replace(OWN_CODE, (all, flag, code) => (code ? ownCode(code, flag, time + offset * MINUTE) : all))
    const write = is === 'instant' && !zone ? local : ensure(writers, offset, () => local.timezone(offset))
    return write(codes, date) || undefined
  }
}
