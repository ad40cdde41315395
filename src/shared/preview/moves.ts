import { below, commonFolder, nameOf, parentOf } from '../base/paths'
import type { Work } from '../base/work'
import { folderKey, sortByKey } from '../names/natural-order'
import type { Preview } from './preview'

const MOST_FOLDERS = 200

export interface TreeFolder {
  path: string
  name: string
  depth: number
  /** How many rows go straight into it. */
  count: number
  isNew: boolean
}

/** The rows that go to another folder, and how many such folders there are. */
export interface Moves {
  count: number
  folders: number
  /** The first of those folders with the ones above them, from the top down. */
  tree: TreeFolder[]
  /** How many of them the tree leaves out. */
  more: number
}

/** Undefined if every row stays in its folder. */
export function* movesOf(preview: Preview): Work<Moves | undefined> {
  const { arrivals, made } = yield* preview.arrivals()
  if (arrivals.size === 0) return undefined
  const shown = sortByKey([...arrivals.keys()], folderKey).slice(0, MOST_FOLDERS)
  let top = commonFolder(shown)
  // It starts at a folder that the user knows.
  while (top !== undefined && made.has(top)) top = parentOf(top)
  const tree = new Map<string, TreeFolder>()
  function add(path: string): number {
    const hasParent = top !== undefined && path !== top && below(top, path) !== undefined
    const depth = tree.get(path)?.depth ?? (hasParent ? add(parentOf(path)) + 1 : 0)
    tree.set(path, { path, name: nameOf(path) || path, depth, count: arrivals.get(path) ?? 0, isNew: made.has(path) })
    return depth
  }
  shown.forEach(add)
  const count = [...arrivals.values()].reduce((sum, own) => sum + own, 0)
  return { count, folders: arrivals.size, tree: [...tree.values()], more: arrivals.size - shown.length }
}
