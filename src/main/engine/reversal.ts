import { at, ensure } from '../../shared/collections'
import { closest } from '../../shared/paths'
import type { Item } from '../../shared/plan/item'
import type { Row } from '../../shared/plan/preview'
import { type Batch, lastEvent, pathsWhen, standingAfter } from './batch'
import type { History } from './history'
import type { Reconciled } from './reconcile'

export type Direction = 'undo' | 'redo'

/** Turns a batch's items to lead from where the history says they are to where an undo or a redo takes them. */
export function turnItems(batch: Batch, items: readonly Item[], direction: Direction): void {
  const paths = pathsWhen(items, standingAfter(lastEvent(batch)))
  // In place, since a second million items would double the memory.
  items.forEach((item, index) => {
    if (direction === 'undo') item.to = item.from
    item.from = paths[index] ?? null
  })
}

/** The paths that other batches have taken files away from since an event, and not brought back to. */
function vacatedSince(order: number, others: readonly Batch[], history: History): Map<string, string> {
  const vacated = new Map<string, string>()
  for (const other of others) {
    const last = lastEvent(other)
    const earlier = other.events.filter((event) => event.order < order).at(-1)
    const isUndoneWhole = !earlier && last.action === 'undo' && last.except.length === 0
    if (other.mode !== 'rename' || last.order < order || isUndoneWhole) continue
    const [stood, stands] = [standingAfter(earlier), standingAfter(last)]
    pathsWhen(history.items(other.id), stood).forEach((path, item) => {
      if (path && stood(item) !== stands(item))
        vacated.set(path, stands(item) ? `Batch ${other.id}` : `The undo of batch ${other.id}`)
    })
  }
  return vacated
}

/** The items that a later batch has moved. Whatever has their names now is another file. */
export function movedByOthers(
  batch: Batch,
  wanted: readonly Item[],
  all: readonly Batch[],
  history: History,
): Map<number, string> {
  const others = all.filter((other) => other.id !== batch.id)
  const events = batch.events.map((event) => ({ order: event.order, stands: standingAfter(event) }))
  // After a partial undo, items have been where they are since different times.
  function placedAt(item: number): number {
    let index = events.length - 1
    while (index > 0 && at(events, index - 1).stands(item) === at(events, index).stands(item)) index--
    return at(events, index).order
  }
  const byOrder = new Map<number, Map<string, string>>()
  const blocked = new Map<number, string>()
  wanted.forEach(({ from, to, folder, source }, item) => {
    const path = from ?? source
    if (!path || from === to || (folder && to === null)) return
    const vacated = ensure(byOrder, placedAt(item), (order) => vacatedSince(order, others, history))
    const moved = vacated.size > 0 ? closest(path, (above) => vacated.has(above)) : undefined
    if (moved) blocked.set(item, `${vacated.get(moved)} has moved ${moved === path ? 'it' : 'its folder'} since`)
  })
  return blocked
}

/** The rows of an undo or a redo. A copy or link that is removed is shown as going back to its original. */
export function* reversalRows(
  batch: Batch,
  wanted: readonly Item[],
  way: Reconciled,
  blockedAs: 'conflict' | 'skipped',
): Generator<Row> {
  for (const [index, item] of wanted.entries()) {
    const reason = way.blocked.get(index)
    const from = item.from ?? item.source ?? item.to ?? ''
    if (reason) yield { from, to: item.to ?? item.source ?? from, status: blockedAs, reason }
    else if (index < batch.count && (item.from !== null || item.to !== null)) {
      const to = at(way.items, index).to ?? item.source ?? from
      yield { from, to, status: item.from === item.to || way.staying.has(index) ? 'unchanged' : 'changed' }
    }
  }
}
