import { boxesIn } from './boxes'
import type { OpenFile } from './open-file'
import type { Unpacking } from './unpacking'

const NEEDED_BOXES = ['JXL ', 'ftyp', 'Exif', 'xml ']
const PICTURE_BOXES = ['jxlc', 'jxlp']
/** The picture's size stands at its start. */
const PICTURE_HEADER_BYTES = 1024

function box(type: string, content: Buffer): Buffer {
  const whole = Buffer.concat([Buffer.alloc(4), Buffer.from(type), content])
  whole.writeUInt32BE(whole.length)
  return whole
}

/** A JPEG XL with only the tags and the size of this one, and with each compressed `brob` box as the box that it holds. */
export function tagsOfJpegXl(file: OpenFile, unpacking: Unpacking): Buffer {
  const boxes = boxesIn(file, { start: 0, end: file.size }).flatMap(({ type, start, end }) => {
    if (PICTURE_BOXES.includes(type)) return box(type, file.read(start, Math.min(PICTURE_HEADER_BYTES, end - start)))
    const heldType = type === 'brob' ? file.read(start, 4).toString('latin1') : type
    if (!NEEDED_BOXES.includes(heldType)) return []
    unpacking.count(end - start)
    const stored = file.read(start, end - start)
    const content = type === 'brob' ? unpacking.decompress('brotli', stored.subarray(4)) : stored
    return content ? box(heldType, content) : []
  })
  return Buffer.concat(boxes)
}
