import { at } from '../base/collections'
import type { Item } from '../base/item'
import { parentOf } from '../base/paths'

/** Neighbouring items that only give files of one folder new names there, or else neighbours of any other kind. */
export interface Stretch {
  /** That folder, with a slash at its end. Undefined for the other kind. */
  prefix: string | undefined
  start: number
  end: number
}

// Several stages of a batch ask, and taking a million paths apart is not cheap.
const known = new WeakMap<readonly Item[], Stretch[]>()

function prefixOf({ from, to, folder, method }: Item): string | undefined {
  if (from === null || to === null || folder || method) return undefined
  const end = from.lastIndexOf('/') + 1
  const prefix = from.slice(0, end)
  return to.slice(0, end) === prefix && !to.includes('/', end) ? prefix : undefined
}

export function stretchesOf(items: readonly Item[]): readonly Stretch[] {
  const stretches = known.get(items) ?? []
  if (stretches.length > 0) return stretches
  items.forEach((item, index) => {
    const prefix = prefixOf(item)
    const last = stretches[stretches.length - 1]
    if (last && last.prefix === prefix) last.end++
    else stretches.push({ prefix, start: index, end: index + 1 })
  })
  known.set(items, stretches)
  return stretches
}

/** Whether a batch only renames files within their folders. Those folders then have nothing to do with each other. */
export function keepsToFolders(items: readonly Item[]): boolean {
  return stretchesOf(items).every(({ prefix }) => prefix !== undefined)
}

/** Of the first `count` items, enough to tell which folders they lie in: one for each stretch that keeps to its folder. */
export function samplesOf(items: readonly Item[], count = items.length): Item[] {
  return stretchesOf(items)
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
