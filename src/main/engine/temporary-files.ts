import type { FileProblem } from '../../shared/api/batch'
import { ensure } from '../../shared/base/collections'
import type { Item } from '../../shared/base/item'
import { joinPath, nameOf, parentOf } from '../../shared/base/paths'
import type { Work } from '../../shared/base/work'
import { Layout, type Location, NO_ANCHOR } from '../../shared/plan/layout'
import type { ItemPath } from '../../shared/plan/steps'
import type { Disk } from '../disk/disk'
import { doing, syncFolders } from './execution'
import type { Intent, Journal } from './journal'
import { Lookup } from './lookup'
import type { Positions } from './positions'
import { type Comparison, whyKeep } from './safe-removal'
import { isTemporary } from './temporary-names'

// Room for the note and a number within the shortest limit on names, even at four bytes a character.
const LONGEST_STEM = 48

/** Every temporary name that a journal gives or has inherited, with its path at the time. */
export function temporaryNamesOf({ steps, items, discards }: Journal): ItemPath[] {
  const inherited = items.flatMap(({ from }, item) => (from && isTemporary(from) ? { item, path: from } : []))
  const given = [...steps.parks, ...steps.moves].flatMap(({ item, to }) => (isTemporary(to) ? { item, path: to } : []))
  return [...discards, ...inherited, ...steps.stages, ...given]
}

/** Those that are on the disk. This trusts no reading of how far the batch came: it tries every name of each folder above. */
export function findTemporaryFiles(disk: Disk, journal: Journal): ItemPath[] {
  const files = temporaryNamesOf(journal)
  if (files.length === 0) return []
  const layout = new Layout(journal.items)
  const temporaryNames = new Map(files.map(({ item, path }) => [item, nameOf(path)]))
  const folders = new Map<number, string[]>()
  const lookup = new Lookup(disk)
  const existing = (paths: string[]): string[] => [...new Set(paths)].filter((path) => lookup.find(path))
  const pathsOf = (location: Location | null): string[] =>
    !location
      ? []
      : location.anchor === NO_ANCHOR
        ? [location.rest]
        : pathsOfFolder(location.anchor).map((path) => joinPath(path, location.rest))
  const beside = (item: number, name: string): string[] =>
    pathsOf(layout.oldLocation(item) ?? layout.outermostNewLocation(item)).map((path) => joinPath(parentOf(path), name))
  function pathsOfFolder(item: number): string[] {
    return ensure(folders, item, () => {
      // A folder can go into one that it held, which would lead back here.
      folders.set(item, [])
      const name = temporaryNames.get(item)
      return existing([
        ...pathsOf(layout.oldLocation(item)),
        ...pathsOf(layout.newLocation(item)),
        ...(name ? beside(item, name) : []),
      ])
    })
  }
  // Discards are deleted before anything moves, so they have only one path.
  const discards = new Set(journal.discards)
  return files.flatMap((file) =>
    existing(discards.has(file) ? [file.path] : beside(file.item, nameOf(file.path))).map((path) => ({
      ...file,
      path,
    })),
  )
}

/** The path that the user knows an item by. */
export function realPathOf({ goal }: Intent, item: number): string {
  return goal[item]?.from ?? goal[item]?.to ?? 'folder'
}

/** "IMG_1 (recovered).jpg" beside a temporary file, with a number if that is taken or in `given`, which it joins. */
export function visiblePath(disk: Disk, intent: Intent, { item, path }: ItemPath, given: Set<string>): string {
  const [, stem = '', extension = ''] = /^\.*(.*?)(\.[^.]{1,8})?$/s.exec(nameOf(realPathOf(intent, item))) ?? []
  for (let number = 1; ; number++) {
    const note = number > 1 ? `recovered ${number}` : 'recovered'
    const visible = joinPath(parentOf(path), `${[...stem].slice(0, LONGEST_STEM).join('')} (${note})${extension}`)
    if (given.has(visible) || disk.facts(visible)) continue
    given.add(visible)
    return visible
  }
}

/** Gives temporary files visible names at once, and says where they are. */
export function makeVisible(
  disk: Disk,
  intent: Intent,
  files: readonly ItemPath[],
  why: (file: ItemPath) => string,
): FileProblem[] {
  const given = new Set<string>()
  const deepestFirst = [...files].sort((a, b) => b.path.length - a.path.length)
  const kept = deepestFirst.map((file) => {
    const path = visiblePath(disk, intent, file, given)
    doing(`rename ${file.path} to ${path}`, () => disk.move(file.path, path))
    return { path, reason: why(file) }
  })
  syncFolders(disk, new Set(kept.map(({ path }) => parentOf(path)).filter((folder) => disk.facts(folder))))
  return kept.reverse()
}

function originalOf({ twin, source }: Item, { paths }: Positions): string | null | undefined {
  return twin === undefined ? source : paths[twin]
}

/** Parts what was made and never placed into what can be deleted, and copies that may be all that is left of a file. */
export function* sortUnplaced(
  disk: Disk,
  intent: Intent,
  positions: Positions,
  comparison: Comparison,
): Work<{ discards: ItemPath[]; onlyCopies: ItemPath[] }> {
  function* isSpare({ item, path }: ItemPath): Work<boolean> {
    const [made, copy] = [intent.goal[item], disk.facts(path)]
    if (!made || made.folder || made.method === 'symlink' || !copy) return true
    const original = originalOf(made, positions)
    const facts = original ? disk.facts(original) : undefined
    const isUnfinished = copy.size < ((intent.fingerprints.get(item) ?? facts)?.size ?? 0)
    if (isUnfinished && (copy.size === 0 || (original && facts && (yield* disk.startsWith(original, path)))))
      return true
    return (yield* whyKeep(disk, made, path, original, comparison)) === undefined
  }
  const sorted: { discards: ItemPath[]; onlyCopies: ItemPath[] } = { discards: [], onlyCopies: [] }
  for (const file of positions.unplaced) sorted[(yield* isSpare(file)) ? 'discards' : 'onlyCopies'].push(file)
  return sorted
}

export function keepOnlyCopies(disk: Disk, intent: Intent, copies: readonly ItemPath[]): FileProblem[] {
  const unfinished = new Set(
    copies.filter(({ item, path }) => (disk.facts(path)?.size ?? 0) !== intent.fingerprints.get(item)?.size),
  )
  return makeVisible(disk, intent, copies, (file) => {
    const { source, twin = file.item } = intent.goal[file.item] ?? {}
    const doubt = unfinished.has(file) ? ', though it may be unfinished' : ''
    return `This is a copy of ${source ?? realPathOf(intent, twin)}, which is gone or has changed. It is kept${doubt}`
  })
}
