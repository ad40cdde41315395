import { homedir } from 'node:os'
import type { FolderListing } from '../../shared/api/views'
import { InputError } from '../../shared/base/errors'
import { isRoot, joinPath, parentOf } from '../../shared/base/paths'
import { sortByName } from '../../shared/names/natural-order'
import { FolderCache } from '../disk/folder-cache'
import { realFolder } from '../disk/listing'

const MOST_ENTRIES = 1000

/** A folder for the browser's picker, subfolders first. */
export function browse(given = '.'): FolderListing {
  const path = given.includes('\0') ? undefined : realFolder(given.replace(/^~(?=[\\/]|$)/, homedir))
  if (!path) throw new InputError(`There is no folder "${given}"`)
  const listed = new FolderCache().list(path)
  if ('problem' in listed) throw new InputError(listed.problem)
  const visible = sortByName(listed.filter(({ name }) => !name.startsWith('.'))).map((entry) =>
    entry.kind === 'link' && realFolder(joinPath(path, entry.name)) ? { ...entry, kind: 'folder' as const } : entry,
  )
  const entries = [
    ...visible.filter(({ kind }) => kind === 'folder'),
    ...visible.filter(({ kind }) => kind !== 'folder'),
  ]
  return {
    path,
    parent: isRoot(path) ? undefined : parentOf(path),
    entries: entries.slice(0, MOST_ENTRIES),
    more: Math.max(0, entries.length - MOST_ENTRIES),
  }
}
