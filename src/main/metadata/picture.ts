import type { ExpandedTags } from 'exifreader'
import type { Answer } from '../../shared/base/facts'
import { codeOf } from '../disk/errors'
import type { Extent } from './boxes'
import { readClock, type Taken } from './clock'
import { readCrw } from './crw'
import { hasGarbledExif, isBrokenOff, listsExif } from './damage'
import { exifDate, readMakerNote } from './exif'
import { tagsOfJpegXl } from './jpeg-xl'
import { type OpenFile, withContent } from './open-file'
import { PagedView } from './paged-view'
import { exifStarts, signatureOf, wrappedJpeg } from './picture-formats'
import { readPictureSize } from './picture-size'
import { tagsOfPng } from './png'
import { Unpacking } from './unpacking'
import { cleanText, joined, sizeOf, wholeWithin } from './values'

interface Tag {
  value?: unknown
  description?: unknown
}

type Finder = (...names: string[]) => Tag | undefined

const HEADER_BYTES = 65_536
/** The most that the usual tag for ISO holds. It stands for any higher value too. */
const FULL_ISO = 65_535

/** The file, or for a format that may compress its tags, one that has them plain. */
function withPlainTags(file: OpenFile, unpacking = new Unpacking()): OpenFile {
  const signature = signatureOf(file)
  if (signature.startsWith('\x89PNG')) return withContent(file, tagsOfPng(file, unpacking))
  return signature.slice(4, 8) === 'JXL ' ? withContent(file, tagsOfJpegXl(file, unpacking)) : file
}

/** The parts of a file that the library can read. */
function extentsOf(file: OpenFile): Extent[] {
  const signature = signatureOf(file)
  const isWrapper = /^(?:\0MRM|8BPS|.{4}ftypcrx )/s.test(signature)
  const starts = isWrapper
    ? exifStarts(file)
    : [/^(?:FUJIFILM|FOVb)/.test(signature) ? undefined : 0, wrappedJpeg(file)]
  return starts.flatMap((start) => (start === undefined ? [] : { start, end: file.size }))
}

function readTags(file: OpenFile, wantsThumbnail = false): ExpandedTags[] {
  const reader: typeof import('exifreader') = require('exifreader')
  return extentsOf(file).flatMap((extent) => {
    const view = new PagedView(file, extent)
    // The library takes some blocks straight from the buffer, and those lie at the start, or in a PNG anywhere.
    view.load(0, signatureOf(file).startsWith('\x89PNG') && !wantsThumbnail ? file.size : HEADER_BYTES)
    try {
      // Olympus and Panasonic write TIFF under a number of their own.
      const order = view.getUint16(0)
      if ((order === 0x4949 || order === 0x4d4d) && view.getUint16(2, order === 0x4949) !== 43)
        view.setUint16(2, 42, order === 0x4949)
      return reader.loadView(view, {
        expanded: true,
        excludeTags: { icc: true, mpf: true, ...(!wantsThumbnail && { thumbnail: true }) },
      })
    } catch (error) {
      // A damaged picture has no values. A disk that fails is another matter.
      if (codeOf(error)) throw error
      return []
    }
  })
}

function finder(all: readonly ExpandedTags[]): Finder {
  const groups = all.flatMap(({ file, pngFile, gif, riff, exif, xmp, iptc, pngText }) => [
    file,
    pngFile,
    gif,
    riff,
    exif,
    xmp,
    iptc,
    pngText,
  ])
  const tags = new Map(
    groups
      .flatMap((group) => Object.entries(group ?? {}))
      .reverse()
      .map(([name, tag]) => [name.toLowerCase(), tag as Tag]),
  )
  return (...names) => names.map((name) => tags.get(name.toLowerCase())).find((tag) => textOf(tag))
}

function textOf(tag: Tag | undefined): string | undefined {
  // The library parts a text at each NUL, and joins the junk behind it on.
  const [first, ...rest] = Array.isArray(tag?.value) ? tag.value : []
  const isParted = typeof first === 'string' && rest.length > 0 && String(tag?.description).startsWith(first)
  const isFaulty = tag?.value === '<faulty value>'
  return isFaulty ? undefined : cleanText(isParted ? first : tag?.description)
}

function numberOf(tag: Tag | undefined): unknown {
  return [tag?.value].flat()[0]
}

