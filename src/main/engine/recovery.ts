import type { FileProblem, Outcome } from '../../shared/api/batch'
import { at } from '../../shared/base/collections'
import type { Item } from '../../shared/base/item'
import { commonFolder, isWithin, joinPath, movedWith, nameOf, parentOf } from '../../shared/base/paths'
import { counted } from '../../shared/base/phrases'
import { uninterrupted, type Work } from '../../shared/base/work'
import { foldersOf } from '../../shared/plan/item-groups'
import type { ItemPath } from '../../shared/plan/steps'
import type { Disk } from '../disk/disk'
import { type Batch, type BatchEvent, describeBatch, lastEvent } from './batch'
import { findAbsence, findStrangeDrive, waitingOutcome } from './batch-drives'
import { type Inspection, inspect, undoHalfMoves } from './inspect'
import type { Journal, OpenJournal } from './journal'
import { isFoundIn } from './recognition'
import { type Reconciled, reconcile } from './reconcile'
import { relocateJournal, relocationTo, wrongFolderOutcome } from './relocation'
import {
  findTemporaryFiles,
  keepOnlyCopies,
  makeVisible,
  realPathOf,
  sortUnplaced,
  visiblePath,
} from './temporary-files'
import { isTemporary } from './temporary-names'
import { headFor, problemsOf, type Transactions } from './transactions'

export interface RecoveryOptions {
  heading: Journal['heading']
  partial: boolean
  /** Where the batch's top folder is now. */
  at?: string
  /** The next in the history's order of events. Other batches may have run while this one waited. */
  order: number
  /** Called once the recovery goes ahead. Gives the name under which the journal is written. */
  reopen(): string
  onFinished(goal: readonly Item[]): void
}

function withLastEvent(batch: Batch, changes: Partial<BatchEvent>): Batch {
  return { ...batch, events: [...batch.events.slice(0, -1), { ...lastEvent(batch), ...changes }] }
}

/** The journal as it is at the folder that the user points to, or the refusal if the batch is not there. */
function* locate(disk: Disk, { journal, phase }: OpenJournal, folder: string): Work<OpenJournal | Outcome> {
  const top = journal.after.top ?? commonFolder(foldersOf(journal.goal))
  const relocation = relocationTo(disk, { ...journal.after, top }, folder)
  const open = { journal: relocateJournal(disk, journal, relocation), phase }
  const absence = findAbsence(disk, open.journal.after)
  if (absence) return waitingOutcome(journal.after, absence)
  if (relocation.isProven) return open
  const { recognition, foundNothing } = yield* inspect(disk, open)
  const isFound = journal.after.drives
    ? isFoundIn(relocation.to, disk, journal.fingerprints, recognition, foldersOf(open.journal.goal)) ||
      findTemporaryFiles(disk, open.journal).some(({ path }) => isWithin(relocation.to, path))
    : !foundNothing
  return isFound ? open : wrongFolderOutcome(journal.after, relocation)
}

/** The files that have to stay where they are, and have a temporary name there. */
function strandedOn({ items, staying }: Reconciled): ItemPath[] {
  return [...staying].flatMap((item) => {
    const path = items[item]?.from
    return path && isTemporary(path) ? { item, path } : []
  })
}

/** The temporary files that are not where the journal and the other files put them. */
function straysOf(disk: Disk, journal: Journal, { paths, unplaced }: Inspection): ItemPath[] {
  const expected = new Set(unplaced.map(({ path }) => path))
  return findTemporaryFiles(disk, journal).filter(({ item, path }) => paths[item] !== path && !expected.has(path))
}

/** Sends stranded files to visible names, as a part of the way. */
function withVisibleNames(
  disk: Disk,
  journal: Journal,
  way: Reconciled,
  stranded: ItemPath[],
): { items: Item[]; kept: FileProblem[] } {
  const given = new Set<string>()
  let items = [...way.items]
  for (const file of stranded) {
    const item = at(items, file.item)
    const from = item.to ?? file.path
    const to = joinPath(parentOf(from), nameOf(visiblePath(disk, journal, file, given)))
    if (item.folder) items = items.map((other) => ({ ...other, to: other.to && movedWith(other.to, { from, to }) }))
    else items[file.item] = { ...item, to }
  }
  return {
    items,
    kept: stranded.map((file) => ({ path: at(items, file.item).to ?? '', reason: whyKept(journal, file) })),
  }
}

