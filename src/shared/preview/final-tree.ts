import { ensure } from '../base/collections'
import type { Listed } from '../base/entry'
import { isRoot, joinPath, nameOf, parentOf } from '../base/paths'
import { nameKey, nameProblem, type Volume } from '../names/volume'
import { type DiskView, FolderContents } from './contents'

export interface Objection {
  status: 'conflict' | 'invalid'
  reason: string
}

export interface FinalName {
  folder: FinalFolder
  name: string
}

/** A folder of the tree as it will be after the batch. */
export class FinalFolder {
  /** The rows that give up a name here. */
  readonly leavers: number[] = []
  /** The same by name. Most batches take over no name, and never need it. */
  leaving: Map<string, number> | undefined
  reached: Reached | undefined
  /** Who gets each name, by its key: a row, or a folder that is made. */
  readonly claims = new Map<string, number | FinalFolder>()
  /** The folders that rows bring here, by the key of their new names. */
  readonly arrivals = new Map<string, FinalFolder>()
  /** Where the folder goes, if it is moved or made. */
  finalName: FinalName | undefined
  finalPath: string | undefined

  constructor(
    /** Its path now; undefined if it is to be made. */
    readonly path: string | undefined,
    readonly contents: () => FolderContents | { problem: string },
  ) {}
}

/** A folder that has been found, and can be read. */
export interface Reached {
  folder: FinalFolder
  contents: FolderContents
}

/** The folders after a batch: those on disk, where rows take them, and those that new names need. */
export class FinalTree {
  private readonly folders = new Map<string, FinalFolder>()
  private recent: FinalFolder | undefined

  constructor(
    private readonly view: DiskView,
    private readonly portable: boolean,
    private readonly nameOfRow: (row: number) => string,
  ) {}

  existing(path: string): FinalFolder {
    // Neighbouring rows mostly ask for the same folder.
    if (this.recent?.path !== path)
      this.recent = ensure(this.folders, path, () => new FinalFolder(path, () => this.view.contents(path)))
    return this.recent
  }

  volumes(): Map<string, Volume> {
    return new Map(
      [...this.folders].flatMap(([path, { reached }]) => (reached ? [[path, reached.contents.volume] as const] : [])),
    )
  }

  /** The row that gives up a name in a folder, if one does. */
  leaverOf(folder: FinalFolder, name: string): number | undefined {
    folder.leaving ??= new Map(folder.leavers.map((row) => [this.nameOfRow(row), row]))
    return folder.leaving.get(name)
  }

  /** Walks from an existing folder down a path's subfolders, to where its last part will lie. */
  walk(base: string, path: string): Reached | Objection {
    let reached = this.reach(this.existing(base))
    if (!path.includes('/')) return ('folder' in reached && this.invalid(reached, path)) || reached
    const parts = path.split('/')
    const name = parts.pop() ?? ''
    // Checked first, so that a row that cannot go anywhere reserves no folder.
    const early = 'folder' in reached && parts.length > 0 ? this.invalid(reached, name) : undefined
    if (early) return early
    for (const part of parts) if ('folder' in reached) reached = this.enter(reached, part)
    return ('folder' in reached && this.invalid(reached, name)) || reached
  }

  invalid({ contents }: Reached, name: string): Objection | undefined {
    const reason = nameProblem(name, contents.volume, this.portable)
    return reason ? { status: 'invalid', reason } : undefined
  }

  /** Why a name cannot be had, if it cannot. */
  taken({ folder, contents }: Reached, name: string): Objection | undefined {
    const keeper = this.keeper(folder, contents, name)
    if (keeper) return { status: 'conflict', reason: `${keeper.name} already exists` }
    const claim = folder.claims.get(nameKey(name, contents.volume))
    if (claim === undefined) return undefined
    const reason =
      typeof claim === 'number' ? `Same new name as ${this.nameOfRow(claim)}` : `${name} is needed as a folder`
    return { status: 'conflict', reason }
  }

  /** Whether a folder would lie inside itself. */
  isInsideItself(folder: FinalFolder): boolean {
    const passed = new Set<FinalFolder>()
    for (
      let finalName = this.finalNameOf(folder);
      finalName && !passed.has(finalName.folder);
      finalName = this.finalNameOf(finalName.folder)
    )
      passed.add(finalName.folder)
    return passed.has(folder)
  }

  finalPath(folder: FinalFolder): string {
    if (folder.finalPath === undefined) {
      const finalName = this.finalNameOf(folder)
      folder.finalPath = finalName ? joinPath(this.finalPath(finalName.folder), finalName.name) : (folder.path ?? '')
    }
    return folder.finalPath
  }

  private finalNameOf({ finalName, path }: FinalFolder): FinalName | undefined {
    if (finalName || path === undefined || isRoot(path)) return finalName
    return { folder: this.existing(parentOf(path)), name: nameOf(path) }
  }

  /** The entry that has a name now and will not give it up. */
  private keeper(folder: FinalFolder, contents: FolderContents, name: string): Listed | undefined {
    for (const holder of contents.holders(name)) if (this.leaverOf(folder, holder.name) === undefined) return holder
    return undefined
  }

  private reach(folder: FinalFolder): Reached | Objection {
    const contents = folder.reached?.contents ?? folder.contents()
    if ('problem' in contents) return { status: 'invalid', reason: contents.problem }
    folder.reached ??= { folder, contents }
    return folder.reached
  }

  private enter(reached: Reached, name: string): Reached | Objection {
    const { folder, contents } = reached
    const key = nameKey(name, contents.volume)
    const planned = folder.arrivals.get(key) ?? folder.claims.get(key)
    if (planned instanceof FinalFolder) return this.reach(planned)
    const keeper = this.keeper(folder, contents, name)
    if (keeper && folder.path !== undefined) {
      const path = joinPath(folder.path, keeper.name)
      const real = keeper.kind === 'link' ? this.view.linkedFolder(path) : keeper.kind === 'folder' && path
      return real
        ? this.reach(this.existing(real))
        : { status: 'conflict', reason: `${keeper.name} is a file, not a folder` }
    }
    const objection = this.invalid(reached, name) ?? this.taken(reached, name)
    if (objection) return objection
    const empty = new FolderContents(contents.volume, [])
    const made = new FinalFolder(undefined, () => empty)
    made.finalName = { folder, name }
    folder.claims.set(key, made)
    return { folder: made, contents: empty }
  }
}
