import { findBoxes } from './boxes'
import type { OpenFile } from './open-file'
import { chunksOfPng } from './png'
import { Directory } from './tiff'

// Where each format of picture keeps its tags.

const PICTURE =
  /^(?:\xff\xd8\xff|\x89PNG|GIF8|BM.{4}\0\0\0\0|8BPS|II[*+RU\x1a]|MM[\0O]|\0MRM|FOVb|RIFF.{4}WEBP|FUJIFILM|.{4}ftyp(?:hei[cxms]|hev[cx]|m[is]f1|avi[fs]|crx )|\0\0\0\x0c(?:JXL |jP {2})|\xff\x0a)/s
const MOST_PARTS = 200
const MOST_SEGMENTS = 10_000
const [APP1, START_OF_SCAN] = [0xe1, 0xda]
const PANASONIC_JPEG = 0x2e

export function signatureOf(file: OpenFile): string {
  return file.read(0, 16).toString('latin1')
}

export function isPicture(file: OpenFile): boolean {
  return PICTURE.test(signatureOf(file))
}

/** Where the first segment that fits starts, in the header of the JPEG that starts at a place. */
function findSegment(file: OpenFile, start: number, fits: (header: Buffer) => boolean): number | undefined {
  for (let position = start + 2, turn = 0; turn < MOST_SEGMENTS; turn++) {
    const header = file.read(position, 10)
    if (header.length < 10 || header[0] !== 0xff) return undefined
    if (fits(header)) return position
    if (header[1] === START_OF_SCAN) return undefined
    position += header[1] === 0xff ? 1 : 2 + header.readUInt16BE(2)
  }
  return undefined
}

/** Where the Exif data starts in the JPEG that starts at a place. */
export function exifInJpeg(file: OpenFile, start: number): number | undefined {
  const segment = findSegment(
    file,
    start,
    (header) => header[1] === APP1 && header.toString('latin1', 4, 9) === 'Exif\0',
  )
  return segment && segment + 10
}

export function hasWholeJpegHeader(file: OpenFile, start: number): boolean {
  return findSegment(file, start, (header) => header[1] === START_OF_SCAN) !== undefined
}

/** The content of the first chunk of a type, where each has its type and then its length. */
function findChunk(file: OpenFile, first: number, type: string, isRiff: boolean): number | undefined {
  for (let position = first, turn = 0; turn < MOST_PARTS; turn++) {
    const header = file.read(position, 8)
    if (header.length < 8) return undefined
    if (header.toString('latin1', 0, 4) === type) return position + 8
    const length = isRiff ? header.readUInt32LE(4) : header.readUInt32BE(4)
    position += 8 + length + (isRiff ? length % 2 : 0)
  }
  return undefined
}

/** Sigma's directory, which the file's last word points to, lists its pictures. One of them is a JPEG. */
function jpegInX3f(file: OpenFile): number | undefined {
  const directory = file.read(file.read(file.size - 4, 4).readUInt32LE(), 12 + 12 * MOST_PARTS)
  for (let start = 12; start + 12 <= directory.length; start += 12) {
    const picture = directory.readUInt32LE(start) + 28
    if (file.read(picture, 4).toString('hex') === 'ffd8ffe1') return picture
  }
  return undefined
}

/** Only in front of the picture, which takes long to step through. */
function exifInPng(file: OpenFile): number | undefined {
  for (const { type, start } of chunksOfPng(file)) {
    if (type === 'IDAT') break
    if (type === 'eXIf') return start
  }
  return undefined
}

function exifInPsd(file: OpenFile): number | undefined {
  const resources = 30 + file.read(26, 4).readUInt32BE()
  const end = resources + 4 + file.read(resources, 4).readUInt32BE()
  for (let position = resources + 4; position < end; ) {
    const header = file.read(position, 7)
    // A name of even length, with its length in front.
    const data = position + 6 + ((header.readUInt8(6) + 2) & ~1) + 4
    if (header.readUInt16BE(4) === 1058) return data
    position = data + 2 * Math.ceil(file.read(data - 4, 4).readUInt32BE() / 2)
  }
  return undefined
}

/** The JPEG with the tags, in a RAW that wraps one. Its own size is that of a preview. */
export function wrappedJpeg(file: OpenFile): number | undefined {
  const signature = signatureOf(file)
  if (signature.startsWith('FUJIFILM')) return file.read(84, 4).readUInt32BE()
  if (signature.startsWith('FOVb')) return jpegInX3f(file)
  return signature.startsWith('IIU') ? Directory.first(file, 0)?.positionOf(PANASONIC_JPEG) : undefined
}

/** Where the TIFFs with a picture's tags start. Canon's CR3 has two. */
export function exifStarts(file: OpenFile): number[] {
  const signature = signatureOf(file)
  const jpeg = signature.startsWith('\xff\xd8') ? 0 : wrappedJpeg(file)
  const starts = [/^(?:II|MM)/.test(signature) ? 0 : undefined, jpeg === undefined ? undefined : exifInJpeg(file, jpeg)]
  if (signature.startsWith('\0MRM')) starts.push(findChunk(file, 8, '\0TTW', false))
  if (signature.startsWith('8BPS')) starts.push(exifInPsd(file))
  if (signature.startsWith('RIFF')) {
    const chunk = findChunk(file, 12, 'EXIF', true)
    starts.push(chunk && chunk + (file.read(chunk, 4).toString('latin1') === 'Exif' ? 6 : 0))
  }
  if (signature.startsWith('\x89PNG')) starts.push(exifInPng(file))
  if (signature.slice(4, 8) === 'JXL ')
    starts.push(...findBoxes(file, ['Exif']).map(({ start }) => start + 4 + file.read(start, 4).readUInt32BE()))
  if (signature.slice(4, 12) === 'ftypcrx ')
    starts.push(
      ...['CMT1', 'CMT2'].flatMap((type) => findBoxes(file, ['moov', 'uuid', type])).map(({ start }) => start),
    )
  return starts.filter((start) => start !== undefined)
}