function whyKept(journal: Journal, { item }: ItemPath): string {
  return `This is ${realPathOf(journal, item)}, which could not be put in its place`
}

function doubtsAbout(wanted: readonly Item[], { doubts, doubtedSources }: Inspection): Map<number, string> {
  const toMake = [...doubtedSources].filter(([item]) => wanted[item]?.from === null && wanted[item].to !== null)
  return new Map([...toMake, ...doubts].filter(([item]) => item < wanted.length))
}

/** Takes an interrupted batch to its goal or back to its start. Where the disk does not fit the journal, nothing moves. */
export function* settle(
  disk: Disk,
  transactions: Transactions,
  stored: OpenJournal,
  options: RecoveryOptions,
): Work<Outcome> {
  const { heading, partial } = options
  const open = options.at === undefined ? stored : yield* locate(disk, stored, options.at)
  if ('result' in open) return open
  const { journal } = open
  const absence = findAbsence(disk, journal.after)
  if (absence) return waitingOutcome(journal.after, absence)
  undoHalfMoves(disk, open)
  const inspection = yield* inspect(disk, open)
  const strange = findStrangeDrive(disk, journal.after, inspection.recognition)
  if (strange) return waitingOutcome(journal.after, strange)

  const { discards, onlyCopies } = yield* sortUnplaced(disk, journal, inspection, 'content')
  const warnings = [...keepOnlyCopies(disk, journal, onlyCopies), ...inspection.warnings]
  const wanted = headFor(journal, inspection, heading)
  const way = yield* reconcile(disk, wanted, {
    blocked: doubtsAbout(wanted, inspection),
    comparison: 'content',
    discards: new Set(discards.map(({ path }) => path)),
  })
  // Nothing may be left behind under a hidden name.
  const [stranded, strays] = [strandedOn(way), straysOf(disk, journal, inspection)]
  const hidden = [...stranded.filter(({ item }) => !way.blocked.has(item)), ...strays]
  const problems = problemsOf(way, wanted)
  // Version 1 recorded no drives, so there an empty mount point cannot be told from files that are gone.
  const canDoRest = !inspection.foundNothing || journal.after.drives !== undefined
  if (problems.length + hidden.length > 0 && !(partial && canDoRest)) {
    const cause = canDoRest
      ? 'The files have changed since the interruption.'
      : 'None of the files was found. Is their drive connected?'
    return {
      result: 'refused',
      message: `${cause} ${onlyCopies.length > 0 ? 'The batch is still open.' : 'Nothing was moved.'}`,
      batch: journal.after.id,
      problems: [...problems, ...hidden.map((file) => ({ path: file.path, reason: whyKept(journal, file) }))],
      warnings,
      canDoRest,
      canLocate: inspection.foundNothing,
    }
  }

  warnings.push(...makeVisible(disk, journal, strays, (file) => whyKept(journal, file)))
  const { items, kept } = withVisibleNames(disk, journal, way, stranded)
  transactions.syncPositions(journal, inspection)
  const except = [...new Set([...lastEvent(journal.after).except, ...way.staying])]
  const after = heading === 'forward' ? withLastEvent(journal.after, { except, order: options.order }) : journal.after
  const work = transactions.take({ ...journal, file: options.reopen(), after, heading, items, discards }, 'content')
  const outcome = yield* heading === 'back' ? uninterrupted(work) : work
  if (outcome.result !== 'done') return { ...outcome, warnings: [...warnings, ...(outcome.warnings ?? [])] }
  if (heading === 'forward') options.onFinished(journal.goal)
  const rest = problems.length > 0 ? `, except for ${counted(problems.length, 'file')}` : ''
  const message = `${heading === 'forward' ? 'Finished' : 'Rolled back'} ${describeBatch(journal.after)}${rest}.`
  return { ...outcome, message, problems, warnings: [...warnings, ...kept, ...(outcome.warnings ?? [])] }
}
