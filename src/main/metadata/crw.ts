import type { Answer } from '../../shared/base/facts'
import type { Extent } from './boxes'
import type { OpenFile } from './open-file'
import { cleanText, sizeOf } from './values'

const RECORD = { makeAndModel: 0x080a, taken: 0x180e, picture: 0x1810 }
const DEEPEST = 3

/** Each block of Canon's CRW ends in a pointer to its list of records, some of which are blocks again. */
function recordsIn(file: OpenFile, { start, end }: Extent, depth: number): [number, Buffer][] {
  const list = start + file.read(end - 4, 4).readUInt32LE()
  const count = Math.min(100, file.read(list, 2).readUInt16LE())
  return Array.from({ length: count }, (_, turn) => file.read(list + 2 + 10 * turn, 10)).flatMap(
    (record): [number, Buffer][] => {
      const [type, size, position] = [record.readUInt16LE(), record.readUInt32LE(2), start + record.readUInt32LE(6)]
      const isBlock = [0x28, 0x30].includes(type >> 8)
      if (isBlock) return depth < DEEPEST ? recordsIn(file, { start: position, end: position + size }, depth + 1) : []
      return Object.values(RECORD).includes(type) ? [[type, file.read(position, Math.min(size, 128))]] : []
    },
  )
}

export function readCrw(file: OpenFile): Answer {
  const records = new Map(recordsIn(file, { start: file.read(2, 4).readUInt32LE(), end: file.size }, 0))
  const [make, camera] = (records.get(RECORD.makeAndModel)?.toString('latin1').split('\0') ?? []).map(cleanText)
  const seconds = records.get(RECORD.taken)?.readUInt32LE()
  const picture = records.get(RECORD.picture)
  return {
    make,
    camera,
    ...(seconds && { taken: seconds * 1000, takenIs: 'clock' }),
    ...(picture && sizeOf(picture.readUInt32LE(), picture.readUInt32LE(4), picture.readInt32LE(12) % 180 !== 0)),
  }
}
