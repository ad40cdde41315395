import type { AbandonedBatch, FileProblem, Interruption } from '../../shared/api/batch'
import { ExpectedError } from '../../shared/base/errors'
import type { ItemPath } from '../../shared/plan/steps'
import type { Disk } from '../disk/disk'
import { causeOf } from '../disk/errors'
import { JOURNAL_FILE, openJournalFiles, type Store } from '../store/store'
import { type Batch, describeBatch, lastEvent, summarize } from './batch'
import { findAbsence } from './batch-drives'
import type { History } from './history'
import { type Intent, type Journal, readJournal } from './journal'
import { isUnreadable, peekHeader, readHeader } from './records'
import { findTemporaryFiles, realPathOf, temporaryNamesOf } from './temporary-files'

const ABANDONED = /^abandoned-.*\.jsonl$/

/** A journal in the data folder. A damaged one has the cause in place of its batch. */
export type JournalHeader = { file: string } & (
  | Pick<Intent, 'before' | 'after'>
  | { after?: undefined; damage: string }
)

export function isAbandoned({ file }: JournalHeader): boolean {
  return ABANDONED.test(file)
}

/** The batches that were not settled: interrupted, waiting for a drive, or abandoned. Each has a journal of its own. */
export class OpenBatches {
  constructor(
    private readonly disk: Disk,
    private readonly store: Store,
    private readonly history: History,
  ) {}

  /** Damaged ones first, then the newest. */
  interrupted(): JournalHeader[] {
    const rank = ({ after }: JournalHeader): number => Number(after?.id ?? Number.MAX_SAFE_INTEGER)
    return openJournalFiles(this.store)
      .flatMap((file) => this.read(file))
      .sort((a, b) => rank(b) - rank(a))
  }

  /** Newest first. */
  abandoned(): JournalHeader[] {
    const files = this.store.list('').filter((name) => ABANDONED.test(name))
    return files
      .sort()
      .reverse()
      .flatMap((file) => this.read(file))
  }

  describe(header: JournalHeader): Interruption {
    if (!header.after) {
      const path = this.store.locate(header.file)
      return { description: `A batch was interrupted, and its journal ${path} is damaged: ${header.damage}.` }
    }
    return {
      description: `Namesake was interrupted during ${describeBatch(header.after)}.`,
      batch: summarize(header.after, true),
      waitsFor: findAbsence(this.disk, header.after),
    }
  }

  describeAbandoned(header: JournalHeader): AbandonedBatch {
    const { file, after } = header
    if (!after) return { description: `The abandoned journal ${this.store.locate(file)} is damaged.`, parked: [] }
    const description = `Namesake was interrupted during ${describeBatch(after)}, which was then abandoned.`
    return { id: this.isOutdated(header) ? undefined : after.id, description, parked: this.parkedBy(header) }
  }

  /** Whether the history has moved on: the batch was undone or redone since, or version 1 gave its id to another. */
  isOutdated(header: JournalHeader): boolean {
    if (!header.after) return true
    const { before, after } = header
    const keyOf = (batch: Batch | null | undefined): string =>
      JSON.stringify(batch ? [batch.events.length, lastEvent(batch).time, batch.example] : null)
    return (
      !this.history.hasItems(after.id) || ![before, after].map(keyOf).includes(keyOf(this.history.readable(after.id)))
    )
  }

  /** What a batch has left under temporary names. While its drive is away, what it may have. */
  parkedBy({ file, after }: JournalHeader): FileProblem[] {
    if (!after) return []
    const { journal } = readJournal(this.store, file)
    const found = findAbsence(this.disk, after) ? undefined : this.tryFinding(journal)
    const made = new Set([...journal.discards, ...journal.steps.stages].map(({ item }) => item))
    return (found ?? temporaryNamesOf(journal)).map(({ item, path }) => {
      const real = realPathOf(journal, item)
      const what = made.has(item) ? `to become ${real}, and may be unfinished` : real
      return { path, reason: `${found ? 'This' : 'If it is there, this'} is ${what}` }
    })
  }

  /** Gives the journal's new path. */
  abandon({ file, after }: JournalHeader): string {
    const kept = `abandoned-${new Date().toISOString().replace(/[:.]/g, '-')}${after ? `-${after.id}` : ''}.jsonl`
    this.store.rename(file, kept)
    return this.store.locate(kept)
  }

  /** Makes an abandoned batch an interrupted one again. Gives the journal's name. */
  reopen(header: JournalHeader): string {
    return isAbandoned(header) ? this.setAside(header) : header.file
  }

  /** Frees the journal's usual name for a new batch. */
  makeRoom(): void {
    for (const header of this.store.has(JOURNAL_FILE) ? this.read(JOURNAL_FILE) : []) this.setAside(header)
  }

  /** Changes when a drive that a batch needs comes or goes. It reads only the first line of each journal. */
  stamp(): string {
    const headers = openJournalFiles(this.store).flatMap((file) => this.read(file, peekHeader))
    return JSON.stringify(headers.map(({ file, after }) => [file, after && findAbsence(this.disk, after)]))
  }

  // A folder that cannot be read must not keep the history from opening.
  private tryFinding(journal: Journal): ItemPath[] | undefined {
    try {
      return findTemporaryFiles(this.disk, journal)
    } catch (error) {
      if (error instanceof ExpectedError) return undefined
      throw error
    }
  }

  private setAside({ file, after }: JournalHeader): string {
    if (!after) throw new Error('A damaged journal cannot wait')
    const waiting = `waiting-${after.id}.jsonl`
    this.store.rename(file, waiting)
    return waiting
  }

  /** None if another process has just settled it. */
  private read(file: string, reader = readHeader): JournalHeader[] {
    try {
      const { before, after } = reader<Intent>(this.store.lines(file))
      return [{ file, before, after }]
    } catch (error) {
      if (!isUnreadable(error)) throw error
      return this.store.has(file) ? [{ file, damage: causeOf(error) }] : []
    }
  }
}
