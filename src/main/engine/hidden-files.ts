import type { FileProblem } from '../../shared/api/batch'
import { ensure } from '../../shared/base/collections'
import { joinPath, nameOf, parentOf } from '../../shared/base/paths'
import { Layout, type Location, NO_ANCHOR } from '../../shared/plan/layout'
import type { ItemPath } from '../../shared/plan/steps'
import type { Disk } from '../disk/disk'
import { attempt } from '../disk/errors'
import type { Journal, OpenJournal } from './journal'
import { hasFileId, hasSizeAndTime } from './likeness'
import { Lookup } from './lookup'
import { realPathOf } from './temporary-files'
import { isTemporary } from './temporary-names'

// The history waits for the search. What it misses stays on record.
const MOST_FOLDERS_SEARCHED = 2000

/** What has become of a journal's temporary names. Those in neither list are known not to be in use. */
export interface HiddenFiles {
  found: ItemPath[]
  /** Their folder was not found either, so they may still be in it. With their paths at the time. */
  unfound: ItemPath[]
}

/** Every temporary name that a journal gives or has inherited, with its path at the time. */
export function temporaryNamesOf({ steps, items, discards }: Journal): ItemPath[] {
  const inherited = items.flatMap(({ from }, item) => (from && isTemporary(from) ? { item, path: from } : []))
  const given = [...steps.parks, ...steps.moves].flatMap(({ item, to }) => (isTemporary(to) ? { item, path: to } : []))
  return [...discards, ...inherited, ...steps.stages, ...given]
}

/**
 * Looks in the batch's own folders. This trusts no reading of how far the batch came: it tries every name of each
 * folder above. Also gives the files that are `missing`, being recognised under none of their names.
 */
export function findInPlace(disk: Disk, { journal, phase }: OpenJournal): HiddenFiles & { missing: ItemPath[] } {
  const files = temporaryNamesOf(journal)
  if (files.length === 0) return { found: [], unfound: [], missing: [] }
  const { goal, fingerprints } = journal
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
  const homeOf = (item: number): Location => layout.oldLocation(item) ?? layout.outermostNewLocation(item)
  const endsOf = (item: number): string[] => [layout.oldLocation(item), layout.newLocation(item)].flatMap(pathsOf)
  const beside = (item: number, name: string): string[] =>
    pathsOf(homeOf(item)).map((path) => joinPath(parentOf(path), name))
  function pathsOfFolder(item: number): string[] {
    return ensure(folders, item, () => {
      // A folder can go into one that it held, which would lead back here.
      folders.set(item, [])
      const name = temporaryNames.get(item)
      return existing([...endsOf(item), ...(name ? beside(item, name) : [])])
    })
  }

  const comesAndGoes = (item: number): boolean => !goal[item]?.from || !goal[item].to
  /** Undefined if there is nothing to go by. */
  function isItemAt(item: number, path: string): boolean | undefined {
    const [noted, now] = [fingerprints.get(item), attempt(() => disk.facts(path))]
    if (!noted || !now) return undefined
    if (hasFileId(noted, now)) return true
    if (now.kind !== 'folder') return hasSizeAndTime(noted, now)
    return noted.fileId && now.fileId ? false : hasSizeAndTime(noted, now) || undefined
  }
  const isInSight = (item: number): boolean =>
    endsOf(item).some((path) => lookup.find(path) && isItemAt(item, path) !== false)

  /** Whether an item's folder was seen. Another may have taken its name: its id tells, or else the item itself. */
  function wasFolderSeen(item: number): boolean {
    const { anchor, rest } = homeOf(item)
    const isAnchored = anchor !== NO_ANCHOR
    // The batch may have removed the folder, or made it anew with another id.
    if (isAnchored && comesAndGoes(anchor) && phase === 'removing' && wasFolderSeen(anchor)) return true
    if (isAnchored && !goal[anchor]?.from) return pathsOfFolder(anchor).length > 0
    const places = isAnchored
      ? pathsOfFolder(anchor).flatMap((path) => (isItemAt(anchor, path) === false ? [] : joinPath(path, rest)))
      : [rest]
    return places.map(parentOf).some((folder) => {
      const facts = attempt(() => disk.facts(folder))
      if (facts?.kind !== 'folder') return false
      const hasIds = facts.fileId !== 0 && fingerprints.folderIds.size > 0
      const isKnown = hasIds ? fingerprints.folderIds.has(facts.fileId) : comesAndGoes(item)
      // What the batch makes may have been made a second time.
      return isKnown || (Boolean(goal[item]?.from) && isInSight(item))
    })
  }

  // Discards are deleted before anything moves, so they have only one path.
  const discards = new Set(journal.discards)
  const placesOf = (file: ItemPath): string[] =>
    discards.has(file) ? [file.path] : beside(file.item, nameOf(file.path))
  const found = files.flatMap((file) => existing(placesOf(file)).map((path) => ({ ...file, path })))
  const foundItems = new Set(found.map(({ item }) => item))
  const others = files.filter((file) => !discards.has(file) && !foundItems.has(file.item))
  const unfound = others.filter(({ item }) => !wasFolderSeen(item))
  const missing = others.filter(({ item }) => !comesAndGoes(item) && !endsOf(item).some((path) => isItemAt(item, path)))
  return { found, unfound, missing }
}

