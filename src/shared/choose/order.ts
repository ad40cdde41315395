import { at, ensure } from '../base/collections'
import type { Entry, EntryStats, Folder, ReadStats } from '../base/entry'
import { type Facts, learnAll, TAKEN } from '../base/facts'
import { joinPath } from '../base/paths'
import { scramble } from '../base/random'
import { type Ordering, randomSeed } from '../base/settings'
import { each, type Work } from '../base/work'
import { folderKey, sortByKey, sortByName } from '../names/natural-order'
import { withCompanions } from './companions'

// One for the whole process, so that a list which is read again is not shuffled again.
const UNSEEDED = randomSeed()

// A scan gives each added folder in this order already, so only what several paths brought together is sorted again.
export function* inDefaultOrder(entries: readonly Entry[]): Work<Entry[]> {
  const groups = new Map<string, { entries: Entry[]; isSorted: boolean }>()
  let group = { entries: [] as Entry[], isSorted: true }
  yield* each(entries, (entry, index) => {
    if (index === 0 || entry.folder !== entries[index - 1]?.folder) {
      group = ensure(groups, entry.folder.path, () => ({ entries: [], isSorted: true }))
    }
    group.entries.push(entry)
    group.isSorted &&= entry.folder === group.entries[0]?.folder && !entry.companions
  })
  const place = ({ root, relative }: Folder): string => folderKey(joinPath(root.path, relative))
  const ordered: Entry[] = []
  for (const { entries: own, isSorted } of sortByKey([...groups.values()], (next) => place(at(next.entries, 0).folder)))
    yield* each(isSorted ? own : sortByName(own), (entry) => ordered.push(entry))
  return ordered
}

/** What a sort may ask about an entry. */
export interface SortSources {
  readStats: ReadStats
  facts: Facts
}

function* sorted(
  entries: readonly Entry[],
  { sort, seed = UNSEEDED }: Ordering,
  { readStats, facts }: SortSources,
): Work<Entry[]> {
  if (sort === 'given') return [...entries]
  const byName = yield* inDefaultOrder(entries)
  if (sort === 'name') return byName
  if (sort === 'taken') yield* learnAll(facts, byName, TAKEN)
  function keyOf(entry: Entry, index: number): number | undefined {
    if (sort === 'shuffle') return scramble(scramble(seed) + (entry.selectedFrame ?? index) + 1)
    return sort === 'taken' ? facts.known(entry, TAKEN)?.taken : readStats(entry)?.[sort as keyof EntryStats]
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
