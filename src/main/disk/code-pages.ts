import { InputError } from '../../shared/base/errors'
import type { Reading } from '../../shared/base/facts'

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

function looksWestern(text: string): boolean {
  return !NOT_WESTERN.test(text)
}

/** The reading in the commonest code page, if nothing speaks against it. */
export function westernReading(readings: readonly Reading[]): Reading | undefined {
  return readings.find(({ codePage, text }) => codePage === CODE_PAGES[0] && looksWestern(text))
}

export function inCodePage(bytes: Buffer, codePage: string): Reading {
  const iconv: typeof import('iconv-lite') = require('iconv-lite')
  if (!iconv.encodingExists(codePage))
    throw new InputError(`There is no encoding "${codePage}"; use one such as windows-1250`)
  return { text: iconv.decode(bytes, codePage) }
}

/** The ways to read bytes that are not Unicode, the likeliest first. */
export function codePageReadings(bytes: Buffer): Reading[] {
  const readings = CODE_PAGES.map((codePage) => ({ ...inCodePage(bytes, codePage), codePage }))
  // On a few short names a detector is often wrong, so it is asked only when the commonest reading looks wrong too.
  if (looksWestern(readings[0]?.text ?? '')) return readings
  const chardet: typeof import('chardet') = require('chardet')
  const guesses: string[] = chardet
    .analyse(bytes)
    .map(({ name }) => name.replace('ISO-8859-2', 'windows-1250').replace('ISO-8859-7', 'windows-1253'))
  const rank = ({ codePage, text }: Required<Reading>): number => {
    const place = guesses.indexOf(codePage)
    return (place < 0 ? guesses.length : place) + (codePage === CODE_PAGES[0] || text.includes('\ufffd') ? 100 : 0)
  }
  return readings.sort((a, b) => rank(a) - rank(b))
}