/** The folders below some others, nearest first and on the same drive, with their ids and the temporary names in them. */
export function* foldersBelow(disk: Disk, tops: Iterable<string>): Generator<{ fileId: number; temporary: string[] }> {
  const waiting = new Map([...tops].map((top) => [top, attempt(() => disk.facts(top))?.device]))
  let count = 0
  // The loop goes on through the folders that it adds.
  for (const [folder, device] of waiting) {
    if (++count > MOST_FOLDERS_SEARCHED) return
    const facts = attempt(() => disk.facts(folder))
    const listed = facts && facts.device === device ? attempt(() => disk.contents(folder))?.listed : undefined
    if (!facts || !listed) continue
    for (const { name, kind } of listed) if (kind === 'folder') waiting.set(joinPath(folder, name), device)
    const temporary = listed.flatMap(({ name }) => (isTemporary(name) ? joinPath(folder, name) : []))
    yield { fileId: facts.fileId, temporary }
  }
}

/** Also searches the surroundings of the folders that are missing, and below `hint`, since they may have been renamed. */
export function findHiddenFiles(disk: Disk, open: OpenJournal, hint?: string): HiddenFiles {
  const { found, unfound, missing } = findInPlace(disk, open)
  const wanted = [...unfound, ...missing]
  if (wanted.length === 0) return { found, unfound }
  const { items, fingerprints, after } = open.journal
  const lookup = new Lookup(disk)
  const sought = new Map(wanted.map((file) => [nameOf(file.path), file]))
  const missingFolders = new Set(wanted.map(({ path }) => parentOf(path)))
  const tops = [hint, ...[...missingFolders].map((folder) => lookup.existingFolder(parentOf(folder))), after.top]
  // Once each of the batch's folders has been seen, none is missing. Those that it makes have no ids yet.
  const makesFolders = items.some(({ folder, from }) => folder && !from)
  const unseenIds = new Set(fingerprints.folderIds)
  for (const { fileId, temporary } of foldersBelow(
    disk,
    tops.flatMap((top) => top ?? []),
  )) {
    // A backup of the folder has the same names in it.
    const isBackup = fileId !== 0 && fingerprints.folderIds.size > 0 && !fingerprints.folderIds.has(fileId)
    for (const path of isBackup ? [] : temporary) {
      const file = sought.get(nameOf(path))
      if (!file) continue
      found.push({ item: file.item, path })
      missingFolders.delete(parentOf(file.path))
    }
    if (unseenIds.delete(fileId) && unseenIds.size === 0 && !makesFolders) missingFolders.clear()
    if (missingFolders.size === 0) break
  }
  return { found, unfound: unfound.filter(({ path }) => missingFolders.has(parentOf(path))) }
}

function describer(journal: Journal): (item: number) => string {
  const made = new Set([...journal.discards, ...journal.steps.stages].map(({ item }) => item))
  return (item) => {
    const real = realPathOf(journal, item)
    return made.has(item) ? `to become ${real}, and may be unfinished` : real
  }
}

/** Says of each hidden file what it is, after some opening words. */
export function listHidden(journal: Journal, files: readonly ItemPath[], opening: string): FileProblem[] {
  const describe = describer(journal)
  return files.map(({ item, path }) => ({ path, reason: `${opening} ${describe(item)}` }))
}

export function listUnfound(journal: Journal, files: readonly ItemPath[]): FileProblem[] {
  return listHidden(journal, files, 'Its folder was not found. If a hidden file there has this name, it is')
}
