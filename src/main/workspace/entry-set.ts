import { ensure } from '../../shared/collections'
import type { Entry } from '../../shared/entry'

/** Entries by where they lie, so that a choice outlasts a new scan. */
export class EntrySet {
  private folders = new Map<string, Set<string>>()

  has({ folder, name }: Entry): boolean {
    return this.folders.get(folder.path)?.has(name) === true
  }

  set({ folder, name }: Entry, isIn: boolean): void {
    if (isIn) ensure(this.folders, folder.path, () => new Set()).add(name)
    else this.folders.get(folder.path)?.delete(name)
  }

  /** Keeps only the folders for which `relocate` gives a path, under that path. */
  mapFolders(relocate: (folder: string) => string | undefined): void {
    const relocated = new Map<string, Set<string>>()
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
