import type { View } from '../../shared/api/setup'
import { at } from '../../shared/base/collections'
import { each, type Work } from '../../shared/base/work'
import { foldName } from '../../shared/names/volume'
import type { Status } from '../../shared/preview/preview'
import { type Listing, UNTICKED } from './file-list'
import type { Judged } from './judging'

const FILTERS: Record<Status, View['filter']> = {
  changed: 'changed',
  unchanged: 'unchanged',
  conflict: 'problems',
  invalid: 'problems',
  skipped: 'problems',
}

/** Which entries pass the search and the filter. */
export interface Shown {
  /** 1 for each that does. Absent if all do. */
  passes?: Uint8Array
  /** The search, if no file has it in its name, so that the new names are searched. */
  inNewNames?: string
}

/** A search goes by the names that the files have, so that what it finds stays put while the rules change. */
export function* search({ entries }: Listing, typed: string): Work<Shown> {
  if (typed === '') return {}
  const text = foldName(typed)
  const passes = new Uint8Array(entries.length)
  yield* each(entries, ({ name }, index) => {
    passes[index] = Number(foldName(name).includes(text))
  })
  return passes.includes(1) ? { passes } : { inNewNames: text }
}

export function needsPreview({ inNewNames }: Shown, filter: View['filter']): boolean {
  return filter !== 'all' || inNewNames !== undefined
}

export function* filterRows(
  { preview, ticked, convention }: Judged,
  found: Shown,
  filter: View['filter'],
): Work<Shown> {
  const { inNewNames } = found
  function isOfFilter(row: number): boolean {
    if (row === UNTICKED) return filter === 'unchanged'
    const isWarnedOf = convention?.problems.has(row) || preview.losesExtension(row)
    return filter === FILTERS[preview.status(preview.worstOf(row))] || (filter === 'problems' && isWarnedOf)
  }
  const passes = new Uint8Array(ticked.rows.length)
  yield* each(ticked.listing.entries, (_, index) => {
    const row = at(ticked.rows, index)
    const isFound =
      inNewNames === undefined
        ? (found.passes?.[index] ?? 1) === 1
        : row !== UNTICKED && foldName(preview.newName(row)).includes(inNewNames)
    passes[index] = Number(isFound && (filter === 'all' || isOfFilter(row)))
  })
  return { passes, inNewNames }
}
