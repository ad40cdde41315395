import type { Entry } from '../../shared/base/entry'
import type { Ordering } from '../../shared/base/settings'
import { each, type Work } from '../../shared/base/work'
import { isUnfinishedDownload } from '../../shared/names/downloads'
import { sortByKey } from '../../shared/names/natural-order'
import type { RuleStack } from '../../shared/stack/stack'
import { type DiskCache, sortEntries } from '../pipeline/choosing'
import { newStack } from '../pipeline/naming'
import { regrouped } from './regroup'
import type { Scanned } from './scanner'
import type { FileMap, Place } from './state/file-map'

export const UNTICKED = -1

/** The entries in their order. It never changes; a sort, a removal or a new scan makes another. */
export interface Listing {
  version: number
  scanned: Scanned
  cache: DiskCache
  entries: readonly Entry[]
  removed: number
  /** Each folder's entries lie together, so the list can have headings. */
  isByFolder: boolean
}

/** The ticked entries of a listing: the rows that the rules see. */
export interface Ticked {
  listing: Listing
  /** For each entry its row, or UNTICKED. */
  rows: Int32Array
  stack: RuleStack
}

let versions = 0

export function* listEntries(
  scanned: Scanned,
  ordering: Ordering,
  removedFiles: FileMap<true>,
  ranks: FileMap<number>,
): Work<Listing> {
  const { scan, cache } = scanned
  const isKept = (entry: Entry): boolean => !removedFiles.get(entry)
  let kept: Entry[] = []
  let removed = 0
  yield* each(scan.entries, (entry) => {
    const main = entry.companions ? regrouped(entry, isKept)[0] : isKept(entry) && entry
    if (main) kept.push(main)
    if (main !== entry) removed++
  })
  if (ordering.sort === 'given' && !ranks.isUnused)
    kept = sortByKey(kept, (entry) => ranks.get(entry) ?? Number.MAX_VALUE)
  const entries = yield* sortEntries(kept, ordering, cache)
  return { version: ++versions, scanned, cache, entries, removed, isByFolder: ordering.sort === 'name' }
}

export function isTicked(ticks: FileMap<boolean>, entry: Entry): boolean {
  return ticks.get(entry) ?? (entry.main ? isTicked(ticks, entry.main) : !isUnfinishedDownload(entry))
}

/** `into` and `portable` decide which characters a tag may bring into a name. Each run of commands starts anew. */
export function* takeTicked(
  listing: Listing,
  ticks: FileMap<boolean>,
  keepsCompanions: boolean,
  into: string | undefined,
  portable: boolean,
  seed: number | undefined,
  _commandRuns: number,
): Work<Ticked> {
  const rows = new Int32Array(listing.entries.length)
  const entries: Entry[] = []
  const isKept = (entry: Entry): boolean => isTicked(ticks, entry)
  yield* each(listing.entries, (entry, index) => {
    if (entry.main) return
    if (!entry.companions) {
      rows[index] = isKept(entry) ? entries.push(entry) - 1 : UNTICKED
      return
    }
    let row = entries.length
    for (const [turn, member] of [entry, ...entry.companions].entries())
      rows[index + turn] = isKept(member) ? row++ : UNTICKED
    entries.push(...regrouped(entry, isKept))
  })
  return {
    listing,
    rows,
    stack: newStack(entries, listing.cache, { keepsCompanions, doing: { into, portable }, seed }),
  }
}

/** A file's place in a listing, or -1. `likely` is looked at first. */
export function indexIn({ entries }: Listing, { folder, name }: Place, likely = 0): number {
  const isIt = (entry: Entry | undefined): boolean => entry?.name === name && entry.folder.path === folder.path
  return isIt(entries[likely]) ? likely : entries.findIndex(isIt)
}
