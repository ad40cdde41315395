import type { FileProblem, Outcome } from '../../shared/api/batch'
import { at } from '../../shared/base/collections'
import type { Item } from '../../shared/base/item'
import { commonFolder, nameOf, parentOf } from '../../shared/base/paths'
import { counted } from '../../shared/base/phrases'
import type { Work } from '../../shared/base/work'
import { foldersOf } from '../../shared/plan/item-groups'
import type { Row } from '../../shared/preview/preview'
import type { Disk } from '../disk/disk'
import { type Batch, lastEvent, pathsWhen, standingAfter } from './batch'
import { findAbsence, findStrangeDrive, waitingOutcome } from './batch-drives'
import type { Fingerprints } from './fingerprints'
import type { History, Shelf } from './history'
import { movedByOthers } from './later-batches'
import { folderRecogniser, isFoundIn, type Recognition, recognise, warnOfChanged } from './recognition'
import { problemsOf, type Reconciled, reconcile } from './reconcile'
import { relocateBatch, relocationTo, wrongFolderOutcome } from './relocation'

export type Direction = 'undo' | 'redo'

export interface Retry {
  /** Leave out what cannot go, and do the rest. */
  partial?: boolean
  /** Where the batch's top folder is now. */
  at?: string
}

/** An undo or a redo that has been checked against the disk. */
export interface Reversal {
  /** With its new paths, if the user pointed to a folder. */
  batch: Batch
  way: Reconciled
  fingerprints: Fingerprints
  /** How many of its rows change. */
  count: number
  problems: FileProblem[]
  warnings: FileProblem[]
  /** None of its files was recognised, so they may all be somewhere else. */
  canLocate: boolean
  rows(): Iterable<Row>
}

/** Turns a batch's items to lead from where the history says they are to where an undo or a redo takes them. */
function turnItems(batch: Batch, items: readonly Item[], direction: Direction): void {
  const paths = pathsWhen(items, standingAfter(lastEvent(batch)))
  // In place, since a second million items would double the memory.
  items.forEach((item, index) => {
    if (direction === 'undo') item.to = item.from
    item.from = paths[index] ?? null
  })
}

/** The rows of an undo or a redo. A copy or link that is removed is shown as going back to its original. */
function* reversalRows(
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

/** The items whose names have gone to files that must not be taken for them. */
function takenByOthers(
  disk: Disk,
  wanted: readonly Item[],
  fingerprints: Fingerprints,
  recognition: Recognition,
): Map<number, string> {
  const blocked = new Map(recognition.overwritten)
  for (const [item, other] of recognition.swapped) {
    const { from, source } = at(wanted, other)
    const holder = at(wanted, item).source ? 'Its original' : 'This'
    blocked.set(item, `${holder} is now another file of the batch, the one that was ${nameOf(source ?? from ?? '')}`)
  }
  const isKnown = folderRecogniser(disk, fingerprints, recognition)
  for (const [item, path] of recognition.replaced)
    if (isKnown(parentOf(path)) === false)
      blocked.set(item, 'Neither the file nor its folder is the one that the batch left there')
  // What is to be removed is compared byte for byte instead.
  return new Map(
    [...blocked].filter(([item]) => at(wanted, item).to !== null && at(wanted, item).to !== at(wanted, item).from),
  )
}

/** Warns if files go along that nothing was noted of. Version 1 never noted anything, and is known by its lack of drives. */
function warnOfUnchecked(
  history: History,
  batch: Batch,
  wanted: readonly Item[],
  way: Reconciled,
  fingerprints: Fingerprints,
): FileProblem[] {
  let count = 0
  wanted.forEach(({ from, to, source }, item) => {
    if (
      item < batch.count &&
      !way.staying.has(item) &&
      (from ?? source) &&
      to !== null &&
      from !== to &&
      !fingerprints.get(item)
    )
      count++
  })
  if (count === 0 || !batch.drives) return []
  const reason = `This record is damaged, missing or incomplete, so ${counted(count, 'file')} could be recognised only by name. Check that the names fit the contents`
  return [{ path: history.locateFingerprints(batch.id), reason }]
}

/** Works out an undo or a redo, or refuses it if the batch's drive or folder is not there. Nothing moves. */
export function* checkReversal(
  disk: Disk,
  history: History,
  shelf: Shelf,
  stored: Batch,
  direction: Direction,
  { partial, at: folder }: Retry,
): Work<Reversal | Outcome> {
  const known = stored.drives ? stored : { ...stored, top: commonFolder(foldersOf(history.items(stored))) }
  const relocation = folder === undefined ? undefined : relocationTo(disk, known, folder)
  const batch = relocation ? relocateBatch(disk, known, relocation) : known
  const wanted = history.items(batch)
  turnItems(batch, wanted, direction)
  const rowsOf = (way: Reconciled) => (): Iterable<Row> =>
    reversalRows(batch, wanted, way, partial ? 'skipped' : 'conflict')
  function refuse(outcome: Outcome): Outcome {
    const blocked = new Map(wanted.slice(0, batch.count).map((_, item) => [item, outcome.message]))
    return { ...outcome, rows: rowsOf({ items: wanted, blocked, staying: new Set() }) }
  }
  const absence = findAbsence(disk, batch)
  if (absence) return refuse(waitingOutcome(batch, absence))

  const fingerprints = history.fingerprints(batch.id, wanted.length)
  const recognition = yield* recognise(
    disk,
    fingerprints,
    wanted,
    (item) => at(wanted, item).source ?? at(wanted, item).from,
  )
  const needsProof = relocation && !relocation.isProven && batch.drives && !fingerprints.isEmpty
  if (needsProof && !isFoundIn(relocation.to, disk, fingerprints, recognition, foldersOf(wanted)))
    return refuse(wrongFolderOutcome(batch, relocation))
  const strange = findStrangeDrive(disk, batch, recognition)
  if (strange) return refuse(waitingOutcome(batch, strange))

  const blocked = new Map([
    ...takenByOthers(disk, wanted, fingerprints, recognition),
    ...movedByOthers(batch, wanted, recognition, shelf, history),
  ])
  const way = yield* reconcile(disk, wanted, { blocked, comparison: 'content' })
  const { replaced, edited } = recognition
  const warnings = [
    ...warnOfUnchecked(history, batch, wanted, way, fingerprints),
    ...warnOfChanged(way, [...replaced, ...edited]),
  ]
  // The replaced files that go along get new fingerprints.
  for (const item of replaced.keys()) {
    const { from, to } = at(way.items, item)
    if (!way.staying.has(item) && to !== null && from !== to) fingerprints.forget(item)
  }
  let count = 0
  for (const { status } of rowsOf(way)()) if (status === 'changed') count++
  return {
    batch,
    way,
    fingerprints,
    count,
    problems: problemsOf(way, wanted),
    warnings,
    canLocate: recognition.knownFolders.size === 0,
    rows: rowsOf(way),
  }
}
