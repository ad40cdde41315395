import type { Entry } from '../../shared/entry'
import { closest } from '../../shared/paths'
import type { Item } from '../../shared/plan/item'
import type { RuleStack } from '../../shared/rules/stack'
import type { Choosing, Ordering } from '../../shared/settings'
import { each, type Work } from '../../shared/work'
import type { Scan } from '../disk/scan'
import { Survey } from '../disk/survey'
import { AddedPaths } from './added-paths'
import { EntrySet } from './entry-set'
import { chooseEntries, newStack, sortEntries } from './pipeline'

export const UNTICKED = -1

/** The entries in their order. It never changes; a sort, a removal or a new scan makes another. */
export interface Listing {
  version: number
  survey: Survey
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

export function nothingScanned(): { scan: Scan; survey: Survey } {
  return { scan: { entries: [], problems: [], hasSubfolders: false }, survey: new Survey() }
}

/** What the user has added, unticked and removed. Each stage is kept until something that it depends on changes. */
export class FileList {
  readonly added = new AddedPaths()
  scanned = nothingScanned()
  private readonly unticked = new EntrySet()
  private readonly removed = new EntrySet()
  private versions = 0
  private listing: Listing | undefined
  private ticked: Ticked | undefined;

  *scan(choosing: Choosing): Work {
    const survey = new Survey()
    this.setScan({ scan: yield* chooseEntries(this.added.sources(choosing.self), choosing, survey), survey })
  }

  setScan(scanned: FileList['scanned']): void {
    this.scanned = scanned
    this.reorder()
  }

  reorder(): void {
    this.listing = undefined
    this.ticked = undefined
  }

  tick(entries: readonly Entry[], isTicked: boolean): void {
    for (const entry of entries) this.unticked.set(entry, !isTicked)
    this.ticked = undefined
  }

  remove(entries: readonly Entry[]): void {
    for (const entry of entries) this.removed.set(entry, true)
    this.reorder()
  }

  restoreRemoved(): void {
    this.removed.clear()
    this.reorder()
  }

  removeAdded(chip: string): void {
    this.added.remove(chip)
    const isCovered = this.added.coverage()
    for (const set of [this.unticked, this.removed])
      set.mapFolders((folder) => (isCovered(folder) ? folder : undefined))
  }

  /** Keeps hold of files and folders that a batch has moved. */
  follow(items: readonly Item[]): void {
    const moves = new Map(items.flatMap(({ from, to }) => (from !== null && to !== null ? [[from, to] as const] : [])))
    function newPathOf(path: string): string {
      const moved = closest(path, (above) => moves.has(above))
      return moved === undefined ? path : moves.get(moved) + path.slice(moved.length)
    }
    this.added.relocate(newPathOf)
    for (const set of [this.unticked, this.removed]) set.mapFolders(newPathOf)
  }

  *current(ordering: Ordering): Work<Ticked> {
    this.listing ??= yield* this.list(ordering)
    this.ticked ??= yield* this.takeTicked(this.listing)
    return this.ticked
  }

  private *list(ordering: Ordering): Work<Listing> {
    const { scan, survey } = this.scanned
    const kept: Entry[] = []
    yield* each(scan.entries, (entry) => this.removed.has(entry) || kept.push(entry))
    const entries = yield* sortEntries(kept, ordering, survey)
    return {
      version: ++this.versions,
      survey,
      entries,
      removed: scan.entries.length - kept.length,
      isByFolder: ordering.sort === 'name',
    }
  }

  private *takeTicked(listing: Listing): Work<Ticked> {
    const rows = new Int32Array(listing.entries.length)
    const entries: Entry[] = []
    yield* each(listing.entries, (entry, index) => {
      rows[index] = this.unticked.has(entry) ? UNTICKED : entries.push(entry) - 1
    })
    return { listing, rows, stack: newStack(entries, listing.survey) }
  }
}
