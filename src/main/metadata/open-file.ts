import type { Answer } from '../../shared/base/facts'
import { systemPath } from '../disk/bytes'
import { causeOf, codeOf } from '../disk/errors'
import { fs } from '../disk/fs'

/** A regular file that is open for reading. */
export interface OpenFile {
  path: string
  size: number
  modified: number
  /** Fewer bytes than asked for at the end of the file. */
  read(position: number, length: number): Buffer
  readInto(target: Uint8Array, position: number): number
  close(): void
}

// Small reads mostly follow each other, and on a network drive each would be a round trip.
const BLOCK_BYTES = 8192

/** Gives undefined for a folder, a pipe or a device, which hold nothing to read or would never end. */
export function openFile(path: string): OpenFile | undefined {
  const stats = fs.statSync(systemPath(path))
  if (!stats.isFile()) return undefined
  const descriptor = fs.openSync(systemPath(path), 'r')
  const readInto = (target: Uint8Array, position: number): number =>
    fs.readSync(descriptor, target, 0, target.length, position)
  let [block, blockStart] = [Buffer.alloc(0), 0]
  function read(position: number, length: number): Buffer {
    const wanted = Math.min(length, stats.size - position)
    if (!(position >= 0 && wanted > 0)) return Buffer.alloc(0)
    if (position < blockStart || position + wanted > blockStart + block.length) {
      const bytes = Buffer.allocUnsafeSlow(Math.max(wanted, BLOCK_BYTES))
      ;[block, blockStart] = [bytes.subarray(0, readInto(bytes, position)), position]
    }
    return block.subarray(position - blockStart, position - blockStart + wanted)
  }
  return { path, size: stats.size, modified: stats.mtimeMs, read, readInto, close: () => fs.closeSync(descriptor) }
}

/** Bytes that stand in for a file's own. */
export function withContent(file: OpenFile, bytes: Buffer): OpenFile {
  const read = (position: number, length: number): Buffer =>
    position >= 0 && length > 0 ? bytes.subarray(position, position + length) : Buffer.alloc(0)
  return {
    ...file,
    size: bytes.length,
    read,
    readInto: (target, position) => read(position, target.length).copy(target),
  }
}

/** The answer for a file on which a system call has failed. Any other error is thrown on. */
export function unreadable(error: unknown): Answer {
  if (!codeOf(error)) throw error
  return { problem: `Cannot read the file: ${causeOf(error)}` }
}
