import { ensure } from '../../shared/base/collections'
import type { Entry } from '../../shared/base/entry'

/** The value that a name had before an edit. */
export interface EarlierValue {
  names: Map<string, unknown>
  name: string
  value: unknown
}

export type ByFolder<Value> = Map<string, Map<string, Value>>

/** Puts a value in place, or takes it out if undefined, and gives what would reverse that. */
export function putValue({ names, name, value }: EarlierValue): EarlierValue {
  const earlier = { names, name, value: names.get(name) }
  if (value === undefined) names.delete(name)
  else names.set(name, value)
  return earlier
}

/** A value for some entries, by where they lie, so that a choice outlasts a new scan. */
export class EntryMap<Value> {
  private folders: ByFolder<Value> = new Map()

  constructor(private readonly onEdit: (earlier: EarlierValue) => void) {}

  get size(): number {
    return [...this.folders.values()].reduce((sum, { size }) => sum + size, 0)
  }

  get({ folder, name }: Entry): Value | undefined {
    return this.folders.get(folder.path)?.get(name)
  }

  /** Undefined takes the entry out. */
  set(entry: Entry, value: Value | undefined): void {
    if (this.get(entry) === value) return
    this.onEdit(putValue({ names: ensure(this.folders, entry.folder.path, () => new Map()), name: entry.name, value }))
  }

  clear(): void {
    for (const names of this.folders.values())
      for (const name of names.keys()) this.onEdit(putValue({ names, name, value: undefined }))
  }

  /** Takes other values in place of all that it has, and gives those. It is no edit of the user's. */
  exchange(folders: ByFolder<Value> = new Map()): ByFolder<Value> {
    const earlier = this.folders
    this.folders = folders
    return earlier
  }

  /** Keeps only the folders for which `relocate` gives a path, under that path. */
  mapFolders(relocate: (folder: string) => string | undefined): void {
    for (const [folder, names] of this.exchange()) {
      const path = relocate(folder)
      if (path !== undefined) this.folders.set(path, names)
    }
  }
}
