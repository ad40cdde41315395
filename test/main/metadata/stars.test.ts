import { expect, test } from 'vitest'
import { starsOf } from '../../../src/main/metadata/stars'

test.for<[string, unknown[], (number | undefined)[]]>([
  ['RATING', ['0', '1', '5', '8', '20', '60', '100', '255', 'PG'], [0, 1, 5, undefined, 1, 3, 5, undefined, undefined]],
  ['RATING:ada@example.com', ['0.2', '1', '80'], [1, 5, undefined]],
  ['TXXX:FMPS_Rating', ['0.6'], [3]],
  ['----:com.apple.iTunes:RATING', ['4'], [4]],
  ['rate', ['80'], [4]],
  ['WM/SharedUserRating', [0, 1, 25, 50, 75, '99'], [undefined, 1, 2, 3, 4, 5]],
  ['POPM', [0, 1, 64, 128, 196, 255].map((rating) => ({ rating })), [undefined, 1, 2, 3, 4, 5]],
  ['POPULARIMETER', ['ada|64|7'], [2]],
  ['DISCOGS_RATING', ['4'], [undefined]],
])('%s has its own scale', ([id, values, stars]) => {
  expect(values.map((value) => starsOf({ native: { tags: [{ id, value }] } }))).toEqual(stars)
})
