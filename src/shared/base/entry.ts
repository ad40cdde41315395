import { joinPath } from './paths'

export type EntryKind = 'file' | 'folder' | 'link'

/** A folder on disk and the way the user reached it. */
export interface ReachedFolder {
  /** Real and absolute. */
  path: string
  /** As reached from the arguments: empty, or ending in a slash. */
  shown: string
}

export interface Folder extends ReachedFolder {
  /** The folder that was added. */
  root: ReachedFolder
  /** From the added folder down: empty, or ending in a slash. */
  relative: string
}

export interface EntryStats {
  size: number
  modified: number
  /** Absent where the volume keeps no such time. */
  created?: number
}

/** A name in a folder's listing. */
export interface Listed {
  name: string
  kind: EntryKind
}

/** A file, folder or link in the list. */
export interface Entry extends Listed {
  folder: Folder
  /** For a companion, the file that it follows. */
  main?: Entry
  companions?: Entry[]
}

/** Reads an entry's size and times, or gives undefined if it is gone. */
export type ReadStats = (entry: Entry) => EntryStats | undefined

export function pathOf(entry: Entry): string {
  return joinPath(entry.folder.path, entry.name)
}

export function shownPathOf(entry: Entry): string {
  return entry.folder.shown + entry.name
}
