import type { AbandonedBatch, FileProblem, Interruption, Outcome } from '../../shared/api/batch'
import { mapped } from '../../shared/base/collections'
import { below } from '../../shared/base/paths'
import { printable } from '../../shared/names/printable'
import type { Row } from '../../shared/preview/preview'
import { realFolder } from '../disk/listing'
import { complain, complainOf, noteWorkDone, print } from './terminal'

/** How long a command waits for another process's batch. */
export const LOCK_PATIENCE_MILLISECONDS = 10_000

export const AT_OPTION = [
  '--at <folder>',
  'where the batch’s top folder is now, if it was moved, renamed or mounted elsewhere',
] as const

function recoveryAdvice(id?: string): string {
  const command = `namesake recover ${id ? `${id} ` : ''}`
  return `Run "${command}--finish" or "${command}--rollback".`
}

/** What was interrupted, and what to do about it. */
export function explainInterruption({ description, waitsFor, batch }: Interruption): string {
  if (!batch) return `${description} Run "namesake recover --abandon" to go on without it.`
  return waitsFor
    ? `${description} ${waitsFor} ${recoveryAdvice(batch.id).replace('Run', 'Then run')}`
    : `${description} ${recoveryAdvice()}`
}

export function complainOfInterruption(interruption: Interruption): void {
  complain(explainInterruption(interruption))
  complainOf(problemsFromHere(interruption.parked ?? []))
}

export function complainOfAbandoned(abandoned: readonly AbandonedBatch[]): void {
  for (const { id, description, parked } of abandoned) {
    complain(id ? `${description} It can be taken up again. ${recoveryAdvice(id)}` : description)
    complainOf(problemsFromHere(parked))
  }
}

function shortener(): (path: string) => string {
  const here = realFolder('.')
  return (path) => (here && below(here, path)) || path
}

/** The history's paths are absolute. Those below the current folder are printed from there. */
export function fromHere<Pair extends Pick<Row, 'from' | 'to'>>(rows: Iterable<Pair>): Iterable<Pair> {
  const shorten = shortener()
  return mapped(rows, (row) => ({ ...row, from: shorten(row.from), to: shorten(row.to) }))
}

function problemsFromHere(problems: readonly FileProblem[]): FileProblem[] {
  const shorten = shortener()
  return problems.map(({ path, reason }) => ({ path: shorten(path), reason }))
}

/** For the `warnings` of `--json`. */
export function warningsOf(outcome: Outcome | undefined): string[] {
  return problemsFromHere(outcome?.warnings ?? []).map(({ path, reason }) => `${path}: ${reason}`)
}

/** Tells how a batch ended, and sets the exit code. With `--json`, standard output is left to the caller. */
export function reportOutcome(outcome: Outcome, json: boolean, successAdvice = ''): void {
  if (outcome.result === 'done' && outcome.batch) noteWorkDone(`${outcome.message} ${successAdvice}`)
  if (outcome.result === 'done' && !json) print([printable(`${outcome.message} ${successAdvice}`.trim())])
  if (outcome.result !== 'done' || (json && outcome.problems.length > 0)) complain(outcome.message)
  complainOf(problemsFromHere(outcome.problems))
  for (const warning of warningsOf(outcome)) complain(`Warning: ${warning}`)
  if (outcome.result === 'refused' && outcome.canDoRest) complain('Add --partial to go on without these files.')
  if (outcome.canLocate) complain('If the folder has another path now, add --at with that path.')
  if (outcome.result === 'interrupted') complain(recoveryAdvice())
  if (outcome.result !== 'done') process.exitCode = 1
}
