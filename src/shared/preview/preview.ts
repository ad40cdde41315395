import { at } from '../base/collections'
import { type Entry, pathOf, type ReachedFolder, shownPathOf } from '../base/entry'
import type { Item } from '../base/item'
import { below, joinPath, nameOf, parentOf } from '../base/paths'
import type { Mode } from '../base/settings'
import { each, type Work } from '../base/work'
import type { Volume } from '../names/volume'
import type { FinalFolder } from './final-tree'
import type { FreeRows } from './free-folders'
import type { NameAssignment, Request } from './name-assignment'

export type Status = 'changed' | 'unchanged' | 'conflict' | 'invalid' | 'skipped'
export type Counts = Record<Status, number>

/** Why a row does not get the name that it wants. */
export interface Held {
  status: 'conflict' | 'invalid' | 'skipped'
  reason: string
}

/** A row as the command line prints it. */
export interface Row {
  from: string
  to: string
  status: Status
  reason?: string
}

/** What the engine is asked to do. The first `count` items are the rows; the others are folders that they need. */
export interface Change {
  mode: Mode
  count: number
  items: Item[]
  seen?: Seen
}

/** What the preview has found out, so that the engine need not read each folder again. */
export interface Seen {
  volumes: ReadonlyMap<string, Volume>
  /** The folders in which no new name is held by anything now. */
  freeFolders: ReadonlySet<string>
}

const NO_ROWS: readonly number[] = []
const NO_FOLDERS: readonly FinalFolder[] = []

export function noCounts(): Counts {
  return { changed: 0, unchanged: 0, conflict: 0, invalid: 0, skipped: 0 }
}

/** A folder and those above it, as far as they do not exist yet. */
function foldersToMake(folder: FinalFolder | undefined): readonly FinalFolder[] {
  return folder && folder.path === undefined ? [folder, ...foldersToMake(folder.finalName?.folder)] : NO_FOLDERS
}

// Goes up from a folder for as long as the way the user wrote it follows the real path.
function asReached({ path, shown }: ReachedFolder, finalPath: string): string {
  const rest = below(path, finalPath)
  if (rest !== undefined) return shown + rest
  const last = `${nameOf(path)}/`
  if (last === '/' || !`/${shown}`.endsWith(`/${last}`)) return finalPath
  return asReached({ path: parentOf(path), shown: shown.slice(0, -last.length) }, finalPath)
}

/** Every row's new name and status. */
export class Preview {
  readonly counts = noCounts()

  private constructor(
    private readonly request: Request,
    private readonly free: FreeRows,
    private readonly assignment: NameAssignment,
    private readonly held: ReadonlyMap<number, Held>,
  ) {}

  static *of(
    request: Request,
    free: FreeRows,
    assignment: NameAssignment,
    held: ReadonlyMap<number, Held>,
  ): Work<Preview> {
    const preview = new Preview(request, free, assignment, held)
    yield* each(request.entries, (_, row) => preview.counts[preview.status(row)]++)
    return preview
  }

  get entries(): readonly Entry[] {
    return this.request.entries
  }

  get mode(): Mode {
    return this.request.doing.mode
  }

  get isBlocked(): boolean {
    return this.counts.conflict + this.counts.invalid > 0
  }

  /** The rows that would be left without their extension, though no rule is meant to remove it. */
  losingExtension(): number[] {
    return [...(this.request.losingExtension ?? [])].filter((row) => this.status(row) === 'changed')
  }

  losesExtension(row: number): boolean {
    return this.request.losingExtension?.has(row) === true && this.status(row) === 'changed'
  }

  reason(row: number): string | undefined {
    return this.held.get(row)?.reason
  }

  /** The further rows of a file that fills a range. */
  repeatsOf(row: number): readonly number[] {
    return this.request.repeats?.get(row) ?? NO_ROWS
  }

  /** The row that speaks for a row and its repeats: one with a problem, else one that changes. */
  worstOf(row: number): number {
    const repeats = this.repeatsOf(row)
    if (repeats.length === 0 || this.held.has(row)) return row
    return (
      repeats.find((repeat) => this.held.has(repeat)) ??
      repeats.find((repeat) => this.status(repeat) === 'changed') ??
      row
    )
  }

