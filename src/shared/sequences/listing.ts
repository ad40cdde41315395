import { append, at } from '../collections'
import { folderKey, naturalKey, sortByKey } from '../names/natural-order'
import { each, type Guard, type Work } from '../work'
import { type DetectOptions, detectInFolder, sequenceOf } from './detect'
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

/** Sequences and singles, in the default order whatever the order of the names. Only one name of each is sorted. */
export function* listSequences(
  folders: ReadonlyMap<string, readonly string[]>,
  options: DetectOptions,
  guard?: Guard,
): Work<Group[]> {
  const listed: Group[] = []
  for (const [folder, names] of sortByKey([...folders], ([folder]) => folderKey(folder))) {
    const isMember = new Uint8Array(names.length)
    const here = (yield* detectInFolder(names, options, guard)).map((found): Group => {
      for (const { index } of found.members) isMember[index] = 1
      return { sequence: sequenceOf(found, folder), folder, names: found.members.map(({ index }) => at(names, index)) }
    })
    names.forEach((name, index) => {
      if (!isMember[index]) here.push({ sequence: undefined, folder, names: [name] })
    })
    for (const next of sortByKey(here, ({ names }) => naturalKey(at(names, 0)))) listed.push(next)
  }
  return listed
}
