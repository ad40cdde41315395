import { ensure, range } from '../base/collections'

/** A language's names for the months or the weekdays, as they stand within a date. */
export function namesIn(locale: string, part: 'month' | 'weekday', length: 'long' | 'short'): string[] {
  const format = new Intl.DateTimeFormat(locale, {
    [part]: length,
    day: 'numeric',
    timeZone: 'UTC',
    calendar: 'gregory',
  })
  const alone = new Intl.DateTimeFormat(locale, { [part]: length, timeZone: 'UTC', calendar: 'gregory' })
  // The year 2023 began on a Sunday.
  const days =
    part === 'month'
      ? range(0, 12).map((month) => Date.UTC(2023, month))
      : range(1, 8).map((day) => Date.UTC(2023, 0, day))
  return days.map((day) => {
    const name = format.formatToParts(day).find(({ type }) => type === part)?.value ?? ''
    return /\p{L}/u.test(name) ? name : alone.format(day)
  })
}

const ENGLISH = 'january february march april may june july august september october november december'.split(' ')
const known = new Map<string, Map<string, number>>()

/** Each month's number, from 1, under every name that it has in English and in one more language, in lower case. */
export function monthNumbers(locale = ''): Map<string, number> {
  return ensure(known, locale, () => {
    const lists = [ENGLISH, ENGLISH.map((name) => name.slice(0, 3))]
    for (const length of locale ? (['long', 'short'] as const) : []) {
      const alone = new Intl.DateTimeFormat(locale, { month: length, timeZone: 'UTC', calendar: 'gregory' })
      lists.push(
        namesIn(locale, 'month', length),
        range(0, 12).map((month) => alone.format(Date.UTC(2023, month))),
      )
    }
    const names = lists.flatMap((list) =>
      list.map((name, month) => [name.toLowerCase().replace(/\.$/, ''), month + 1] as const),
    )
    return new Map([['sept', 9], ...names])
  })
}
