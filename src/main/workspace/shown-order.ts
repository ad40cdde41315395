import type { ShownOrder } from '../../shared/api/views'
import { at, range } from '../../shared/base/collections'
import type { Entry } from '../../shared/base/entry'
import { naturalKey, sortByKey } from '../../shared/names/natural-order'
import type { Status } from '../../shared/preview/preview'
import { UNTICKED } from './file-list'
import type { Judged } from './judging'
import type { FileMap } from './state/file-map'

const STATUS_ORDER: readonly Status[] = ['conflict', 'invalid', 'skipped', 'changed', 'unchanged']

function mainsOf(entries: readonly Entry[]): number[] {
  return range(0, entries.length).filter((index) => !at(entries, index).main)
}

/** The main files in the order of their new names, or with the problems first and the unticked rows last. */
export function orderInPreview({ preview, ticked }: Judged, { by, isReversed }: ShownOrder): Entry[] {
  const { entries } = ticked.listing
  function keyOf(index: number): string | number {
    const [{ name, kind }, row] = [at(entries, index), at(ticked.rows, index)]
    if (by === 'newName') return naturalKey(row === UNTICKED ? name : preview.newName(row), kind === 'folder')
    return row === UNTICKED ? STATUS_ORDER.length : STATUS_ORDER.indexOf(preview.status(preview.worstOf(row)))
  }
  const order = sortByKey(mainsOf(entries), keyOf).map((index) => at(entries, index))
  return isReversed ? order.reverse() : order
}

/** The places of all entries, by their main files' ranks. Files that have come since go last. */
export function inRankOrder(entries: readonly Entry[], ranks: FileMap<number>): number[] {
  const mains = sortByKey(mainsOf(entries), (index) => ranks.get(at(entries, index)) ?? Number.MAX_VALUE)
  return mains.flatMap((index) => range(index, index + 1 + (at(entries, index).companions?.length ?? 0)))
}
