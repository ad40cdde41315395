import { createHash } from 'node:crypto'
import type { Work } from '../../shared/base/work'
import type { OpenFile } from './open-file'

const CHUNK_BYTES = 1024 * 1024

/** A file's hash in hex, read a chunk at a time. */
export function* hashFile(file: OpenFile, algorithm: string): Work<string> {
  const hash = createHash(algorithm)
  const chunk = Buffer.allocUnsafe(Math.min(CHUNK_BYTES, file.size + 1))
  for (let position = 0, length = file.readInto(chunk, 0); length > 0; length = file.readInto(chunk, position)) {
    hash.update(chunk.subarray(0, length))
    position += length
    yield
  }
  return hash.digest('hex')
}
