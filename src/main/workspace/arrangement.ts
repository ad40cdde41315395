import type { LineRef } from '../../shared/api/edits'
import { at, ensure } from '../../shared/base/collections'
import { pathOf } from '../../shared/base/entry'
import { nameOf } from '../../shared/base/paths'
import { each, type Work } from '../../shared/base/work'
import { type Listing, type Ticked, UNTICKED } from './file-list'
import { type Grouping, type ListedSequence, unitOf } from './grouping'
import type { Judged } from './judging'
import type { Shown } from './shown'
import { inRankOrder } from './shown-order'
import type { FileMap } from './state/file-map'

/** A line that stands for several entries: a folder's heading, or a sequence. */
export interface Fold {
  /** No file's path, since it ends in a slash. */
  key: string
  sequence?: ListedSequence
  /** Those of its entries that pass the filter and the search. */
  entries: number[]
  isOpen: boolean
}

/** Which entries the list shows, and under which headings and sequences. */
export interface Arrangement {
  version: number
  listing: Listing
  grouping: Grouping
  shown: Shown
  /** An entry's index, or the complement of a fold's. */
  lines: number[]
  folds: Fold[]
  /** The entries that pass the filter and the search, folded away or not, in the order shown. */
  passing: number[]
  namesFolders: boolean
}

let versions = 0

/** `toggled` holds the folders that the user has closed, and the sequences that they have opened. `ranks` take the place of the listing's order. */
export function* arrange(
  listing: Listing,
  grouping: Grouping,
  shown: Shown,
  toggled: ReadonlySet<string>,
  ranks: FileMap<number> | undefined,
): Work<Arrangement> {
  const { entries } = listing
  const order = ranks && inRankOrder(entries, ranks)
  const hasSeveralFolders = entries.some(({ folder }) => folder.path !== entries[0]?.folder.path)
  const hasHeadings = hasSeveralFolders && listing.isByFolder && !order
  const [outline, lines, passing, folds]: [number[], number[], number[], Fold[]] = [[], [], [], []]
  const sequenceFolds = new Map<ListedSequence, Fold>()
  let heading: Fold | undefined

  function open(key: string, isShown: boolean, sequence?: ListedSequence): Fold {
    if (isShown) outline.push(~folds.length)
    const fold = { key, sequence, entries: [], isOpen: toggled.has(key) === (sequence !== undefined) }
    folds.push(fold)
    return fold
  }

  yield* each(entries, (_, place) => {
    const index = order?.[place] ?? place
    if (shown.passes?.[index] === 0) return
    const { path } = at(entries, index).folder
    if (hasHeadings && entries[passing.at(-1) ?? -1]?.folder.path !== path) heading = open(`${path}/`, true)
    const isShown = heading?.isOpen ?? true
    const sequence = grouping.sequences[at(grouping.membership, index) - 1]
    const own = sequence && ensure(sequenceFolds, sequence, () => open(`${sequence.key}//`, isShown, sequence))
    if (!own && isShown) outline.push(index)
    passing.push(index)
    heading?.entries.push(index)
    own?.entries.push(index)
  })
  yield* each(outline, (line) => {
    lines.push(line)
    const fold = line < 0 ? at(folds, ~line) : undefined
    if (fold?.sequence && fold.isOpen) for (const index of fold.entries) lines.push(index)
  })
  return {
    version: ++versions,
    listing,
    grouping,
    shown,
    lines,
    folds,
    passing,
    namesFolders: hasSeveralFolders && !hasHeadings,
  }
}

export function foldAt({ lines, folds }: Arrangement, line: number): Fold | undefined {
  return folds[~(lines[line] ?? 0)]
}

/** The entries that a line stands for. */
export function entriesAt(arrangement: Arrangement, line: number): readonly number[] {
  return foldAt(arrangement, line)?.entries ?? arrangement.lines.slice(line, line + 1)
}

export function keyAt(arrangement: Arrangement, line: number): string | undefined {
  const entry = arrangement.listing.entries[arrangement.lines[line] ?? -1]
  return entry ? pathOf(entry) : foldAt(arrangement, line)?.key
}

/** The number that a line has now, if it is still there. */
export function findLine(arrangement: Arrangement, { key, index }: LineRef): number | undefined {
  const { lines, folds, listing } = arrangement
  if (key === undefined) return lines.length > 0 ? Math.min(index, lines.length - 1) : undefined
  if (keyAt(arrangement, index) === key) return index
  const name = nameOf(key)
  const found = lines.findIndex((line) =>
    line < 0
      ? at(folds, ~line).key === key
      : at(listing.entries, line).name === name && pathOf(at(listing.entries, line)) === key,
  )
  return found < 0 ? undefined : found
}

/** How many entries are ticked, of each fold and of all that pass. */
export interface TickCounts {
  folds: ReadonlyMap<Fold, number>
  passing: number
}

export function* countTicks({ folds, passing }: Arrangement, { rows, stack }: Ticked): Work<TickCounts> {
  const isAll = stack.context.entries.length === rows.length
  const count = (indices: readonly number[]): number =>
    isAll ? indices.length : indices.reduce((sum, index) => sum + Number(rows[index] !== UNTICKED), 0)
  const counts = new Map<Fold, number>()
  yield* each(folds, (fold) => counts.set(fold, count(fold.entries)))
  return { folds: counts, passing: count(passing) }
}

/** The ticked entries that do not pass, and how many of them would change. One that passes counts for its companions. */
export interface Hidden {
  entries: number[]
  changes: number
}

export function* findHidden({ listing, grouping, passing }: Arrangement, { preview, ticked }: Judged): Work<Hidden> {
  const { entries } = listing
  const hidden: Hidden = { entries: [], changes: 0 }
  if (passing.length === entries.length) return hidden
  const isShown = new Uint8Array(entries.length)
  yield* each(passing, (index) => {
    for (const member of unitOf(entries, grouping, index)) isShown[member] = 1
  })
  yield* each(entries, (_, index) => {
    const row = at(ticked.rows, index)
    if (isShown[index] || row === UNTICKED) return
    hidden.entries.push(index)
    if (preview.status(row) === 'changed') hidden.changes++
  })
  return hidden
}
