import type { FileProblem, HistoryHit } from '../../shared/api/batch'
import { InputError } from '../../shared/base/errors'
import type { Item } from '../../shared/base/item'
import { nameOf } from '../../shared/base/paths'
import type { Work } from '../../shared/base/work'
import { foldName } from '../../shared/names/volume'
import type { Row } from '../../shared/preview/preview'
import { ABSENT, attempt, causeOf, tolerating } from '../disk/errors'
import { readJson, type Store } from '../store/store'
import { type Batch, lastEvent, originOf, whyLeftOut } from './batch'
import { Fingerprints } from './fingerprints'
import { type PackedItem, packItems, unpackItems } from './packing'
import { encodeRecords, ifReadable, isUnreadable, readHeader, readPieces } from './records'
import { relocateItem } from './relocation'

const FOLDER = 'history'
const BATCH_FILE = /^(\d+)\.batch\.jsonl$/
const NEXT_FILE = /^(\d+)\.next$/
const CLEARED_FILE = `${FOLDER}/cleared.json`

function batchFile(id: string): string {
  return `${FOLDER}/${id}.batch.jsonl`
}

function itemsFile(id: string): string {
  return `${FOLDER}/${id}.items.jsonl`
}

function fingerprintsFile(id: string): string {
  return `${FOLDER}/${id}.fingerprints.jsonl`
}

function nextFile(id: string): string {
  return `${FOLDER}/${id}.next`
}

/** What the history holds. */
export interface Shelf {
  /** Newest first. */
  batches: Batch[]
  /** The batches whose summaries cannot be read. */
  damaged: (FileProblem & { id: string })[]
  nextId: string
  nextOrder: number
}

/** The batches that have run. Each has a small file that changes with its state, and a large one that never does. */
export class History {
  constructor(private readonly store: Store) {}

  /** One damaged record does not hide the others. */
  read(): Shelf {
    const names = this.store.list(FOLDER)
    const ids = names.flatMap((name) => BATCH_FILE.exec(name)?.[1] ?? [])
    ids.sort((a, b) => Number(b) - Number(a))
    const batches: Batch[] = []
    const damaged: Shelf['damaged'] = []
    for (const id of ids) {
      try {
        const batch = this.summary(batchFile(id))
        if (batch) batches.push(batch)
      } catch (error) {
        if (!isUnreadable(error)) throw error
        damaged.push({ id, path: this.store.locate(batchFile(id)), reason: `Damaged: ${causeOf(error)}` })
      }
    }
    const lastOrder = batches.reduce((highest, batch) => Math.max(highest, lastEvent(batch).order), 0)
    const cleared = Number(readJson(this.store, CLEARED_FILE)?.through) || 0
    // An interrupted or abandoned batch has no summary yet, and keeps its id all the same.
    const lastId = names.reduce((highest, name) => Math.max(highest, Number.parseInt(name, 10) || 0), cleared)
    return { batches, damaged, nextId: String(lastId + 1), nextOrder: lastOrder + 1 }
  }

  /** Forgets a batch and all before it but some, and gives how many that were. Their ids are never used again. */
  clear(through: number, kept: ReadonlySet<number>): number {
    const isCleared = (id: number): boolean => id <= through && !kept.has(id)
    const names = this.store.list(FOLDER).filter((name) => isCleared(Number.parseInt(name, 10)))
    if (names.length === 0) return 0
    const batches = names.filter((name) => BATCH_FILE.test(name))
    const note = [JSON.stringify({ version: 1, through: Number(this.read().nextId) - 1 })]
    const isNoted = attempt(() => this.store.write(CLEARED_FILE, note) ?? true)
    // The small files first, so that a batch is never listed without its items.
    for (const name of new Set([...batches, ...names])) this.store.remove(`${FOLDER}/${name}`)
    // A full disk may have room for it now.
    if (!isNoted) attempt(() => this.store.write(CLEARED_FILE, note))
    return batches.length
  }

  stamp(): string {
    return this.store.stamp(FOLDER)
  }

  private summary(file: string): Batch | undefined {
    return tolerating(ABSENT, () => readHeader<{ batch: Batch }>(this.store.lines(file)).batch)
  }

  /** Undefined if the batch has not been recorded yet, is cleared, or is damaged. */
  readable(id: string): Batch | undefined {
    return ifReadable(() => this.summary(batchFile(id)))
  }

  /** The states that were written ahead of time and never reached, the latest first. */
  prepared(): Batch[] {
    return this.store
      .list(FOLDER)
      .flatMap((name) => (NEXT_FILE.test(name) && ifReadable(() => this.summary(`${FOLDER}/${name}`))) || [])
      .sort((a, b) => lastEvent(b).order - lastEvent(a).order)
  }

