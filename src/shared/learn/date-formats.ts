import { momentWriter } from '../dates/date-format'

/** A part of a text that is a moment, written in a format. */
export interface WrittenMoment {
  start: number
  end: number
  format: string
  /** The letters of its fields, in order: Y, m, d, H, M, S, L and p. */
  fields: string
  /** 0 for the usual ways to write it. */
  oddness: number
}

const CODES = {
  Y: ['%Y', '%y'],
  m: ['%m', '%-m', '%b', '%B'],
  d: ['%d', '%-d'],
  H: ['%H', '%I', '%-I', '%-H'],
  M: ['%M'],
  S: ['%S'],
  L: ['%L'],
  p: ['%p', '%P'],
}
const ORDERS = ['Ymd', 'dmY', 'mdY', 'Ym', 'mY', 'md', 'dm', 'Y']
const TIMES = ['HMSL', 'HMS', 'HMSp', 'HM', 'HMp']
const LAYOUTS = [...ORDERS, ...TIMES, ...ORDERS.slice(0, 3).flatMap((date) => TIMES.map((time) => date + time))]
const BETWEEN = /^(?:,? at |[-._ ,:/Thm]{1,3})/

function oddnessOf(format: string, fields: string): number {
  const has = (pattern: RegExp): number => Number(pattern.test(format))
  // The 12-hour clock goes with AM and PM, and numbers are all padded or none.
  return (
    0.1 * Math.max(0, ORDERS.indexOf(fields.replace(/H.*/, ''))) +
    0.6 * Math.abs(has(/I/) - has(/%p/i)) +
    0.8 * has(/%-[md]/) * has(/%[md]/) +
    0.3 * has(/%y/) +
    0.05 * has(/%-|%B/)
  )
}

/** Every place where a text spells out a clock's time, or some of it. */
export function findWritten(time: number, text: string): WrittenMoment[] {
  const codes = Object.values(CODES).flat()
  const values = momentWriter(codes.join('|'))({ time, is: 'clock' })?.split('|') ?? []
  const found: WrittenMoment[] = []

  function extend(start: number, end: number, format: string, fields: string): void {
    if (LAYOUTS.includes(fields) && !/\d/.test(text.charAt(end)))
      found.push({ start, end, format, fields, oddness: oddnessOf(format, fields) })
    const between = (fields && BETWEEN.exec(text.slice(end))?.[0]) || ''
    for (const [field, own] of Object.entries(CODES)) {
      if (!LAYOUTS.some((layout) => layout.startsWith(fields + field))) continue
      for (const gap of new Set(['', between])) {
        for (const code of own) {
          const value = values[codes.indexOf(code)] ?? ''
          const isRunOn =
            fields !== '' && gap === '' && /\d$/.test(text.slice(0, end)) && /%-.$/.test(format) && field !== 'p'
          if (value && !isRunOn && text.startsWith(value, end + gap.length))
            extend(start, end + gap.length + value.length, format + gap + code, fields + field)
        }
      }
    }
  }

  for (let start = 0; start < text.length; start++) if (!/\d/.test(text.charAt(start - 1))) extend(start, start, '', '')
  return found
}
