import { isUtf8 } from 'node:buffer'
import { InputError } from '../../shared/errors'
import { systemPath } from './bytes'
import { causeOf, codeOf } from './errors'
import { fs } from './fs'

function decode(bytes: Buffer): string {
  // Without a byte-order mark, UTF-16 shows by the zero beside a first character that is ASCII.
  const isLittleEndian = (bytes[0] === 0xff && bytes[1] === 0xfe) || (bytes[0] !== 0 && bytes[1] === 0)
  const isBigEndian = (bytes[0] === 0xfe && bytes[1] === 0xff) || (bytes[0] === 0 && bytes[1] !== 0)
  if (isLittleEndian || isBigEndian) return new TextDecoder(isBigEndian ? 'utf-16be' : 'utf-16le').decode(bytes)
  if (isUtf8(bytes)) return new TextDecoder().decode(bytes)
  // The same byte is another letter in each code page, and a guess would end up in file names.
  const line =
    bytes
      .toString('latin1')
      .split('\n')
      .findIndex((text) => !isUtf8(Buffer.from(text, 'latin1'))) + 1
  throw new InputError(`Line ${line} is not UTF-8; save the file as UTF-8`)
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

/** Reads a text file that a user saved: UTF-8 or UTF-16, with or without a byte-order mark. */
export function readTextFile(path: string, limit: number): string {
  try {
    return decode(readAtMost(path, limit))
  } catch (error) {
    throw codeOf(error) ? new InputError(`Cannot read it: ${causeOf(error)}`) : error
  }
}
