import type { Work } from '../../shared/base/work'
import { systemPath } from '../disk/bytes'
import { fs } from '../disk/fs'

/** A regular file that is open for reading. */
export interface OpenFile {
  path: string
  size: number
  /** Fewer bytes than asked for at the end of the file. */
  read(position: number, length: number): Buffer
  readInto(target: Uint8Array, position: number): number
}

/** Gives undefined for a folder, a pipe or a device, which hold nothing to read or would never end. */
export function* withOpenFile<Result>(path: string, use: (file: OpenFile) => Work<Result>): Work<Result | undefined> {
  const stats = fs.statSync(systemPath(path))
  if (!stats.isFile()) return undefined
  const descriptor = fs.openSync(systemPath(path), 'r')
  const readInto = (target: Uint8Array, position: number): number =>
    fs.readSync(descriptor, target, 0, target.length, position)
  function read(position: number, length: number): Buffer {
    const bytes = Buffer.alloc(Math.max(0, Math.min(length, stats.size - position)))
    return bytes.subarray(0, bytes.length > 0 ? readInto(bytes, position) : 0)
  }
  try {
    return yield* use({ path, size: stats.size, read, readInto })
  } finally {
    fs.closeSync(descriptor)
  }
}
