import type { Outcome } from '../../shared/api/batch'
import type { Item } from '../../shared/base/item'
import { commonFolder, isWithin } from '../../shared/base/paths'
import { counted } from '../../shared/base/phrases'
import { uninterrupted, type Work } from '../../shared/base/work'
import { foldersOf } from '../../shared/plan/item-groups'
import type { ItemPath } from '../../shared/plan/steps'
import type { Disk } from '../disk/disk'
import type { Batch } from './batch'
import { describeBatch } from './batch'
import { findAbsence, findStrangeDrive, waitingOutcome } from './batch-drives'
import { findHiddenFiles, findInPlace, listUnfound } from './hidden-files'
import { type Inspection, inspect, undoHalfMoves } from './inspect'
import type { Journal, OpenJournal } from './journal'
import { finishedWithout, notPutBack, rolledBackWithout, strandedOn, whyStranded, withVisibleNames } from './left-out'
import { headFor } from './positions'
import { isFoundIn, warnOfChanged } from './recognition'
import { problemsOf, reconcile, withoutStaying } from './reconcile'
import { relocateJournal, relocationTo, wrongFolderOutcome } from './relocation'
import { keepOnlyCopies, makeVisible, sortUnplaced } from './temporary-files'
import type { Transactions } from './transactions'

export interface RecoveryOptions {
  heading: Journal['heading']
  partial: boolean
  /** Where the batch's top folder is now. */
  at?: string
  /** The next in the history's order of events. Other batches may have run while this one waited. */
  order: number
  /** Called once the recovery goes ahead. Gives the name under which the journal is written. */
  reopen(): string
  /** Called if the journal must outlast the recovery, as the only record of hidden files. */
  keep(open: OpenJournal): void
  /** Told of the batch where it was found, and of the items that have reached the goal. */
  onSettled(batch: Batch, items: readonly Item[]): void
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
      findInPlace(disk, open).found.some(({ path }) => isWithin(relocation.to, path))
    : !foundNothing
  return isFound ? open : wrongFolderOutcome(journal.after, relocation)
}

/** The hidden files that are not where the journal and the other files put them. */
function straysAmong(found: readonly ItemPath[], { paths, unplaced }: Inspection): ItemPath[] {
  const expected = new Set(unplaced.map(({ path }) => path))
  return found.filter(({ item, path }) => paths[item] !== path && !expected.has(path))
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
  const doubts = doubtsAbout(wanted, inspection)
  const way = yield* reconcile(disk, wanted, {
    blocked: doubts,
    comparison: 'content',
    discards: new Set(discards.map(({ path }) => path)),
  })
  // Nothing may be left behind under a hidden name.
  const { found, unfound } = findHiddenFiles(disk, open)
  const [stranded, strays, unseen] = [strandedOn(way), straysAmong(found, inspection), listUnfound(journal, unfound)]
  const why = (file: ItemPath): string => whyStranded(journal, file)
  const hidden = [...stranded.filter(({ item }) => !way.blocked.has(item)), ...strays]
  const problems = problemsOf(way, wanted)
  // Version 1 recorded no drives, so there an empty mount point cannot be told from files that are gone.
  const canDoRest = !inspection.foundNothing || journal.after.drives !== undefined
  if (problems.length + hidden.length + unseen.length > 0 && !(partial && canDoRest)) {
    const cause = canDoRest
      ? 'The files have changed since the interruption.'
      : 'None of the files was found. Is their drive connected?'
    return {
      result: 'refused',
      message: `${cause} ${onlyCopies.length > 0 ? 'The batch is still open.' : 'Nothing was moved.'}`,
      batch: journal.after.id,
      problems: [...problems, ...hidden.map((file) => ({ path: file.path, reason: why(file) })), ...unseen],
      warnings,
      canDoRest,
      canLocate: inspection.foundNothing,
    }
  }

  if (unfound.length > 0) options.keep(open)
  warnings.push(...makeVisible(disk, journal, strays, why), ...unseen)
  const { items, kept } = withVisibleNames(disk, journal, way, stranded, why)
  transactions.syncPositions(journal, inspection)
  const records =
    heading === 'forward'
      ? { after: finishedWithout(journal, way.staying, options.order) }
      : { before: rolledBackWithout(journal, notPutBack(wanted, way), options.order) }
  const route = { ...journal, ...records, file: options.reopen(), heading, items, discards, doubts }
  const work = transactions.take(route, 'content')
  const outcome = yield* heading === 'back' ? uninterrupted(work) : work
  if (outcome.result !== 'done') return { ...outcome, warnings: [...warnings, ...(outcome.warnings ?? [])] }
  options.onSettled(journal.after, heading === 'forward' ? withoutStaying(journal.goal, way) : [])
  const leftOut = outcome.problems.length > 0 ? outcome.problems : problems
  const rest = leftOut.length > 0 ? `, except for ${counted(leftOut.length, 'file')}` : ''
  const message = `${heading === 'forward' ? 'Finished' : 'Rolled back'} ${describeBatch(journal.after)}${rest}.`
  warnings.push(...kept, ...warnOfChanged(way, inspection.recognition.edited), ...(outcome.warnings ?? []))
  return { ...outcome, message, problems: leftOut, warnings }
}
