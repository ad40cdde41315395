import { append, at } from '../base/collections'
import { each, type Guard, type Work } from '../base/work'
import { folderKey, naturalKey, sortByKey } from '../names/natural-order'
import { type DetectOptions, detectInFolder } from './detect'
import { leftOut } from './families'
import { sequenceOf } from './found'
import type { Sequence } from './sequence'

/** A sequence and its files in frame order, or a file that is in none. */
export interface Group {
  sequence: Sequence | undefined
  /** Empty, or ending in a slash. */
  folder: string
  names: string[]
}

/** The names of paths, by the text of their folders. A path that comes twice counts once. */
export function* byFolder(paths: Iterable<string>): Work<Map<string, string[]>> {
  const folders = new Map<string, string[]>()
  yield* each([...new Set(paths)], (path) => {
    const start = path.lastIndexOf('/') + 1
    append(folders, path.slice(0, start), path.slice(start))
  })
  return folders
}

/** One folder's sequences and singles, in the default order whatever the order of the names. Only one name of each is sorted. */
export function* groupsIn(
  folder: string,
  names: readonly string[],
  options: DetectOptions,
  guard?: Guard,
): Work<Group[]> {
  const sequences = yield* detectInFolder(names, options, guard)
  const groups = sequences.map(
    (found): Group => ({
      sequence: sequenceOf(found, folder),
      folder,
      names: found.members.map(({ index }) => at(names, index)),
    }),
  )
  for (const index of leftOut(names, sequences)) groups.push({ sequence: undefined, folder, names: [at(names, index)] })
  return sortByKey(groups, (group) => naturalKey(at(group.names, 0)))
}

/** What several folders hold, each folder right before its subfolders. */
export function inFolderOrder<Held>(folders: Iterable<readonly [string, readonly Held[]]>): Held[] {
  return sortByKey([...folders], ([folder]) => folderKey(folder)).flatMap(([, held]) => held)
}
