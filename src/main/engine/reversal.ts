import type { FileProblem, Outcome } from '../../shared/api/batch'
import { at, ensure } from '../../shared/base/collections'
import type { Item } from '../../shared/base/item'
import { closest, commonFolder, nameOf, parentOf } from '../../shared/base/paths'
import type { Work } from '../../shared/base/work'
import { foldersOf } from '../../shared/plan/item-groups'
import type { Row } from '../../shared/preview/preview'
import type { Disk } from '../disk/disk'
import { type Batch, lastEvent, pathsWhen, standingAfter } from './batch'
import { findAbsence, findStrangeDrive, waitingOutcome } from './batch-drives'
import type { Fingerprints } from './fingerprints'
import type { History } from './history'
import { folderRecogniser, isFoundIn, type Recognition, recognise } from './recognition'
import { type Reconciled, reconcile } from './reconcile'
import { relocateBatch, relocationTo, wrongFolderOutcome } from './relocation'
import { problemsOf } from './transactions'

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

/** The paths that other batches have taken files away from since an event, and not brought back to. */
function vacatedSince(order: number, others: readonly Batch[], history: History): Map<string, string> {
  const vacated = new Map<string, string>()
  for (const other of others) {
    const last = lastEvent(other)
    const earlier = other.events.filter((event) => event.order < order).at(-1)
    const isUndoneWhole = !earlier && last.action === 'undo' && last.except.length === 0
    if (other.mode !== 'rename' || last.order < order || isUndoneWhole) continue
    const [stood, stands] = [standingAfter(earlier), standingAfter(last)]
    pathsWhen(history.items(other), stood).forEach((path, item) => {
      if (path && stood(item) !== stands(item))
        vacated.set(path, stands(item) ? `Batch ${other.id}` : `The undo of batch ${other.id}`)
    })
  }
  return vacated
}

/** The items that a later batch has moved. Whatever has their names now is another file. */
function movedByOthers(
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
  const blocked = new Map<number, string>()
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

/** Warns of the replaced files that go along, and drops their fingerprints so that new ones are taken. */
function acceptReplaced(way: Reconciled, fingerprints: Fingerprints, { replaced }: Recognition): FileProblem[] {
  return [...replaced].flatMap(([item, path]) => {
    const { from, to, source } = at(way.items, item)
    if (way.staying.has(item) || to === null || from === to) return []
    fingerprints.forget(item)
    const done = source ? `It was used for ${nameOf(to)}` : 'It was renamed'
    return {
      path: source ? path : to,
      reason: `This file was changed or replaced after the batch. ${done} all the same`,
    }
  })
}

/** Works out an undo or a redo, or refuses it if the batch's drive or folder is not there. Nothing moves. */
export function* checkReversal(
  disk: Disk,
  history: History,
  batches: readonly Batch[],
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
  const recognition = yield* recognise(disk, fingerprints, (item) => at(wanted, item).source ?? at(wanted, item).from)
  const needsProof = relocation && !relocation.isProven && batch.drives
  if (needsProof && !isFoundIn(relocation.to, disk, fingerprints, recognition, foldersOf(wanted)))
    return refuse(wrongFolderOutcome(batch, relocation))
  const strange = findStrangeDrive(disk, batch, recognition)
  if (strange) return refuse(waitingOutcome(batch, strange))

  const blocked = new Map([
    ...takenByOthers(disk, wanted, fingerprints, recognition),
    ...movedByOthers(batch, wanted, batches, history),
  ])
  const way = yield* reconcile(disk, wanted, { blocked, comparison: 'content' })
  return {
    batch,
    way,
    fingerprints,
    problems: problemsOf(way, wanted),
    warnings: acceptReplaced(way, fingerprints, recognition),
    canLocate: recognition.knownFolders.size === 0,
    rows: rowsOf(way),
  }
}
