import type { FileHandle } from 'node:fs/promises'
import type { IAudioMetadata } from 'music-metadata'
import { FileTokenizer } from 'strtok3'
import type { Answer } from '../../shared/base/facts'
import { awaited, type Work } from '../../shared/base/work'
import { systemPath } from '../disk/bytes'
import { codeOf } from '../disk/errors'
import { fs } from '../disk/fs'
import { readFilm } from './film'
import type { OpenFile } from './open-file'

// An unset clock in an MP4 reads as 1904 or 1970.
const EARLIEST_FILM = Date.UTC(1970, 0, 2)

/** The library opens paths as text only, which would leave out names that are not UTF-8. */
class HandleTokenizer extends FileTokenizer {
  constructor(handle: FileHandle, { path, size }: OpenFile) {
    super(handle, { fileInfo: { path, size } })
  }
}

async function parse(file: OpenFile): Promise<IAudioMetadata | undefined> {
  const { parseFromTokenizer } = await import('music-metadata')
  const tokenizer = new HandleTokenizer(await fs.promises.open(systemPath(file.path)), file)
  try {
    return await parseFromTokenizer(tokenizer, { skipCovers: true, duration: false })
  } catch (error) {
    if (codeOf(error)) throw error
    return undefined
  } finally {
    await tokenizer.close()
  }
}

// The library parts an ID3v2.3 artist at each slash, AC/DC too.
function artistOf({ native, common }: IAudioMetadata): string | undefined {
  const tags = [...(native['ID3v2.2'] ?? []), ...(native['ID3v2.3'] ?? [])]
  return tags.flatMap(({ id, value }) => (/^TPE?1$/.test(id) ? String(value) : [])).join('/') || common.artist
}

/** The tags of a piece of music or a film. */
export function* readRecording(file: OpenFile): Work<Answer> {
  const film = readFilm(file)
  const metadata = yield* awaited(parse(file))
  if (!metadata) return film
  const { common, format } = metadata
  const created = format.creationTime?.getTime()
  const video = format.trackInfo.find((track) => track.video)?.video
  return {
    // Phones note their local time. The header has the camera's clock on most cameras, and UTC on the rest.
    taken: film.taken ?? (created !== undefined && created >= EARLIEST_FILM ? created : undefined),
    isTakenInUtc: film.taken === undefined,
    duration: film.duration ?? format.duration,
    width: film.width ?? video?.pixelWidth,
    height: film.height ?? video?.pixelHeight,
    camera: film.camera,
    artist: artistOf(metadata),
    album: common.album,
    title: common.title,
    track: common.track.no ?? undefined,
    year: common.year,
  }
}
