import type { FileProblem, Outcome } from '../../shared/batch'
import { counted } from '../../shared/phrases'
import { uninterrupted, type Work } from '../../shared/work'
import type { Disk } from '../disk/disk'
import { type Batch, lastEvent } from './batch'
import { inspect } from './inspect'
import type { Journal, Phase } from './journal'
import { reconcile } from './reconcile'
import { headFor, problemsOf, type Runner } from './runner'
import { isTemporary } from './temporary-names'

export function describeJournal({ after }: Journal): string {
  const { action } = lastEvent(after)
  const batch = `batch ${after.id} (${after.mode} of ${counted(after.count, 'file')} in ${after.folder})`
  return action === 'apply' ? batch : `the ${action} of ${batch}`
}

function leavingOut(batch: Batch, items: Iterable<number>): Batch {
  const last = lastEvent(batch)
  return {
    ...batch,
    events: [...batch.events.slice(0, -1), { ...last, except: [...new Set([...last.except, ...items])] }],
  }
}

/** Takes an interrupted batch to its goal or back to its start. Where the disk does not fit the journal, nothing moves. */
export function* settle(
  disk: Disk,
  runner: Runner,
  { journal, phase }: { journal: Journal; phase: Phase },
  heading: Journal['heading'],
  partial: boolean,
): Work<Outcome> {
  const inspection = yield* inspect(disk, journal, phase)
  const { discards, orphans } = runner.sortUnplaced(journal, inspection)
  const wanted = headFor(journal, inspection, heading)
  const doubts = new Map([...inspection.doubts].filter(([item]) => item < wanted.length))
  const way = yield* reconcile(disk, wanted, {
    blocked: doubts,
    scrutiny: 'content',
    discards: new Set(discards.map(({ path }) => path)),
  })
  // Nothing may be left behind under a hidden name.
  const stranded: FileProblem[] = [...way.staying].flatMap((index) => {
    const path = way.items[index]?.from
    return path && isTemporary(path)
      ? [{ path, reason: way.blocked.get(index) ?? 'Other files have appeared in this folder' }]
      : []
  })
  const problems = [
    ...new Map(
      [...problemsOf(way, wanted), ...stranded, ...orphans].map((problem) => [problem.path, problem]),
    ).values(),
  ]
  const canDoRest = !inspection.foundNothing && stranded.length + orphans.length === 0
  if (problems.length > 0 && !(partial && canDoRest)) {
    const cause = inspection.foundNothing
      ? 'None of the files was found. Is their drive connected?'
      : 'The files have changed since the interruption.'
    return { result: 'refused', message: `${cause} Nothing was moved.`, batch: journal.after.id, problems, canDoRest }
  }

  runner.syncPositions(journal, inspection)
  const after = heading === 'forward' ? leavingOut(journal.after, way.staying) : journal.after
  const work = runner.take({ ...journal, after, heading, items: way.items, discards }, 'content')
  const outcome = yield* heading === 'back' ? uninterrupted(work) : work
  const rest = problems.length > 0 ? `, except for ${counted(problems.length, 'file')}` : ''
  const message = `${heading === 'forward' ? 'Finished' : 'Rolled back'} ${describeJournal(journal)}${rest}.`
  return outcome.result === 'done' ? { ...outcome, message, problems } : outcome
}

/** What an abandoned batch leaves under temporary names, as far as its journal tells. */
export function* leftBehind(disk: Disk, { journal, phase }: { journal: Journal; phase: Phase }): Work<FileProblem[]> {
  const { paths, unplaced } = yield* inspect(disk, journal, phase)
  const originals = paths.flatMap((path, item) => {
    const { from, to } = journal.goal[item] ?? {}
    return path && isTemporary(path) ? [{ path, reason: `This is ${from ?? to}` }] : []
  })
  const copies = unplaced.map(({ path }) => ({ path, reason: 'A copy or folder that may be unfinished' }))
  return [...originals, ...copies].filter(({ path }) => disk.facts(path))
}
