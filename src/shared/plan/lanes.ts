import { at } from '../base/collections'
import type { Step, Steps } from './steps'

/** The moves in their lanes. Each lane runs in order, and no lane depends on another. */
export function lanesOf({ moves, lanes }: Steps): Step[][] {
  return [0, ...lanes].map((start, lane) => moves.slice(start, lanes[lane]))
}

/** Shares out whole folders among lanes of about equal length. Within a folder, the order stays. */
export function inLanes(byFolder: Iterable<readonly Step[]>, count: number): Pick<Steps, 'moves' | 'lanes'> {
  const lanes = Array.from({ length: count }, (): Step[] => [])
  for (const steps of [...byFolder].sort((a, b) => b.length - a.length)) {
    const shortest = lanes.reduce((best, lane) => (lane.length < best.length ? lane : best))
    for (const step of steps) shortest.push(step)
  }
  const used = lanes.filter(({ length }) => length > 0)
  let start = 0
  const starts = used.slice(1).map((_, lane) => {
    start += at(used, lane).length
    return start
  })
  return { moves: ([] as Step[]).concat(...used), lanes: starts }
}
