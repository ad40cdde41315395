import { append, at, ensure } from '../base/collections'
import type { Item } from '../base/item'
import { parentOf } from '../base/paths'
import { sortByKey } from '../names/natural-order'
import { foldName, foldsNames, type Volume } from '../names/volume'
import { Layout, type Location, NO_ANCHOR } from './layout'
import { orderItems, type Waits } from './order'

/** One move, with its paths as they are at that moment. */
export interface Step {
  item: number
  from: string
  to: string
}

export interface ItemPath {
  item: number
  path: string
}

/**
 * Phase one makes what is new under temporary names, then parks. Phase two is nothing but moves, so that its progress
 * can be read from the disk. Nothing is deleted until both are over.
 */
export interface Steps {
  stages: ItemPath[]
  parks: Step[]
  moves: Step[]
  /** Where each lane of the moves after the first starts. Lanes may run at the same time. */
  lanes: number[]
  removals: ItemPath[]
}

export interface Syncs {
  /** The folders to sync after each phase. */
  phaseOne: Set<string>
  phaseTwo: Set<string>
  /** Steps that the next one follows on another volume. Through a power cut, only a volume's own moves stay in order. */
  handovers: Set<Step>
}

export interface Plan {
  steps: Steps
  syncs: Syncs
}

const NONE: readonly number[] = []

function keyOf({ anchor, rest }: Location): string {
  return anchor === NO_ANCHOR ? rest : `${anchor}:${rest}`
}

function holderFinder(layout: Layout, volumes: readonly (Volume | undefined)[]): (item: number) => readonly number[] {
  const exact = new Map<string, number>()
  const folded = new Map<string, number[]>()
  layout.items.forEach((_, item) => {
    const location = layout.oldLocation(item)
    if (!location || !layout.changes(item)) return
    const volume = volumes[item]
    if (!volume || foldsNames(volume)) append(folded, foldName(keyOf(location)), item)
    else exact.set(keyOf(location), item)
  })
  return (item) => {
    const location = layout.newLocation(item)
    if (!location || !layout.changes(item)) return NONE
    const holder = exact.get(keyOf(location))
    if (holder !== undefined) return [holder]
    return (folded.size > 0 && folded.get(foldName(keyOf(location)))) || NONE
  }
}

function deepestFirst(files: ItemPath[]): ItemPath[] {
  // A path is longer than that of any folder above it.
  return files.sort((a, b) => b.path.length - a.path.length)
}

/** Orders a batch into steps, none of which needs a name that is taken. Temporary names are `prefix` and a number. */
export function planSteps(
  items: readonly Item[],
  prefix: string,
  volumeOf: (folder: string) => Volume | undefined,
): Plan {
  const layout = new Layout(items)
  const all = items.flatMap((item, index) => (item.from === null && item.to === null ? [] : [index]))
  const isMade = (item: number): boolean => item !== NO_ANCHOR && at(items, item).from === null
  const isRemoved = (item: number): boolean => at(items, item).to === null
  const itemPathOf = (item: number): ItemPath => ({ item, path: layout.path(item) })
  const folderOf = (item: number): string => parentOf(layout.path(item))

  const made = all.filter(isMade)
  for (const item of made) layout.stage(item, prefix + item)
  const stages = made.map(itemPathOf)
  const volumes = new Array<Volume | undefined>(items.length)
  for (const item of all) volumes[item] = volumeOf(folderOf(item))
  const holdersOf = holderFinder(layout, volumes)

  // What lies in a folder moves before it does. So each source keeps its path until its own step.
  const contents = new Map<number, number[]>()
  for (const item of all) if (layout.anchorNow(item) !== NO_ANCHOR) append(contents, layout.anchorNow(item), item)
  function waitsOf(item: number): Waits {
    const holders = holdersOf(item)
    const parent = layout.newLocation(item)?.anchor ?? NO_ANCHOR
    const inside = contents.get(item) ?? NONE
    return { holders, others: isMade(parent) ? [parent, ...inside] : inside }
  }
  const removed = all.filter(isRemoved)
  // Volume by volume, for few handovers; and what is removed goes last.
  const ranks = new Map<string | undefined, number>()
  const rankOf = (item: number): number =>
    ensure(ranks, volumes[item]?.id, () => ranks.size) + (isRemoved(item) ? items.length : 0)
  const { order, parked } = orderItems(sortByKey(all, rankOf), items.length, waitsOf)

  function step(item: number, toTemporaryName: boolean): Step {
    const from = layout.path(item)
    if (toTemporaryName) layout.park(item, prefix + item)
    else layout.arrive(item)
    return { item, from, to: layout.path(item) }
  }
  const parks = deepestFirst([...parked].map(itemPathOf)).map(({ item }) => step(item, true))
  const phaseOne = new Set([...made, ...parked].map(folderOf))
  // What goes with its folder keeps its name, or a deep tree's temporary names would add up to too long a path.
  const isSetAside = (item: number): boolean => {
    const anchor = layout.oldLocation(item)?.anchor ?? NO_ANCHOR
    return isRemoved(item) && (parked.has(item) || (anchor !== NO_ANCHOR && isRemoved(anchor)))
  }
  const moves = order
    .filter((item) => layout.changes(item) && !isSetAside(item))
    .map((item) => step(item, isRemoved(item)))

  const isHandover = (last: Step, index: number, steps: Step[]): boolean =>
    volumes[last.item]?.id !== volumes[(steps[index + 1] ?? last).item]?.id
  const handovers = new Set([...parks.filter(isHandover), ...moves.filter(isHandover)])
  const phaseTwo = new Set(moves.flatMap(({ item }) => layout.endsOf(item)))
  return {
    steps: { stages, parks, moves, lanes: [], removals: deepestFirst(removed.map(itemPathOf)) },
    syncs: { phaseOne, phaseTwo, handovers },
  }
}
