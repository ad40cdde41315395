import type { Stats } from 'node:fs'
import type { EntryKind, Listed } from '../../shared/base/entry'
import { ExpectedError } from '../../shared/base/errors'
import type { FolderAttributes } from '../../shared/base/item'
import type { Work } from '../../shared/base/work'
import { FolderContents } from '../../shared/preview/contents'
import { type Loss, makeFolder, setFolderAttributes } from './attributes'
import { fromBytes, systemPath, withSlashes } from './bytes'
import { copyFile, sameContent, startsWith } from './copy'
import { type Drive, drivesOf } from './drives'
import { ABSENT, codeOf, tolerating, withRetries } from './errors'
import { fileIdReader } from './file-ids'
import { timesOf } from './file-times'
import { fs } from './fs'
import { kindOf, listFolder } from './listing'
import { type Mount, readMounts } from './mounts'
import { moveNoReplace } from './move'
import { type Mover, startMover, threadsFor } from './mover'
import { syncFolder } from './sync'
import { probeVolume } from './volume'

export interface FileFacts extends FolderAttributes {
  kind: EntryKind
  size: number
  device: number
  inode: number
  /** Stays with the file through renames, edits and remounts; 0 where the volume keeps no such number. */
  fileId: number
  links: number
}

/** Whether two paths lead to one file. */
export function isSameFile(one: FileFacts, other: FileFacts | undefined): boolean {
  return one.device === other?.device && one.inode === other.inode && one.fileId === other.fileId
}

/** All that the engine does to users' files. Nothing here replaces or deletes a tree, and tests put a model in its place. */
export interface Disk {
  /** Undefined if nothing is there. A link is not followed. */
  facts(path: string): FileFacts | undefined
  /** Undefined if there is no such folder. */
  contents(folder: string): FolderContents | undefined
  drivesOf(folders: readonly string[]): (Drive | undefined)[]
  move(from: string, to: string): void
  threadsFor(moves: number): number
  startMover(moves: readonly { from: string; to: string }[]): Mover
  makeFolder(path: string, original?: string, attributes?: FolderAttributes): Loss[]
  copyFile(from: string, to: string): Work<Loss[]>
  symlink(text: string, path: string): void
  hardlink(from: string, to: string): void
  readLink(path: string): string
  sameContent(first: string, second: string): Work<boolean>
  /** Whether a file begins with all the bytes of another. */
  startsWith(whole: string, part: string): Work<boolean>
  removeFile(path: string): void
  /** Fails unless the folder is empty. */
  removeFolder(path: string): void
  /** Does its best: a folder's times are not worth failing a batch. */
  setAttributes(folder: string, attributes: FolderAttributes): Loss[]
  syncFolder(folder: string): void
}

function facts(path: string, readFileId: (path: string, stats: Stats) => number): FileFacts | undefined {
  const stats = tolerating(ABSENT, () => fs.lstatSync(systemPath(path)))
  if (!stats) return undefined
  const { size, mode, dev, ino, nlink, uid, gid } = stats
  const { accessed, modified } = timesOf(path, stats)
  return {
    kind: kindOf(stats),
    size,
    mode: mode & 0o7777,
    accessed,
    modified,
    owner: uid,
    group: gid,
    device: dev,
    inode: ino,
    fileId: readFileId(path, stats),
    links: nlink,
  }
}

function symlink(text: string, path: string): void {
  try {
    fs.symlinkSync(systemPath(text), systemPath(path))
  } catch (error) {
    if (process.platform !== 'win32' || codeOf(error) !== 'EPERM') throw error
    throw new ExpectedError('Windows allows symbolic links only in Developer Mode, or for an administrator')
  }
}

/** The real disk. It keeps the table of mounts, so take a new one for each batch. */
export function openDisk(): Disk {
  let table: Mount[] | undefined
  function mounts(): Mount[] {
    table ??= readMounts()
    return table
  }
  const readFileId = fileIdReader(mounts)
  return {
    facts: (path) => facts(path, readFileId),
    contents(folder) {
      const listed: Listed[] | undefined = tolerating(ABSENT, () => listFolder(folder))
      return listed && new FolderContents(probeVolume(folder, listed, mounts()), listed)
    },
    drivesOf,
    move: moveNoReplace,
    threadsFor,
    startMover,
    makeFolder,
    copyFile,
    symlink,
    hardlink: (from, to) => fs.linkSync(systemPath(from), systemPath(to)),
    readLink: (path) => withSlashes(fromBytes(fs.readlinkSync(systemPath(path), 'buffer'))),
    sameContent,
    startsWith,
    removeFile: (path) => withRetries(() => fs.unlinkSync(systemPath(path))),
    removeFolder: (path) => withRetries(() => fs.rmdirSync(systemPath(path))),
    setAttributes: setFolderAttributes,
    syncFolder,
  }
}
