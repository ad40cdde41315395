import { at } from '../../shared/base/collections'
import type { Entry } from '../../shared/base/entry'
import { each, type Work } from '../../shared/base/work'
import type { Example } from '../../shared/learn/learn'
import { type Listing, type Ticked, UNTICKED } from './file-list'

const MOST_EXAMPLES = 8

/** An entry, and its place in the listing that it was last seen in. */
export interface TypedEntry {
  entry: Entry
  index: number
}

function isSameFile(one: Entry, other: Entry | undefined): boolean {
  return one.name === other?.name && one.folder.path === other.folder.path
}

/** The entries whose names were typed since the rules last changed, oldest first. They outlast a sort and a new scan. */
export class Examples {
  /** The last that were dropped, which an undo may bring back. */
  dropped: readonly TypedEntry[] = []
  private examples: readonly TypedEntry[] = []

  get isEmpty(): boolean {
    return this.examples.length === 0
  }

  add({ entries }: Listing, index: number): void {
    const entry = at(entries, index)
    const earlier = this.examples.filter((own) => !isSameFile(entry, own.entry))
    this.examples = [...earlier, { entry, index }].slice(-MOST_EXAMPLES)
  }

  drop(): readonly TypedEntry[] {
    const { examples } = this
    if (examples.length > 0) this.dropped = examples
    this.examples = []
    return examples
  }

  restore(examples: readonly TypedEntry[]): void {
    this.examples = examples
  }

  /** Finds them in a listing. One that is no longer listed is no example. */
  *locate({ entries }: Listing): Work {
    const found: TypedEntry[] = []
    for (const example of this.examples) {
      if (isSameFile(example.entry, entries[example.index])) found.push(example)
      else yield* each(entries, (entry, index) => isSameFile(example.entry, entry) && found.push({ entry, index }))
    }
    this.examples = found
  }

  /** The ticked ones with their names, once they are located. `next` is one more, which is still being typed. */
  named({ rows, stack }: Ticked, next?: { index: number; name: string }): Example[] {
    const typed = this.examples
      .filter(({ index }) => index !== next?.index)
      .map(({ entry, index }) => ({ index, name: stack.typedName?.(entry) }))
    return [...typed, ...(next ? [next] : [])].slice(-MOST_EXAMPLES).flatMap(({ index, name }) => {
      const row = rows[index] ?? UNTICKED
      return row === UNTICKED || name === undefined ? [] : { row, name }
    })
  }
}
