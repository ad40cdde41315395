import { expect, it } from 'vitest'
import { hasSizeAndTime } from '../../../src/main/engine/likeness'

const NOON = Date.UTC(2024, 6, 1, 12)
const HOUR = 3_600_000
const file = (modified: number, more = {}) => ({ fileId: 0, size: 10, modified, links: 1, ...more })

it.each([
  ['FAT has rounded its time', true, file(NOON + 1234.5), file(NOON + 2000)],
  ['exFAT has rounded its time', true, file(NOON + 1234.5), file(NOON + 1230)],
  ['the card is read in another time zone', true, file(NOON), file(NOON - 5.75 * HOUR)],
  ['it is an hour newer on a volume that keeps UTC', false, file(NOON), file(NOON + HOUR, { fileId: 7 })],
  ['it is the next shot of a burst', false, file(NOON), file(NOON + 2000)],
  ['it is a millisecond newer', false, file(NOON + 0.5), file(NOON + 1.5)],
  ['it is from the same time of another week', false, file(NOON), file(NOON + 168 * HOUR)],
  ['its size differs', false, file(NOON), file(NOON, { size: 11 })],
])('where %s, that it is the same file is %s', (_, isSame, noted, now) => {
  expect(hasSizeAndTime(noted, now)).toBe(isSame)
})
