import type { OpenFile } from './open-file'

/** A part of a file. */
export interface Extent {
  start: number
  end: number
}

interface Box extends Extent {
  type: string
  /** It claims to be longer than what holds it. */
  isCutOff: boolean
}

const MOST_BOXES = 10_000

/** The boxes side by side in a part of an MP4, MOV, HEIC or CR3 file, each with the extent of its content. */
export function boxesIn(file: OpenFile, within: Extent): Box[] {
  const boxes: Box[] = []
  for (let start = within.start; start + 8 <= within.end && boxes.length < MOST_BOXES; ) {
    const header = file.read(start, 16)
    const declared = header.length < 8 ? -1 : header.readUInt32BE(0)
    const isLong = declared === 1 && header.length === 16
    const size = isLong ? Number(header.readBigUInt64BE(8)) : declared || within.end - start
    if (size < 8) break
    const type = header.toString('latin1', 4, 8)
    boxes.push({
      type,
      start: start + (isLong ? 16 : 8) + (type === 'uuid' ? 16 : 0),
      end: Math.min(start + size, within.end),
      isCutOff: start + size > within.end,
    })
    start += size
  }
  return boxes
}

/** Every box that these types lead down to. */
export function findBoxes(
  file: OpenFile,
  types: readonly string[],
  within: Extent = { start: 0, end: file.size },
): Extent[] {
  let found = [within]
  for (const wanted of types)
    found = found.flatMap((extent) => boxesIn(file, extent).filter(({ type }) => type === wanted))
  return found
}