  /** A batch's items, a few thousand at a time. */
  private *pieces({ id, relocations = [] }: Pick<Batch, 'id' | 'relocations'>): Generator<Item[]> {
    try {
      for (const { section, records } of readPieces(this.store.lines(itemsFile(id))))
        if (section === 'items')
          yield unpackItems(records as PackedItem[]).map((item) => relocations.reduce(relocateItem, item))
    } catch (error) {
      if (!isUnreadable(error)) throw error
      throw new InputError(
        `Cannot read the record of batch ${id}, ${this.store.locate(itemsFile(id))}: ${causeOf(error)}`,
      )
    }
  }

  items(batch: Pick<Batch, 'id' | 'relocations'>): Item[] {
    const items: Item[] = []
    for (const piece of this.pieces(batch)) items.push(...piece)
    return items
  }

  /** Undefined if their record is damaged or missing. */
  readableItems(batch: Pick<Batch, 'id' | 'relocations'>): Item[] | undefined {
    try {
      return this.items(batch)
    } catch (error) {
      if (error instanceof InputError) return undefined
      throw error
    }
  }

  /** The old and new paths of a batch's first items, which are its rows, in pieces. Those left out are `skipped`. */
  *rows(batch: Batch): Generator<Row[]> {
    const leftOut = new Set(lastEvent(batch).except)
    const reason = whyLeftOut(batch)
    let first = 0
    for (const piece of this.pieces(batch)) {
      yield piece.slice(0, Math.max(0, batch.count - first)).map((item, index): Row => {
        const [from, to] = [originOf(item), item.to ?? '']
        return leftOut.has(first + index) ? { from, to, status: 'skipped', reason } : { from, to, status: 'changed' }
      })
      first += piece.length
    }
  }

  /** The files whose old or new name holds a text, whatever its case; the newest batch first. */
  *search(text: string, limit: number, unfinished: readonly Batch[]): Work<HistoryHit[]> {
    const wanted = foldName(text)
    const holdsText = (path: string): boolean => foldName(nameOf(path)).includes(wanted)
    const hits: HistoryHit[] = []
    const { batches } = this.read()
    const others = unfinished.filter(({ id }) => !batches.some((known) => known.id === id))
    for (const batch of [...others, ...batches]) {
      const doubt = others.includes(batch) ? 'The batch was interrupted, so the file may have either name' : undefined
      const earlier = hits.length
      try {
        for (const rows of this.rows(batch)) {
          for (const { from, to, reason = doubt } of rows)
            if ((holdsText(from) || holdsText(to)) && hits.push({ batch: batch.id, from, to, reason }) >= limit)
              return hits
          yield { label: 'Searching', done: hits.length }
        }
      } catch (error) {
        // A damaged record gives no hits, and does not stop the search of the others.
        if (!(error instanceof InputError)) throw error
        hits.length = earlier
      }
    }
    return hits
  }

  writeItems(id: string, items: readonly Item[]): void {
    this.store.write(itemsFile(id), encodeRecords({}, { items: packItems(items) }))
  }

  hasItems(id: string): boolean {
    return this.store.has(itemsFile(id))
  }

  /** Of a batch's files where they lie now. There are none if their record is damaged or missing, as in version 1. */
  fingerprints(id: string, count: number): Fingerprints {
    const read = (): Fingerprints => Fingerprints.read(count, readPieces(this.store.lines(fingerprintsFile(id))))
    return ifReadable(read) ?? new Fingerprints(count)
  }

  locateFingerprints(id: string): string {
    return this.store.locate(fingerprintsFile(id))
  }

  writeFingerprints(id: string, fingerprints: Fingerprints): void {
    this.store.write(fingerprintsFile(id), encodeRecords({}, fingerprints.sections()))
  }

  /** Writes a batch's next state ahead of time, so that a disk that fills up meanwhile cannot stop `commit`. */
  prepare(batch: Batch): void {
    this.store.write(nextFile(batch.id), encodeRecords({ batch }, {}))
  }

  commit(id: string): void {
    this.store.rename(nextFile(id), batchFile(id))
  }

  /** Puts a batch back to an earlier state, or takes it out if it had none. */
  restore(id: string, earlier: Batch | null): void {
    if (!earlier) {
      for (const name of [batchFile(id), nextFile(id), fingerprintsFile(id), itemsFile(id)]) this.store.remove(name)
      return
    }
    // Only if it differs, since the disk may be full.
    if (JSON.stringify(this.readable(id)) !== JSON.stringify(earlier))
      this.store.write(batchFile(id), encodeRecords({ batch: earlier }, {}))
    this.store.remove(nextFile(id))
  }
}
