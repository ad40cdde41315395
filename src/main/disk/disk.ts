import type { EntryKind } from '../../shared/entry'
import type { Listed } from '../../shared/plan/contents'
import { FolderContents } from '../../shared/plan/contents'
import type { FolderAttributes } from '../../shared/plan/item'
import type { Work } from '../../shared/work'
import { type Loss, makeFolder, setFolderAttributes } from './attributes'
import { fromBytes, systemPath, withSlashes } from './bytes'
import { copyFile, sameContent } from './copy'
import { ABSENT, tolerating } from './errors'
import { fs } from './fs'
import { kindOf, listFolder } from './listing'
import { type Mount, readMounts } from './mounts'
import { moveNoReplace } from './move'
import type { Mover } from './mover'
import { startMover, threadsFor } from './mover'
import { syncFolder } from './sync'
import { probeVolume } from './volume'

export interface FileFacts extends FolderAttributes {
  kind: EntryKind
  size: number
  /** Equal for the names of one file, until the volume is mounted again. */
  identity: string
  links: number
}

/** All that the engine does to users' files. Nothing here replaces or deletes a tree, and tests put a model in its place. */
export interface Disk {
  /** Undefined if nothing is there. A link is not followed. */
  facts(path: string): FileFacts | undefined
  /** Undefined if there is no such folder. */
  contents(folder: string): FolderContents | undefined
  move(from: string, to: string): void
  threadsFor(moves: number): number
  startMover(moves: readonly { from: string; to: string }[]): Mover
  makeFolder(path: string, original?: string, attributes?: FolderAttributes): Loss[]
  copyFile(from: string, to: string): Work<Loss[]>
  symlink(text: string, path: string): void
  hardlink(from: string, to: string): void
  readLink(path: string): string
  sameContent(first: string, second: string): Work<boolean>
  removeFile(path: string): void
  /** Fails unless the folder is empty. */
  removeFolder(path: string): void
  /** Does its best: a folder's times are not worth failing a batch. */
  setAttributes(folder: string, attributes: FolderAttributes): Loss[]
  syncFolder(folder: string): void
}

function facts(path: string): FileFacts | undefined {
  const stats = tolerating(ABSENT, () => fs.lstatSync(systemPath(path)))
  if (!stats) return undefined
  const { size, mode, atimeMs, mtimeMs, dev, ino, birthtimeMs, nlink, uid, gid } = stats
  const identity = `${dev}:${ino}:${birthtimeMs}`
  return {
    kind: kindOf(stats),
    size,
    mode: mode & 0o7777,
    accessed: atimeMs,
    modified: mtimeMs,
    owner: uid,
    group: gid,
    identity,
    links: nlink,
  }
}

/** The real disk. It keeps the table of mounts, so take a new one for each batch. */
export function openDisk(): Disk {
  let mounts: Mount[] | undefined
  return {
    facts,
    contents(folder) {
      const listed: Listed[] | undefined = tolerating(ABSENT, () => listFolder(folder))
      mounts ??= readMounts()
      return listed && new FolderContents(probeVolume(folder, listed, mounts), listed)
    },
    move: moveNoReplace,
    threadsFor,
    startMover,
    makeFolder,
    copyFile,
    symlink: (text, path) => fs.symlinkSync(systemPath(text), systemPath(path)),
    hardlink: (from, to) => fs.linkSync(systemPath(from), systemPath(to)),
    readLink: (path) => withSlashes(fromBytes(fs.readlinkSync(systemPath(path), 'buffer'))),
    sameContent,
    removeFile: (path) => fs.unlinkSync(systemPath(path)),
    removeFolder: (path) => fs.rmdirSync(systemPath(path)),
    setAttributes: setFolderAttributes,
    syncFolder,
  }
}
