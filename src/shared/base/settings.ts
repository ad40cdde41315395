export const KINDS = ['files', 'folders', 'all'] as const
export const LINK_CHOICES = ['list', 'skip', 'follow'] as const
export const SORTS = ['name', 'given', 'modified', 'created', 'size', 'taken', 'shuffle'] as const
export const MODES = ['rename', 'copy', 'symlink', 'hardlink'] as const
export const POLICIES = ['stop', 'skip', 'suffix', 'next'] as const
export const INVALID_POLICIES = ['stop', 'skip'] as const

export type Sort = (typeof SORTS)[number]
export type Mode = (typeof MODES)[number]
export type Policy = (typeof POLICIES)[number]

/** Which entries the paths stand for. */
export interface Choosing {
  recursive: boolean
  minDepth?: number
  maxDepth?: number
  /** A folder stands for itself, not for its entries. */
  self: boolean
  kind: (typeof KINDS)[number]
  hidden: boolean
  /** Enters packages and tools' folders, and lists system files. */
  system?: boolean
  links: (typeof LINK_CHOICES)[number]
  include: string[]
  exclude: string[]
  excludeFolders: string[]
  match: string[]
  /** Like `match`, but on the path below the added folder. */
  matchPath?: string[]
  skipExtensions: string[]
  /** Selection expressions. They reach into all subfolders, and give the order. */
  select: string[]
  companions: boolean
  /** Set for companions under a renumber rule, where the other files of a frame come along too. */
  wholeFrames?: boolean
}

export interface Ordering {
  sort: Sort
  reverse: boolean
  /** Makes a shuffle and random names repeatable. */
  seed?: number
  limit?: number
}

/** What is done with the new names. */
export interface Doing {
  mode: Mode
  into?: string
  onConflict: Policy
  /** Unset, invalid names are skipped only if conflicts are. */
  onInvalid?: (typeof INVALID_POLICIES)[number]
  portable: boolean
}

/** All that decides a job's result, beside its files, its rules and the names that were typed. */
export interface Settings {
  choosing: Choosing
  ordering: Ordering
  doing: Doing
}

/** How a window starts. On the command line, companions are off until asked for. */
export const DEFAULT_CHOOSING: Choosing = {
  recursive: false,
  self: false,
  kind: 'files',
  hidden: false,
  links: 'list',
  include: [],
  exclude: [],
  excludeFolders: [],
  match: [],
  skipExtensions: [],
  select: [],
  companions: true,
}

export const DEFAULT_ORDERING: Ordering = { sort: 'name', reverse: false }

export const DEFAULT_DOING: Doing = { mode: 'rename', onConflict: 'stop', portable: false }

export function entersSubfolders({ recursive, minDepth, maxDepth, select }: Choosing): boolean {
  return recursive || select.length > 0 || minDepth !== undefined || maxDepth !== undefined
}

export function randomSeed(): number {
  return Math.floor(Math.random() * 2 ** 31)
}

export function skipsInvalid({ onConflict, onInvalid }: Doing): boolean {
  return (onInvalid ?? onConflict) === 'skip'
}