function dateOf(tag: Finder, all: readonly ExpandedTags[]): Taken | undefined {
  const iptc = all[0]?.iptc as Record<string, Tag | undefined> | undefined
  const dates = [
    readClock(textOf(tag('DateTimeOriginal')), textOf(tag('SubSecTimeOriginal'))),
    readClock(textOf(tag('DateTimeDigitized')), textOf(tag('SubSecTimeDigitized'))),
    readClock(textOf(tag('DateCreated'))),
    readClock(`${textOf(iptc?.['Date Created'])} ${textOf(iptc?.['Time Created'])}`),
    readClock(textOf(tag('CreateDate'))),
  ].filter((date) => date !== undefined)
  // The first says which day it was. A later one may know the time too.
  const dayOf = (date: Taken | undefined): number => Math.floor(Number(date?.taken) / 86_400_000)
  return dates.find((date) => date.takenIs === 'clock' && dayOf(date) === dayOf(dates[0])) ?? dates[0]
}

function isoOf(tag: Finder): number | undefined {
  const [usual, ...wide] = [
    tag('ISOSpeedRatings', 'PhotographicSensitivity'),
    ...['StandardOutputSensitivity', 'RecommendedExposureIndex', 'ISOSpeed'].map((name) => tag(name)),
  ].map((found) => wholeWithin(numberOf(found)) ?? wholeWithin(textOf(found)))
  const high = wide.find((iso = 0) => iso >= FULL_ISO)
  return usual === FULL_ISO ? high : (usual ?? wide.find(Boolean))
}

function isDamaged(file: OpenFile, plain: OpenFile, all: readonly ExpandedTags[]): boolean {
  // The library leaves an empty group for XMP that it cannot parse.
  const hasLostXmp = all.some(({ xmp }) => xmp !== undefined && Object.keys(xmp).length === 0)
  const hasLostExif = listsExif(file) && !all.some(({ exif = {} }) => Object.keys(exif).length > 0)
  return hasLostXmp || hasLostExif || isBrokenOff(file) || hasGarbledExif(plain)
}

/** Of a title in several languages, the first. */
function titleOf(all: readonly ExpandedTags[], tag: Finder): string | undefined {
  const title: Tag | undefined = all[0]?.xmp?.title
  const [first] = Array.isArray(title?.value) ? title.value : [title]
  return textOf(first) ?? textOf(tag('Object Name', 'XPTitle', 'Title'))
}

export function readPicture(file: OpenFile): Answer {
  const signature = signatureOf(file)
  if (signature.slice(6, 14) === 'HEAPCCDR') return readCrw(file)
  const unpacking = new Unpacking()
  const plain = withPlainTags(file, unpacking)
  const all = readTags(plain)
  const tag = finder(all)
  const date = exifDate(plain) ?? dateOf(tag, all)
  const make = textOf(tag('Make'))
  const lens = textOf(tag('LensModel', 'Lens'))?.replace(/^(?:-+|0(?:\.0)? ?mm.*|unknown)$/i, '') || undefined
  const iso = isoOf(tag)
  const note = lens && iso ? {} : readMakerNote(plain, make)
  // An editor that has turned the pixels may leave the old orientation in the XMP.
  const isTurned = Number(all.find(({ exif }) => exif?.Orientation)?.exif?.Orientation?.value) >= 5
  const header = signature.startsWith('\xff\xd8') ? all[0]?.file : undefined
  const creators = all[0]?.xmp?.creator?.value
  const artist =
    textOf(tag('Artist')) ??
    (Array.isArray(creators) ? joined(creators.map(textOf)) : textOf(tag('creator', 'By-line')))
  return {
    ...(date ?? { isDamaged: unpacking.hasFailed || isDamaged(file, plain, all) }),
    ...(header
      ? sizeOf(header['Image Width']?.value, header['Image Height']?.value, isTurned)
      : readPictureSize(file, isTurned)),
    make,
    camera: textOf(tag('Model')),
    lens: lens ?? note.lens,
    iso: iso ?? note.iso,
    rating: wholeWithin(numberOf(all[0]?.xmp?.Rating ?? tag('Rating')), 0, 5),
    artist,
    author: artist,
    title: titleOf(all, tag),
  }
}

export function readExifTag(file: OpenFile, name: string): string | undefined {
  const tag = finder(readTags(withPlainTags(file)))
  return /^iso$/i.test(name) ? (textOf(tag(name)) ?? isoOf(tag)?.toString()) : textOf(tag(name))
}

/** The small JPEG that a camera keeps among the tags, in base64, and the EXIF orientation of the whole picture. */
export function readExifThumbnail(file: OpenFile): { base64: string; orientation: number } | undefined {
  const [tags] = readTags(file, true)
  const base64 = tags?.Thumbnail?.base64
  return base64 ? { base64, orientation: Number(tags.exif?.Orientation?.value) } : undefined
}
