import type { IAudioMetadata } from 'music-metadata'

// Each kind of tag has a scale of its own, and the library takes some for another.

type Scale = (value: number) => number | undefined

/** By the least value of each star. Zero means that there is no rating. */
function steps(starts: readonly number[], most: number): Scale {
  return (value) => (value >= 1 && value <= most ? starts.filter((start) => value >= start).length : undefined)
}

/** ID3's, as Windows reads it. */
const POPULARIMETER = steps([1, 32, 96, 160, 224], 255)
/** From Microsoft's table for `UserRating`. */
const WINDOWS_MEDIA = steps([1, 13, 38, 63, 87], 99)

function fraction(value: number): number | undefined {
  return value >= 0 && value <= 1 ? Math.round(value * 5) : undefined
}

/** No standard covers a plain `RATING`. Players write stars or percent; values below 1, and from 6 to 10, fit other scales too. */
function starsOrPercent(value: number): number | undefined {
  if (value === 0 || (value >= 1 && value <= 5)) return Math.round(value)
  return value > 10 && value <= 100 ? Math.ceil(value / 20) : undefined
}

/** By a tag's id. The first that a file has counts. */
const SCALES: [RegExp, Scale][] = [
  [/^(?:POPM?|POPULARIMETER)$/i, POPULARIMETER],
  [/^WM\/SharedUserRating$/i, WINDOWS_MEDIA],
  [/(?:^|[:/])FMPS[_/]RATING$|^RATING:./i, fraction],
  [/(?:^|:)RATING$|^rate$/i, starsOrPercent],
]

/** ID3's rating is a record, and in ASF it stands between bars: `address|rating|plays`. */
function numberIn(value: unknown): number {
  const text = String(Object(value).rating ?? value).replace(/^[^|]*\|([^|]*).*/s, '$1')
  return /^\s*\d+(?:\.\d+)?\s*$/.test(text) ? Number(text) : Number.NaN
}

/** A piece's rating, from 0 to 5. */
export function starsOf({ native }: Pick<IAudioMetadata, 'native'>): number | undefined {
  const tags = Object.values(native).flat()
  return SCALES.flatMap(([ids, scale]) =>
    tags.flatMap(({ id, value }) => (ids.test(id) ? (scale(numberIn(value)) ?? []) : [])),
  )[0]
}
