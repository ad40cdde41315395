import type { Answer } from '../../shared/base/facts'
import { boxesIn, type Extent, findBoxes } from './boxes'
import { readClock } from './clock'
import type { OpenFile } from './open-file'

// What music-metadata leaves out of an MP4 or MOV: the length of a film without sound, its size, and a phone's notes.

const MOST_BYTES = 1024

function contentOf(file: OpenFile, { start, end }: Extent): Buffer {
  return file.read(start, Math.min(MOST_BYTES, end - start))
}

function durationOf(header: Buffer | undefined): number | undefined {
  if (!header || header.length < 32) return undefined
  const seconds =
    header[0] === 1
      ? Number(header.readBigUInt64BE(24)) / header.readUInt32BE(20)
      : header.readUInt32BE(16) / header.readUInt32BE(12)
  return Number.isFinite(seconds) && seconds > 0 ? seconds : undefined
}

/** The `keys` box lists the names of the notes, and `ilst` holds each under its number in that list. */
function notesOf(file: OpenFile): Map<string | undefined, string> {
  const notes = new Map<string | undefined, string>()
  const [keys] = findBoxes(file, ['moov', 'meta', 'keys'])
  const [values] = findBoxes(file, ['moov', 'meta', 'ilst'])
  if (!keys || !values) return notes
  const names = boxesIn(file, { ...keys, start: keys.start + 8 }).map((key) => contentOf(file, key).toString())
  for (const value of boxesIn(file, values)) {
    const [data] = boxesIn(file, value)
    if (data)
      notes.set(names[Buffer.from(value.type, 'latin1').readUInt32BE() - 1], contentOf(file, data).toString('utf8', 8))
  }
  return notes
}

export function readFilm(file: OpenFile): Answer {
  const [header] = findBoxes(file, ['moov', 'mvhd']).map((box) => contentOf(file, box))
  if (!header) return {}
  // A track's header ends in its width and height, each with 16 bits of fraction. Sound has zeros there.
  const picture = findBoxes(file, ['moov', 'trak', 'tkhd'])
    .map((box) => contentOf(file, box).subarray(-8))
    .find((size) => size.length === 8 && size.readUInt16BE(0) > 0)
  const notes = notesOf(file)
  return {
    duration: durationOf(header),
    width: picture?.readUInt16BE(0),
    height: picture?.readUInt16BE(4),
    taken: readClock(notes.get('com.apple.quicktime.creationdate')),
    camera: notes.get('com.apple.quicktime.model'),
  }
}
