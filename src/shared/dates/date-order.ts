import type { DateFinder, FoundDate } from './find-date'

const THREE_NUMBERS = /(?<!\d)\d\d?[-._ ]\d\d?[-._ ]\d\d/

/** What the names of a list show about the order of day and month. */
export class OrderEvidence {
  /** For each order, the first date that can be read in no other. */
  private readonly proofs: { dmy?: string; mdy?: string } = {}
  private ambiguous: string | undefined

  constructor(private readonly finder: DateFinder) {}

  add(name: string): void {
    const date = THREE_NUMBERS.test(name) ? this.finder.find(name, 'auto') : undefined
    if (date?.proves) this.proofs[date.proves] ??= name.slice(date.start, date.end)
    else if (date && date.days.length > 1) this.ambiguous ??= name.slice(date.start, date.end)
  }

  /** Undefined if the date can be read both ways, and the list does not settle it. */
  dayOf({ days }: FoundDate): number | undefined {
    const { dmy, mdy } = this.proofs
    return days.length === 1 || (dmy && !mdy) ? days[0] : mdy && !dmy ? days[1] : undefined
  }

  /** Which order was read, and why. */
  explain(): string {
    const { dmy, mdy } = this.proofs
    if (dmy && mdy)
      return `The names disagree: ${dmy} has the day first, and ${mdy} the month.${this.ambiguous ? ` Choose the order for dates like ${this.ambiguous}.` : ''}`
    if (dmy || mdy)
      return `Read with the ${dmy ? 'day' : 'month'} first, since ${dmy ?? mdy} can be read in no other way.`
    if (this.ambiguous)
      return `No name shows whether ${this.ambiguous} has the day or the month first. Choose the order.`
    return 'No date here can be read in two ways.'
  }
}
