import { ensure } from '../../shared/base/collections'
import { type Entry, pathOf } from '../../shared/base/entry'
import { withCompanions } from '../../shared/choose/companions'
import { identityOf, isSameFile } from '../disk/identity'
import { isTicked } from './file-list'
import type { Scanned } from './scanner'
import { type FileMap, pathAt, placeOf } from './state/file-map'
import type { ListState } from './state/state'

// What another program's changes mean for the names and ticks that the user has set.

/** Knows the files that names were typed for, so that a name goes with its file when something else renames that. */
export class TypedFiles {
  private identities = new Map<string, string | undefined>()
  private typed: FileMap<string> | undefined
  private cursorFile: string | undefined

  /** Also the file under the cursor, whose name may be in the typing. */
  note(typed: FileMap<string>, cursorFile: string | undefined): void {
    const former = this.cursorFile
    this.cursorFile = cursorFile
    if (typed !== this.typed) {
      this.typed = typed
      const paths = [...[...typed].map(([file]) => pathAt(file)), ...(former === undefined ? [] : [former])]
      this.identities = new Map(paths.map((path) => [path, this.identities.get(path) ?? identityOf(path)]))
    }
    if (former !== undefined && former !== cursorFile && !typed.get(placeOf(former))) this.identities.delete(former)
    if (cursorFile !== undefined && !this.identities.has(cursorFile))
      this.identities.set(cursorFile, identityOf(cursorFile))
  }

  /** For when Namesake has moved the files itself, and the names have followed. */
  forget(): void {
    this.identities.clear()
    this.typed = undefined
  }

  /** The new paths of those that have moved. One that is found nowhere was saved anew or is away, and its name stays. */
  findMoves(earlier: Scanned, { scan }: Scanned): Map<string, string> {
    const lost = new Map<string, string>()
    for (const [path, known] of this.identities) {
      const now = identityOf(path)
      if (known !== undefined && !isSameFile(known, now)) lost.set(known, path)
      this.identities.set(path, now)
    }
    const moves = new Map<string, string>()
    const touched = new Map<string, boolean>()
    for (const entry of lost.size > 0 ? withCompanions(scan.entries) : []) {
      const mayHaveIt = ensure(touched, entry.folder.path, (folder) => earlier.cache.folders.hasChanged(folder))
      const from = mayHaveIt && lost.get(identityOf(pathOf(entry)) ?? '')
      if (from) moves.set(from, pathOf(entry))
    }
    return moves
  }
}

function shapeOf({ folder, name }: Entry): string {
  return `${folder.path}/${name.replace(/\d+/g, '0')}`
}

/** A file that has just come, and the one that was there which it goes by. */
interface Newcomer extends Entry {
  like: Entry
}

/** The files that have just come and are named like files that are all unticked: the next frames of such a sequence. */
export function newcomersLeftOut(ticks: FileMap<boolean>, earlier: Scanned, { scan }: Scanned): Newcomer[] {
  if (ticks.isUnused) return []
  const inMarkedFolders = (entries: Entry[]): Entry[] =>
    withCompanions(entries.filter(({ folder }) => ticks.hasFolder(folder.path)))
  const newcomers = inMarkedFolders(scan.entries).filter((entry) => ticks.get(entry) === undefined)
  if (newcomers.length === 0) return []
  const known = inMarkedFolders(earlier.scan.entries)
  const paths = new Set(known.map(pathOf))
  // A ticked one speaks for its shape, if there is any.
  const shapes = new Map<string, Entry>()
  for (const entry of known)
    if (!shapes.has(shapeOf(entry)) || isTicked(ticks, entry)) shapes.set(shapeOf(entry), entry)
  return newcomers.flatMap((entry) => {
    const like = paths.has(pathOf(entry)) ? undefined : shapes.get(shapeOf(entry))
    return like && !isTicked(ticks, like) ? { ...entry, like } : []
  })
}

export function isLeftOut({ ticks, removed }: ListState, entry: Entry): boolean {
  return removed.get(entry) === true || !isTicked(ticks, entry)
}

/**
 * The files that have just come where an unticked or removed one has gone, or under its name: each may be that file.
 * To know for sure would take a look on disk for every tick. `moves` are the files that are known for sure.
 */
export function perhapsRenamed(
  list: ListState,
  earlier: Scanned,
  { scan }: Scanned,
  moves: ReadonlyMap<string, string>,
): Newcomer[] {
  const { ticks, removed } = list
  if (ticks.isUnused && removed.isUnused) return []
  const isMarked = ({ folder }: Entry): boolean => ticks.hasFolder(folder.path) || removed.hasFolder(folder.path)
  const isLeftOutByUser = (entry: Entry): boolean => removed.get(entry) === true || ticks.get(entry) === false
  const leftOut = withCompanions(earlier.scan.entries.filter(isMarked)).filter(isLeftOutByUser)
  if (leftOut.length === 0) return []
  const listed = new Set(withCompanions(scan.entries.filter(isMarked)).map(pathOf))
  const touched = new Map<string, boolean>()
  const gone = leftOut.filter(
    (entry) =>
      !listed.has(pathOf(entry)) &&
      ensure(touched, entry.folder.path, (folder) => earlier.cache.folders.hasChanged(folder)) &&
      identityOf(pathOf(entry)) === undefined,
  )
  if (gone.length === 0) return []
  const byFolder = new Map(gone.map((entry) => [entry.folder.path, entry]))
  const byName = new Map(gone.map((entry) => [entry.name, entry]))
  const known = new Set([...withCompanions(earlier.scan.entries).map(pathOf), ...moves.values()])
  return withCompanions(scan.entries).flatMap((entry) => {
    const like = byName.get(entry.name) ?? byFolder.get(entry.folder.path)
    return like && !known.has(pathOf(entry)) && ticks.get(entry) === undefined ? { ...entry, like } : []
  })
}
