import * as z from 'zod/mini'
import {
  type BatchSummary,
  type FileProblem,
  type HistoryListing,
  type Interruption,
  type Outcome,
  SETTLEMENTS,
} from './batch'
import type { EntryKind } from './entry'
import { LIMITS } from './limits'
import type { Listed } from './plan/contents'
import type { Counts, Row, Status } from './plan/preview'
import { type Choosing, type Doing, KINDS, LINK_CHOICES, MODES, type Ordering, POLICIES, SORTS } from './settings'
import type { Progress } from './work'

const whole = z.int().check(z.gte(0))
const path = z.string().check(z.minLength(1), z.maxLength(32_768))
const texts = z.array(z.string().check(z.maxLength(LIMITS.textLength))).check(z.maxLength(1000))
const nothing = z.strictObject({})
const span = { start: whole, count: whole.check(z.lte(500)) }

const choosing: z.ZodMiniType<Choosing> = z.strictObject({
  recursive: z.boolean(),
  minDepth: z.optional(whole),
  maxDepth: z.optional(whole),
  self: z.boolean(),
  kind: z.enum(KINDS),
  hidden: z.boolean(),
  links: z.enum(LINK_CHOICES),
  include: texts,
  exclude: texts,
  excludeFolders: texts,
  match: texts,
  skipExtensions: texts,
})
const ordering: z.ZodMiniType<Ordering> = z.strictObject({
  sort: z.enum(SORTS),
  reverse: z.boolean(),
  seed: whole,
  limit: z.optional(whole),
})
const doing: z.ZodMiniType<Doing> = z.strictObject({
  mode: z.enum(MODES),
  into: z.optional(path),
  onConflict: z.enum(POLICIES),
  portable: z.boolean(),
})
const view = z.strictObject({ filter: z.enum(['all', 'changed', 'problems', 'unchanged']), search: z.string() })
// A card's rule may be half typed. Its mistakes are reported on the card, not refused here.
const cards = z.array(z.strictObject({ id: z.string(), rule: z.unknown() })).check(z.maxLength(LIMITS.rules))
const setup = z.strictObject({ cards, choosing, ordering, doing, view })

/** An entry, or all the entries of the folder whose heading this is. `list` is the version that the window saw. */
const selection = z.strictObject({ list: whole, entry: z.optional(whole), folder: z.optional(z.string()) })

/** Every call that the window can make, with the schema that its argument must pass. */
export const CALLS = {
  start: nothing,
  change: z.partial(setup),
  addPaths: z.strictObject({ paths: z.array(path) }),
  removePaths: z.strictObject({ chip: z.string() }),
  trySample: nothing,
  browse: z.strictObject({ path: z.optional(path) }),
  lines: z.strictObject(span),
  tick: z.extend(selection, { ticked: z.boolean() }),
  remove: selection,
  restoreRemoved: nothing,
  toggleFolder: z.strictObject({ folder: z.string() }),
  refresh: nothing,
  apply: z.strictObject({ revision: whole }),
  cancel: nothing,
  history: nothing,
  batchRows: z.strictObject({ id: z.string(), ...span }),
  reverse: z.strictObject({ direction: z.enum(['undo', 'redo']), id: z.string(), partial: z.boolean() }),
  recover: z.strictObject({ settlement: z.enum(SETTLEMENTS), partial: z.boolean() }),
}

export type CallName = keyof typeof CALLS
export type Argument<Name extends CallName> = z.output<(typeof CALLS)[Name]>
export type Setup = z.output<typeof setup>
export type View = Setup['view']
export type Selection = z.output<typeof selection>

interface Results {
  start: { setup: Setup; snapshot: Snapshot; error?: string }
  trySample: Setup
  browse: FolderListing
  lines: Line[]
  apply: Outcome
  history: HistoryListing
  batchRows: Row[]
  reverse: Outcome
  recover: Outcome
}

export type Result<Name extends CallName> = Name extends keyof Results ? Results[Name] : unknown
export type Calls = { [Name in CallName]: (argument: Argument<Name>) => Result<Name> | Promise<Result<Name>> }

/** What the workspace tells the window unasked. */
export interface Events {
  changed(snapshot: Snapshot): void
}

/** Something that was added: a folder, or all the single files together. */
export interface Chip {
  id: string
  label: string
  kind: 'folder' | 'files'
}

export interface CardReport {
  changed?: number
  error?: { message: string; field?: string; complaint?: string }
}

/** All that the window knows of the workspace. The list itself stays there; the window asks for the lines that it shows. */
export interface Snapshot {
  /** Changes whenever any line may have. */
  version: number
  /** Changes whenever entries are numbered anew. */
  list: number
  /** Names the preview once it is complete. Rename must give it. */
  revision?: number
  chips: Chip[]
  listed: number
  ticked: number
  removed: number
  lineCount: number
  /** The entries that pass the filter and the search, and how many of them are ticked. */
  shown: { count: number; ticked: number }
  /** Those of the last complete preview. */
  counts: Counts
  cards: Record<string, CardReport>
  /** Bad input that belongs to no rule. */
  error?: string
  unreadable: { count: number; first: FileProblem[] }
  hasSubfolders: boolean
  /** After a batch, the list shows the disk, and the rules rest until the next edit. */
  isResting: boolean
  scanning?: Progress
  running?: Progress
  history: { version: number; nextUndo?: BatchSummary; interruption?: Interruption }
}

export interface FolderLine {
  kind: 'heading'
  list: number
  folder: string
  label: string
  count: number
  ticked: number
  isCollapsed: boolean
}

export interface EntryLine {
  kind: EntryKind
  list: number
  entry: number
  /** Given when there are several folders and no headings. */
  folderLabel?: string
  name: string
  newName: string
  status: Status | 'unticked' | 'done'
  reason?: string
}

export type Line = FolderLine | EntryLine

export interface FolderListing {
  path: string
  parent?: string
  entries: Listed[]
  /** How many more there are than those given. */
  more: number
}

/** What the desktop app's preload script gives the page. Calls and events travel through it as JSON text. */
export interface Bridge {
  post(message: string): void
  listen(onMessage: (message: string) => void, onClose: (reason: string) => void): void
  pick(kind: 'folder' | 'files'): Promise<string[]>
  /** The path of a dropped `File`; empty if it has none. */
  pathOf(file: unknown): string
}

export const WORKSPACE_STOPPED =
  'Namesake’s workspace has stopped. Start Namesake again: it offers to settle any batch that was under way.'
