import { imageSize } from 'image-size'
import { typeOfExtension } from '../../shared/names/file-types'
import { splitName } from '../../shared/names/name'
import { codeOf } from '../disk/errors'
import { boxesIn, type Extent, findBoxes } from './boxes'
import { exifDirectories } from './exif'
import type { OpenFile } from './open-file'
import { signatureOf } from './picture-formats'
import type { Directory } from './tiff'
import { type Size, sizeOf } from './values'

const TAG = {
  kind: 0xfe,
  width: 0x100,
  height: 0x101,
  parts: 0x14a,
  exifWidth: 0xa002,
  exifHeight: 0xa003,
  dngCrop: 0xc620,
}
/** Top, left, bottom and right. */
const PANASONIC_BORDERS = [4, 5, 6, 7]
const FUJI_CROPPED_SIZE = 0x111
const HEADER_BYTES = 65_536
/** Nothing smaller has come from a camera as a RAW. */
const SMALLEST_RAW = 640

function sizeIn(directory: Directory, width: number, height: number): Size | undefined {
  return sizeOf(directory.numbers(width)[0], directory.numbers(height)[0])
}

/** A RAW's first picture is mostly a preview. */
function sizeOfTiff(file: OpenFile): Size | undefined {
  const directories = exifDirectories(file)
  const [first] = directories
  if (!first) return undefined
  if (signatureOf(file).startsWith('IIU')) {
    const [top = 0, left = 0, bottom = 0, right = 0] = PANASONIC_BORDERS.map((tag) => first.numbers(tag)[0])
    return sizeOf(right - left, bottom - top)
  }
  const all = [first, ...first.below(TAG.parts)]
  const whole = all.filter((directory) => !directory.numbers(TAG.kind)[0])
  const crop = whole
    .map((directory) => directory.numbers(TAG.dngCrop).map(Math.round))
    .find(({ length }) => length === 2)
  if (crop) return sizeOf(crop[0], crop[1])
  const largestOf = (some: readonly Directory[]): Size | undefined =>
    some.flatMap((directory) => sizeIn(directory, TAG.width, TAG.height) ?? []).sort((a, b) => b.width - a.width)[0]
  const [largest, { extension }] = [largestOf(whole), splitName(file.path)]
  if (typeOfExtension(extension) !== 'raw' && signatureOf(file).slice(8, 10) !== 'CR') return largest
  // Exif has the size without the sensor's margins, or else that of a preview.
  const noted = directories.map((directory) => sizeIn(directory, TAG.exifWidth, TAG.exifHeight)).find(Boolean)
  if (noted && noted.width >= Math.max(SMALLEST_RAW, 0.9 * (largestOf(all)?.width ?? 0))) return noted
  return largest && (largest.width >= SMALLEST_RAW || extension.toLowerCase() === 'dng') ? largest : undefined
}

function sizeOfRaf(file: OpenFile): Size | undefined {
  const records = file.read(file.read(92, 4).readUInt32BE() + 4, HEADER_BYTES)
  for (let start = 0; start + 8 <= records.length; start += 4 + records.readUInt16BE(start + 2)) {
    if (records.readUInt16BE(start) !== FUJI_CROPPED_SIZE) continue
    const size = sizeOf(records.readUInt16BE(start + 6), records.readUInt16BE(start + 4))
    // The first sensors lay at an angle, and note a size that no picture has.
    return size && size.width >= size.height && size.width < 2 * size.height ? size : undefined
  }
  return undefined
}

/** The properties of the main picture of a HEIC or AVIF, which also holds tiles and thumbnails. */
function mainProperties(file: OpenFile, meta: Extent): Map<string, Buffer> {
  const inside = { ...meta, start: meta.start + 4 }
  const content = ({ start, end }: Extent): Buffer => file.read(start, Math.min(HEADER_BYTES, end - start))
  const [main, links] = [['pitm'], ['iprp', 'ipma']].map((types) => findBoxes(file, types, inside).map(content)[0])
  const properties = findBoxes(file, ['iprp', 'ipco'], inside).flatMap((list) => boxesIn(file, list))
  if (!main || !links) return new Map()
  const [idBytes, linkBytes] = [links[0] ? 4 : 2, links.readUInt8(3) & 1 ? 2 : 1]
  for (let start = 8; start < links.length; start += idBytes + 1 + links.readUInt8(start + idBytes) * linkBytes) {
    if (links.readUIntBE(start, idBytes) !== main.readUIntBE(4, main[0] ? 4 : 2)) continue
    const places = Array.from(
      { length: links.readUInt8(start + idBytes) },
      (_, turn) => links.readUIntBE(start + idBytes + 1 + turn * linkBytes, linkBytes) % 2 ** (8 * linkBytes - 1),
    )
    return new Map(places.flatMap((place) => properties[place - 1] ?? []).map((box) => [box.type, content(box)]))
  }
  return new Map()
}

function sizeOfHeif(file: OpenFile, isTurned: boolean): Size | undefined {
  const [meta] = findBoxes(file, ['meta'])
  const properties = meta && mainProperties(file, meta)
  const [size, crop, rotation] = ['ispe', 'clap', 'irot'].map((type) => properties?.get(type))
  const side = (place: number): number | undefined =>
    crop
      ? Math.round(crop.readUInt32BE(8 * place) / crop.readUInt32BE(8 * place + 4))
      : size?.readUInt32BE(4 + 4 * place)
  return sizeOf(side(0), side(1), rotation ? rotation.readUInt8() % 2 === 1 : isTurned)
}

function storedSize(file: OpenFile, signature: string): Size | undefined {
  if (signature.startsWith('FUJIFILM')) return sizeOfRaf(file)
  if (/^(?:II|MM|\0MRM|.{4}ftypcrx )/s.test(signature)) return sizeOfTiff(file)
  const { width, height } = imageSize(file.read(0, HEADER_BYTES))
  return sizeOf(width, height)
}

/** The size of the full picture as it is displayed, for any format but JPEG. `isTurned` is what its Exif says. */
export function readPictureSize(file: OpenFile, isTurned: boolean): Size | undefined {
  const signature = signatureOf(file)
  try {
    if (/^.{4}ftyp(?!crx )/s.test(signature)) return sizeOfHeif(file, isTurned)
    const size = storedSize(file, signature)
    return sizeOf(size?.width, size?.height, isTurned)
  } catch (error) {
    if (codeOf(error)) throw error
    return undefined
  }
}
