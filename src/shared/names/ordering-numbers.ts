import { at, ensure, range } from '../base/collections'
import { each, type Work } from '../base/work'

/** A run of digits in a name. */
export interface NumberInName {
  start: number
  digits: string
}

/** The numbers that stand after one same text in several names. */
interface Series {
  count: number
  first: string
  differs: boolean
  /** They have several lengths, or zeros in front. */
  takesZeros: boolean
  /** How many digits they have, as bits. */
  lengths: number
}

export interface OrderingNumber extends NumberInName {
  /** Names that start alike have shorter or longer numbers there. */
  isUneven: boolean
  /** Not so a year, a date or a camera's counter, which is no reason to lengthen the other numbers. */
  setsWidth: boolean
}

const SEASON_BEFORE = /(?:(?:^|[^a-z])s|(?:season|staffel|saison|temporada|stagione|seizoen|sezon|сезон)[ ._-]*)$/i
const SEASON_AFTER = /^(?:x\d{1,3}(?!\d)|(?:st|nd|rd|th|\.)?[ ._-]?(?:season|staffel|сезон)(?![ ._-]*\d+\D+\d)|[季期])/i
const FREE_BEFORE = /(?:^|[\s_]|\D[.-])$/
const FREE_AFTER = /^(?:$|[\s_]|[.-]\D)/
const QUANTITY_AFTER = /^(?:%|,\d{3}(?!\d)|(?:\.\d+){3})/
const YEAR = /^(?:19|20)\d\d$/
const DATE_OR_CODE_DIGITS = 6
const LONG_NUMBER_DIGITS = 4

function isSeason(text: string, { start, digits }: NumberInName): boolean {
  return (
    digits.length <= 2 &&
    (SEASON_BEFORE.test(text.slice(0, start)) || SEASON_AFTER.test(text.slice(start + digits.length)))
  )
}

/** Not part of a word, a version or a mark, as in `3D`, `MP3`, `1.2` and `(2)`. */
function standsFree(text: string, { start, digits }: NumberInName): boolean {
  return FREE_BEFORE.test(text.slice(0, start)) && FREE_AFTER.test(text.slice(start + digits.length))
}

/** Zeros in front would spoil it: `50%`, `1,000`, `192.168.1.1`, and the negative frames `.-002` and `.00-2`. */
function isNoPlace(text: string, { start, digits }: NumberInName): boolean {
  const after = text.slice(start + digits.length)
  const isPaddedSign = Number(digits) === 0 && /[._]/.test(text.charAt(start - 1)) && /^-[1-9]/.test(after)
  return isPaddedSign || /^[._]-$/.test(text.slice(Math.max(0, start - 2), start)) || QUANTITY_AFTER.test(after)
}

const bitOf = (length: number): number => 1 << Math.min(length, 30)

function newSeries(): Series {
  return { count: 0, first: '', differs: false, takesZeros: false, lengths: 0 }
}

function add(series: Series, digits: string): void {
  const value = digits.replace(/^0+/, '')
  if (series.count++ === 0) series.first = value
  series.differs ||= value !== series.first
  series.lengths |= bitOf(digits.length)
  series.takesZeros ||= series.lengths !== bitOf(digits.length) || /^0\d/.test(digits)
}

function inSeries({ start, digits }: NumberInName, { lengths }: Series): OrderingNumber {
  const isUneven = lengths !== bitOf(digits.length)
  const growsToIt =
    digits.length >= DATE_OR_CODE_DIGITS ? (lengths & bitOf(digits.length - 1)) !== 0 : isUneven && !YEAR.test(digits)
  return { start, digits, isUneven, setsWidth: digits.length < LONG_NUMBER_DIGITS || growsToIt }
}

/** A text's number at a place, seasons not counted, and what stands before it without them. */
function numberAt(
  text: string,
  numbers: readonly NumberInName[],
  place: number,
): { number: NumberInName; lead: string; isLast: boolean } | undefined {
  let [lead, end, passed] = ['', 0, 0]
  for (const number of numbers) {
    const isLast = number === numbers.at(-1)
    lead += text.slice(end, number.start)
    end = number.start + number.digits.length
    // With no number after it, the season is what orders the names.
    if (!isLast && isSeason(text, number)) continue
    if (passed++ === place) return { number, lead: lead.toLowerCase(), isLast }
    lead += number.digits
  }
  return undefined
}

/**
 * For each text, the first number that differs between the texts and is not a season's. A text is compared with those
 * that start like it, so that one odd name does not decide for a series, and with all the others if there are none.
 */
export function* findOrderingNumbers(
  texts: readonly string[],
  candidatesIn = numbersIn,
): Work<(OrderingNumber | undefined)[]> {
  const found = new Array<OrderingNumber | undefined>(texts.length)
  let open = range(0, texts.length)
  let hasSeries = false
  for (let place = 0; open.length > 0; place++) {
    const [all, byLead] = [newSeries(), new Map<string, Series>()]
    const candidates: { index: number; number: NumberInName; series: Series; isLast: boolean }[] = []
    yield* each(open, (index) => {
      const text = at(texts, index)
      const own = numberAt(text, candidatesIn(text), place)
      if (!own || isNoPlace(text, own.number)) return
      const series = ensure(byLead, own.lead, newSeries)
      add(series, own.number.digits)
      add(all, own.number.digits)
      hasSeries ||= series.differs && series.takesZeros
      candidates.push({ index, number: own.number, series, isLast: own.isLast })
    })
    open = []
    yield* each(candidates, ({ index, number, series, isLast }) => {
      const orders = series.differs || ((series.count === 1 || isLast) && all.differs)
      // Beside a series that plainly takes zeros, another name gets them only for a number that stands free.
      const fits = !hasSeries || (series.differs && series.takesZeros) || standsFree(at(texts, index), number)
      if (orders && fits) found[index] = inSeries(number, series)
      else if (!orders && !isLast) open.push(index)
    })
  }
  return found
}

export function numbersIn(text: string): NumberInName[] {
  return Array.from(text.matchAll(/\d+/g), ({ 0: digits, index: start }) => ({ start, digits }))
}
