import type { FileProblem } from '../../shared/api/batch'
import type { Item } from '../../shared/base/item'
import { joinPath, nameOf, parentOf } from '../../shared/base/paths'
import type { Work } from '../../shared/base/work'
import type { ItemPath } from '../../shared/plan/steps'
import type { Disk } from '../disk/disk'
import { doing, syncFolders } from './execution'
import type { Intent } from './journal'
import type { Positions } from './positions'
import { type Comparison, whyKeep } from './safe-removal'
import { isTemporary } from './temporary-names'

// Room for the note and a number within the shortest limit on names, even at four bytes a character.
const LONGEST_STEM = 48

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

export function originalOf({ twin, source }: Item, { paths }: Positions): string | null | undefined {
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

export function whyCopyIsKept(intent: Intent, { item }: ItemPath): string {
  const { source, twin = item } = intent.goal[item] ?? {}
  return `This is a copy of ${source ?? realPathOf(intent, twin)}, which is gone or differs from it now. It is kept`
}

export function keepOnlyCopies(disk: Disk, intent: Intent, copies: readonly ItemPath[]): FileProblem[] {
  const unfinished = new Set(
    copies.filter(({ item, path }) => (disk.facts(path)?.size ?? 0) !== intent.fingerprints.get(item)?.size),
  )
  const why = (file: ItemPath): string =>
    whyCopyIsKept(intent, file) + (unfinished.has(file) ? ', though it may be unfinished' : '')
  return makeVisible(disk, intent, copies, why)
}

/** Gives visible names to what was not removed after all. The files in a folder have kept their own. */
export function keepLateChanges(disk: Disk, intent: Intent, kept: readonly ItemPath[]): FileProblem[] {
  const why = ({ item }: ItemPath): string =>
    `This is ${realPathOf(intent, item)}, which was changed just before it was to be removed. It is kept`
  const hidden = kept.filter(({ path }) => isTemporary(path))
  return makeVisible(disk, intent, hidden, why)
}
