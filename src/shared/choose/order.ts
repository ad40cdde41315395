import { append, at } from '../collections'
import type { Entry, EntryStats, Folder, ReadStats } from '../entry'
import type { Facts } from '../facts'
import { MEDIA } from '../facts'
import { folderKey, sortByKey, sortByName } from '../names/natural-order'
import { joinPath } from '../paths'
import type { Ordering } from '../settings'
import { each, type Work } from '../work'
import { withCompanions } from './companions'

// A scan gives each added folder in this order already, so only what several paths brought together is sorted again.
export function* inDefaultOrder(entries: readonly Entry[]): Work<Entry[]> {
  const groups = new Map<string, Entry[]>()
  yield* each(entries, (entry) => append(groups, entry.folder.path, entry))
  const place = ({ root, relative }: Folder): string => folderKey(joinPath(root.path, relative))
  const ordered: Entry[] = []
  for (const group of sortByKey([...groups.values()], (group) => place(at(group, 0).folder))) {
    const { folder } = at(group, 0)
    const isSorted = group.every((entry) => entry.folder === folder && !entry.companions)
    yield* each(isSorted ? group : sortByName(group), (entry) => ordered.push(entry))
  }
  return ordered
}

// Math.random takes no seed. These constants are those of the lowbias32 integer hash.
function scramble(value: number): number {
  const first = Math.imul(value ^ (value >>> 16), 0x7feb352d)
  const second = Math.imul(first ^ (first >>> 15), 0x846ca68b)
  return (second ^ (second >>> 16)) >>> 0
}

/** What a sort may ask about an entry. */
export interface SortSources {
  readStats: ReadStats
  facts: Facts
}

function* sorted(
  entries: readonly Entry[],
  { sort, seed }: Ordering,
  { readStats, facts }: SortSources,
): Work<Entry[]> {
  if (sort === 'given') return [...entries]
  const byName = yield* inDefaultOrder(entries)
  if (sort === 'name') return byName
  for (const [done, entry] of sort === 'taken' ? byName.entries() : []) {
    yield* facts.learn(entry, MEDIA)
    yield { label: 'Reading files', done, total: byName.length }
  }
  function keyOf(entry: Entry, index: number): number | undefined {
    if (sort === 'shuffle') return scramble(scramble(seed) + index + 1)
    return sort === 'taken' ? facts.known(entry, MEDIA)?.taken : readStats(entry)?.[sort as keyof EntryStats]
  }
  const keyed: { entry: Entry; key: number }[] = []
  yield* each(byName, (entry, index) => keyed.push({ entry, key: keyOf(entry, index) ?? Number.MAX_VALUE }))
  return keyed.sort((a, b) => a.key - b.key).map(({ entry }) => entry)
}

/** Puts scanned entries in the order in which they are listed and numbered. Ties keep the default order. */
export function* orderEntries(entries: readonly Entry[], ordering: Ordering, sources: SortSources): Work<Entry[]> {
  const ordered = yield* sorted(entries, ordering, sources)
  if (ordering.reverse) ordered.reverse()
  return withCompanions(ordering.limit === undefined ? ordered : ordered.slice(0, ordering.limit))
}
