import type { MediaInfo } from 'mediainfo.js'
import type { Answer } from '../../shared/base/facts'
import { codeOf } from '../disk/errors'
import { findBoxes } from './boxes'
import { readClock, type Taken } from './clock'
import { exifDate } from './exif'
import type { OpenFile } from './open-file'
import { exifInJpeg } from './picture-formats'
import { cleanText, sizeOf, wholeWithin, yearOf } from './values'

type Track = Record<string, unknown>

// An unset clock reads as 1601, 1904 or 1970, and in Matroska as the start of 2001.
const EARLIEST = Date.UTC(1970, 0, 2)
const MATROSKA_ZERO = Date.UTC(2001, 0)
const CHUNK_BYTES = 64 * 1024
/** A file that sends the library round in a circle asks for more than this. */
const MOST_CHUNKS = 4000
/** Television's 4:3 pixels are off square by less than this, and such a film goes by its stored size: 704×576. */
const NEARLY_SQUARE = 0.1

let library: Promise<MediaInfo> | undefined

/** The file's own track first. What the library has no name for is among the others. */
function tracksOf(info: MediaInfo, file: OpenFile): Track[] {
  info.openBufferInit(file.size, 0)
  for (let position = 0, turn = 0; turn < MOST_CHUNKS; turn++) {
    const chunk = file.read(position, CHUNK_BYTES)
    if (chunk.length === 0 || info.openBufferContinue(chunk, chunk.length)) break
    const wanted = info.openBufferContinueGotoGet()
    position = wanted < 0 ? position + chunk.length : wanted
    if (wanted >= 0) info.openBufferInit(file.size, wanted)
  }
  info.openBufferFinalize()
  const tracks: Track[] = JSON.parse(info.inform()).media?.track ?? []
  return tracks.map((track) => ({ ...Object(track.extra), ...track }))
}

async function analyze(file: OpenFile): Promise<Track[]> {
  const { mediaInfoFactory }: typeof import('mediainfo.js') = require('mediainfo.js')
  library ??= mediaInfoFactory({ format: 'object', coverData: false })
  try {
    const info = await library
    info.reset()
    return tracksOf(info, file)
  } catch (error) {
    // After a failure its memory cannot be trusted.
    library = undefined
    if (codeOf(error)) throw error
    return []
  }
}

function dateOf(file: OpenFile, tracks: readonly Track[]): Taken | undefined {
  const texts = (field: string): string[] => tracks.flatMap((track) => cleanText(track[field])?.split(' / ') ?? [])
  const dates = ['Recorded_Date', 'Mastered_Date', 'Encoded_Date'].flatMap((field) =>
    texts(field).flatMap((text) => {
      const date = readClock(text.replace(/^UTC /, ''))
      if (date?.takenIs !== 'clock' || date.taken < EARLIEST || date.taken === MATROSKA_ZERO) return []
      return { ...date, takenIs: /UTC|Z$/.test(text) ? ('instant' as const) : date.takenIs }
    }),
  )
  // Canon keeps the local time in a thumbnail's Exif, and Samsung notes how far it is from the header's.
  const thumbnails = findBoxes(file, ['moov', 'udta', 'CNTH', 'CNDA']).flatMap(
    ({ start }) => exifInJpeg(file, start) ?? [],
  )
  const local = dates.find(({ takenIs }) => takenIs === 'clock') ?? exifDate(file, thumbnails)
  const [, sign, hours, minutes] = /^([+-])(\d\d):?(\d\d)$/.exec(texts('com_samsung_android_utc_offset')[0] ?? '') ?? []
  if (local || !dates[0] || !sign) return local ?? dates[0]
  return {
    taken: dates[0].taken + Number(`${sign}1`) * (Number(hours) * 60 + Number(minutes)) * 60_000,
    takenIs: 'clock',
  }
}

/** The library gives shapes to three decimals, too few for a large picture: 1.778 stands for 16:9. */
function exactShape(rounded: number): number {
  for (let down = 1; down <= 20; down++) {
    const shape = Math.round(rounded * down) / down
    if (Math.abs(shape - rounded) <= 0.0005) return shape
  }
  return rounded
}

/** Players stretch the lines of a film whose pixels are not square. */
function shownWidth({ Width, Height, PixelAspectRatio, DisplayAspectRatio }: Track): unknown {
  const isStretched = Math.abs(Number(PixelAspectRatio) - 1) > NEARLY_SQUARE
  return isStretched ? Math.round(Number(Height) * exactShape(Number(DisplayAspectRatio))) : Width
}

/** What MediaInfo knows of a film or a sound file; with `tag`, that tag. */
export async function readFilm(file: OpenFile, tag: string): Promise<Answer> {
  const tracks = await analyze(file)
  const [general = {}] = tracks
  if (tag)
    return {
      text: cleanText(tracks.flatMap(Object.entries).find(([name]) => name.toLowerCase() === tag.toLowerCase())?.[1]),
    }
  const video = tracks.find((track) => track['@type'] === 'Video') ?? {}
  const text = (...fields: string[]): string | undefined =>
    fields.map((field) => cleanText(general[field] ?? video[field])).find(Boolean)
  const several = (field: string): string | undefined => text(field)?.replaceAll(' / ', ', ')
  return {
    ...(dateOf(file, tracks) ?? { isDamaged: tracks.length < 2 || general.IsTruncated === 'Yes' }),
    ...sizeOf(shownWidth(video), video.Height, Math.abs(Math.round(Number(video.Rotation))) % 180 === 90),
    duration: Number(general.Duration) || undefined,
    fps: Number(Number(video.FrameRate).toFixed(3)) || undefined,
    make: text('Encoded_Hardware_CompanyName', 'com_apple_quicktime_make', 'com_android_manufacturer', 'Make'),
    camera: text(
      'Encoded_Hardware_Name',
      'com_apple_quicktime_model',
      'com_android_model',
      'Encoded_Hardware_Model',
      'Model',
    ),
    artist: several('Performer'),
    albumartist: several('Album_Performer'),
    album: text('Album'),
    composer: several('Composer'),
    genre: several('Genre'),
    title: cleanText(general.Title),
    disc: wholeWithin(general.Part_Position),
    track: wholeWithin(general.Track_Position),
    year: yearOf(general.Recorded_Date),
  }
}
