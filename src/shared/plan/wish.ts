import type { Entry, Folder, ReachedFolder } from '../entry'
import { pathOf } from '../entry'
import { toNfc } from '../names/characters'
import { joinName } from '../names/name'
import { joinPath } from '../paths'
import type { Name } from '../rules/row'

/** Where the rules want a row to go. */
export interface Wish {
  /** An existing folder. The row follows it if it is renamed too. */
  base: ReachedFolder
  /** Below the base. Its subfolders are those of the tree after the batch, and are made as needed. */
  path: string
  /** The length of the dot and extension at the path's end. A conflict suffix goes in front of them. */
  endingLength: number
  problem?: string
}

/** The `--into` folder: the part of it that exists, and the subfolders still to make. */
export interface Destination {
  base: ReachedFolder
  missing: string
  /** A rule targets the path, so rows keep their subfolders. */
  keepsTree: boolean
}

// Rules see NFC. Folders that they left alone keep their bytes, or look-alike folders would be made beside them.
function inOwnSpelling(path: string, folder: Folder): string {
  const own = folder.relative.split('/')
  return path
    .split('/')
    .map((part, index) => (toNfc(own[index] ?? '') === part ? (own[index] ?? part) : part))
    .join('/')
}

function problemOf(name: Name, path: string): string | undefined {
  if (name.problem) return name.problem
  if (name.stem === '' || name.stem.endsWith('/')) return 'The new name is empty'
  return path.startsWith('/') ? 'A new name cannot start with /' : undefined
}

/** A row's wish, or undefined if it stays as it is. */
export function wishOf(entry: Entry, name: Name, into: Destination | undefined): Wish | undefined {
  const joined = joinName(name)
  const isKept = joined === toNfc(entry.name)
  if (isKept && !name.problem && name.folder === undefined && !into) return undefined
  const { folder } = entry
  const subfolders =
    name.folder === undefined ? (into?.keepsTree ? folder.relative : '') : inOwnSpelling(name.folder, folder)
  const own = subfolders + (isKept ? entry.name : toNfc(joined))
  const base = into?.base ?? (name.folder === undefined ? folder : folder.root)
  const path = (into?.missing ?? '') + own
  const problem = problemOf(name, own)
  if (into && !problem && joinPath(base.path, path) === pathOf(entry)) return undefined
  const endingLength = name.extension && path.endsWith(`.${name.extension}`) ? name.extension.length + 1 : 0
  return { base, path, endingLength, problem }
}
