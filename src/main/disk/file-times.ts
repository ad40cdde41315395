import type { Stats } from 'node:fs'
import { callsOfWindows } from './native'

/** In milliseconds from 1970, and negative before it. */
export interface FileTimes {
  accessed: number
  modified: number
}

// On Windows, Node reads the seconds as an unsigned 32-bit number, so 1965 comes out as 2101.
const MAY_HAVE_WRAPPED = 2 ** 31 * 1000

export function timesOf(path: string, { atimeMs: accessed, mtimeMs: modified }: Stats): FileTimes {
  const exact = Math.max(accessed, modified) >= MAY_HAVE_WRAPPED ? callsOfWindows()?.readTimes(path) : undefined
  return exact ?? { accessed, modified }
}

/** The arguments for `utimes`. Node takes a negative number for "now", and the same as text for what it says. */
export function inSeconds({ accessed, modified }: FileTimes): [string, string] {
  return [String(accessed / 1000), String(modified / 1000)]
}
