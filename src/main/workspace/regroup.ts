import { at } from '../../shared/base/collections'
import type { Entry } from '../../shared/base/entry'

/** What is left of a main file and its companions without some of them, the new main file first. */
export function regrouped(main: Entry, isKept: (member: Entry) => boolean): Entry[] {
  const members = [main, ...(main.companions ?? [])]
  const kept = members.filter(isKept)
  if (kept.length === members.length || kept.length === 0) return kept
  const first: Entry = { ...at(kept, 0), main: undefined, companions: undefined }
  const others = kept.slice(1).map((member) => ({ ...member, main: first }))
  if (others.length > 0 || first.affixes) first.companions = others
  return [first, ...others]
}
