import type { Setup } from '../../shared/api/calls'
import type { Entry } from '../../shared/base/entry'
import type { Item } from '../../shared/base/item'
import { closest } from '../../shared/base/paths'
import type { Choosing, Ordering, Settings } from '../../shared/base/settings'
import { each, type Work } from '../../shared/base/work'
import { isUnfinishedDownload } from '../../shared/names/downloads'
import { sortByKey } from '../../shared/names/natural-order'
import type { RuleStack } from '../../shared/stack/stack'
import { emptyScan, type Scan } from '../disk/scan'
import type { FactCache } from '../metadata/fact-cache'
import { chooseEntries, type DiskCache, narrowEntries, newDiskCache, sortEntries } from '../pipeline/choosing'
import { newStack } from '../pipeline/naming'
import { AddedPaths } from './added-paths'
import { EditHistory } from './edit-history'
import { type ByFolder, EntryMap } from './entry-map'
import { regrouped } from './regroup'

export const UNTICKED = -1
// Enough to scroll through while the rest is being found.
const FIRST_ENTRIES = 5000

/** The entries in their order. It never changes; a sort, a removal or a new scan makes another. */
export interface Listing {
  version: number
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

/** The names that were typed, and the order that was dragged. */
export interface ByHand {
  typed: ByFolder<string>
  ranks: ByFolder<number>
}

interface Scanned {
  scan: Scan
  cache: DiskCache
}

/** What the user has added, unticked, removed, moved and typed. Each stage is kept until something that it depends on changes. */
export class FileList {
  readonly added = new AddedPaths()
  readonly edits = new EditHistory()
  readonly typed = new EntryMap<string>(this.edits.note)
  scanned: Scanned
  private readonly ticks = new EntryMap<boolean>(this.edits.note)
  private readonly removed = new EntryMap<true>(this.edits.note)
  /** The places that the user has dragged the rows into. */
  private readonly ranks = new EntryMap<number>(this.edits.note)
  private versions = 0
  private listing: Listing | undefined
  private ticked: Ticked | undefined
  /** What the scan under way has found so far. */
  private growing: Scanned | undefined

  constructor(private readonly facts: FactCache) {
    this.scanned = { scan: emptyScan(), cache: newDiskCache(facts) }
  }

  *scan(choosing: Choosing): Work {
    const growing = { scan: emptyScan(), cache: newDiskCache(this.facts) }
    this.growing = growing
    const scan = yield* chooseEntries(this.added.sources(choosing.self), choosing, growing.cache.folders, growing.scan)
    this.setScan({ ...growing, scan })
    this.growing = undefined
  }

  /** Lists what the scan has found so far: the first of it, or all. False if that is nothing yet. */
  *takePartial(choosing: Choosing, isAll: boolean): Work<boolean> {
    const { growing } = this
    // A selection is checked against whole folders, so a part would only raise false alarms.
    const found =
      growing && choosing.select.length === 0 ? growing.scan.entries.slice(0, isAll ? undefined : FIRST_ENTRIES) : []
    const entries = growing ? yield* narrowEntries(found, choosing, growing.cache.folders) : []
    if (!growing || growing !== this.growing || (entries.length === 0 && !isAll)) return false
    this.setScan({ ...growing, scan: { ...growing.scan, entries } })
    return true
  }

  clearScan(): void {
    this.setScan({ scan: emptyScan(), cache: newDiskCache(this.facts) })
  }

  reorder(): void {
    this.listing = undefined
    this.restack()
  }

  /** Forgets what the rules have given, so that they run again. */
  restack(): void {
    this.ticked = undefined
  }

  tick(entries: readonly Entry[], isTicked: boolean): void {
    // Companions go by their main file, unless they have a tick of their own.
    for (const { companions = [] } of entries) for (const own of companions) this.ticks.set(own, this.isTicked(own))
    for (const entry of entries) this.ticks.set(entry, isTicked)
    this.restack()
  }

  remove(entries: readonly Entry[]): void {
    for (const entry of entries) this.removed.set(entry, true)
    this.reorder()
  }

  restoreRemoved(): void {
    this.removed.clear()
    this.reorder()
  }

