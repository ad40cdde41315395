import type { Dirent, Stats } from 'node:fs'
import type { EntryKind, EntryStats, Listed } from '../../shared/base/entry'
import { InputError } from '../../shared/base/errors'
import { joinPath } from '../../shared/base/paths'
import { fromBytes, REPLACEMENT, systemPath, withSlashes } from './bytes'
import { attempt } from './errors'
import { fs } from './fs'

export function kindOf(entry: Dirent | Stats): EntryKind {
  return entry.isDirectory() ? 'folder' : entry.isSymbolicLink() ? 'link' : 'file'
}

function listByBytes(folder: string): Listed[] {
  return fs.readdirSync(systemPath(folder), 'buffer').map((bytes) => {
    const name = fromBytes(bytes)
    const stats = attempt(() => fs.lstatSync(systemPath(joinPath(folder, name))))
    return { name, kind: stats ? kindOf(stats) : 'file' }
  })
}

/** Every name in a folder, byte for byte, in no order. */
export function listFolder(folder: string): Listed[] {
  // Where a volume gives no file types, Node looks each name up, and fails on one that it could not decode.
  const entries =
    systemPath(folder) === folder ? attempt(() => fs.readdirSync(folder, { withFileTypes: true })) : undefined
  if (!entries || entries.some(({ name }) => name.includes(REPLACEMENT))) return listByBytes(folder)
  return entries.map((entry) => ({ name: entry.name, kind: kindOf(entry) }))
}

/** The absolute path with every link resolved. */
export function realPath(path: string): string {
  return withSlashes(fromBytes(fs.realpathSync.native(systemPath(path), 'buffer')))
}

/** The real path of a folder, or of the folder that a link leads to. Undefined for anything else. */
export function realFolder(path: string): string | undefined {
  return attempt(() => (fs.statSync(systemPath(path)).isDirectory() ? realPath(path) : undefined))
}

function entryStatsOf(stats: Stats | undefined): EntryStats | undefined {
  return stats && { size: stats.size, modified: stats.mtimeMs, created: stats.birthtimeMs || undefined }
}

export function readEntryStats(path: string): EntryStats | undefined {
  return entryStatsOf(attempt(() => fs.lstatSync(systemPath(path))))
}

/** For a link, those of what it leads to. */
export function readTargetStats(path: string): EntryStats | undefined {
  return entryStatsOf(attempt(() => fs.statSync(systemPath(path))))
}

/** Changes whenever a name in the folder does, on volumes that keep folder times. */
export function folderStamp(folder: string): string {
  const stats = attempt(() => fs.statSync(systemPath(folder), { bigint: true }))
  return stats ? `${stats.mtimeNs}` : 'absent'
}

/** The real path of a folder that the user has named, if they have. */
export function pointedFolder(path: string | undefined): string | undefined {
  const folder = path ? realFolder(path) : undefined
  if (path !== undefined && !folder) throw new InputError(`There is no folder "${path}"`)
  return folder
}
