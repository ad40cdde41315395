import { at } from '../../shared/collections'
import { parentOf } from '../../shared/paths'
import { lanesOf } from '../../shared/plan/lanes'
import { NO_ANCHOR } from '../../shared/plan/layout'
import type { Step } from '../../shared/plan/steps'
import { each, type Work } from '../../shared/work'
import type { Disk } from '../disk/disk'
import type { Journal, Phase } from './journal'
import { Lookup } from './lookup'
import { type Point, type Positions, positionsAt } from './positions'
import { GONE } from './reconcile'
import { doing, syncFolders } from './run'

export interface Inspection extends Positions {
  /** The items that do not fit the journal, and why. */
  doubts: Map<number, string>
  /** Not one of the files is there, as when a drive is not connected. */
  foundNothing: boolean
}

// Where a volume has no call that refuses to replace, a file with one name moves by link, then unlink. Killed between
// the two, it has both names, and dropping the new one takes that step back.
function undoHalfMove(disk: Disk, { stamps }: Journal, steps: readonly Step[]): void {
  const lookup = new Lookup(disk)
  const wereLinked = new Set(stamps.filter(({ links }) => links > 1).map(({ item }) => item))
  const half = steps.find(({ item, from, to }) => {
    const source = lookup.find(from) && lookup.find(to) && !wereLinked.has(item) ? disk.facts(from) : undefined
    return source && source.kind !== 'folder' && source.links === 2 && source.identity === disk.facts(to)?.identity
  })
  if (!half) return
  doing(`remove the second name ${half.to}`, () => disk.removeFile(half.to))
  syncFolders(disk, [parentOf(half.to)])
}

// Chains reuse names, so steps cannot be judged one by one. But a source keeps its path until its own step: a step
// that has not run never looks done, and the last that does look done is the last that ran.
function countDone(steps: readonly Step[], lookup: Lookup): number {
  const looksDone = ({ from, to }: Step): boolean => !lookup.find(from) && lookup.find(to) !== undefined
  let count = steps.length
  while (count > 0 && !looksDone(at(steps, count - 1))) count--
  return count
}

function findPoint({ steps }: Journal, phase: Phase, lookup: Lookup): Point {
  if (phase === 'preparing') return { phase, parks: countDone(steps.parks, lookup), moves: [] }
  return {
    phase,
    parks: steps.parks.length,
    moves: lanesOf(steps).map((lane) => (phase === 'moving' ? countDone(lane, lookup) : lane.length)),
  }
}

/** Reads from the disk how far an interrupted journal got, and checks that every file is where that point puts it. */
export function* inspect(disk: Disk, journal: Journal, phase: Phase): Work<Inspection> {
  const { stages, parks, moves } = journal.steps
  const lanes = lanesOf(journal.steps)
  if (phase !== 'removing')
    for (const steps of phase === 'preparing' ? [parks] : lanes) undoHalfMove(disk, journal, steps)
  const lookup = new Lookup(disk)
  const point = findPoint(journal, phase, lookup)
  const positions = positionsAt(journal, point)
  const { paths, layout } = positions
  const doubts = new Map<number, string>()
  let found = 0

  const involved = new Set([...stages, ...parks, ...moves].map(({ item }) => item))
  yield* each([...involved], (item) => {
    const path = layout.path(item)
    const goal = journal.goal[item]
    const comesAndGoes = !goal || goal.from === null || goal.to === null
    const isReachable = layout.anchorNow(item) !== NO_ANCHOR || lookup.contents(parentOf(path)) !== undefined
    if (lookup.find(path)) found++
    // A copy or a new folder can be made again, and a removed one needs no removing.
    else if (comesAndGoes && isReachable) paths[item] = null
    else doubts.set(item, GONE)
  })

  yield* each(journal.stamps, ({ item, size, modified, identity }) => {
    const path = paths[item]
    const facts = path && !doubts.has(item) ? disk.facts(path) : undefined
    const isOther = facts && facts.identity !== identity && (facts.size !== size || facts.modified !== modified)
    if (isOther) doubts.set(item, 'This is not the file that the batch left there')
  })

  const upcoming =
    point.parks < parks.length ? [parks[point.parks]] : lanes.map((lane, index) => lane[point.moves[index] ?? 0])
  for (const next of upcoming) {
    if (next && lookup.find(next.to))
      doubts.set(next.item, `${next.to} exists too, so it is unclear whether this file was renamed`)
  }
  return { ...positions, doubts, foundNothing: found === 0 && doubts.size > 0 }
}
