import { ensure, range } from '../base/collections'
import { withoutAccents } from '../names/ascii'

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

export interface MonthName {
  /** From 1. */
  month: number
  isAbbreviation: boolean
  /** False for a form that needs a day, as the Polish `marca` does. */
  standsAlone: boolean
}

/** By their spellings in lower case, without a closing dot. */
export type MonthNames = ReadonlyMap<string, MonthName>

const ENGLISH = 'january february march april may june july august september october november december'.split(' ')
const COMMON_LANGUAGES = ['de', 'de-AT', 'fr', 'es', 'it', 'pt', 'nl', 'pl', 'ru']
/** Usual abbreviations that `Intl` lacks. */
const MORE_ABBREVIATIONS = { mrz: 3, febr: 2, fév: 2, fevr: 2, juill: 7, фев: 2, сен: 9, ноя: 11, нояб: 11 }
const MORE_NAMES = { maerz: 3, setiembre: 9 }
/** Without its accent, the Portuguese March is a man's name. */
const NEEDS_ITS_ACCENT = 'março'

function add(names: Map<string, MonthName>, spelling: string, name: MonthName): void {
  const key = spelling.toLowerCase().replace(/\.$/, '')
  if (!names.has(key)) names.set(key, name)
}

/** Where a spelling has two meanings, a whole name comes before an abbreviation, and an earlier language first. */
function namesOf(locales: readonly string[]): Map<string, MonthName> {
  const names = new Map<string, MonthName>()
  for (const length of ['long', 'short'] as const) {
    const isAbbreviation = length === 'short'
    for (const locale of locales) {
      const alone = new Intl.DateTimeFormat(locale, { month: length, timeZone: 'UTC', calendar: 'gregory' })
      for (const [index, inDate] of namesIn(locale, 'month', length).entries()) {
        add(names, alone.format(Date.UTC(2023, index)), { month: index + 1, isAbbreviation, standsAlone: true })
        add(names, inDate, { month: index + 1, isAbbreviation, standsAlone: isAbbreviation })
      }
    }
  }
  return names
}

const known = new Map<string, MonthNames>()

/** The months of one language, if any is given, and of English. */
export function ownMonths(locale = ''): MonthNames {
  return ensure(known, locale, () => {
    const names = namesOf(locale ? [locale] : [])
    for (const [index, name] of ENGLISH.entries()) {
      add(names, name, { month: index + 1, isAbbreviation: false, standsAlone: true })
      add(names, name.slice(0, 3), { month: index + 1, isAbbreviation: true, standsAlone: true })
    }
    add(names, 'sept', { month: 9, isAbbreviation: true, standsAlone: true })
    return names
  })
}

let common: MonthNames | undefined

/** The months of the languages that are read without being asked for. Making them takes about 30 ms. */
export function commonMonths(): MonthNames {
  if (common) return common
  const names = namesOf(COMMON_LANGUAGES)
  for (const [spelling, name] of [...names])
    if (!name.isAbbreviation && spelling !== NEEDS_ITS_ACCENT) add(names, withoutAccents(spelling), name)
  for (const [spelling, month] of Object.entries({ ...MORE_NAMES, ...MORE_ABBREVIATIONS }))
    add(names, spelling, { month, isAbbreviation: spelling in MORE_ABBREVIATIONS, standsAlone: true })
  common = names
  return names
}

/** The month, from 1, that a word is known to name. */
export function monthNamed(word: string, locale?: string): number | undefined {
  const key = word.toLowerCase().replace(/\.$/, '')
  return (ownMonths(locale).get(key) ?? commonMonths().get(key))?.month
}
