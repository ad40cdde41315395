const CLOCK = /^(\d{4})[:-](\d\d)[:-](\d\d)(?:[ T](\d\d):(\d\d)(?::(\d\d))?)?/

/** A camera's own clock, counted as if it stood in UTC. Any zone after it is left aside. Unset clocks write zeros. */
export function readClock(text: string | undefined): number | undefined {
  const [, year, month, day, hour = '00', minute = '00', second = '00'] = CLOCK.exec(text?.trim() ?? '') ?? []
  const time = Date.parse(`${year}-${month}-${day}T${hour}:${minute}:${second}Z`)
  return Number.isNaN(time) || year === '0000' ? undefined : time
}
