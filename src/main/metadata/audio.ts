import type { FileHandle } from 'node:fs/promises'
import { type IAudioMetadata, parseFromTokenizer } from 'music-metadata'
import { FileTokenizer } from 'strtok3'
import type { Answer, Question } from '../../shared/base/facts'
import { escapePattern } from '../../shared/names/pattern'
import { systemPath } from '../disk/bytes'
import { codeOf } from '../disk/errors'
import { fs } from '../disk/fs'
import { aacSeconds } from './aac'
import type { OpenFile } from './open-file'
import { starsOf } from './stars'
import { repairedTags } from './tag-encoding'
import { cleanText, joined, wholeWithin, yearOf } from './values'

/** A file may have several sets of tags. Those not named here come between, and ID3v1, which cuts texts short, last. */
const BEST_FIRST = ['ID3v2.4', 'ID3v2.3', 'ID3v2.2', 'vorbis', 'APEv2', 'iTunes', 'asf']
const ARTIST = /^(?:TPE?1|ARTIST|©ART|Author|IART)$/i
const ALBUM_ARTIST = /^(?:TPE?2|ALBUM[ _]?ARTIST|aART|WM\/AlbumArtist)$/i
const COMPOSER = /^(?:TCO?M|COMPOSER|©wrt|WM\/Composer)$/i
const MOST_TAG_BYTES = 4 * 1024 * 1024

/** The library opens paths as text only, which would leave out names that are not UTF-8. */
class HandleTokenizer extends FileTokenizer {
  constructor(handle: FileHandle, { path, size }: OpenFile) {
    super(handle, { fileInfo: { path, size } })
  }
}

async function parse(file: OpenFile, duration: boolean): Promise<IAudioMetadata | undefined> {
  const tokenizer = new HandleTokenizer(await fs.promises.open(systemPath(file.path)), file)
  try {
    return await parseFromTokenizer(tokenizer, { skipCovers: true, duration })
  } catch (error) {
    if (codeOf(error)) throw error
    return undefined
  } finally {
    await tokenizer.close()
  }
}

/** The library parts an older ID3 text at each slash, AC/DC too. The file's own bytes tell where one stood. */
function rejoined(file: OpenFile, values: readonly string[]): string[] {
  // The tag is at the start of an MP3, and mostly at the end of a WAV or an AIFF.
  const isAtStart = file.read(0, 3).toString('latin1') === 'ID3'
  const bytes = file.read(isAtStart ? 0 : Math.max(0, file.size - MOST_TAG_BYTES), MOST_TAG_BYTES)
  const wide = [0, 1].map((shift) => Buffer.from(bytes.subarray(shift, shift + ((bytes.length - shift) & ~1))))
  const texts = [
    bytes.toString('latin1'),
    ...wide.map((half) => half.toString('utf16le')),
    ...wide.map((half) => half.swap16().toString('utf16le')),
  ]
  const whole: string[] = []
  for (const value of values) {
    const pattern = new RegExp(`${escapePattern(whole.at(-1) ?? '')} */ *${escapePattern(value)}`)
    const found = whole.length > 0 ? texts.map((text) => pattern.exec(text)?.[0]).find(Boolean) : undefined
    if (found) whole.pop()
    whole.push(found ?? value)
  }
  return whole
}

/** All the values of a tag, from the best set of tags that has it. */
function valuesOf(file: OpenFile, { native }: IAudioMetadata, isWanted: (id: string) => boolean): string | undefined {
  const others = Object.keys(native).filter((set) => set !== 'ID3v1')
  for (const set of new Set([...BEST_FIRST, ...others, 'ID3v1'])) {
    const values = (native[set] ?? []).flatMap(({ id, value }) =>
      isWanted(id) ? (cleanText(Object(value).text ?? value) ?? []) : [],
    )
    if (values.length > 0)
      return joined(values.length > 1 && /^ID3v2\.[23]$/.test(set) ? rejoined(file, values) : values)
  }
  return undefined
}

function answerFrom(file: OpenFile, metadata: IAudioMetadata, { kind, option }: Question): Answer {
  const { common, format } = metadata
  if (option) {
    const name = option.toLowerCase()
    const value: unknown = Object.entries(common).find(([key]) => key.toLowerCase() === name)?.[1]
    const texts = [value].flat().map((one) => Object(one).text ?? Object(one).no ?? one)
    // `TXXX:MOOD` and `----:com.apple.iTunes:MOOD` are found by their last part too.
    return { text: valuesOf(file, metadata, (id) => `:${id.toLowerCase()}`.endsWith(`:${name}`)) ?? joined(texts) }
  }
  const all = (ids: RegExp): string | undefined => valuesOf(file, metadata, (id) => ids.test(id))
  const duration = format.container?.startsWith('ADTS') ? kind === 'duration' && aacSeconds(file) : format.duration
  return {
    duration: duration && Number.isFinite(duration) ? duration : undefined,
    artist: all(ARTIST) ?? cleanText(common.artist),
    albumartist:
      all(ALBUM_ARTIST) ?? cleanText(common.albumartist) ?? (common.compilation ? 'Various Artists' : undefined),
    album: cleanText(common.album),
    composer: all(COMPOSER) ?? joined(common.composer ?? []),
    genre: joined(common.genre ?? []),
    title: cleanText(common.title),
    disc: wholeWithin(common.disk.no),
    track: wholeWithin(common.track.no),
    year: yearOf(common.year) ?? yearOf(common.date),
    rating: starsOf(metadata),
  }
}

/** Both ends of a file, where its tags are, as Latin-1. ID3 may put a zero behind each byte 0xff. */
function endsOf(file: OpenFile): string {
  const starts = file.size > MOST_TAG_BYTES ? [0, Math.max(MOST_TAG_BYTES, file.size - MOST_TAG_BYTES)] : [0]
  return starts
    .map((start) => file.read(start, MOST_TAG_BYTES).toString('latin1').replaceAll('\xff\0', '\xff'))
    .join('')
}

/** The tags of a piece of music. */
export async function readAudio(file: OpenFile, question: Question): Promise<Answer> {
  const metadata = await parse(file, question.kind === 'duration')
  if (!metadata) return {}
  const answer = answerFrom(file, metadata, question)
  const { artist, album, title } = metadata.common
  const texts = [...Object.values(answer), artist, album, title].filter((value) => typeof value === 'string')
  let ends: string | undefined
  const repaired = repairedTags(texts, () => (ends ??= endsOf(file)))
  return Object.fromEntries(Object.entries(answer).map(([field, value]) => [field, repaired.get(value) ?? value]))
}
