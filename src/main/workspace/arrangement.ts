import type { View } from '../../shared/api/calls'
import { at, ensure } from '../../shared/base/collections'
import type { Entry } from '../../shared/base/entry'
import { each, type Work } from '../../shared/base/work'
import { mainRow } from '../../shared/choose/companions'
import type { Verdicts } from '../../shared/conventions/check'
import { foldName } from '../../shared/names/volume'
import type { Preview, Status } from '../../shared/preview/preview'
import { type Ticked, UNTICKED } from './file-list'
import type { Grouping, ListedSequence } from './grouping'

const FILTERS: Record<Status, View['filter']> = {
  changed: 'changed',
  unchanged: 'unchanged',
  conflict: 'problems',
  invalid: 'problems',
  skipped: 'problems',
}

/** A line that stands for several entries: a folder's heading, or a sequence. */
export interface Fold {
  sequence?: ListedSequence
  /** Those of its entries that pass the filter and the search. */
  entries: number[]
  ticked: number
  isOpen: boolean
}

/** Which entries the list shows, and under which headings and sequences. */
export interface Arrangement {
  version: number
  /** An entry's index, or the complement of a fold's. */
  lines: number[]
  folds: Fold[]
  grouping: Grouping
  /** The entries that pass the filter and the search, folded away or not. */
  passing: number[]
  passingTicked: number
  /** The ticked entries that do not pass, and how many of them would change. A companion that passes counts for all of its files. */
  hidden: number[]
  hiddenChanges: number
  namesFolders: boolean
}

/** A complete preview, and what the chosen convention makes of its names. */
export interface Judged {
  preview: Preview
  convention?: Verdicts & { absent: string[] }
  /** The rows that the last batch wrote. They count as changed until the next edit. */
  done?: ReadonlySet<number>
}

let versions = 0

export function needsPreview({ filter, search }: View): boolean {
  return filter !== 'all' || search !== ''
}

function testOf({ filter, search: typed }: View, judged: Judged | undefined): (entry: Entry, row: number) => boolean {
  const search = foldName(typed)
  return (entry, row) => {
    const preview = row === UNTICKED ? undefined : judged?.preview
    const isWarnedOf = filter === 'problems' && (judged?.convention?.problems.has(row) || preview?.losesExtension(row))
    const status = judged?.done?.has(row) ? 'changed' : preview?.status(preview.worstOf(row))
    if (filter !== 'all' && !isWarnedOf && filter !== FILTERS[status ?? 'unchanged']) return false
    return (
      search === '' ||
      foldName(entry.name).includes(search) ||
      (preview !== undefined && foldName(preview.newName(row)).includes(search))
    )
  }
}

function* findHidden(arrangement: Arrangement, { listing, rows }: Ticked, { preview }: Judged): Work {
  const isShown = new Uint8Array(rows.length)
  yield* each(arrangement.passing, (index) => {
    const main = mainRow(listing.entries, index)
    isShown.fill(1, main, main + 1 + (at(listing.entries, main).companions?.length ?? 0))
  })
  yield* each(listing.entries, (_, index) => {
    const row = at(rows, index)
    if (isShown[index] || row === UNTICKED) return
    arrangement.hidden.push(index)
    if (preview.status(row) === 'changed') arrangement.hiddenChanges++
  })
}

/** `toggled` holds the folders that the user has closed, and the sequences that they have opened. `order` takes the place of the listing's. */
export function* arrange(
  ticked: Ticked,
  judged: Judged | undefined,
  view: View,
  grouping: Grouping,
  toggled: ReadonlySet<string>,
  order: readonly number[] | undefined,
): Work<Arrangement> {
  const { entries, isByFolder } = ticked.listing
  const passes = testOf(view, judged)
  const hasSeveralFolders = entries.some(({ folder }) => folder.path !== entries[0]?.folder.path)
  const namesFolders = hasSeveralFolders && !isByFolder
  const arrangement: Arrangement = {
    version: ++versions,
    lines: [],
    folds: [],
    grouping,
    passing: [],
    passingTicked: 0,
    hidden: [],
    hiddenChanges: 0,
    namesFolders,
  }
  const { folds, passing } = arrangement
  const outline: number[] = []
  const sequenceFolds = new Map<ListedSequence, Fold>()
  let heading: Fold | undefined

  function open(fold: Fold, isShown: boolean): Fold {
    if (isShown) outline.push(~folds.length)
    folds.push(fold)
    return fold
  }

  yield* each(entries, (_, place) => {
    const index = order?.[place] ?? place
    const entry = at(entries, index)
    const row = at(ticked.rows, index)
    if (!passes(entry, row)) return
    const { path } = entry.folder
    if (hasSeveralFolders && isByFolder && entries[passing.at(-1) ?? -1]?.folder.path !== path) {
      heading = open({ entries: [], ticked: 0, isOpen: !toggled.has(path) }, true)
    }
    const isShown = heading?.isOpen ?? true
    const sequence = grouping.sequences[at(grouping.membership, index) - 1]
    const own =
      sequence &&
      ensure(sequenceFolds, sequence, () =>
        open({ sequence, entries: [], ticked: 0, isOpen: toggled.has(sequence.key) }, isShown),
      )
    if (!own && isShown) outline.push(index)
    passing.push(index)
    heading?.entries.push(index)
    own?.entries.push(index)
    if (row === UNTICKED) return
    arrangement.passingTicked++
    if (heading) heading.ticked++
    if (own) own.ticked++
  })
  if (judged && passing.length < entries.length) yield* findHidden(arrangement, ticked, judged)
  yield* each(outline, (line) => {
    arrangement.lines.push(line)
    const fold = line < 0 ? at(folds, ~line) : undefined
    if (fold?.sequence && fold.isOpen) for (const index of fold.entries) arrangement.lines.push(index)
  })
  return arrangement
}

/** The entries that a range of lines stands for. */
export function entriesOfLines({ lines, folds }: Arrangement, start: number, end: number): number[] {
  const indices: number[] = []
  for (const line of lines.slice(start, end))
    for (const index of line < 0 ? at(folds, ~line).entries : [line]) indices.push(index)
  return indices
}
