import { at } from '../base/collections'
import type { Item } from '../base/item'
import { parentOf } from '../base/paths'

/** Neighbouring items that only give files of one folder new names there, or else neighbours of any other kind. */
export interface ItemGroup {
  /** That folder, with a slash at its end. Undefined for the other kind. */
  prefix: string | undefined
  start: number
  end: number
}

// Several stages of a batch ask, and taking a million paths apart is not cheap.
const known = new WeakMap<readonly Item[], ItemGroup[]>()

function prefixOf({ from, to, folder, method }: Item): string | undefined {
  if (from === null || to === null || folder || method) return undefined
  const end = from.lastIndexOf('/') + 1
  const prefix = from.slice(0, end)
  return to.slice(0, end) === prefix && !to.includes('/', end) ? prefix : undefined
}

export function groupsOf(items: readonly Item[]): readonly ItemGroup[] {
  const groups = known.get(items) ?? []
  if (groups.length > 0) return groups
  items.forEach((item, index) => {
    const prefix = prefixOf(item)
    const last = groups[groups.length - 1]
    if (last && last.prefix === prefix) last.end++
    else groups.push({ prefix, start: index, end: index + 1 })
  })
  known.set(items, groups)
  return groups
}

/** Whether a batch only renames files within their folders. Those folders then have nothing to do with each other. */
export function keepsToFolders(items: readonly Item[]): boolean {
  return groupsOf(items).every(({ prefix }) => prefix !== undefined)
}

/** Of the first `count` items, enough to tell which folders they lie in: one for each group that keeps to its folder. */
export function samplesOf(items: readonly Item[], count = items.length): Item[] {
  return groupsOf(items)
    .filter(({ start }) => start < count)
    .flatMap(({ prefix, start, end }) => (prefix ? at(items, start) : items.slice(start, Math.min(end, count))))
}

/** The folders that the items lie in, go to or are copied from. */
export function foldersOf(items: readonly Item[]): Set<string> {
  const folders = new Set<string>()
  for (const { from, to, source } of samplesOf(items))
    for (const path of [from, to, source]) if (path) folders.add(parentOf(path))
  return folders
}
