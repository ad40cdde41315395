import { ensure } from '../base/collections'
import type { Listed } from '../base/entry'
import { isRoot, joinPath, nameOf, parentOf } from '../base/paths'
import type { Volume } from '../names/volume'
import { nameKey, nameProblem } from '../names/volume'
import { type DiskView, FolderContents } from './contents'

export interface Objection {
  status: 'conflict' | 'invalid'
  reason: string
}

export interface Seat {
  site: Site
  name: string
}

/** A folder of the tree as it will be after the batch. */
export class Site {
  /** The rows that give up a name here. */
  readonly leavers: number[] = []
  /** The same by name. Most batches take over no name, and never need it. */
  leaving: Map<string, number> | undefined
  reached: Reached | undefined
  /** Who gets each name, by its key: a row, or a folder that is made. */
  readonly claims = new Map<string, number | Site>()
  /** The folders that rows bring here, by the key of their new names. */
  readonly arrivals = new Map<string, Site>()
  /** Where the folder goes, if it is moved or made. */
  seat: Seat | undefined
  finalPath: string | undefined

  constructor(
    /** Its path now; undefined if it is to be made. */
    readonly path: string | undefined,
    readonly contents: () => FolderContents | { problem: string },
  ) {}
}

/** A folder that has been found, and can be read. */
export interface Reached {
  site: Site
  contents: FolderContents
}

/** The folders after a batch: those on disk, where rows take them, and those that new names need. */
export class FinalTree {
  private readonly sites = new Map<string, Site>()
  private recent: Site | undefined

  constructor(
    private readonly view: DiskView,
    private readonly portable: boolean,
    private readonly nameOfRow: (row: number) => string,
  ) {}

  existing(path: string): Site {
    // Neighbouring rows mostly ask for the same folder.
    if (this.recent?.path !== path)
      this.recent = ensure(this.sites, path, () => new Site(path, () => this.view.contents(path)))
    return this.recent
  }

  volumes(): Map<string, Volume> {
    return new Map(
      [...this.sites].flatMap(([path, { reached }]) => (reached ? [[path, reached.contents.volume] as const] : [])),
    )
  }

  /** The row that gives up a name in a folder, if one does. */
  leaverOf(site: Site, name: string): number | undefined {
    site.leaving ??= new Map(site.leavers.map((row) => [this.nameOfRow(row), row]))
    return site.leaving.get(name)
  }

  /** Walks from an existing folder down a path's subfolders, to where its last part will lie. */
  walk(base: string, path: string): Reached | Objection {
    let reached = this.reach(this.existing(base))
    if (!path.includes('/')) return ('site' in reached && this.invalid(reached, path)) || reached
    const parts = path.split('/')
    const name = parts.pop() ?? ''
    // Checked first, so that a row that cannot go anywhere reserves no folder.
    const early = 'site' in reached && parts.length > 0 ? this.invalid(reached, name) : undefined
    if (early) return early
    for (const part of parts) if ('site' in reached) reached = this.enter(reached, part)
    return ('site' in reached && this.invalid(reached, name)) || reached
  }

  invalid({ contents }: Reached, name: string): Objection | undefined {
    const reason = nameProblem(name, contents.volume, this.portable)
    return reason ? { status: 'invalid', reason } : undefined
  }

  /** Why a name cannot be had, if it cannot. */
  taken({ site, contents }: Reached, name: string): Objection | undefined {
    const keeper = this.keeper(site, contents, name)
    if (keeper) return { status: 'conflict', reason: `${keeper.name} already exists` }
    const claim = site.claims.get(nameKey(name, contents.volume))
    if (claim === undefined) return undefined
    const reason =
      typeof claim === 'number' ? `Same new name as ${this.nameOfRow(claim)}` : `${name} is needed as a folder`
    return { status: 'conflict', reason }
  }

  /** Whether a folder would lie inside itself. */
  isInsideItself(site: Site): boolean {
    const passed = new Set<Site>()
    for (let seat = this.seatOf(site); seat && !passed.has(seat.site); seat = this.seatOf(seat.site))
      passed.add(seat.site)
    return passed.has(site)
  }

  finalPath(site: Site): string {
    if (site.finalPath === undefined) {
      const seat = this.seatOf(site)
      site.finalPath = seat ? joinPath(this.finalPath(seat.site), seat.name) : (site.path ?? '')
    }
    return site.finalPath
  }

  private seatOf({ seat, path }: Site): Seat | undefined {
    if (seat || path === undefined || isRoot(path)) return seat
    return { site: this.existing(parentOf(path)), name: nameOf(path) }
  }

  /** The entry that has a name now and will not give it up. */
  private keeper(site: Site, contents: FolderContents, name: string): Listed | undefined {
    for (const holder of contents.holders(name)) if (this.leaverOf(site, holder.name) === undefined) return holder
    return undefined
  }

  private reach(site: Site): Reached | Objection {
    const contents = site.reached?.contents ?? site.contents()
    if ('problem' in contents) return { status: 'invalid', reason: contents.problem }
    site.reached ??= { site, contents }
    return site.reached
  }

  private enter(reached: Reached, name: string): Reached | Objection {
    const { site, contents } = reached
    const key = nameKey(name, contents.volume)
    const planned = site.arrivals.get(key) ?? site.claims.get(key)
    if (planned instanceof Site) return this.reach(planned)
    const keeper = this.keeper(site, contents, name)
    if (keeper && site.path !== undefined) {
      const path = joinPath(site.path, keeper.name)
      const folder = keeper.kind === 'link' ? this.view.linkedFolder(path) : keeper.kind === 'folder' && path
      return folder
        ? this.reach(this.existing(folder))
        : { status: 'conflict', reason: `${keeper.name} is a file, not a folder` }
    }
    const objection = this.invalid(reached, name) ?? this.taken(reached, name)
    if (objection) return objection
    const empty = new FolderContents(contents.volume, [])
    const made = new Site(undefined, () => empty)
    made.seat = { site, name }
    site.claims.set(key, made)
    return { site: made, contents: empty }
  }
}
