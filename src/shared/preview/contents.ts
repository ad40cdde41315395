import type { Listed } from '../base/entry'
import { foldsNames, nameKey, type Volume } from '../names/volume'

const NONE: readonly Listed[] = []

/** What a folder holds, looked up the way its volume would. */
export class FolderContents {
  // Nearly every key has one entry, which then needs no list around it.
  private byKey: Map<string, Listed | Listed[]> | undefined

  constructor(
    readonly volume: Volume,
    readonly listed: readonly Listed[],
  ) {}

  /** The entries that stand in the way of a name. Our folding is wider than some volumes', so there may be several. */
  holders(name: string): readonly Listed[] {
    if (!this.byKey) {
      this.byKey = new Map()
      for (const entry of this.listed) {
        const key = nameKey(entry.name, this.volume)
        const earlier = foldsNames(this.volume) ? this.byKey.get(key) : undefined
        this.byKey.set(key, earlier ? [earlier, entry].flat() : entry)
      }
    }
    const found = this.byKey.get(nameKey(name, this.volume))
    return found === undefined ? NONE : Array.isArray(found) ? found : [found]
  }

  /** The entry that a name leads to. */
  find(name: string): Listed | undefined {
    const holders = this.holders(name)
    return holders.find((holder) => holder.name === name) ?? holders[0]
  }
}

/** The disk as a preview sees it. */
export interface DiskView {
  /** A folder's contents, or why it cannot be read. */
  contents(folder: string): FolderContents | { problem: string }
  /** The real path of the folder that a link leads to, if it leads to one. */
  linkedFolder(link: string): string | undefined
}
