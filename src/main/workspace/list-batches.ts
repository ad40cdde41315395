import type { Examples, TypedEntry } from './examples'
import type { ByHand, FileList } from './file-list'

/** What the undo of a batch brings back. */
export interface BeforeBatch {
  byHand: ByHand
  examples: readonly TypedEntry[]
}

/** The batches that were made from a list and have not been undone. */
export class ListBatches {
  private readonly batches = new Map<string, BeforeBatch>()

  constructor(
    private readonly list: FileList,
    private readonly examples: Examples,
  ) {}

  get last(): string | undefined {
    return [...this.batches.keys()].at(-1)
  }

  has(id: string): boolean {
    return this.batches.has(id)
  }

  add(id: string, before: BeforeBatch): void {
    this.batches.set(id, before)
  }

  /** Gives the list back the names that were typed for a batch, their offer, and the order that was dragged. */
  noteUndo(id: string): void {
    const before = this.batches.get(id)
    if (!before) return
    this.batches.delete(id)
    this.list.putBack(before.byHand)
    this.examples.restore(before.examples)
  }

  clear(): void {
    this.batches.clear()
  }
}
