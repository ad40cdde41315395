import { append, at, ensure } from '../base/collections'
import type { Item } from '../base/item'
import { nameOf, parentOf } from '../base/paths'
import { foldName, foldsNames, type Volume } from '../names/volume'
import { groupsOf, keepsToFolders } from './item-groups'
import { inLanes } from './lanes'
import { type Plan, planSteps, type Step } from './steps'

export interface Folders {
  volume(folder: string): Volume | undefined
  /** Whether the new names there are already known to be held by nothing. */
  isKnownFree(folder: string): boolean
}

/** A step straight to its new name for each item, by folder. */
function directSteps(items: readonly Item[]): Map<string, Step[]> {
  const folders = new Map<string, Step[]>()
  for (const { start, end } of groupsOf(items)) {
    const steps = ensure(folders, parentOf(at(items, start).from ?? ''), () => [])
    for (let item = start; item < end; item++) {
      const { from, to } = at(items, item)
      steps.push({ item, from: from ?? '', to: to ?? '' })
    }
  }
  return folders
}

function byFolder(moves: readonly Step[]): Iterable<Step[]> {
  const folders = new Map<string, Step[]>()
  for (const step of moves) append(folders, parentOf(step.from), step)
  return folders.values()
}

function takesOverNoName(steps: readonly Step[], folds: boolean): boolean {
  const keyOf = (path: string): string => (folds ? foldName(nameOf(path)) : nameOf(path))
  const leaving = new Set<string>()
  for (const { from } of steps) leaving.add(keyOf(from))
  return steps.every(({ to }) => !leaving.has(keyOf(to)))
}

/**
 * Plans a batch. Most only give files free names within their folders, on one volume: then no order matters and
 * nothing is parked. Whenever the folders are independent, they are shared out among up to `threads` lanes.
 */
export function planBatch(items: readonly Item[], prefix: string, known: Folders, threads: number): Plan {
  const volumeOf = (folder: string): Volume | undefined => known.volume(folder)
  if (!keepsToFolders(items)) return planSteps(items, prefix, volumeOf)
  const folders = directSteps(items)
  const volumes = new Map([...folders.keys()].map((folder) => [folder, volumeOf(folder)]))
  if (new Set([...volumes.values()].map((volume) => volume?.id)).size > 1) return planSteps(items, prefix, volumeOf)

  const isFree = [...folders].every(([folder, steps]) => {
    const volume = volumes.get(folder)
    return volume && (known.isKnownFree(folder) || takesOverNoName(steps, foldsNames(volume)))
  })
  if (!isFree) {
    const plan = planSteps(items, prefix, volumeOf)
    return { ...plan, steps: { ...plan.steps, ...inLanes(byFolder(plan.steps.moves), threads) } }
  }
  return {
    steps: { stages: [], parks: [], removals: [], ...inLanes(folders.values(), threads) },
    syncs: { phaseOne: new Set(), phaseTwo: new Set(folders.keys()), handovers: new Set() },
  }
}
