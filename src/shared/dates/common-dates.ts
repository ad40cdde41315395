import { commonMonths, type MonthName, type MonthNames, ownMonths } from './month-names'
import { type DateReading, dayOf, matchAt, reading, YEAR } from './reading'

// Dates in a language that nobody has named. Any word may be meant otherwise, so they need more to show for them.

/** Months that are also everyday words, names or codes, mostly in another language. */
const EVERYDAY = new Set(
  'ago augustus avr cze dic gen gru lip lis lug lut mag maja marca mars mrt ott out set sie sty марта'.split(' '),
)
/** As in `2024 March for Science`. */
const EVERYDAY_AFTER_YEAR = /^(?:may|march|august|mai|mei|maj)$/i
/** Phrases that end in a month's name, and mean a town, a feast or the sea. */
const SET_PHRASE = /(?:rio.de.janeiro|cinco.de.mayo|(?<![a-z])(?:al|d?el|ao|[dn]?o).mar)$/i

const LETTER = '[a-zà-öø-žа-яё]'
const WORD = `(?<word>${LETTER}{3,12})`
const DAY_FIRST = new RegExp(
  String.raw`(?<day>\d\d?)(?<mark>(?:er|\.?[º°]|-?го)?(?:[.,]? (?:de )?|[-_]de[-_]|[-._,])?)${WORD}` +
    String.raw`(?:[.,]? (?:del? )?|[-_]de[-_]|\.?[-_]|[.,])?(?<year>${YEAR}|\d\d)(?!\d)`,
  'iy',
)
const YEAR_FIRST = new RegExp(String.raw`(?<year>${YEAR})(?<gap>[-._ ]?)${WORD}\k<gap>(?<day>\d\d?)(?![\da-z])`, 'iy')
const MONTH_FIRST = new RegExp(
  String.raw`${WORD}\.?[-._ ](?<day>\d\d?)(?:,? (?:del? )?|[-._])(?<year>${YEAR})(?!\d)`,
  'iy',
)
/** Most names have no word where a month would stand, and need no more than this test. */
const WORD_IN_DATE = new RegExp(
  String.raw`\d(?:-го)?[-._, º°]{0,3}(?:(?:de|er|го)[-_ ])?${LETTER}{3,14}[-._, ]{0,2}(?:del?[-_ ])?\d|` +
    String.raw`${LETTER}\.?[-._ ]\d\d?[-._ ,][ del]{0,5}${YEAR}`,
  'i',
)
/** As in `1920x1080`, `2000px` and `10.5`. A word for "year", or the T before a time, may follow. */
const RUNS_ON = /^(?![rг](?![a-zа-я])|года|T\d)[a-zа-я%]/i
/** As in `MP3`, `v1.2` and `#4`. */
const PART_OF_A_CODE = /(?:[a-z#]|\d[.,])$/i

export function mayHaveCommonDate(text: string): boolean {
  return WORD_IN_DATE.test(text)
}

function isDate(text: string, match: RegExpExecArray, { isAbbreviation }: MonthName): boolean {
  const { word = '', year = '', mark } = match.groups ?? {}
  const [before, after] = [text.slice(0, match.index), text.slice(match.index + match[0].length)]
  const isEveryday = EVERYDAY.has(word.toLowerCase())
  const isDayFirst = mark !== undefined
  if (RUNS_ON.test(after) && (isEveryday || isAbbreviation || year.length === 2 || /^x\d/i.test(after))) return false
  if ((isEveryday || isAbbreviation || year.length === 2) && PART_OF_A_CODE.test(before)) return false
  if (!isDayFirst) return !isEveryday && !SET_PHRASE.test(before + word)
  if (year.length === 4) return true
  // The languages of these words write a month in lower case, and a person or planet with a capital.
  return !isAbbreviation && (!isEveryday || word === word.toLowerCase())
}

/** The date that starts at a place. A word among the `own` months means what it means there. */
export function readCommonDate(text: string, index: number, own: MonthNames): DateReading | undefined {
  for (const pattern of [YEAR_FIRST, DAY_FIRST, MONTH_FIRST]) {
    const match = matchAt(pattern, text, index)
    if (!match) continue
    const { word = '', year = '', day } = match.groups ?? {}
    const key = word.toLowerCase()
    const name = commonMonths().get(key)
    const read =
      name &&
      isDate(text, match, name) &&
      reading(match, dayOf(year, (own.get(key) ?? name).month, day), year.length === 2)
    if (read) return read
  }
  return undefined
}

const SIGNED_MONTH = String.raw`(?<!\d)(?<signedYear>${YEAR}) ?[年년] ?(?<number>\d\d?) ?[月월](?! ?\d+ ?[日일号號])`
const ANY_WORD = String.raw`\p{L}[\p{L}\p{M}]+`
const MONTH_ALONE = new RegExp(
  [
    SIGNED_MONTH,
    String.raw`(?<![\p{L}\p{M}])(?<first>${ANY_WORD})(?<gap>[.,]? (?:of |del? )?|[-._])?(?<last>${YEAR})(?!\d|[-.]\d)`,
    String.raw`(?<![\p{L}\d])(?<year>${YEAR})[-._ ](?<second>${ANY_WORD})(?![\p{L}\p{M}]|[-._ ]?\d)`,
  ].join('|'),
  'giu',
)
const ANY_YEAR = new RegExp(YEAR)
/** What is left of a day that does not exist, as in `30. Februar 2024`. */
const DAY_BEFORE = /(?<![\p{L}\d])(?:[0-2]?\d|3[01])(?:st|nd|rd|th)?(?:[.,]? (?:of |de )?|[-._])?$/iu
/** The start of a span, as in `Januar-März 2024`. */
const WORD_BEFORE = /(\p{L}{3,})\.?(?: ?[-–_+&,] ?| (?:to|and|bis|und|à|a|et|y|e) | )$/u

function monthAlone(text: string, match: RegExpExecArray, locale: string): number | undefined {
  const { first, second, gap } = match.groups ?? {}
  const word = first ?? second ?? ''
  const key = word.toLowerCase()
  const own = ownMonths(locale).get(key)
  const name = own ?? commonMonths().get(key)
  if (!name?.standsAlone) return undefined
  const isEveryday = !own && EVERYDAY.has(key)
  if (second) return isEveryday || name.isAbbreviation || EVERYDAY_AFTER_YEAR.test(word) ? undefined : name.month
  if (isEveryday && (name.isAbbreviation ? gap !== '. ' : word !== key)) return undefined
  const before = text.slice(0, match.index)
  const earlier = WORD_BEFORE.exec(before)?.[1]?.toLowerCase() ?? ''
  const isSpan = ownMonths(locale).has(earlier) || (commonMonths().has(earlier) && !EVERYDAY.has(earlier))
  const isOther =
    DAY_BEFORE.test(before) || SET_PHRASE.test(before + word) || RUNS_ON.test(text.slice(match.index + match[0].length))
  return isSpan || isOther ? undefined : name.month
}

/** The first month that has a year and no day. Its day is the first of that month. */
export function findMonth(text: string, locale: string): DateReading | undefined {
  if (!ANY_YEAR.test(text)) return undefined
  for (let match = matchAt(MONTH_ALONE, text, 0); match; match = MONTH_ALONE.exec(text)) {
    const { signedYear, number, last, year } = match.groups ?? {}
    const month = number ?? monthAlone(text, match, locale)
    const read = month !== undefined && reading(match, dayOf(signedYear ?? last ?? year, month, '1'))
    if (read) return read
    // The year may belong to the word on its other side.
    MONTH_ALONE.lastIndex = match.index + (match.groups?.first?.length ?? 1)
  }
  return undefined
}
