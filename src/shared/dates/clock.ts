import { withPlainDigits } from '../names/digits'

// `Intl` has few of these words, and which ones changes with its version: Node 20 gives "PM" for German and Korean.
const AT = String.raw`at|um|à|às|à\(s\)|a las?|a la\(s\)|alle(?: ore)?|om|o|в|kl\.?|klo`
const MORNING_AFTER = String.raw`a\.\s?m\.?|am|vorm(?:ittags|\.)?|morgens|du matin|de la mañana|da manhã|утра|π\.?μ\.?|ص`
const AFTERNOON_AFTER = String.raw`p\.\s?m\.?|pm|nachm(?:ittags|\.)?|abends|du soir|de la tarde|da tarde|вечера|μ\.?μ\.?|م`
const MORNING_BEFORE = '上午|早上|清晨|凌晨|午前|오전|ÖÖ'
const AFTERNOON_BEFORE = '下午|傍晚|午後|오후|ÖS'
const [NOON, EVENING] = ['中午', '晚上']

const HALF_AFTER = `${MORNING_AFTER}|${AFTERNOON_AFTER}`
const HALF_BEFORE = `${MORNING_BEFORE}|${AFTERNOON_BEFORE}|${NOON}|${EVENING}`
const AFTERNOON = new RegExp(`^(?:${AFTERNOON_AFTER}|${AFTERNOON_BEFORE}|${EVENING})$`, 'i')

/** Russian and Polish put a word for "year" behind a date. */
const LEAD = String.raw`(?:[-_ T]|(?:\s?(?:г\.?|года|r\.?))?,?\s(?:${AT})\s|_(?:${AT})_)`
const COMPACT_TIME = new RegExp(String.raw`(?:${LEAD}(?=\d{6})|)(\d\d)(\d\d)(?:(\d\d)(?:[.]?(\d{3}))?)?(?!\d)`, 'y')
const PARTED_TIME = new RegExp(
  String.raw`(?:${LEAD}?(${HALF_BEFORE})[\s_]?|${LEAD}|(?<=[日일]))(\d\d?)` +
    String.raw`(?:([-._: h])(\d\d)(?:(?:\3|m)(\d\d)s?(?:[-.](\d{3}))?)?(?!\d)|[時时点點시] ?(\d\d?)[分분](?: ?(\d\d?)[秒초])?)` +
    String.raw`(?:\s?(${HALF_AFTER})(?:(?<=\.)|(?![a-zà-ÿа-яά-ώء-ي])))?`,
  'iy',
)
const CLOCK = new RegExp(
  String.raw`^(?:(${HALF_BEFORE})[\s_]?)?(\d\d?)[-.:_ h]?(\d\d)(?:[-.:_ m]?(\d\d))?(?:[\s_]?(${HALF_AFTER})\.?)?$`,
  'i',
)

/** A time that follows a date, in milliseconds after midnight. */
export interface FoundTime {
  milliseconds: number
  end: number
}

function hourOf(hour: number, half: string | undefined): number | undefined {
  if (!half) return hour <= 23 ? hour : undefined
  // Twelve at night may be the start of the day or its end.
  if (hour > 12 || (half === EVENING && hour === 12)) return undefined
  if (half === NOON) return hour < 10 ? hour + 12 : hour
  return (hour % 12) + (AFTERNOON.test(half) ? 12 : 0)
}

/** Milliseconds after midnight, if there is such a time. `half` is a word for morning or afternoon. */
function timeOfDay(hours = '', minutes = '', seconds = '0', half?: string): number | undefined {
  const hour = hours ? hourOf(Number(hours), half) : undefined
  if (hour === undefined || Number(minutes) > 59 || Number(seconds) > 59) return undefined
  return ((hour * 60 + Number(minutes)) * 60 + Number(seconds)) * 1000
}

/** A time of day such as `1430` or `2.30 PM`, in milliseconds after midnight. */
export function readClock(text: string): number | undefined {
  const [, before, hours, minutes, seconds, after] = CLOCK.exec(withPlainDigits(text)) ?? []
  return timeOfDay(hours, minutes, seconds, before ?? after)
}

function found(match: RegExpExecArray, time: number | undefined, fraction = '0'): FoundTime | undefined {
  return time === undefined ? undefined : { milliseconds: time + Number(fraction), end: match.index + match[0].length }
}

/** The time that follows a date which ends at `index`, in a text whose digits are 0-9. */
export function timeAt(text: string, index: number): FoundTime | undefined {
  if (index >= text.length) return undefined
  COMPACT_TIME.lastIndex = PARTED_TIME.lastIndex = index
  const compact = COMPACT_TIME.exec(text)
  if (compact) return found(compact, timeOfDay(compact[1], compact[2], compact[3]), compact[4])
  const parted = PARTED_TIME.exec(text)
  if (!parted) return undefined
  const [, before, hours, separator, minutes, seconds, fraction, signedMinutes, signedSeconds, after] = parted
  const half = before ?? after
  // Two numbers with a hyphen or a space between them are more often something else.
  if (separator && !seconds && !half && !/[.:h]/i.test(separator)) return undefined
  return found(parted, timeOfDay(hours, minutes ?? signedMinutes, seconds ?? signedSeconds, half), fraction)
}
