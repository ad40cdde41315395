import { withPlainDigits } from '../names/digits'
import type { DateFinder, DateOrder, FoundDate } from './find-date'

const THREE_NUMBERS = /(?<!\d)\d\d?[-._ ]\d\d?[-._ ]\d\d/

/** The order in which a language writes a date in numbers; `auto` if that is not known. */
export function orderOf(locale: string | undefined): DateOrder {
  // For a language that it does not know, `Intl` would answer with the system's.
  if (!locale || Intl.DateTimeFormat.supportedLocalesOf(locale).length === 0) return 'auto'
  const parts = new Intl.DateTimeFormat(locale, { calendar: 'gregory' }).formatToParts(0)
  const first = parts.find(({ type }) => type === 'day' || type === 'month' || type === 'year')?.type
  return first === 'day' ? 'dmy' : first === 'month' ? 'mdy' : 'ymd'
}

/** What the names of a list show about the order of day and month. */
export class OrderEvidence {
  /** For each order, the first date that can be read in no other. */
  private readonly proofs: { dmy?: string; mdy?: string } = {}
  private ambiguous: string | undefined

  constructor(private readonly finder: DateFinder) {}

  add(name: string): void {
    const date = THREE_NUMBERS.test(withPlainDigits(name)) ? this.finder.find(name, 'auto') : undefined
    if (date?.proves) this.proofs[date.proves] ??= name.slice(date.start, date.end)
    else if (date && date.days.length > 1) this.ambiguous ??= name.slice(date.start, date.end)
  }

  /** Undefined if the date can be read both ways, and neither the list nor the `usual` order settles it. */
  dayOf({ days, yearFirst }: FoundDate, usual: DateOrder): number | undefined {
    const { dmy, mdy } = this.proofs
    if (days.length === 1 || (dmy && !mdy)) return days[0]
    if (mdy && !dmy) return days[1]
    return { auto: undefined, dmy: days[0], mdy: days[1], ymd: yearFirst }[usual]
  }

  /** Which order was read, and why. */
  explain(usual: DateOrder): string {
    const { dmy, mdy } = this.proofs
    if (this.ambiguous && !dmy === !mdy && (usual === 'dmy' || usual === 'mdy'))
      return `The names do not settle dates like ${this.ambiguous}, so they are read with the ${usual === 'dmy' ? 'day' : 'month'} first, as in the chosen language.`
    if (dmy && mdy)
      return `The names disagree: ${dmy} has the day first, and ${mdy} the month.${this.ambiguous ? ` Choose the order for dates like ${this.ambiguous}.` : ''}`
    if (dmy || mdy)
      return `Read with the ${dmy ? 'day' : 'month'} first, since ${dmy ?? mdy} can be read in no other way.`
    if (this.ambiguous)
      return `No name shows whether ${this.ambiguous} has the day or the month first. Choose the order.`
    return 'No date here can be read in two ways.'
  }
}
