import type { FileProblem, HistoryHit } from '../../shared/batch'
import { InputError } from '../../shared/errors'
import { foldName } from '../../shared/names/volume'
import { nameOf } from '../../shared/paths'
import type { Item } from '../../shared/plan/item'
import type { Work } from '../../shared/work'
import { each } from '../../shared/work'
import { causeOf, codeOf } from '../disk/errors'
import type { Store } from '../disk/store'
import { readJson } from '../disk/store'
import { type Batch, lastEvent, originOf } from './batch'
import { type PackedItem, packItems, unpackItems } from './packing'
import { DamagedError, decodeRecords, encodeRecords } from './records'

const FOLDER = 'history'
const BATCH_FILE = /^(\d+)\.batch\.jsonl$/

const CLEARED_FILE = `${FOLDER}/cleared.json`

function batchFile(id: string): string {
  return `${FOLDER}/${id}.batch.jsonl`
}

function itemsFile(id: string): string {
  return `${FOLDER}/${id}.items.jsonl`
}

function nextFile(id: string): string {
  return `${FOLDER}/${id}.next`
}

/** The batches that have run. Each has a small file that changes with its state, and a large one that never does. */
export class History {
  constructor(private readonly store: Store) {}

  /** Newest first. One damaged record does not hide the others. */
  read(): { batches: Batch[]; damaged: FileProblem[]; isNewestDamaged: boolean; nextId: string; nextOrder: number } {
    const ids = this.store.list(FOLDER).flatMap((name) => BATCH_FILE.exec(name)?.[1] ?? [])
    ids.sort((a, b) => Number(b) - Number(a))
    const batches: Batch[] = []
    const damaged: FileProblem[] = []
    for (const id of ids) {
      try {
        const bytes = this.store.read(batchFile(id))
        if (bytes) batches.push(decodeRecords(bytes).header.batch as Batch)
      } catch (error) {
        if (!(error instanceof DamagedError) && !codeOf(error)) throw error
        damaged.push({ path: this.store.locate(batchFile(id)), reason: `Damaged: ${causeOf(error)}` })
      }
    }
    const lastOrder = batches.reduce((highest, batch) => Math.max(highest, lastEvent(batch).order), 0)
    const lastId = Math.max(Number(ids[0] ?? 0), Number(readJson(this.store, CLEARED_FILE)?.through) || 0)
    const isNewestDamaged = ids[0] !== batches[0]?.id
    return { batches, damaged, isNewestDamaged, nextId: String(lastId + 1), nextOrder: lastOrder + 1 }
  }

  /** Forgets a batch and all before it, and gives how many there were. Their ids are never used again. */
  clear(through: number): number {
    const names = this.store.list(FOLDER).filter((name) => Number.parseInt(name, 10) <= through)
    const batches = names.filter((name) => BATCH_FILE.test(name))
    if (batches.length > 0)
      this.store.write(CLEARED_FILE, [JSON.stringify({ version: 1, through: Number(this.read().nextId) - 1 })])
    // The small files first, so that a batch is never listed without its items.
    for (const name of new Set([...batches, ...names])) this.store.remove(`${FOLDER}/${name}`)
    return batches.length
  }

  stamp(): string {
    return this.store.stamp(FOLDER)
  }

  items(id: string): Item[] {
    try {
      const bytes = this.store.read(itemsFile(id))
      if (!bytes) throw new DamagedError('it is missing')
      return unpackItems((decodeRecords(bytes).sections.get('items') ?? []) as PackedItem[])
    } catch (error) {
      if (!(error instanceof DamagedError) && !codeOf(error)) throw error
      throw new InputError(
        `Cannot read the record of batch ${id}, ${this.store.locate(itemsFile(id))}: ${causeOf(error)}`,
      )
    }
  }

  /** The files whose old or new name holds a text, whatever its case; the newest batch first. */
  *search(text: string, limit: number): Work<HistoryHit[]> {
    const wanted = foldName(text)
    const hits: HistoryHit[] = []
    for (const { id, count } of this.read().batches) {
      if (hits.length >= limit) break
      // A large record is read in one go, so the next key of a search gets its turn first.
      yield { label: 'Searching', done: hits.length }
      yield* each(this.itemsIfSound(id).slice(0, count), (item) => {
        if (hits.length >= limit) return
        const [from, to] = [originOf(item), item.to ?? '']
        if (foldName(nameOf(from)).includes(wanted) || foldName(nameOf(to)).includes(wanted))
          hits.push({ batch: id, from, to })
      })
    }
    return hits
  }

  /** None for a damaged record, which should not stop a search of the others. */
  private itemsIfSound(id: string): Item[] {
    try {
      return this.items(id)
    } catch (error) {
      if (error instanceof InputError) return []
      throw error
    }
  }

  writeItems(id: string, items: readonly Item[]): void {
    this.store.write(itemsFile(id), encodeRecords({}, { items: packItems(items) }))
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
      for (const name of [batchFile(id), nextFile(id), itemsFile(id)]) this.store.remove(name)
      return
    }
    const lines = [...encodeRecords({ batch: earlier }, {})]
    if (this.store.read(batchFile(id))?.toString() !== `${lines.join('\n')}\n`) this.store.write(batchFile(id), lines)
    this.store.remove(nextFile(id))
  }
}
