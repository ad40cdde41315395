import type { Argument } from '../../shared/api/calls'
import { at, range } from '../../shared/base/collections'
import type { Entry } from '../../shared/base/entry'
import { naturalKey, sortByKey } from '../../shared/names/natural-order'
import type { Preview, Status } from '../../shared/preview/preview'
import { type Ticked, UNTICKED } from './file-list'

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
