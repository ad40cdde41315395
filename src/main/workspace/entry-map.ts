import { ensure } from '../../shared/base/collections'
import type { Entry } from '../../shared/base/entry'

/** A value for some entries, by where they lie, so that a choice outlasts a new scan. */
export class EntryMap<Value> {
  private folders = new Map<string, Map<string, Value>>()

  get size(): number {
    return [...this.folders.values()].reduce((sum, { size }) => sum + size, 0)
  }

  get({ folder, name }: Entry): Value | undefined {
    return this.folders.get(folder.path)?.get(name)
  }

  /** Undefined takes the entry out. */
  set({ folder, name }: Entry, value: Value | undefined): void {
    if (value === undefined) this.folders.get(folder.path)?.delete(name)
    else ensure(this.folders, folder.path, () => new Map()).set(name, value)
  }

  /** Keeps only the folders for which `relocate` gives a path, under that path. */
  mapFolders(relocate: (folder: string) => string | undefined): void {
    const relocated = new Map<string, Map<string, Value>>()
    for (const [folder, names] of this.folders) {
      const path = relocate(folder)
      if (path !== undefined) relocated.set(path, names)
    }
    this.folders = relocated
  }

  clear(): void {
    this.folders.clear()
  }
}
