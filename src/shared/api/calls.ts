import * as z from 'zod/mini'
import { LIMITS } from '../base/limits'
import type { Options } from '../base/options'
import type { Row } from '../preview/preview'
import type { DateSource } from '../rule-parts/best-date'
import type { ActionName } from './actions'
import { type HistoryListing, type HistorySearch, type Outcome, SETTLEMENTS } from './batch'
import { editSchema, rowsSchema, typedNameSchema } from './edits'
import { pathSchema as path, type Setup, setupSchema } from './setup'
import type {
  Download,
  EntryDetails,
  FolderListing,
  Line,
  PresetSummary,
  Remark,
  SequenceDetails,
  Snapshot,
  Suggestion,
} from './views'

const whole = z.int().check(z.gte(0))
const texts = z.array(z.string().check(z.maxLength(LIMITS.textLength))).check(z.maxLength(1000))
const nothing = z.strictObject({})
const span = { start: whole, count: whole.check(z.lte(500)) }

/** Ranges of lines, each from its start up to its end. `arrangement` is the version that the window saw. */
const selection = z.strictObject({ list: whole, arrangement: whole, lines: z.array(z.tuple([whole, whole])) })
const oneEntry = { list: whole, entry: whole }
/** `at` is where the batch's top folder is now. */
const retrying = { partial: z.boolean(), at: z.optional(path) }
const direction = z.enum(['undo', 'redo'])
const presetName = { name: z.string().check(z.maxLength(1000)) }

/** The calls from before `edit`, which the window no longer makes. */
export const SINGLE_EDIT_CALLS = {
  change: z.partial(setupSchema),
  addPaths: z.strictObject({ paths: z.array(path) }),
  removePaths: z.strictObject({ chip: z.optional(z.string()) }),
  trySample: nothing,
  tick: z.extend(selection, { ticked: z.boolean() }),
  untickHidden: z.strictObject({ list: whole }),
  remove: selection,
  restoreRemoved: nothing,
  move: z.extend(selection, { before: whole }),
  sortOnce: z.strictObject({ by: z.enum(['newName', 'status']), isReversed: z.boolean() }),
  toggle: z.strictObject({ arrangement: whole, line: whole }),
  typeName: z.strictObject({ ...oneEntry, name: z.nullable(typedNameSchema) }),
  clearTyped: nothing,
  answerOffer: z.strictObject({ isAccepted: z.boolean() }),
  reverseEdit: z.strictObject({ direction }),
  runCommands: nothing,
  refresh: nothing,
  loadPreset: z.strictObject(presetName),
  presetOptions: z.strictObject(presetName),
}

const what = z.enum(['name', 'path'])

/** Every call that the workspace answers, with the schema that its argument must pass. */
export const CALLS = {
  ...SINGLE_EDIT_CALLS,
  start: nothing,
  /** `number` counts the page's edits up to the last of these, and comes back in the snapshot once they are taken. */
  edit: z.strictObject({ edits: z.array(editSchema), number: whole }),
  browse: z.strictObject({ path: z.optional(path) }),
  lines: z.strictObject(span),
  texts: z.union([z.strictObject({ rows: rowsSchema, what }), z.extend(selection, { what })]),
  pairWithFiles: z.strictObject({ text: z.string() }),
  expectName: z.strictObject({ ...oneEntry, name: z.optional(typedNameSchema) }),
  suggestions: z.strictObject({ list: whole }),
  details: z.strictObject(oneEntry),
  thumbnail: z.strictObject({ ...oneEntry, isSmall: z.optional(z.boolean()) }),
  sequence: z.strictObject({ ...oneEntry, expected: z.string() }),
  tokenValues: z.strictObject({ list: whole, entry: z.optional(whole), place: whole, tokens: texts }),
  exportPreview: nothing,
  presets: nothing,
  savedPreset: z.strictObject(presetName),
  savePreset: z.strictObject({ ...presetName, replaces: z.boolean() }),
  renamePreset: z.strictObject({ ...presetName, newName: presetName.name }),
  deletePreset: z.strictObject(presetName),
  importPreset: z.strictObject({ path }),
  exportPreset: z.strictObject(presetName),
  conventions: z.strictObject({ file: z.optional(path) }),
  initConventions: nothing,
  apply: z.strictObject({ revision: whole }),
  cancel: nothing,
  history: nothing,
  searchHistory: z.strictObject({ text: z.string() }),
  clearHistory: z.strictObject({ through: z.string() }),
  exportBatch: z.strictObject({ id: z.string() }),
  batchRows: z.strictObject({ id: z.string(), ...span }),
  reverse: z.strictObject({ direction, id: z.string(), ...retrying }),
  recover: z.strictObject({ settlement: z.enum(SETTLEMENTS), id: z.optional(z.string()), ...retrying }),
}

export type CallName = keyof typeof CALLS
export type Argument<Name extends CallName> = z.output<(typeof CALLS)[Name]>
export type Selection = z.output<typeof selection>

interface Results {
  start: { setup: Setup; snapshot: Snapshot; error?: string }
  edit: Remark[]
  pairWithFiles: string
  savedPreset: string | null
  addPaths: Setup
  trySample: Setup
  answerOffer: Setup
  reverseEdit: Setup
  sortOnce: Setup
  suggestions: Suggestion[]
  browse: FolderListing
  lines: Line[]
  texts: string[]
  details: EntryDetails | undefined
  thumbnail: string | undefined
  sequence: SequenceDetails | undefined
  tokenValues: { name?: string; values: (string | null)[]; dateSource?: DateSource }
  exportPreview: Download
  presets: PresetSummary[]
  loadPreset: Setup['cards']
  presetOptions: Options
  savePreset: string
  renamePreset: string
  importPreset: string
  exportPreset: Download
  conventions: string[]
  initConventions: string
  searchHistory: HistorySearch
  exportBatch: Download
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
  /** The setup comes along when it is new. */
  changed(snapshot: Snapshot, setup: Setup | null): void
  /** A second launch has brought paths, and perhaps rules. */
  launched(setup: Setup, error: string | null): void
}

/** What the desktop app's preload script gives the page. Calls and events travel through it as JSON text. */
export interface Bridge {
  post(message: string): void
  listen(onMessage: (message: string) => void, onClose: (reason: string) => void): void
  pick(kind: 'folder' | 'files'): Promise<string[]>
  /** The path of a dropped `File`; empty if it has none. */
  pathOf(file: unknown): string
  /** Shows a file in the file manager, or opens it with its program. Gives the cause of a failure, or nothing. */
  show(how: 'reveal' | 'open', path: string): Promise<string>
  onAction(perform: (action: ActionName) => void): void
}

export const WORKSPACE_STOPPED =
  'Namesake keeps stopping. Close it and start it again: it offers to finish or roll back any batch that was under way.'

/** The code with which `serve` closes a page's socket when the page should load again. */
export const RELOAD_CODE = 4001
