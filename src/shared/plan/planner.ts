import { ensure } from '../collections'
import type { Volume } from '../names/volume'
import { foldName, foldsNames } from '../names/volume'
import { nameOf, parentOf } from '../paths'
import type { Item } from './item'
import { inLanes, keepsToFolders } from './lanes'
import type { Plan, Step } from './steps'
import { planSteps } from './steps'

/** Moves by their folder, for a batch that keeps to its folders. */
function byFolder(moves: readonly Step[]): Map<string, Step[]> {
  const folders = new Map<string, Step[]>()
  let [prefix, steps]: [string, Step[]] = ['', []]
  for (const step of moves) {
    // Neighbours mostly share a folder, which then needs no lookup.
    const own = step.from.slice(0, step.from.lastIndexOf('/') + 1)
    if (own !== prefix) [prefix, steps] = [own, ensure(folders, parentOf(step.from), () => [])]
    steps.push(step)
  }
  return folders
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
export function planBatch(
  items: readonly Item[],
  prefix: string,
  volumeOf: (folder: string) => Volume | undefined,
  threads: number,
): Plan {
  if (!keepsToFolders(items)) return planSteps(items, prefix, volumeOf)
  const folders = byFolder(items.map(({ from, to }, item) => ({ item, from: from ?? '', to: to ?? '' })))
  const volumes = new Map([...folders.keys()].map((folder) => [folder, volumeOf(folder)]))
  if (new Set([...volumes.values()].map((volume) => volume?.id)).size > 1) return planSteps(items, prefix, volumeOf)

  const isFree = [...folders].every(([folder, steps]) => {
    const volume = volumes.get(folder)
    return volume && takesOverNoName(steps, foldsNames(volume))
  })
  if (!isFree) {
    const plan = planSteps(items, prefix, volumeOf)
    return { ...plan, steps: { ...plan.steps, ...inLanes(byFolder(plan.steps.moves).values(), threads) } }
  }
  return {
    steps: { stages: [], parks: [], removals: [], ...inLanes(folders.values(), threads) },
    syncs: { phaseOne: new Set(), phaseTwo: new Set(folders.keys()), handovers: new Set() },
    sharingNames: new Set(),
  }
}
