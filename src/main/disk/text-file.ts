import { isUtf8 } from 'node:buffer'
import { InputError } from '../../shared/errors'
import type { Reading } from '../../shared/facts'
import { fromBytes, systemPath } from './bytes'
import { codePageReadings } from './code-pages'
import { attempt, causeOf, codeOf } from './errors'
import { fs } from './fs'

const NOT_TEXT = /^(?:PK\x03\x04|\xd0\xcf\x11\xe0|\x1f\x8b|%PDF|\{\\rtf)/

// Without a byte-order mark, UTF-16 shows by the zeros beside its ASCII characters.
function wideEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString('latin1', 0, 4)
  if (start === '\xff\xfe\0\0' || start === '\0\0\xfe\xff') throw new InputError('It is in UTF-32; save it as UTF-8')
  if (start.startsWith('\xff\xfe')) return 'utf-16le'
  if (start.startsWith('\xfe\xff')) return 'utf-16be'
  const zeros = [0, 0]
  for (const [index, byte] of bytes.subarray(0, 400).entries())
    if (byte === 0) zeros[index % 2] = (zeros[index % 2] ?? 0) + 1
  const [even = 0, odd = 0] = zeros
  return Math.max(even, odd) * 10 > Math.min(400, bytes.length) ? (odd > even ? 'utf-16le' : 'utf-16be') : undefined
}

function decode(bytes: Buffer): Reading[] {
  if (NOT_TEXT.test(bytes.toString('latin1', 0, 5)))
    throw new InputError('It is a document or an archive, not plain text; save it as CSV or text')
  const wide = wideEncoding(bytes)
  // Behind a UTF-8 mark, other bytes are those of names that are not UTF-8, as Namesake exports them.
  const isUnicode = bytes.toString('latin1', 0, 3) === '\xef\xbb\xbf' || isUtf8(bytes)
  const readings = wide
    ? [{ text: new TextDecoder(wide).decode(bytes) }]
    : isUnicode
      ? [{ text: fromBytes(bytes) }]
      : codePageReadings(bytes)
  return readings.map((reading) => ({
    ...reading,
    text: reading.text.replace(/^\ufeff+/, '').replace(/[\0\cZ]+$/, ''),
  }))
}

// Read in chunks, since a pipe or a device tells no size.
function readAtMost(path: string, limit: number): Buffer {
  const descriptor = fs.openSync(systemPath(path), 'r')
  try {
    const chunks: Buffer[] = []
    for (let total = 0; total <= limit; ) {
      const chunk = Buffer.allocUnsafe(65_536)
      const length = fs.readSync(descriptor, chunk)
      if (length === 0) return Buffer.concat(chunks)
      chunks.push(chunk.subarray(0, length))
      total += length
    }
    throw new InputError(`It is larger than the limit of ${limit / 2 ** 20} MB`)
  } finally {
    fs.closeSync(descriptor)
  }
}

/** The likeliest reading of a text file. */
export function readTextFile(path: string, limit: number): string {
  return readingsOfFile(path, limit)[0]?.text ?? ''
}

/** Whether something is there that is not a folder. A pipe counts. */
export function isReadableAsFile(path: string): boolean {
  return !path.includes('\0') && attempt(() => fs.statSync(systemPath(path)))?.isDirectory() === false
}

/** Reads a text file that a user saved: UTF-8 or UTF-16 give one reading, a code page several. */
export function readingsOfFile(path: string, limit: number): Reading[] {
  if (path.includes('\0')) throw new InputError('A path cannot contain NUL')
  try {
    return decode(readAtMost(path, limit))
  } catch (error) {
    throw codeOf(error) ? new InputError(`Cannot read it: ${causeOf(error)}`) : error
  }
}
