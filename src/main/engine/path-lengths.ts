import { InputError } from '../../shared/base/errors'
import { parentOf } from '../../shared/base/paths'
import type { Journal } from './journal'
import type { Lookup } from './lookup'
import { LONGEST_TEMPORARY_NAME } from './temporary-names'

// No path with this many characters reaches any system's limit, so most need no closer look.
const ALWAYS_SHORT = 300

/** Refuses a batch whose temporary names would make a path too long. Once hidden, such a file could not be reached to put it back. */
export function checkPathLengths({ items, steps }: Journal, lookup: Lookup): void {
  function check(item: number, path: string): void {
    if (path.length < ALWAYS_SHORT) return
    const { from, to } = items[item] ?? {}
    const folder = parentOf(from ?? to ?? path)
    const limit = lookup.volume(lookup.existingFolder(folder) ?? folder)?.pathLimit ?? Number.POSITIVE_INFINITY
    // What is made gets a temporary name again if the batch is taken back.
    if (Buffer.byteLength(path) + (from === null ? LONGEST_TEMPORARY_NAME : 0) > limit)
      throw new InputError(
        `The path of ${from ?? to} would be too long for the system on the way. Nothing was changed. Shorten the path, or take fewer of its folders at a time`,
      )
  }
  for (const list of [steps.parks, steps.moves]) for (const { item, to } of list) check(item, to)
  for (const list of [steps.stages, steps.removals]) for (const { item, path } of list) check(item, path)
}
