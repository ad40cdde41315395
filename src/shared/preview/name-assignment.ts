import { at, ensure } from '../base/collections'
import { pathOf } from '../base/entry'
import { joinPath, nameOf } from '../base/paths'
import type { Doing } from '../base/settings'
import { each, type Work } from '../base/work'
import { groupRows } from '../choose/companions'
import { byteLength } from '../names/characters'
import { sortByKey } from '../names/natural-order'
import { nameKey } from '../names/volume'
import type { DiskView } from './contents'
import { type FinalFolder, type FinalName, FinalTree, type Objection, type Reached } from './final-tree'
import type { Destination, WantedName, WantedNames } from './wanted-name'

export interface Request extends WantedNames {
  doing: Doing
  into?: Destination
  view: DiskView
}

/** A row, and the folder that its wanted name leads to. */
interface Candidate {
  row: number
  name: string
  reached: Reached
}

/** One attempt to give some rows their new names, on the assumption that all of them leave their old ones. */
export class NameAssignment {
  readonly tree: FinalTree
  readonly finalNames: (FinalName | undefined)[]
  readonly objections = new Map<number, Objection>()
  /** For a row that leaves a name, the row that takes it over. */
  readonly heirs = new Map<number, number>()
  private readonly crowded: Candidate[][] = []

  constructor(
    private readonly request: Request,
    private readonly rows: readonly number[],
  ) {
    this.tree = new FinalTree(request.view, request.doing.portable, (row) => at(request.entries, row).name)
    this.finalNames = rows.length > 0 ? new Array(request.entries.length) : []
  }

  /** False if a folder would end up inside itself; then no final path exists, and the objections say which rows. */
  *run(): Work<boolean> {
    const { entries, doing } = this.request
    if (doing.mode === 'rename') yield* each(this.rows, (row) => this.home(row).leavers.push(row))
    const carriesContents = doing.mode === 'rename' || doing.mode === 'copy'
    const folders = carriesContents ? this.rows.filter((row) => at(entries, row).kind === 'folder') : []
    yield* each(
      sortByKey(folders, (row) => this.depthOf(row)),
      (row) => this.announce(row),
    )
    let group: Candidate[] = []
    yield* each(this.rows, (row, turn) => {
      const { base, path } = this.wanted(row)
      const reached = this.tree.walk(base.path, path)
      if ('folder' in reached) group.push({ row, name: path.includes('/') ? nameOf(path) : path, reached })
      else this.refuse(row, reached)
      const entry = at(entries, row)
      if (turn + 1 < this.rows.length && at(entries, at(this.rows, turn + 1)).main === (entry.main ?? entry)) return
      this.assign(group)
      group = []
    })
    const nextSuffix = new Map<FinalFolder, Map<string, number>>()
    yield* each(this.crowded, (crowd) =>
      this.assignWithSuffix(
        crowd,
        ensure(nextSuffix, at(crowd, 0).reached.folder, () => new Map()),
      ),
    )

    for (const row of folders) this.folderOf(row).finalName = this.finalNames[row]
    const knotted = folders.filter((row) => this.finalNames[row] && this.tree.isInsideItself(this.folderOf(row)))
    if (knotted.length > 0) this.objections.clear()
    for (const row of knotted) this.refuse(row, { status: 'invalid', reason: 'A folder cannot go inside itself' })
    if (knotted.length === 0) yield* each(this.rows, (row) => this.checkPathLength(row))
    return knotted.length === 0
  }

  /** Whether a row's final name is the one that it has now. */
  staysPut(row: number, finalName: FinalName | undefined = this.finalNames[row]): boolean {
    return finalName?.name === at(this.request.entries, row).name && finalName.folder === this.home(row)
  }

  private home(row: number): FinalFolder {
    return this.tree.existing(at(this.request.entries, row).folder.path)
  }

  private folderOf(row: number): FinalFolder {
    return this.tree.existing(pathOf(at(this.request.entries, row)))
  }

