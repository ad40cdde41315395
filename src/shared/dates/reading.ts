// What the readers of dates share. Their texts have only the digits 0-9.

export const YEAR = String.raw`(?:19|20)\d\d`
const LAST_SHORT_YEAR = 68

/** One way to read a part of a text as a date. Its days are midnights, counted as if they stood in UTC. */
export interface DateReading {
  start: number
  end: number
  /** One, or two if it can be read day first and month first, in that order. */
  days: number[]
  /** Set if its numbers allow only one of the two. */
  proves?: 'dmy' | 'mdy'
  /** The day that three short numbers are if the first is the year. */
  yearFirst?: number
  hasShortYear?: boolean
}

export function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index
  return pattern.exec(text)
}

export function dayOf(yearText = '', month: string | number = '', day = ''): number | undefined {
  const year = Number(yearText) + (yearText.length > 2 ? 0 : Number(yearText) <= LAST_SHORT_YEAR ? 2000 : 1900)
  const date = new Date(Date.UTC(year, Number(month) - 1, Number(day)))
  const isReal =
    year >= 1900 && year <= 2099 && date.getUTCMonth() === Number(month) - 1 && date.getUTCDate() === Number(day)
  return isReal ? date.getTime() : undefined
}

export function reading(
  match: RegExpExecArray,
  day: number | undefined,
  hasShortYear = false,
): DateReading | undefined {
  return day === undefined
    ? undefined
    : { start: match.index, end: match.index + match[0].length, days: [day], hasShortYear }
}
