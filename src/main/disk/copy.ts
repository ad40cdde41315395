import type { Stats } from 'node:fs'
import { ExpectedError } from '../../shared/errors'
import type { Work } from '../../shared/work'
import { systemPath } from './bytes'
import { attempt, tolerating, UNSUPPORTED } from './errors'
import { fs } from './fs'

const CHUNK_BYTES = 4 * 1024 * 1024
// FAT and exFAT keep no modes, and say so in several ways.
const NO_ATTRIBUTES = [...UNSUPPORTED, 'EPERM']

function* withFile<Result>(path: string, flags: string, use: (descriptor: number) => Work<Result>): Work<Result> {
  const descriptor = fs.openSync(systemPath(path), flags, 0o600)
  try {
    return yield* use(descriptor)
  } finally {
    fs.closeSync(descriptor)
  }
}

function chunkFor(size: number): Buffer {
  return Buffer.allocUnsafe(Math.min(CHUNK_BYTES, size + 1))
}

function fill(descriptor: number, chunk: Buffer): Buffer {
  let length = 0
  for (let read = -1; read !== 0 && length < chunk.length; length += read)
    read = fs.readSync(descriptor, chunk, length, chunk.length - length, null)
  return chunk.subarray(0, length)
}

function readLink(path: string): Buffer {
  return fs.readlinkSync(systemPath(path), 'buffer')
}

function* pour(source: number, target: number, stats: Stats): Work {
  const chunk = chunkFor(stats.size)
  for (let data = fill(source, chunk); data.length > 0; data = fill(source, chunk)) {
    fs.writeFileSync(target, data)
    yield
  }
  // Only root may give a file away, and only root's copies would otherwise change hands.
  if (process.getuid?.() === 0) attempt(() => fs.fchownSync(target, stats.uid, stats.gid))
  tolerating(NO_ATTRIBUTES, () => fs.fchmodSync(target, stats.mode & 0o7777))
  tolerating(NO_ATTRIBUTES, () => fs.futimesSync(target, stats.atimeMs / 1000, stats.mtimeMs / 1000))
  fs.fsyncSync(target)
}

/** Copies a file or a link to a name that must be free, with its times and mode, and syncs it. It can stop between chunks. */
export function* copyFile(from: string, to: string): Work {
  const stats = fs.lstatSync(systemPath(from))
  if (stats.isSymbolicLink()) {
    fs.symlinkSync(readLink(from), systemPath(to))
    tolerating(NO_ATTRIBUTES, () => fs.lutimesSync(systemPath(to), stats.atimeMs / 1000, stats.mtimeMs / 1000))
    return
  }
  if (!stats.isFile()) throw new ExpectedError('a pipe, socket or device cannot be copied')
  yield* withFile(from, 'r', (source) => withFile(to, 'wx', (target) => pour(source, target, stats)))
}

function* sameBytes(first: number, second: number, size: number): Work<boolean> {
  const [firstChunk, secondChunk] = [chunkFor(size), chunkFor(size)]
  for (;;) {
    const data = fill(first, firstChunk)
    if (!data.equals(fill(second, secondChunk))) return false
    if (data.length === 0) return true
    yield
  }
}

/** Whether two files hold the same bytes, or two links the same text. */
export function* sameContent(first: string, second: string): Work<boolean> {
  const [one, other] = [fs.lstatSync(systemPath(first)), fs.lstatSync(systemPath(second))]
  if (one.isSymbolicLink() && other.isSymbolicLink()) return readLink(first).equals(readLink(second))
  if (!one.isFile() || !other.isFile() || one.size !== other.size) return false
  return yield* withFile(first, 'r', (a) => withFile(second, 'r', (b) => sameBytes(a, b, one.size)))
}
