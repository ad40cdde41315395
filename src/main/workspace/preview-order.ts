import type { Argument } from '../../shared/api/calls'
import { append, at, range } from '../../shared/base/collections'
import { type Entry, pathOf } from '../../shared/base/entry'
import { nameOf } from '../../shared/base/paths'
import { each, type Work } from '../../shared/base/work'
import { naturalKey, sortByKey, sortByName } from '../../shared/names/natural-order'
import type { Preview, Status } from '../../shared/preview/preview'
import { type Listing, type Ticked, UNTICKED } from './file-list'
import type { Written } from './states'

const STATUS_ORDER: readonly Status[] = ['conflict', 'invalid', 'skipped', 'changed', 'unchanged']

/** The main files in the order of their new names, or with the problems first and the unticked rows last. */
export function orderInPreview(
  preview: Preview,
  { listing: { entries }, rows }: Ticked,
  { by, isReversed }: Argument<'sortOnce'>,
): Entry[] {
  function keyOf(index: number): string | number {
    const [{ name, kind }, row] = [at(entries, index), at(rows, index)]
    if (by === 'newName') return naturalKey(row === UNTICKED ? name : preview.newName(row), kind === 'folder')
    return row === UNTICKED ? STATUS_ORDER.length : STATUS_ORDER.indexOf(preview.status(preview.worstOf(row)))
  }
  const mains = range(0, entries.length).filter((index) => !at(entries, index).main)
  const order = sortByKey(mains, keyOf).map((index) => at(entries, index))
  return isReversed ? order.reverse() : order
}

// Each batch and each sort makes another listing, and a search must not sort again at every key.
const ordersBeforeBatch = new WeakMap<Listing, number[]>()

/** The entries of a list that is sorted by name, in the order of the names that they had before a batch. Each folder keeps its place. */
export function* orderBeforeBatch(listing: Listing, written: Written, isReversed: boolean): Work<number[]> {
  const { entries } = listing
  const known = ordersBeforeBatch.get(listing)
  if (known) return known
  const folders = new Map<string, { name: string; kind: string; index: number }[]>()
  yield* each(entries, (entry, index) => {
    const name = nameOf(written.get(pathOf(entry)) ?? entry.name)
    if (!entry.main) append(folders, entry.folder.path, { name, kind: entry.kind, index })
  })
  const order: number[] = []
  for (const mains of folders.values()) {
    const sorted = sortByName(mains)
    yield* each(isReversed ? sorted.reverse() : sorted, ({ index }) => {
      for (let own = index; own === index || entries[own]?.main; own++) order.push(own)
    })
  }
  ordersBeforeBatch.set(listing, order)
  return order
}