  /** Puts entries in front of another, or at the end. */
  move(entries: readonly Entry[], before: Entry | undefined): void {
    const moved = new Set(entries.map((entry) => entry.main ?? entry))
    const mains = (this.listing?.entries ?? []).filter(({ main }) => !main)
    const place = before ? mains.indexOf(before.main ?? before) : mains.length
    const others = (part: Entry[]): Entry[] => part.filter((entry) => !moved.has(entry))
    this.putInOrder(others(mains.slice(0, place)).concat([...moved], others(mains.slice(place))))
  }

  /** The order holds for as long as the list is sorted as given. */
  putInOrder(mains: readonly Entry[]): void {
    for (const [rank, entry] of mains.entries()) this.ranks.set(entry, rank)
    this.reorder()
  }

  /** Takes one added path off the list, or all of them. */
  removeAdded(chip: string | undefined): void {
    this.added.remove(chip)
    const isCovered = this.added.coverage()
    this.relocate((folder) => (isCovered(folder) ? folder : undefined))
  }

  /** Keeps hold of files and folders that a batch has moved. What went by name fits no longer, and is given back. */
  follow(items: readonly Item[]): ByHand {
    const byHand = { typed: this.typed.exchange(), ranks: this.ranks.exchange() }
    this.edits.forgetListEdits()
    const moves = new Map(items.flatMap(({ from, to }) => (from !== null && to !== null ? [[from, to] as const] : [])))
    function newPathOf(path: string): string {
      const moved = closest(path, (above) => moves.has(above))
      return moved === undefined ? path : moves.get(moved) + path.slice(moved.length)
    }
    this.added.relocate(newPathOf)
    this.relocate(newPathOf)
    return byHand
  }

  putBack({ typed, ranks }: ByHand): void {
    this.typed.exchange(typed)
    this.ranks.exchange(ranks)
  }

  *current(setup: Setup): Work<Ticked> {
    this.listing ??= yield* this.list(setup.ordering)
    this.ticked ??= yield* this.takeTicked(this.listing, setup)
    this.ticked.stack.typedName = this.typed.size > 0 ? (entry) => this.typed.get(entry) : undefined
    return this.ticked
  }

  private readonly isTicked = (entry: Entry): boolean =>
    this.ticks.get(entry) ?? (entry.main ? this.isTicked(entry.main) : !isUnfinishedDownload(entry))

  private setScan(scanned: Scanned): void {
    this.scanned = scanned
    this.reorder()
  }

  private relocate(newPathOf: (folder: string) => string | undefined): void {
    for (const map of [this.ticks, this.removed, this.typed, this.ranks]) map.mapFolders(newPathOf)
  }

  private *list(ordering: Ordering): Work<Listing> {
    const { scan, cache } = this.scanned
    let kept: Entry[] = []
    const isKept = (entry: Entry): boolean => !this.removed.get(entry)
    let removed = 0
    yield* each(scan.entries, (entry) => {
      const main = entry.companions ? regrouped(entry, isKept)[0] : isKept(entry) && entry
      if (main) kept.push(main)
      if (main !== entry) removed++
    })
    if (ordering.sort === 'given' && this.ranks.size > 0)
      kept = sortByKey(kept, (entry) => this.ranks.get(entry) ?? Number.MAX_VALUE)
    const entries = yield* sortEntries(kept, ordering, cache)
    return {
      version: ++this.versions,
      cache,
      entries,
      removed,
      isByFolder: ordering.sort === 'name',
    }
  }

  private *takeTicked(listing: Listing, { choosing, ordering: { seed }, doing }: Settings): Work<Ticked> {
    const rows = new Int32Array(listing.entries.length)
    const entries: Entry[] = []
    yield* each(listing.entries, (entry, index) => {
      if (entry.main) return
      if (!entry.companions) {
        rows[index] = this.isTicked(entry) ? entries.push(entry) - 1 : UNTICKED
        return
      }
      let row = entries.length
      for (const [turn, member] of [entry, ...entry.companions].entries())
        rows[index + turn] = this.isTicked(member) ? row++ : UNTICKED
      entries.push(...regrouped(entry, this.isTicked))
    })
    return {
      listing,
      rows,
      stack: newStack(entries, listing.cache, { keepsCompanions: choosing.companions, doing, seed }),
    }
  }
}
