import { at, ensure } from '../base/collections'
import type { Entry, Listed } from '../base/entry'
import { each, type Work } from '../base/work'
import { partsOnDisk } from '../names/name'
import { groupsOf, type Member } from './companion-groups'

/** Puts each chosen entry's main file in its place, once, with the others as its companions. */
export function* gatherCompanions(
  entries: readonly Entry[],
  listingOf: (entry: Entry) => readonly Listed[],
): Work<Entry[]> {
  const folders = new Map<string, Map<string, Member[]>>()
  const gathered = new Set<Member[]>()
  const mains: Entry[] = []
  yield* each(entries, (entry) => {
    const { folder } = entry
    const group = ensure(folders, folder.path, () => groupsOf(listingOf(entry))).get(entry.name)
    if (!group) mains.push(entry)
    if (!group || gathered.has(group)) return
    gathered.add(group)
    const { name, kind, affixes } = at(group, 0)
    const main: Entry = { ...entry, name, kind, affixes }
    main.companions = group.slice(1).map(({ name, kind, affixes }) => ({ folder, name, kind, affixes, main }))
    mains.push(main)
  })
  return mains
}

/** The list with each main file's companions right after it. All that follows relies on that place. */
export function withCompanions(mains: Entry[]): Entry[] {
  return mains.some(({ companions }) => companions)
    ? mains.flatMap((main) => [main, ...(main.companions ?? [])])
    : mains
}

/** The row of a row's main file, or the row itself. */
export function mainRow(entries: readonly Entry[], row: number): number {
  let main = row
  while (at(entries, main).main) main--
  return main
}

/** The rows of a main file and its companions, given any one of them. */
export function groupRows(entries: readonly Entry[], row: number): number[] {
  const rows = [mainRow(entries, row)]
  for (let next = at(rows, 0) + 1; entries[next]?.main; next++) rows.push(next)
  return rows
}

/** An entry's stem on disk, without what tells it from its companions. */
export function sharedStem(entry: Entry): string {
  const main = entry.main ?? entry
  const { stem } = partsOnDisk(main)
  return stem.slice(0, stem.length - (main.affixes?.middle.length ?? 0))
}
