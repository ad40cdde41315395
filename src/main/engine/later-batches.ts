import { at, ensure } from '../../shared/base/collections'
import type { Item } from '../../shared/base/item'
import { closest, isWithin } from '../../shared/base/paths'
import { foldersOf } from '../../shared/plan/item-groups'
import { type Batch, lastEvent, pathsWhen, standingAfter } from './batch'
import type { History, Shelf } from './history'
import type { Recognition } from './recognition'

/** A batch whose record is damaged, and where it may have moved files. */
interface Unreadable {
  id: string
  mayHaveMoved(path: string): boolean
}

interface Since {
  /** The paths that other batches have taken files away from, and not brought back to. */
  vacated: Map<string, string>
  unreadable: Unreadable[]
}

function whatHappenedSince(order: number, others: readonly Batch[], history: History): Since {
  const { vacated, unreadable }: Since = { vacated: new Map(), unreadable: [] }
  for (const other of others) {
    const last = lastEvent(other)
    const earlier = other.events.filter((event) => event.order < order).at(-1)
    const isUndoneWhole = !earlier && last.action === 'undo' && last.except.length === 0
    if (other.mode !== 'rename' || last.order < order || isUndoneWhole) continue
    const items = history.readableItems(other)
    if (!items) unreadable.push({ id: other.id, mayHaveMoved: (path) => isWithin(other.top ?? other.folder, path) })
    const [stood, stands] = [standingAfter(earlier), standingAfter(last)]
    pathsWhen(items ?? [], stood).forEach((path, item) => {
      if (path && stood(item) !== stands(item))
        vacated.set(path, stands(item) ? `Batch ${other.id}` : `The undo of batch ${other.id}`)
    })
  }
  return { vacated, unreadable }
}

/** Without its summary, a batch's items still say where it was at work. */
function withoutSummary(id: string, history: History): Unreadable {
  const folders = foldersOf(history.readableItems({ id }) ?? [])
  return { id, mayHaveMoved: (path) => closest(path, (above) => folders.has(above)) !== undefined }
}

/**
 * The items that a later batch has moved. Whatever has their names now is another file. A batch whose record is
 * damaged stands only in the way of the files in its folders that were not recognised.
 */
export function movedByOthers(
  batch: Batch,
  wanted: readonly Item[],
  { replaced }: Recognition,
  { batches, damaged }: Shelf,
  history: History,
): Map<number, string> {
  const others = batches.filter((other) => other.id !== batch.id)
  const lacking = damaged.flatMap(({ id }) =>
    replaced.size > 0 && Number(id) > Number(batch.id) ? withoutSummary(id, history) : [],
  )
  const events = batch.events.map((event) => ({ order: event.order, stands: standingAfter(event) }))
  // After a partial undo, items have been where they are since different times.
  function placedAt(item: number): number {
    let index = events.length - 1
    while (index > 0 && at(events, index - 1).stands(item) === at(events, index).stands(item)) index--
    return at(events, index).order
  }
  const byOrder = new Map<number, Since>()
  const blocked = new Map<number, string>()
  wanted.forEach(({ from, to, folder, source }, item) => {
    const path = from ?? source
    if (!path || from === to || (folder && to === null)) return
    const { vacated, unreadable } = ensure(byOrder, placedAt(item), (order) =>
      whatHappenedSince(order, others, history),
    )
    const moved = vacated.size > 0 ? closest(path, (above) => vacated.has(above)) : undefined
    const suspect = replaced.has(item) && [...unreadable, ...lacking].find(({ mayHaveMoved }) => mayHaveMoved(path))
    if (moved) blocked.set(item, `${vacated.get(moved)} has moved ${moved === path ? 'it' : 'its folder'} since`)
    else if (suspect)
      blocked.set(
        item,
        `It has changed, and batch ${suspect.id}, whose record is damaged, may have put another file here`,
      )
  })
  return blocked
}
