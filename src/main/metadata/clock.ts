import type { Answer } from '../../shared/base/facts'

const CLOCK = /^(\d{4})[-:/.](\d\d)[-:/.](\d\d)(?:[ T:]+(\d\d?):(\d\d)(?::(\d\d)(?:\.(\d+))?)?)?/

export type Taken = Required<Pick<Answer, 'taken' | 'takenIs'>>

/**
 * A camera's own clock, counted as if it stood in UTC. Any zone after it is left aside. Unset clocks write zeros.
 * Exif keeps the digits after the second's point in a tag of their own.
 */
export function readClock(text: string | undefined, decimals?: string): Taken | undefined {
  const [, year, month, day, hour, minute = '00', second = '00', own] = CLOCK.exec(text?.trim() ?? '') ?? []
  const time = Date.parse(`${year}-${month}-${day}T${(hour ?? '0').padStart(2, '0')}:${minute}:${second}Z`)
  if (Number.isNaN(time) || Number(year) < 1000 || (hour !== '24' && new Date(time).getUTCDate() !== Number(day)))
    return undefined
  const microseconds = Number((/^\d+$/.exec(own ?? decimals ?? '')?.[0] ?? '').padEnd(6, '0').slice(0, 6))
  return { taken: time + microseconds / 1000, takenIs: hour === undefined ? 'day' : 'clock' }
}
