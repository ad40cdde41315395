import { boxesIn, findBoxes } from './boxes'
import { exifDirectories } from './exif'
import type { OpenFile } from './open-file'
import { exifStarts, hasWholeJpegHeader, signatureOf, wrappedJpeg } from './picture-formats'
import { Directory } from './tiff'

// The libraries pass over what they cannot read, so a file without a date looks like one whose date is lost.

const MOST_LIST_BYTES = 65_536

function lacksBoxes(file: OpenFile): boolean {
  const boxes = boxesIn(file, { start: 0, end: file.size })
  // Some phones add bytes of their own behind the last box.
  return (
    boxes.some(({ type, isCutOff }) => isCutOff && /^[\w ]{4}$/.test(type)) ||
    !boxes.some(({ type }) => /^(?:meta|moov|jxl[cp]|jp2c)$/.test(type))
  )
}

/** Whether a picture breaks off, or its parts cannot be told apart, where there may be tags. */
export function isBrokenOff(file: OpenFile): boolean {
  const signature = signatureOf(file)
  if (signature.startsWith('RIFF')) return file.read(4, 4).readUInt32LE() + 8 > file.size + 1
  if (/^.{4}(?:ftyp|JXL |jP {2})/s.test(signature)) return lacksBoxes(file)
  const jpeg = signature.startsWith('\xff\xd8') ? 0 : wrappedJpeg(file)
  return jpeg !== undefined && !hasWholeJpegHeader(file, jpeg)
}

/** Whether a HEIC or AVIF lists Exif among its parts. */
export function listsExif(file: OpenFile): boolean {
  if (signatureOf(file).slice(4, 8) !== 'ftyp') return false
  return findBoxes(file, ['meta'])
    .flatMap((meta) => findBoxes(file, ['iinf'], { ...meta, start: meta.start + 4 }))
    .some(({ start, end }) => file.read(start, Math.min(end - start, MOST_LIST_BYTES)).includes('Exif'))
}

export function hasGarbledExif(file: OpenFile): boolean {
  // Canon's CRW starts as a TIFF does, but is none.
  if (signatureOf(file).startsWith('II\x1a')) return false
  const starts = exifStarts(file)
  return (
    starts.some((start) => !Directory.first(file, start)) ||
    exifDirectories(file, starts).some((directory) => !directory.isWhole())
  )
}
