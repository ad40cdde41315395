import { dirname, join, resolve } from 'node:path'
import envPaths from 'env-paths'
import { parseJson } from '../../shared/base/json'
import { ABSENT, attempt, tolerating, withRetries } from '../disk/errors'
import { fs } from '../disk/fs'
import { linksOnTheWay } from '../disk/links-on-the-way'
import { folderStamp, realFolder } from '../disk/listing'
import { syncFolder } from '../disk/sync'
import { tryLock } from './lock'

/** It exists from a batch's first step until the batch is settled, or has to make room for another. */
export const JOURNAL_FILE = 'journal.jsonl'
const OPEN_JOURNAL = /^(?:journal|waiting-\d+)\.jsonl$/

const CHUNK_BYTES = 256 * 1024

/** Namesake's own files, by their names within its data folder. Every change is on the disk when the call returns. */
export interface Store {
  /** Where a file lies, for messages. */
  locate(name: string): string
  /** The folder's real path, once it exists. */
  realPath(): string | undefined
  /** The links that its path leads through. */
  links(): string[]
  has(name: string): boolean
  /** Changes when a file in one of its folders is written. */
  stamp(folder: string): string
  list(folder: string): string[]
  read(name: string): Buffer | undefined
  /** A file's lines, read as they are asked for. Fails if there is no such file. */
  lines(name: string): Iterable<Buffer>
  /** Readers see the old content or the new, never a part. */
  write(name: string, lines: Iterable<string>): void
  append(name: string, line: string): void
  /** Needs no free space. */
  rename(from: string, to: string): void
  remove(name: string): void
  tryLock(): (() => void) | undefined
}

function dataFolder(): string {
  return resolve(process.env.NAMESAKE_HOME || envPaths('namesake', { suffix: '' }).data)
}

function writeLines(path: string, flags: string, lines: Iterable<string>): void {
  const descriptor = withRetries(() => fs.openSync(path, flags, 0o600))
  try {
    for (const line of lines) fs.writeFileSync(descriptor, `${line}\n`)
    fs.fsyncSync(descriptor)
  } finally {
    fs.closeSync(descriptor)
  }
}

function* readLines(path: string): Generator<Buffer> {
  const descriptor = fs.openSync(path, 'r')
  try {
    const chunk = Buffer.allocUnsafe(CHUNK_BYTES)
    let begun: Buffer[] = []
    for (let length = fs.readSync(descriptor, chunk); length > 0; length = fs.readSync(descriptor, chunk)) {
      let rest = chunk.subarray(0, length)
      for (let end = rest.indexOf('\n'); end >= 0; end = rest.indexOf('\n')) {
        yield Buffer.concat([...begun, rest.subarray(0, end)])
        begun = []
        rest = rest.subarray(end + 1)
      }
      if (rest.length > 0) begun.push(Buffer.from(rest))
    }
    if (begun.length > 0) yield Buffer.concat(begun)
  } finally {
    fs.closeSync(descriptor)
  }
}

function makeFolder(folder: string): void {
  const first = fs.mkdirSync(folder, { recursive: true, mode: 0o700 })
  // A journal in a folder that a power cut forgets is no journal.
  for (let made = folder; first && made.length >= first.length; made = dirname(made)) syncFolder(dirname(made))
}

export function openStore(home: string = dataFolder()): Store {
  const locate = (name: string): string => join(home, name)
  function rename(from: string, to: string): void {
    withRetries(() => fs.renameSync(locate(from), locate(to)))
    syncFolder(dirname(locate(to)))
  }
  return {
    locate,
    realPath: () => realFolder(home),
    links: () => [...linksOnTheWay(home)],
    has: (name) => fs.existsSync(locate(name)),
    stamp: (folder) => folderStamp(locate(folder)),
    list: (folder) => tolerating(ABSENT, () => fs.readdirSync(locate(folder))) ?? [],
    read: (name) => tolerating(ABSENT, () => fs.readFileSync(locate(name))),
    lines: (name) => readLines(locate(name)),
    write(name, lines) {
      const draft = `${name}.draft`
      makeFolder(dirname(locate(name)))
      try {
        writeLines(locate(draft), 'w', lines)
      } catch (error) {
        attempt(() => fs.unlinkSync(locate(draft)))
        throw error
      }
      rename(draft, name)
    },
    append: (name, line) => writeLines(locate(name), 'a', [line]),
    rename,
    remove(name) {
      tolerating(ABSENT, () => withRetries(() => fs.unlinkSync(locate(name))))
      syncFolder(dirname(locate(name)))
    },
    tryLock() {
      makeFolder(home)
      return tryLock(locate('lock'))
    },
  }
}

/** One of the small JSON files in the data folder, or undefined if it is absent or damaged. */
export function readJson(store: Store, name: string): Record<string, unknown> | undefined {
  try {
    return Object(parseJson(store.read(name)?.toString() ?? ''))
  } catch {
    return undefined
  }
}

/** The journals of the batches that are running or interrupted. */
export function openJournalFiles(store: Store): string[] {
  return store.list('').filter((name) => OPEN_JOURNAL.test(name))
}
