import { withPlainDigits } from '../names/digits'

const EARLIEST = Date.UTC(2005, 0)
const SECONDS_OR_MILLISECONDS = /(?<!\d)\d{10}(?:\d{3})?(?!\d)/g
/** Checksums and UUIDs have such runs of digits by chance. */
const HEXADECIMAL_CODE = /[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}|(?=\d*[a-f])[\da-f]{24,}/gi

/** The first number in a text that, as Unix time, lies between 2005 and now. In milliseconds. */
export function findUnixTime(text: string, now: number): number | undefined {
  const plain = withPlainDigits(text)
  if (plain.search(SECONDS_OR_MILLISECONDS) < 0) return undefined
  return (plain.replace(HEXADECIMAL_CODE, ' ').match(SECONDS_OR_MILLISECONDS) ?? [])
    .map((digits) => Number(digits.padEnd(13, '0')))
    .find((time) => time >= EARLIEST && time <= now)
}
