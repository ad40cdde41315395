const CLOCK = /^(\d\d?)[-.:_ h]?(\d\d)(?:[-.:_ m]?(\d\d))?(?:[ _]?([ap])\.?m\.?)?$/i

/** A time of day such as `1430` or `2.30 PM`, in milliseconds after midnight. */
export function readClock(text: string): number | undefined {
  const [, hours, minutes, seconds = 0, half] = CLOCK.exec(text) ?? []
  if (!hours || Number(hours) > (half ? 12 : 23) || Number(minutes) > 59 || Number(seconds) > 59) return undefined
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours)
  return ((hour * 60 + Number(minutes)) * 60 + Number(seconds)) * 1000
}