  private wanted(row: number): WantedName {
    return at(this.request.wantedNames, row) as WantedName
  }

  private depthOf(row: number): number {
    const { base, path } = this.wanted(row)
    return joinPath(base.path, path).split('/').length
  }

  // Paths through a folder's new name must lead into that folder, whichever row comes first.
  private announce(row: number): void {
    const { base, path } = this.wanted(row)
    const reached = this.tree.walk(base.path, path)
    if (!('folder' in reached) || this.tree.taken(reached, nameOf(path))) return
    ensure(reached.folder.arrivals, nameKey(nameOf(path), reached.contents.volume), () => this.folderOf(row))
  }

  private objectionTo({ row, reached }: Candidate, name: string): Objection | undefined {
    const isCarriedAlong = this.request.doing.mode !== 'rename' && this.staysPut(row, { folder: reached.folder, name })
    return isCarriedAlong ? undefined : this.tree.taken(reached, name)
  }

  /** Names a row, or a main file with its companions, which take a suffix all together or not at all. */
  private assign(group: Candidate[]): void {
    const { doing, entries } = this.request
    const needsSuffix =
      doing.onConflict === 'suffix' && group.some((candidate) => this.objectionTo(candidate, candidate.name))
    if (needsSuffix && group.length === groupRows(entries, at(group, 0).row).length) this.crowded.push(group)
    else for (const candidate of group) this.assignAs(candidate, candidate.name)
  }

  private assignAs(candidate: Candidate, name: string): void {
    const objection = this.objectionTo(candidate, name)
    if (objection) this.refuse(candidate.row, objection)
    else this.claim(candidate.row, candidate.reached, name)
  }

  // Each name remembers its next number, so that any count of rows wanting it takes one pass.
  private assignWithSuffix(group: readonly Candidate[], nextSuffix: Map<string, number>): void {
    const withSuffix = (candidate: Candidate, number: number): string => {
      const { endingLength, suffixBase: name = candidate.name } = this.wanted(candidate.row)
      const cut = Math.max(0, name.length - endingLength)
      return `${name.slice(0, cut)} (${number})${name.slice(cut)}`
    }
    const key = group.map(({ name, reached }) => nameKey(name, reached.contents.volume)).join('/')
    let number = nextSuffix.get(key) ?? 2
    while (group.some((candidate) => this.tree.taken(candidate.reached, withSuffix(candidate, number)))) number++
    nextSuffix.set(key, number)
    for (const candidate of group) {
      const objection = this.tree.invalid(candidate.reached, withSuffix(candidate, number))
      if (objection) this.refuse(candidate.row, objection)
      else this.assignAs(candidate, withSuffix(candidate, number))
    }
  }

  private claim(row: number, { folder, contents }: Reached, name: string): void {
    folder.claims.set(nameKey(name, contents.volume), row)
    this.finalNames[row] = { folder, name }
    for (const holder of folder.leaving ? contents.holders(name) : []) {
      const leaver = this.tree.leaverOf(folder, holder.name)
      if (leaver !== undefined) this.heirs.set(leaver, row)
    }
  }

  private checkPathLength(row: number): void {
    const finalName = this.finalNames[row]
    const contents = finalName?.folder.reached?.contents ?? finalName?.folder.contents()
    if (!finalName || !contents || 'problem' in contents) return
    const { pathLimit } = contents.volume
    const path = this.tree.finalPath(finalName.folder)
    // No UTF-16 unit takes more than three bytes, so most paths need no counting.
    if (
      (path.length + finalName.name.length + 1) * 3 <= pathLimit ||
      byteLength(joinPath(path, finalName.name)) <= pathLimit
    )
      return
    this.refuse(row, { status: 'invalid', reason: `The whole path would be longer than ${pathLimit} bytes` })
  }

  private refuse(row: number, objection: Objection): void {
    this.objections.set(row, objection)
    this.finalNames[row] = undefined
  }
}
