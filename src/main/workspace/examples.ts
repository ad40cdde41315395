import { at } from '../../shared/base/collections'
import type { Entry } from '../../shared/base/entry'
import { each, type Work } from '../../shared/base/work'
import type { Listing } from './file-list'

const MOST_EXAMPLES = 8

/** An entry, and its place in the listing that it was last seen in. */
export interface Example {
  entry: Entry
  index: number
}

function isSameFile(one: Entry, other: Entry | undefined): boolean {
  return one.name === other?.name && one.folder.path === other.folder.path
}

/** The entries whose names were typed since the rules last changed, oldest first. They outlast a sort and a new scan. */
export class Examples {
  /** The last that were dropped, which an undo may bring back. */
  dropped: readonly Example[] = []
  private examples: readonly Example[] = []

  get isEmpty(): boolean {
    return this.examples.length === 0
  }

  add({ entries }: Listing, index: number): void {
    const entry = at(entries, index)
    const earlier = this.examples.filter((own) => !isSameFile(entry, own.entry))
    this.examples = [...earlier, { entry, index }].slice(-MOST_EXAMPLES)
  }

  drop(): readonly Example[] {
    const { examples } = this
    if (examples.length > 0) this.dropped = examples
    this.examples = []
    return examples
  }

  restore(examples: readonly Example[]): void {
    this.examples = examples
  }

  /** Their places in a listing. One that is no longer listed is no example. */
  *placesIn({ entries }: Listing): Work<number[]> {
    const found: Example[] = []
    for (const example of this.examples) {
      if (isSameFile(example.entry, entries[example.index])) found.push(example)
      else yield* each(entries, (entry, index) => isSameFile(example.entry, entry) && found.push({ entry, index }))
    }
    this.examples = found
    return found.map(({ index }) => index)
  }
}
