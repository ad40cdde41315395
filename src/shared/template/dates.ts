import strftime from 'strftime'
import type { Options } from './options'

const UNIT_MILLISECONDS: Record<string, number> = { s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000, w: 604_800_000 }
const SHIFT = /^[+-]?(?:\d+(?:\.\d+)?[smhdw])+$/
// The library drops the % of a code that it does not know, which would put a stray letter in every name.
const KNOWN_CODE = /%[-_0:]?[AaBbCcDdeFHhIjkLlMmnoPpRrSsTtUuvWwXxYyZz%]/g

function shiftOf(options: Options): number {
  const shift = options.text('shift')
  if (shift === undefined) return 0
  if (!SHIFT.test(shift)) throw options.wrong('shift', 'a span such as +2h, -1d or +1h30m')
  let total = 0
  for (const [, amount, unit = ''] of shift.matchAll(/([\d.]+)(\w)/g))
    total += Number(amount) * (UNIT_MILLISECONDS[unit] ?? 0)
  return shift.startsWith('-') ? -total : total
}

/** Writes a time, in the local zone unless `write` has another, as a date token's `format` and `shift` ask. */
export function dateWriter(
  options: Options,
  write: (format: string, date: Date) => string = strftime,
): (time: number | undefined) => string | undefined {
  const format = options.text('format') ?? '%Y-%m-%d'
  const unknown = /%.?/.exec(format.replace(KNOWN_CODE, ''))?.[0]
  if (unknown) throw options.wrong('format', `strftime codes such as %Y-%m-%d or %H%M%S, which ${unknown} is not`)
  const shift = shiftOf(options)
  return (time) => {
    const date = new Date((time ?? Number.NaN) + shift)
    return Number.isNaN(date.getTime()) ? undefined : write(format, date)
  }
}
