import type { Answer, Question } from '../../shared/base/facts'
import { exifDate } from './exif'
import type { OpenFile } from './open-file'
import { isPicture } from './picture-formats'

const FILM =
  /^(?:.{4}(?:ftyp|moov|mdat|wide|free|skip|pnot)|RIFF.{4}AVI |\x1aE\xdf\xa3|0&\xb2u|FLV\x01|\0\0\x01[\xba\xb3]|\x06\x0e\+4|\.RMF)/s
const TRANSPORT_STREAM = /^(?:G.{187}){3}G|^(?:.{4}G.{187}){3}.{4}G/s
const NOT_IN_TEXT = /[\0-\x08\x0e-\x19\xf8-\xff]/
/** Files of these types start in one of the ways that are known here, unless their start is lost. */
const DATED_TYPE = /\.(?:jpe?g|png|hei[cf]|avif|webp|jxl|tiff?|dng|cr[23]|nef|arw|raf|orf|rw2|mp4|mov|m4v|avi|mkv)$/i

/** Puts a question to the reader for the file's format, which its content tells. Each is loaded on first use. */
export async function readTags(file: OpenFile, question: Question): Promise<Answer> {
  const { kind, option = '' } = question
  // A text may start as a picture or a film does, and would pass for a damaged one.
  if (kind === 'date' && !NOT_IN_TEXT.test(file.read(0, 1024).toString('latin1'))) return {}
  if (isPicture(file)) {
    const date = kind === 'date' ? exifDate(file) : undefined
    if (date || kind === 'duration') return date ?? {}
    const { readExifTag, readPicture } = await import('./picture')
    return option ? { text: readExifTag(file, option) } : readPicture(file)
  }
  if (kind === 'exif') return {}
  const start = file.read(0, 1024).toString('latin1')
  if (start.startsWith('PK\x03\x04') || (/%PDF-\d/.test(start) && !start.startsWith('ID3')))
    return kind === 'media' || kind === 'tag' ? (await import('./document')).readDocument(file, option) : {}
  const { readAudio } = await import('./audio')
  if (!FILM.test(start) && !TRANSPORT_STREAM.test(start))
    return kind === 'date' ? { isDamaged: DATED_TYPE.test(file.path) } : readAudio(file, question)
  // MP4, Matroska and ASF hold music as well as films, and each library knows what the other does not.
  const tags = kind === 'date' ? {} : await readAudio(file, kind === 'duration' ? { kind: 'media' } : question)
  const film = await (await import('./film')).readFilm(file, option)
  const known = Object.entries(tags).filter(([, value]) => value !== undefined)
  return { ...film, ...Object.fromEntries(known), duration: film.duration ?? tags.duration }
}
