import { at } from '../../shared/base/collections'
import type { Item } from '../../shared/base/item'
import { nameOf } from '../../shared/base/paths'
import { lanesOf } from '../../shared/plan/lanes'
import { Layout } from '../../shared/plan/layout'
import type { ItemPath } from '../../shared/plan/steps'
import type { Intent, Journal, Phase } from './journal'

/** How far a journal's steps have come. */
export interface Point {
  phase: Phase
  parks: number
  /** For each lane. */
  moves: number[]
}

export interface Positions {
  /** Each item's path; null if it does not exist, or not yet whole and in place. */
  paths: (string | null)[]
  /** What was begun under a temporary name and never placed. It is made again rather than trusted. */
  unplaced: ItemPath[]
  layout: Layout
}

/** Where everything lies at a point of a journal. */
export function positionsAt({ items, steps, discards }: Journal, point: Point): Positions {
  const layout = new Layout(items)
  const unplaced = new Set<number>()
  for (const { item, path } of steps.stages) {
    layout.stage(item, nameOf(path))
    unplaced.add(item)
  }
  for (const { item, to } of steps.parks.slice(0, point.parks)) layout.park(item, nameOf(to))
  for (const { item, to } of lanesOf(steps).flatMap((lane, index) => lane.slice(0, point.moves[index] ?? 0))) {
    if (at(items, item).to === null) layout.park(item, nameOf(to))
    else layout.arrive(item)
    unplaced.delete(item)
  }
  const earlier = point.phase === 'preparing' && point.parks === 0 ? discards : []
  return {
    paths: items.map(({ from, to }, item) =>
      unplaced.has(item) || (from === null && to === null) ? null : layout.path(item),
    ),
    unplaced: [...earlier, ...[...unplaced].map((item) => ({ item, path: layout.path(item) }))],
    layout,
  }
}

/** The goal's items, from where they lie to where a heading takes them. */
export function headFor({ goal }: Intent, { paths }: Positions, heading: Journal['heading']): Item[] {
  return goal.map((item, index) => ({
    ...item,
    from: paths[index] ?? null,
    to: heading === 'forward' ? item.to : item.from,
  }))
}
