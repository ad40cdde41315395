import type { Chip } from '../../shared/api/views'
import type { ReachedFolder } from '../../shared/base/entry'
import { isRoot, isWithin, joinPath, nameOf, parentOf } from '../../shared/base/paths'
import { counted } from '../../shared/base/phrases'
import type { Source } from '../disk/sources'

const FILES_CHIP = 'files'

function labelled(path: string): ReachedFolder {
  return { path, shown: isRoot(path) ? path : `${nameOf(path)}/` }
}

/** The folders and files that the user has added to the window. */
export class AddedPaths {
  /** For each real path, whether it is a folder. */
  private paths = new Map<string, boolean>()

  /** Gives the folders among them. */
  add(sources: readonly Source[]): string[] {
    for (const { folder, name } of sources) {
      this.paths.set(name === undefined ? folder.path : joinPath(folder.path, name), name === undefined)
    }
    return sources.flatMap(({ folder, name }) => (name === undefined ? folder.path : []))
  }

  get all(): string[] {
    return [...this.paths.keys()]
  }

  /** Without a chip, all are taken off. */
  remove(chip: string | undefined): void {
    for (const [path, isFolder] of this.paths)
      if (chip === undefined || (isFolder ? path === chip : chip === FILES_CHIP)) this.paths.delete(path)
  }

  relocate(newPathOf: (path: string) => string): void {
    this.paths = new Map([...this.paths].map(([path, isFolder]) => [newPathOf(path), isFolder]))
  }

  /** Gives a test for whether entries of a folder can still be in the list. */
  coverage(): (folder: string) => boolean {
    const tops = [...new Set([...this.paths].map(([path, isFolder]) => (isFolder ? path : parentOf(path))))]
    return (folder) => tops.some((top) => isWithin(top, folder))
  }

  chips(): Chip[] {
    const chips: Chip[] = []
    const files: string[] = []
    for (const [path, isFolder] of this.paths) {
      if (isFolder) chips.push({ id: path, label: nameOf(path) || path, kind: 'folder' })
      else files.push(path)
    }
    const label = files.length === 1 ? nameOf(files.join('')) : counted(files.length, 'file')
    return files.length > 0 ? [...chips, { id: FILES_CHIP, label, kind: 'files' }] : chips
  }

  sources(self: boolean): Source[] {
    return [...this.paths].map(([path, isFolder]) =>
      isFolder && (!self || isRoot(path))
        ? { folder: labelled(path) }
        : { folder: labelled(parentOf(path)), name: nameOf(path) },
    )
  }
}
