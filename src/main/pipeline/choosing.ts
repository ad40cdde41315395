import type { FileProblem } from '../../shared/api/batch'
import type { Entry, Listed } from '../../shared/base/entry'
import { InputError } from '../../shared/base/errors'
import type { Facts } from '../../shared/base/facts'
import type { Choosing, Ordering } from '../../shared/base/settings'
import type { Work } from '../../shared/base/work'
import { gatherCompanions, withCompanions } from '../../shared/choose/companions'
import { exclusionTest, nameFilter } from '../../shared/choose/filter'
import { inDefaultOrder, orderEntries } from '../../shared/choose/order'
import { withWholeFrames } from '../../shared/choose/whole-frames'
import { selectFrames } from '../../shared/sequences/selection'
import { FolderCache } from '../disk/folder-cache'
import { emptyScan, type Scan, type ScanOptions, scanSources } from '../disk/scan'
import { expandGlob, type Source, SourceFinder } from '../disk/sources'
import { FactCache } from '../metadata/fact-cache'
import { openStore } from '../store/store'
import { guard } from './guard'

const PIECE = 500

/** The disk as one scan and its previews see it. */
export interface DiskCache {
  folders: FolderCache
  facts: Facts
}

export function newDiskCache(cache = new FactCache(() => 'withheld')): DiskCache {
  const folders = new FolderCache()
  return { folders, facts: cache.forScan(folders.readStats) }
}

/** What typed paths stand for. A path that does not exist is tried as a glob. */
export function findSources(paths: readonly string[], { self, hidden }: Pick<Choosing, 'self' | 'hidden'>): Source[] {
  const finder = new SourceFinder()
  return paths.flatMap((path) => {
    const literal = finder.find(path, self)
    if (literal) return [literal]
    const matches = expandGlob(path, hidden).flatMap((match) => finder.find(match, self) ?? [])
    if (matches.length === 0) throw new InputError(`No file or folder matches "${path}"`)
    return matches
  })
}

/** Of the entries that a scan has found, those that are chosen. Each main file holds its companions. */
export function* narrowEntries(found: Entry[], choosing: Choosing, folders: FolderCache): Work<Entry[]> {
  const selected =
    choosing.select.length > 0 ? yield* selectFrames(yield* inDefaultOrder(found), choosing.select) : found
  const chosen = yield* nameFilter(choosing, guard)(selected)
  if (!choosing.companions) return chosen
  const isWanted = exclusionTest(choosing)
  const comesAlong = (listed: Listed): boolean =>
    isWanted(listed) && (listed.kind !== 'link' || choosing.links !== 'skip')
  const listingOf = ({ folder }: Entry): Listed[] => folders.listed(folder.path).filter(comesAlong)
  return yield* gatherCompanions(choosing.wholeFrames ? yield* withWholeFrames(chosen, listingOf) : chosen, listingOf)
}

function scanning(sources: readonly Source[], options: Omit<ScanOptions, 'guard' | 'ignored'>): Work<Scan> {
  // Before the scan, so that a broken pattern does not wait for it.
  nameFilter(options.choosing, guard)
  return scanSources(sources, { ...options, guard, ignored: openStore().realPath() })
}

export function* chooseEntries(
  sources: readonly Source[],
  choosing: Choosing,
  folders: FolderCache,
  into?: Scan,
): Work<Scan> {
  const scan = yield* scanning(sources, { choosing, folders, into })
  return { ...scan, entries: yield* narrowEntries(scan.entries, choosing, folders) }
}

/**
 * Hands over the same entries in no order, a few whole folders at a time, and lets go of them. Keeping a long list
 * costs more than reading it.
 */
export function* chooseInPieces(
  sources: readonly Source[],
  choosing: Choosing,
  take: (entries: Entry[]) => Work,
): Work<FileProblem[]> {
  const folders = new FolderCache()
  const scan = emptyScan()
  let done = 0
  function* handOver(): Work {
    done += scan.entries.length
    yield* take(withCompanions(yield* narrowEntries(scan.entries.splice(0), choosing, folders)))
    folders.forgetFolders()
  }
  for (const _ of scanning(sources, { choosing, folders, into: scan, isUnordered: true })) {
    // A further path could add to a folder that has been read.
    if (sources.length === 1 && scan.entries.length >= PIECE) yield* handOver()
    yield { label: 'Reading folders', done: done + scan.entries.length }
  }
  yield* handOver()
  return scan.problems
}

export function sortEntries(
  entries: readonly Entry[],
  ordering: Ordering,
  { folders, facts }: DiskCache,
): Work<Entry[]> {
  return orderEntries(entries, ordering, { readStats: folders.readStats, facts })
}
