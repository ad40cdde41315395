const CLOCK = /^(\d{4})[:-](\d\d)[:-](\d\d)(?:[ T](\d\d):(\d\d)(?::(\d\d)(?:\.(\d+))?)?)?/

/**
 * A camera's own clock, counted as if it stood in UTC. Any zone after it is left aside. Unset clocks write zeros.
 * Exif keeps the digits after the second's point in a tag of their own.
 */
export function readClock(text: string | undefined, decimals?: string): number | undefined {
  const [, year, month, day, hour = '00', minute = '00', second = '00', own] = CLOCK.exec(text?.trim() ?? '') ?? []
  const time = Date.parse(`${year}-${month}-${day}T${hour}:${minute}:${second}Z`)
  const microseconds = Number((/^\d+$/.exec(own ?? decimals ?? '')?.[0] ?? '').padEnd(6, '0').slice(0, 6))
  return Number.isNaN(time) || year === '0000' ? undefined : time + microseconds / 1000
}
