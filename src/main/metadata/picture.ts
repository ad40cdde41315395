import type { ExpandedTags } from 'exifreader'
import type { Answer } from '../../shared/base/facts'
import { codeOf } from '../disk/errors'
import { type Extent, findBoxes } from './boxes'
import { readClock } from './clock'
import type { OpenFile } from './open-file'
import { PagedView } from './paged-view'

interface Tag {
  value?: unknown
  description?: unknown
}

const PICTURE =
  /^(?:\xff\xd8\xff|\x89PNG|GIF8|II[*RU]|MM[\0O]|RIFF.{4}WEBP|FUJIFILM|.{4}ftyp(?:hei[cxms]|hev[cx]|m[is]f1|avi[fs]|crx )|\0\0\0\x0cJXL )/s
const HEADER_BYTES = 65_536

export function isPicture(file: OpenFile): boolean {
  return PICTURE.test(file.read(0, 16).toString('latin1'))
}

// Fuji's RAF wraps a JPEG, and Canon's CR3 two small TIFFs.
function extentsOf(file: OpenFile): Extent[] {
  const start = file.read(0, 92)
  if (start.length === 92 && start.toString('latin1', 0, 8) === 'FUJIFILM')
    return [{ start: start.readUInt32BE(84), end: file.size }]
  if (start.toString('latin1', 4, 12) !== 'ftypcrx ') return [{ start: 0, end: file.size }]
  return ['CMT1', 'CMT2'].flatMap((type) => findBoxes(file, ['moov', 'uuid', type]))
}

function readTags(file: OpenFile, wantsThumbnail = false): ExpandedTags[] {
  const reader: typeof import('exifreader') = require('exifreader')
  return extentsOf(file).flatMap((extent) => {
    const view = new PagedView(file, extent)
    // The library takes some blocks straight from the buffer, and those lie at the start.
    view.load(0, HEADER_BYTES)
    try {
      // Olympus and Panasonic write TIFF under a number of their own.
      const order = view.getUint16(0)
      if (order === 0x4949 || order === 0x4d4d) view.setUint16(2, 42, order === 0x4949)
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

function finder(all: readonly ExpandedTags[]): (...names: string[]) => Tag | undefined {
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
  return (
    String(tag?.description ?? '')
      .replaceAll('\0', '')
      .trim() || undefined
  )
}

function numberOf(tag: Tag | undefined): number | undefined {
  return Number([tag?.value].flat()[0]) || undefined
}

export function readPicture(file: OpenFile): Answer {
  const tag = finder(readTags(file))
  return {
    taken: ['DateTimeOriginal', 'DateTimeDigitized', 'DateCreated', 'CreateDate']
      .map((name) =>
        readClock(
          textOf(tag(name)),
          name.startsWith('DateTime') ? textOf(tag(name.replace('Date', 'SubSec'))) : undefined,
        ),
      )
      .find((time) => time !== undefined),
    // The picture's own header first. A RAW's first TIFF size is that of its preview.
    width: numberOf(tag('Image Width', 'PixelXDimension', 'ImageWidth')),
    height: numberOf(tag('Image Height', 'PixelYDimension', 'ImageLength', 'ImageHeight')),
    camera: textOf(tag('Model')),
    lens: textOf(tag('LensModel', 'Lens')),
    iso: numberOf(tag('ISOSpeedRatings', 'PhotographicSensitivity', 'ISOSpeed')),
    artist: textOf(tag('Artist')),
  }
}

export function readExifTag(file: OpenFile, name: string): string | undefined {
  return textOf(finder(readTags(file))(name, ...(/^iso$/i.test(name) ? ['ISOSpeedRatings'] : [])))
}

/** The small JPEG that a camera keeps among the tags, in base64. */
export function readExifThumbnail(file: OpenFile): string | undefined {
  return readTags(file, true)[0]?.Thumbnail?.base64
}
