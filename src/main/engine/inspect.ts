import type { FileProblem } from '../../shared/api/batch'
import { at } from '../../shared/base/collections'
import { parentOf } from '../../shared/base/paths'
import { each, type Work } from '../../shared/base/work'
import { lanesOf } from '../../shared/plan/lanes'
import { NO_ANCHOR } from '../../shared/plan/layout'
import type { Step } from '../../shared/plan/steps'
import { type Disk, isSameFile } from '../disk/disk'
import { doing, syncFolders } from './execution'
import type { Journal, OpenJournal, Phase } from './journal'
import { Lookup } from './lookup'
import { type Point, type Positions, positionsAt } from './positions'
import { type Recognition, recognise } from './recognition'
import { GONE } from './reconcile'
import { isTemporary } from './temporary-names'

export interface Inspection extends Positions {
  /** The items that do not fit the journal, and why. */
  doubts: Map<number, string>
  /** The same for the originals of copies and links, which matter only if those are yet to be made. */
  doubtedSources: Map<number, string>
  warnings: FileProblem[]
  recognition: Recognition
  /** Not one of the files is there, as when a drive is not connected. */
  foundNothing: boolean
}

/**
 * Where a volume has no call that refuses to replace, a file with one name moves by link, then unlink. Killed between
 * the two, it has both names, and dropping the new one takes that step back.
 */
export function undoHalfMoves(disk: Disk, { journal, phase }: OpenJournal): void {
  const { goal, fingerprints, steps } = journal
  const lookup = new Lookup(disk)
  const wasLinked = (item: number): boolean =>
    Boolean(goal[item]?.from && !goal[item].source) && (fingerprints.get(item)?.links ?? 1) > 1
  function isHalfDone({ item, from, to }: Step): boolean {
    const source = lookup.find(from) && lookup.find(to) && !wasLinked(item) ? disk.facts(from) : undefined
    return source !== undefined && source.kind !== 'folder' && source.links === 2 && isSameFile(source, disk.facts(to))
  }
  const lanes = phase === 'removing' ? [] : phase === 'preparing' ? [steps.parks] : lanesOf(steps)
  for (const { to } of lanes.flatMap((lane) => lane.find(isHalfDone) ?? [])) {
    doing(`remove the second name ${to}`, () => disk.removeFile(to))
    syncFolders(disk, [parentOf(to)])
  }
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

/** Adds what the fingerprints say against the files that have the right names. */
function* doubtStrangers(disk: Disk, { goal }: Journal, inspection: Inspection): Work {
  const { paths, doubts, doubtedSources, warnings, recognition } = inspection
  const { swapped, overwritten, replaced } = recognition
  for (const item of [...swapped.keys(), ...overwritten.keys(), ...replaced.keys()]) {
    const { from, to, source, twin, folder } = at(goal, item)
    const path = paths[item] ?? ''
    const other = twin === undefined ? undefined : paths[twin]
    if (source) doubtedSources.set(item, `Its original ${source} is not the file that the batch started with`)
    // A temporary name proves itself, and a new folder has no fingerprint of its own yet.
    else if (isTemporary(path) || (folder && from === null)) continue
    // Some volumes do not let a copy keep its time.
    else if (other && !folder && disk.facts(other) && (yield* disk.sameContent(path, other))) continue
    else if (to === null && twin !== undefined) {
      paths[item] = null
      warnings.push({ path, reason: 'Another file has this name now. It was left alone' })
    } else doubts.set(item, overwritten.get(item) ?? 'This is not the file that the batch left there')
  }
}

/** Reads from the disk how far an interrupted journal got, and checks that every file is where that point puts it. */
export function* inspect(disk: Disk, { journal, phase }: OpenJournal): Work<Inspection> {
  const { stages, parks, moves, removals } = journal.steps
  const lookup = new Lookup(disk)
  const point = findPoint(journal, phase, lookup)
  const positions = positionsAt(journal, point)
  const { paths, layout } = positions
  const doubts = new Map<number, string>()
  let found = 0

  const involved = new Set([...stages, ...parks, ...moves, ...removals].map(({ item }) => item))
  yield* each([...involved], (item) => {
    const path = layout.path(item)
    const goal = journal.goal[item]
    const comesAndGoes = !goal || goal.from === null || goal.to === null
    const isReachable = layout.anchorNow(item) !== NO_ANCHOR || lookup.contents(parentOf(path)) !== undefined
    if (lookup.find(path)) found++
    // A copy or a new folder can be made again, and a removed one needs no removing.
    else if (comesAndGoes && (isReachable || journal.after.drives)) paths[item] = null
    else doubts.set(item, GONE)
  })

  const recognition = yield* recognise(disk, journal.fingerprints, journal.goal, (item) => {
    const { from, to, source } = at(journal.goal, item)
    return from === to ? undefined : (source ?? paths[item])
  })
  const foundNothing = found === 0 && doubts.size > 0
  const inspection: Inspection = {
    ...positions,
    doubts,
    doubtedSources: new Map(),
    warnings: [],
    recognition,
    foundNothing,
  }
  yield* doubtStrangers(disk, journal, inspection)

  const upcoming =
    point.parks < parks.length
      ? [parks[point.parks]]
      : lanesOf(journal.steps).map((lane, index) => lane[point.moves[index] ?? 0])
  for (const next of upcoming) {
    if (next && lookup.find(next.to))
      doubts.set(next.item, `${next.to} exists too, so it is unclear whether this file was renamed`)
  }
  return inspection
}
