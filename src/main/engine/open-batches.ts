import type { AbandonedBatch, FileProblem, Interruption } from '../../shared/api/batch'
import { ExpectedError } from '../../shared/base/errors'
import type { Disk } from '../disk/disk'
import { causeOf } from '../disk/errors'
import { JOURNAL_FILE, openJournalFiles, type Store } from '../store/store'
import { type Batch, describeBatch, lastEvent, summarize } from './batch'
import { findAbsence } from './batch-drives'
import { findHiddenFiles, type HiddenFiles, listHidden, listUnfound, temporaryNamesOf } from './hidden-files'
import type { History } from './history'
import { type Intent, markPhase, type OpenJournal, readJournal, writeJournal } from './journal'
import { findWithoutJournal } from './lost-journal'
import { ifReadable, isUnreadable, peekHeader, readHeader } from './records'

const PUT_AWAY = /^(?:abandoned|settled)-.*\.jsonl$/
const ID_IN_NAME = /(?:^waiting|Z)-(\d+)\.jsonl$/

/** A journal in the data folder. A damaged one has the cause in place of its batch. */
export type JournalHeader = { file: string } & (
  | Pick<Intent, 'before' | 'after'>
  | { after?: undefined; damage: string }
)

export function isAbandoned({ file }: JournalHeader): boolean {
  return PUT_AWAY.test(file)
}

function datedName(kind: 'abandoned' | 'settled', id: string | undefined): string {
  return `${kind}-${new Date().toISOString().replace(/[:.]/g, '-')}${id ? `-${id}` : ''}.jsonl`
}

/** The batches that are interrupted, wait for a drive, were abandoned, or may have left hidden files. Each has a journal of its own. */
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
    return this.putAwayFiles().flatMap((file) => this.read(file))
  }

  /** Those whose records the history must keep. */
  ids(): string[] {
    const known = [...this.interrupted(), ...this.abandoned()].flatMap((header) => this.idOf(header) ?? [])
    return [...known, ...this.lost().map(({ batch }) => batch.id)]
  }

  describe(header: JournalHeader): Interruption {
    if (!header.after) {
      const path = this.store.locate(header.file)
      const description = `A batch was interrupted, and its journal ${path} is damaged: ${header.damage}.`
      return { description, parked: this.parkedBy(header) }
    }
    return {
      description: `Namesake was interrupted during ${describeBatch(header.after)}.`,
      batch: summarize(header.after, true),
      waitsFor: findAbsence(this.disk, header.after),
    }
  }

  describeAbandoned(): AbandonedBatch[] {
    const lost = this.lost().map(({ batch, parked }) => ({
      description: `Namesake was interrupted during ${describeBatch(batch)}, and its journal is missing.`,
      parked,
    }))
    const kept = this.abandoned().map((header): AbandonedBatch => {
      const [path, parked] = [this.store.locate(header.file), this.parkedBy(header)]
      if (!header.after) return { description: `The abandoned journal ${path} is damaged.`, parked }
      const start = `Namesake was interrupted during ${describeBatch(header.after)}`
      const isOutdated = this.isOutdated(header)
      const description =
        isOutdated && parked.length > 0
          ? `${start}. Finishing it or rolling it back now only gives its hidden files visible names. If they are gone for good, delete ${path}.`
          : `${start}, which was then abandoned.`
      const id = isOutdated && parked.length === 0 ? undefined : header.after.id
      return { id, description, parked, batch: summarize(header.after, true) }
    })
    return [...lost, ...kept]
  }

  /** Whether the history has moved on: the batch was settled, undone or redone since, or version 1 gave its id to another. */
  isOutdated(header: JournalHeader): boolean {
    if (!header.after || header.file.startsWith('settled')) return true
    const { before, after } = header
    const keyOf = (batch: Batch | null | undefined): string =>
      JSON.stringify(batch ? [batch.events.length, lastEvent(batch).time, batch.example] : null)
    return (
      !this.history.hasItems(after.id) || ![before, after].map(keyOf).includes(keyOf(this.history.readable(after.id)))
    )
  }

  /** What a batch has left under temporary names, and what it may have where its drive or folder is away. */
  parkedBy(header: JournalHeader): FileProblem[] {
    if (!header.after) {
      const id = this.idOf(header)
      const batch = id && (this.history.prepared().find((next) => next.id === id) ?? this.history.readable(id))
      return batch ? findWithoutJournal(this.disk, this.history, batch) : []
    }
    const open = readJournal(this.store, header.file)
    const { journal } = open
    const hidden = this.tryFinding(open)
    // Another drive with the same folders says nothing of this one.
    if (!hidden || (hidden.found.length === 0 && findAbsence(this.disk, header.after)))
      return listHidden(journal, temporaryNamesOf(journal), 'If it is there, this is')
    return [...listHidden(journal, hidden.found, 'This is'), ...listUnfound(journal, hidden.unfound)]
  }

  /** Gives the journal's new path. */
  abandon(header: JournalHeader): string {
    const kept = datedName('abandoned', this.idOf(header))
    this.store.rename(header.file, kept)
    return this.store.locate(kept)
  }

  /** Keeps a copy of a journal that is about to be settled, as the record of hidden files that were not found. */
  keepCopy({ journal, phase }: OpenJournal): void {
    const copy = { ...journal, file: datedName('settled', journal.after.id) }
    writeJournal(this.store, copy)
    markPhase(this.store, copy, phase)
  }

  /** Deletes the journals that were put away, up to a batch, and are known to have left nothing hidden. */
  dropSpent(through: number): void {
    for (const header of this.abandoned())
      if (Number(header.after?.id) <= through && this.parkedBy(header).length === 0) this.store.remove(header.file)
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

  private putAwayFiles(): string[] {
    const timeOf = (name: string): string => name.slice(name.indexOf('-'))
    return this.store
      .list('')
      .filter((name) => PUT_AWAY.test(name))
      .sort((a, b) => (timeOf(a) < timeOf(b) ? 1 : -1))
  }

  /** By its name or its first line, which is cheap and outlasts most damage. */
  private peekId(file: string): string | undefined {
    const peek = (): string | undefined => peekHeader<Partial<Intent>>(this.store.lines(file)).after?.id
    return ID_IN_NAME.exec(file)?.[1] ?? ifReadable(peek)
  }

  /** The batches that were begun and have no journal that says so, the latest first. */
  private unclaimed(): Batch[] {
    const prepared = this.history.prepared()
    const files = prepared.length > 0 ? [...openJournalFiles(this.store), ...this.putAwayFiles()] : []
    const claimed = new Set(files.map((file) => this.peekId(file)))
    return prepared.filter(({ id }) => !claimed.has(id))
  }

  private idOf({ file, after }: JournalHeader): string | undefined {
    return after?.id ?? this.peekId(file) ?? this.unclaimed()[0]?.id
  }

  /** The batches whose journal is gone altogether, and that have left hidden files. */
  private lost(): { batch: Batch; parked: FileProblem[] }[] {
    const unclaimed = this.unclaimed()
    const files = unclaimed.length > 0 ? [...openJournalFiles(this.store), ...this.putAwayFiles()] : []
    // The latest belongs to a journal that is too damaged to say so, if there is one.
    return unclaimed
      .slice(files.some((file) => !this.peekId(file)) ? 1 : 0)
      .map((batch) => ({ batch, parked: findWithoutJournal(this.disk, this.history, batch) }))
      .filter(({ parked }) => parked.length > 0)
  }

  // A folder that cannot be read must not keep the history from opening.
  private tryFinding(open: OpenJournal): HiddenFiles | undefined {
    try {
      return findHiddenFiles(this.disk, open)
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
