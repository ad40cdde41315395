import type { FileProblem } from '../../shared/api/batch'
import { at } from '../../shared/base/collections'
import type { Item } from '../../shared/base/item'
import { joinPath, movedWith, nameOf, parentOf } from '../../shared/base/paths'
import { Layout } from '../../shared/plan/layout'
import type { ItemPath } from '../../shared/plan/steps'
import type { Disk } from '../disk/disk'
import { type Batch, isUndone, lastEvent, newEvent, standingAfter } from './batch'
import type { Intent } from './journal'
import type { Reconciled } from './reconcile'
import { realPathOf, visiblePath } from './temporary-files'
import { isTemporary } from './temporary-names'

// What becomes of the files that a recovery or a rollback has to leave out: none stays hidden, and the history knows each.

/** The files that have to stay where they are, and have a temporary name there. */
export function strandedOn({ items, staying }: Reconciled): ItemPath[] {
  return [...staying].flatMap((item) => {
    const path = items[item]?.from
    return path && isTemporary(path) ? { item, path } : []
  })
}

export function whyStranded(intent: Intent, { item }: ItemPath): string {
  return `This is ${realPathOf(intent, item)}, which could not be put in its place`
}

/** Sends files that have to stay to names that say "recovered", as a part of the way. */
export function withVisibleNames(
  disk: Disk,
  intent: Intent,
  way: Reconciled,
  files: readonly ItemPath[],
  why: (file: ItemPath) => string,
): { items: Item[]; kept: FileProblem[] } {
  const given = new Set<string>()
  let items = [...way.items]
  for (const file of files) {
    const item = at(items, file.item)
    const from = item.to ?? file.path
    const to = joinPath(parentOf(from), nameOf(visiblePath(disk, intent, file, given)))
    if (item.folder) items = items.map((other) => ({ ...other, to: other.to && movedWith(other.to, { from, to }) }))
    else items[file.item] = { ...item, to }
  }
  return { items, kept: files.map((file) => ({ path: at(items, file.item).to ?? '', reason: why(file) })) }
}

/** The history's record once a batch is finished, but for some items. */
export function finishedWithout({ goal, after }: Intent, leftOut: Iterable<number>, order: number): Batch {
  const [layout, event] = [new Layout(goal), lastEvent(after)]
  // An earlier try may have left out others, which this one has judged anew.
  const except = [...new Set([...event.except.filter((item) => !layout.changes(item)), ...leftOut])]
  return { ...after, events: [...after.events.slice(0, -1), { ...event, except, order }] }
}

/** The items that a rollback cannot bring to where they started. `wanted` leads there. */
export function notPutBack(wanted: readonly Item[], { items, staying, blocked }: Reconciled): number[] {
  const layout = new Layout(wanted)
  // A file that cannot be found may well have its new name, in a folder that has moved.
  const isUnfound = (item: number): boolean => Boolean(wanted[item]?.from) && items[item]?.from === null
  const away = [...staying].filter((item) => layout.changes(item) || isUnfound(item))
  // A new folder that stays because other files are in it is nothing to try again.
  return away.some((item) => blocked.has(item)) ? away : []
}

/** The history's record once a batch is rolled back, but for some items. With none, it is as if the batch had not run. */
export function rolledBackWithout({ goal, before, after }: Intent, leftOut: number[], order: number): Batch | null {
  const wasTriedInPart = before !== null && before.events.length > after.events.length
  if (leftOut.length === 0 && !wasTriedInPart) return before
  const [layout, event, stuck] = [new Layout(goal), lastEvent(after), new Set(leftOut)]
  const stoodAtGoal = standingAfter(event)
  const stands = (item: number): boolean => stoodAtGoal(item) !== (layout.changes(item) && !stuck.has(item))
  const action = !before || isUndone(before) ? 'undo' : 'redo'
  const except = [...goal.keys()].filter((item) => stands(item) === (action === 'undo'))
  return { ...after, events: [...after.events, newEvent(action, Math.max(order, event.order + 1), except)] }
}
