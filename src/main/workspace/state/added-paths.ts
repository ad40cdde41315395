import type { Chip } from '../../../shared/api/views'
import type { ReachedFolder } from '../../../shared/base/entry'
import { commonFolder, isRoot, isWithin, joinPath, nameOf, parentOf } from '../../../shared/base/paths'
import { counted } from '../../../shared/base/phrases'
import type { Source } from '../../disk/sources'

const FILES_CHIP = 'files'

function labelled(path: string): ReachedFolder {
  return { path, shown: isRoot(path) ? path : `${nameOf(path)}/` }
}

/** The folders and files that the user has added to the window. It never changes. */
export class AddedPaths {
  /** For each real path, whether it is a folder. */
  constructor(private readonly paths: ReadonlyMap<string, boolean> = new Map()) {}

  get all(): string[] {
    return [...this.paths.keys()]
  }

  get isEmpty(): boolean {
    return this.paths.size === 0
  }

  /** The deepest folder that holds them all. */
  get top(): string | undefined {
    return commonFolder([...this.paths].map(([path, isFolder]) => (isFolder ? path : parentOf(path))))
  }

  with(sources: readonly Source[]): AddedPaths {
    const added = sources.map(
      ({ folder, name }) =>
        [name === undefined ? folder.path : joinPath(folder.path, name), name === undefined] as const,
    )
    return new AddedPaths(new Map([...this.paths, ...added]))
  }

  without(chip: string): AddedPaths {
    return new AddedPaths(
      new Map([...this.paths].filter(([path, isFolder]) => chip !== (isFolder ? path : FILES_CHIP))),
    )
  }

  moved(newPathOf: (path: string) => string): AddedPaths {
    if (this.all.every((path) => newPathOf(path) === path)) return this
    return new AddedPaths(new Map([...this.paths].map(([path, isFolder]) => [newPathOf(path), isFolder])))
  }

  /** Gives a test for whether entries of a folder can be in the list. */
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
