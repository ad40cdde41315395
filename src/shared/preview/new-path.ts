import { at } from '../base/collections'
import { pathOf } from '../base/entry'
import { joinPath, nameOf, parentOf } from '../base/paths'
import type { Doing } from '../base/settings'
import { nameKey } from '../names/volume'
import type { Name } from '../rule-parts/row'
import type { RuleStack } from '../stack/stack'
import type { DiskView, FolderContents } from './contents'
import { type Destination, wantedNameOf } from './wanted-name'

/** What counters need to know to go around the names that are on disk. */
export interface Surroundings {
  stack: RuleStack
  into: Destination | undefined
  doing: Doing
  view: DiskView
}

/** Where a new name would lie. */
export interface NewPath {
  folder: string
  name: string
  /** Equal for two names that would clash. */
  key: string
  /** Undefined if the folder is yet to be made. */
  contents: FolderContents | undefined
}

/** Undefined for an invalid name. */
export function newPathOf({ stack, into, view }: Surroundings, row: number, name: Name): NewPath | undefined {
  const entry = at(stack.context.entries, row)
  const wanted = wantedNameOf(entry, name, into)
  if (wanted?.problem) return undefined
  const path = wanted ? joinPath(wanted.base.path, wanted.path) : pathOf(entry)
  const folder = parentOf(path)
  const read = view.contents(folder)
  const contents = 'problem' in read ? undefined : read
  const own = nameOf(path)
  return { folder, name: own, contents, key: joinPath(folder, contents ? nameKey(own, contents.volume) : own) }
}
