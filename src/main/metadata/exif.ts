import type { Answer } from '../../shared/base/facts'
import { readClock, type Taken } from './clock'
import type { OpenFile } from './open-file'
import { exifStarts } from './picture-formats'
import { Directory } from './tiff'
import { wholeWithin } from './values'

// The few tags that are read without the library: the date, for speed, and those that it does not know.

const TAG = { exif: 0x8769, taken: 0x9003, takenDecimals: 0x9291, makerNote: 0x927c }
const CANON_LENS = 0x95
const NIKON = { iso: 2, lens: 0x84 }
const OLYMPUS = { equipment: 0x2010, lens: 0x203 }
const PANASONIC = { lens: 0x51 }

/** The first directories of the TIFFs that start at these places, each followed by its Exif directory. */
export function exifDirectories(file: OpenFile, starts = exifStarts(file)): Directory[] {
  return starts
    .flatMap((start) => Directory.first(file, start) ?? [])
    .flatMap((first) => [first, ...first.below(TAG.exif)])
}

export function exifDate(file: OpenFile, starts?: number[]): Taken | undefined {
  for (const directory of exifDirectories(file, starts)) {
    const date = readClock(directory.text(TAG.taken), directory.text(TAG.takenDecimals))
    if (date?.takenIs === 'clock') return date
  }
  return undefined
}

/** "18-70mm f/3.5-4.5", from the least and most focal length, and the aperture at each. */
function describeLens([shortest, longest, widest, narrowest]: readonly number[]): string | undefined {
  if (!shortest || !longest || !widest || !narrowest) return undefined
  const span = (from: number, to: number): string =>
    [...new Set([from, to].map((number) => Number(number.toFixed(1))))].join('-')
  return `${span(shortest, longest)}mm f/${span(widest, narrowest)}`
}

/** Where a note's offsets are wrong, any other text may be read. */
function asLens(text: string | undefined): string | undefined {
  return text && /^[ -~]*\d[ -~]*$/.test(text) && /\d ?mm|\d\/F\d/i.test(text) ? text : undefined
}

/** What a maker keeps in a note of its own, where older cameras have nothing in the standard tags. */
export function readMakerNote(file: OpenFile, make = ''): Pick<Answer, 'lens' | 'iso'> {
  for (const directory of exifDirectories(file)) {
    const position = directory.positionOf(TAG.makerNote)
    if (position === undefined) continue
    const header = file.read(position, 12).toString('latin1')
    const offset = position - directory.base
    if (/^canon/i.test(make)) {
      // Editors move the note, which ends by saying where it was written.
      const footer = file.read(position + directory.countOf(TAG.makerNote) - 8, 8)
      const shift = /^(?:II\*\0|MM\0\*)/.test(footer.toString('latin1')) ? offset - directory.wordIn(footer, 4) : 0
      return { lens: asLens(directory.at(offset, shift).text(CANON_LENS)) }
    }
    if (header.startsWith('Panasonic')) return { lens: asLens(directory.at(offset + 12).text(PANASONIC.lens)) }
    if (header.startsWith('OLYMPUS\0')) {
      const [equipment] = new Directory(file, position, 12, header.slice(8, 10) === 'II').below(OLYMPUS.equipment)
      return { lens: asLens(equipment?.text(OLYMPUS.lens)) }
    }
    // The first kind of Nikon's note has other tags under these numbers.
    if (!/^nikon/i.test(make) || header.startsWith('Nikon\0\x01')) continue
    const note = header.startsWith('Nikon') ? Directory.first(file, position + 10) : directory.at(offset)
    return {
      iso: wholeWithin(note?.numbers(NIKON.iso)[1], 1, 65_534),
      lens: describeLens(note?.numbers(NIKON.lens) ?? []),
    }
  }
  return {}
}
