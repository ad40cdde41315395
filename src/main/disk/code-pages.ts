import { at, range } from '../../shared/base/collections'
import { InputError } from '../../shared/base/errors'
import { type Reading, SAMPLE_LENGTH } from '../../shared/base/facts'
import { sortByKey } from '../../shared/names/natural-order'
import { toBytes } from './bytes'

// Where Excel and Notepad save without Unicode. The first is the commonest.
const CODE_PAGES = [
  'windows-1252',
  'windows-1250',
  'windows-1251',
  'windows-1253',
  'windows-1254',
  'windows-1257',
  'Shift_JIS',
  'GB18030',
  'EUC-KR',
  'macintosh',
]
// Western text has neither long runs of accented letters nor signs in the middle of words.
const NOT_WESTERN = /[^\0-\x7f]{4}|\p{L}[£¥¯³¹¼¾¿\ufffd]|[£¥¯³¹¼¾\ufffd]\p{L}/u

/** A sample that starts at the first line with more than ASCII, since only such lines tell code pages apart. */
export function beyondAscii(bytes: Buffer): Buffer {
  let first = 0
  while (first < bytes.length && (bytes[first] ?? 0) < 0x80) first++
  const start = bytes.length > SAMPLE_LENGTH ? Math.max(first - 200, bytes.lastIndexOf(10, first) + 1) : 0
  return bytes.subarray(start, start + SAMPLE_LENGTH)
}

export function decoded(bytes: Buffer, codePage: string): string {
  const iconv: typeof import('iconv-lite') = require('iconv-lite')
  if (!iconv.encodingExists(codePage))
    throw new InputError(`There is no encoding "${codePage}"; use one such as windows-1250`)
  return iconv.decode(bytes, codePage)
}

/** Whether nothing speaks against the commonest code page. */
export function looksWestern(bytes: Buffer): boolean {
  return !NOT_WESTERN.test(decoded(beyondAscii(bytes), at(CODE_PAGES, 0)))
}

export function inCodePage(bytes: Buffer, codePage: string): Reading {
  return { sample: decoded(bytes.subarray(0, SAMPLE_LENGTH), codePage), whole: () => decoded(bytes, codePage) }
}

function byLikelihood(sample: Buffer): string[] {
  const chardet: typeof import('chardet') = require('chardet')
  const guesses: string[] = chardet
    .analyse(sample)
    .map(({ name }) => name.replace('ISO-8859-2', 'windows-1250').replace('ISO-8859-7', 'windows-1253'))
  return sortByKey(CODE_PAGES, (codePage) => {
    const place = guesses.indexOf(codePage)
    const isUnlikely = codePage === CODE_PAGES[0] || decoded(sample, codePage).slice(0, -1).includes('\ufffd')
    return (place < 0 ? guesses.length : place) + (isUnlikely ? 100 : 0)
  })
}

/** The ways to read bytes that are not Unicode, the likeliest first. */
export function codePageReadings(bytes: Buffer): Reading[] {
  // On a few short names a detector is often wrong, so it is asked only when the commonest reading looks wrong too.
  const codePages = looksWestern(bytes) ? CODE_PAGES : byLikelihood(beyondAscii(bytes))
  return codePages.map((codePage) => ({ ...inCodePage(bytes, codePage), codePage }))
}

const STRAY_BYTES = /[\udc80-\udcff]+/gu

/** Reads the bytes of a name that are not UTF-8 in a code page. A name that makes no sense there stays as it is. */
export function byteReader(codePage: string): (name: string) => string {
  const upperHalf = Buffer.from(range(0x80, 0x100))
  const hasOneByteEach =
    decoded(upperHalf, codePage) === [...upperHalf].map((byte) => decoded(Buffer.of(byte), codePage)).join('')
  const read = (text: string): string => decoded(toBytes(text), codePage)
  return (name) => {
    if (name.search(STRAY_BYTES) < 0) return name
    // Where a character has several bytes, the others may have passed for ASCII or UTF-8.
    const text = hasOneByteEach ? name.replace(STRAY_BYTES, read) : read(name)
    return text.includes('\ufffd') ? name : text
  }
}
