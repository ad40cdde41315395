import { at } from '../base/collections'
import { type Entry, pathOf, type ReachedFolder, shownPathOf } from '../base/entry'
import type { Item } from '../base/item'
import { below, joinPath, nameOf, parentOf } from '../base/paths'
import type { Mode } from '../base/settings'
import { each, type Work } from '../base/work'
import type { Volume } from '../names/volume'
import type { Objection, Site } from './final-tree'
import type { FreeRows } from './free-folders'
import type { Request, Seating } from './name-assignment'

export type Status = 'changed' | 'unchanged' | 'conflict' | 'invalid' | 'skipped'
export type Counts = Record<Status, number>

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

export function noCounts(): Counts {
  return { changed: 0, unchanged: 0, conflict: 0, invalid: 0, skipped: 0 }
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
    private readonly seating: Seating,
    private readonly held: ReadonlyMap<number, Objection>,
  ) {}

  static *of(request: Request, free: FreeRows, seating: Seating, held: ReadonlyMap<number, Objection>): Work<Preview> {
    const preview = new Preview(request, free, seating, held)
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
    const wanted = this.request.wishes[row]?.path ?? at(this.entries, row).name
    const seat = this.seating.seats[row]
    return seat ? wanted.slice(0, wanted.lastIndexOf('/') + 1) + seat.name : wanted
  }

  /** The row's path as listed, with what the rules and any suffix make of it, and nothing else. */
  ruledPath(row: number): string {
    const { folder } = at(this.entries, row)
    const { wishes, into } = this.request
    const base = into ? (into.keepsTree ? folder.root : folder) : (wishes[row]?.base ?? folder)
    return wishes[row] ? base.shown + this.newName(row).slice(into?.missing.length) : shownPathOf(at(this.entries, row))
  }

  row(row: number): Row {
    const entry = at(this.entries, row)
    const base = this.request.wishes[row]?.base ?? entry.folder
    return {
      from: shownPathOf(entry),
      to: this.shownFinalPath(row, base),
      status: this.status(row),
      reason: this.reason(row),
    }
  }

  change(): Change {
    const { mode } = this.request.doing
    const items: Item[] = []
    const made = new Set<Site>()
    this.entries.forEach((entry, row) => {
      if (this.status(row) !== 'changed') return
      const to = this.finalPath(row)
      const item: Item =
        mode === 'rename' ? { from: pathOf(entry), to } : { from: null, to, method: mode, source: pathOf(entry) }
      if (entry.kind === 'folder' && mode !== 'symlink') item.folder = true
      items.push(item)
      for (let site = this.seating.seats[row]?.site; site && site.path === undefined; site = site.seat?.site)
        made.add(site)
    })
    const folders = [...made].map((site): Item => ({ from: null, to: this.seating.tree.finalPath(site), folder: true }))
    return {
      mode,
      count: items.length,
      items: items.concat(folders),
      seen: {
        volumes: new Map([...this.free.volumes, ...this.seating.tree.volumes()]),
        freeFolders: new Set(this.free.volumes.keys()),
      },
    }
  }

  private shownFinalPath(row: number, base: ReachedFolder): string {
    if (this.free.isFree[row]) return base.shown + this.newName(row)
    const seat = this.seating.seats[row]
    const staysInBase = seat && this.seating.tree.finalPath(seat.site) === base.path
    return staysInBase ? base.shown + seat.name : asReached(base, this.finalPath(row))
  }

  finalPath(row: number): string {
    const { tree, seats } = this.seating
    const seat = seats[row]
    if (seat) return joinPath(tree.finalPath(seat.site), seat.name)
    const { folder, name } = at(this.entries, row)
    const wish = this.request.wishes[row]
    // Rows are free only in a batch that moves no folder.
    const base = this.free.isFree[row] ? folder.path : tree.finalPath(tree.existing((wish?.base ?? folder).path))
    return joinPath(base, wish?.path ?? name)
  }

  status(row: number): Status {
    if (this.free.isFree[row]) return 'changed'
    const objection = this.held.get(row)
    if (objection) return this.request.doing.onConflict === 'skip' ? 'skipped' : objection.status
    if (!this.seating.seats[row]) return 'unchanged'
    return this.seating.staysPut(row) && this.finalPath(row) === pathOf(at(this.entries, row)) ? 'unchanged' : 'changed'
  }
}