  /** The name that a row gets or wanted, with any subfolders that the rules put in front. */
  newName(row: number): string {
    const path = this.request.wantedNames[row]?.path ?? at(this.entries, row).name
    const finalName = this.assignment.finalNames[row]
    return finalName ? path.slice(0, path.lastIndexOf('/') + 1) + finalName.name : path
  }

  /** The row's path as listed, with what the rules and any suffix make of it, and nothing else. */
  ruledPath(row: number): string {
    const { folder } = at(this.entries, row)
    const { wantedNames, into } = this.request
    const base = into ? (into.keepsTree ? folder.root : folder) : (wantedNames[row]?.base ?? folder)
    return wantedNames[row]
      ? base.shown + this.newName(row).slice(into?.missing.length)
      : shownPathOf(at(this.entries, row))
  }

  row(row: number): Row {
    const entry = at(this.entries, row)
    const base = this.request.wantedNames[row]?.base ?? entry.folder
    return {
      from: shownPathOf(entry),
      to: this.shownFinalPath(row, base),
      status: this.status(row),
      reason: this.reason(row),
    }
  }

  /** For each folder that rows go into from elsewhere, how many; and the folders that must be made for them. */
  *arrivals(): Work<{ arrivals: Map<string, number>; made: Set<string> }> {
    const { tree, finalNames } = this.assignment
    const counts = new Map<FinalFolder, number>()
    yield* each(finalNames, (finalName, row) => {
      const destination = finalName?.folder
      if (
        destination &&
        destination !== tree.existing(at(this.entries, row).folder.path) &&
        this.status(row) === 'changed'
      )
        counts.set(destination, (counts.get(destination) ?? 0) + 1)
    })
    return {
      arrivals: new Map([...counts].map(([folder, count]) => [tree.finalPath(folder), count])),
      made: new Set([...counts.keys()].flatMap(foldersToMake).map((folder) => tree.finalPath(folder))),
    }
  }

  change(): Change {
    const { mode } = this.request.doing
    const items: Item[] = []
    const made = new Set<FinalFolder>()
    this.entries.forEach((entry, row) => {
      if (this.status(row) !== 'changed') return
      const to = this.finalPath(row)
      const item: Item =
        mode === 'rename' ? { from: pathOf(entry), to } : { from: null, to, method: mode, source: pathOf(entry) }
      if (entry.kind === 'folder' && mode !== 'symlink') item.folder = true
      items.push(item)
      for (const folder of foldersToMake(this.assignment.finalNames[row]?.folder)) made.add(folder)
    })
    const folders = [...made].map(
      (folder): Item => ({ from: null, to: this.assignment.tree.finalPath(folder), folder: true }),
    )
    return {
      mode,
      count: items.length,
      items: items.concat(folders),
      seen: {
        volumes: new Map([...this.free.volumes, ...this.assignment.tree.volumes()]),
        freeFolders: new Set(this.free.volumes.keys()),
      },
    }
  }

  private shownFinalPath(row: number, base: ReachedFolder): string {
    if (this.free.isFree[row]) return base.shown + this.newName(row)
    const finalName = this.assignment.finalNames[row]
    const staysInBase = finalName && this.assignment.tree.finalPath(finalName.folder) === base.path
    return staysInBase ? base.shown + finalName.name : asReached(base, this.finalPath(row))
  }

  finalPath(row: number): string {
    const { tree, finalNames } = this.assignment
    const finalName = finalNames[row]
    if (finalName) return joinPath(tree.finalPath(finalName.folder), finalName.name)
    const { folder, name } = at(this.entries, row)
    const wanted = this.request.wantedNames[row]
    // Rows are free only in a batch that moves no folder.
    const base = this.free.isFree[row] ? folder.path : tree.finalPath(tree.existing((wanted?.base ?? folder).path))
    return joinPath(base, wanted?.path ?? name)
  }

  /** Where a file that is no row ends up: its folder may move. */
  finalPathBeside(folder: ReachedFolder, name: string): string {
    const { tree } = this.assignment
    return joinPath(tree.finalPath(tree.existing(folder.path)), name)
  }

  status(row: number): Status {
    if (this.free.isFree[row]) return 'changed'
    const objection = this.held.get(row)
    if (objection) return objection.status
    if (!this.assignment.finalNames[row]) return 'unchanged'
    return this.assignment.staysPut(row) && this.finalPath(row) === pathOf(at(this.entries, row))
      ? 'unchanged'
      : 'changed'
  }
}
