import type { Stats } from 'node:fs'
import { ExpectedError } from '../../shared/base/errors'
import type { Work } from '../../shared/base/work'
import { copyExtendedAttributes, type Loss, setOwner } from './attributes'
import { systemPath } from './bytes'
import { tolerating, UNSUPPORTED } from './errors'
import { inSeconds, timesOf } from './file-times'
import { fs } from './fs'

const CHUNK_BYTES = 4 * 1024 * 1024
// FAT rounds to this. A drive that is further off cannot hold the time at all.
const COARSEST_CLOCK_MILLISECONDS = 2000
const SET_USER = 0o4000
const SET_GROUP = 0o2000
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

function* pour(source: number, target: number, size: number): Work {
  const chunk = chunkFor(size)
  for (let data = fill(source, chunk); data.length > 0; data = fill(source, chunk)) {
    fs.writeFileSync(target, data)
    yield
  }
}

// A change of owner clears some of the others, so it comes first.
function takeOverAttributes(from: string, to: string, { uid, gid }: Stats): Loss[] {
  return [...setOwner(to, uid, gid), ...copyExtendedAttributes(from, to)]
}

/**
 * Copies a file or a link to a name that must be free, with its times, mode, owner and extended attributes, and syncs
 * it. Gives what could not be kept. It can stop between chunks.
 */
export function* copyFile(from: string, to: string): Work<Loss[]> {
  const stats = fs.lstatSync(systemPath(from))
  const times = timesOf(from, stats)
  if (stats.isSymbolicLink()) {
    fs.symlinkSync(readLink(from), systemPath(to))
    tolerating(NO_ATTRIBUTES, () => fs.lutimesSync(systemPath(to), ...inSeconds(times)))
    return takeOverAttributes(from, to, stats)
  }
  if (!stats.isFile()) throw new ExpectedError('a pipe, socket or device cannot be copied')
  return yield* withFile(from, 'r', (source) =>
    withFile(to, 'wx', function* (target): Work<Loss[]> {
      yield* pour(source, target, stats.size)
      const losses = takeOverAttributes(from, to, stats)
      // A program that ran as its owner or its group must not run as whoever copied it.
      const dropped = (losses.includes('owner') ? SET_USER : 0) | (losses.includes('group') ? SET_GROUP : 0)
      tolerating(NO_ATTRIBUTES, () => fs.fchmodSync(target, stats.mode & 0o7777 & ~dropped))
      tolerating(NO_ATTRIBUTES, () => fs.futimesSync(target, ...inSeconds(times)))
      fs.fsyncSync(target)
      const { modified } = timesOf(to, fs.fstatSync(target))
      return Math.abs(modified - times.modified) > COARSEST_CLOCK_MILLISECONDS ? ['time', ...losses] : losses
    }),
  )
}

function* holdsStart(whole: number, part: number, size: number): Work<boolean> {
  const [wholeChunk, partChunk] = [chunkFor(size), chunkFor(size)]
  for (let data = fill(part, partChunk); data.length > 0; data = fill(part, partChunk)) {
    if (!data.equals(fill(whole, wholeChunk.subarray(0, data.length)))) return false
    yield
  }
  return true
}

export function* startsWith(whole: string, part: string): Work<boolean> {
  const [one, other] = [fs.lstatSync(systemPath(whole)), fs.lstatSync(systemPath(part))]
  if (!one.isFile() || !other.isFile()) return false
  return yield* withFile(whole, 'r', (a) => withFile(part, 'r', (b) => holdsStart(a, b, other.size)))
}

/** Whether two files hold the same bytes, or two links the same text. */
export function* sameContent(first: string, second: string): Work<boolean> {
  const [one, other] = [fs.lstatSync(systemPath(first)), fs.lstatSync(systemPath(second))]
  if (one.isSymbolicLink() && other.isSymbolicLink()) return readLink(first).equals(readLink(second))
  return one.size === other.size && (yield* startsWith(first, second))
}
