import type { EntryKind, EntryStats, Listed } from '../base/entry'
import type { Answer } from '../base/facts'
import type { Progress } from '../base/work'
import type { Idea } from '../presets/suggestions'
import type { Moves } from '../preview/moves'
import type { Counts, Status } from '../preview/preview'
import type { DateSource } from '../rule-parts/best-date'
import type { RuleInput } from '../rules/registry'
import type { BatchSummary, FileProblem, Interruption } from './batch'
import type { LineRef } from './edits'

// What the workspace shows the window.

/** Something that was added: a folder, or all the single files together. */
export interface Chip {
  id: string
  label: string
  kind: 'folder' | 'files'
}

/** The packages, tools' folders and system files that a scan has passed over, and the names of the first few. */
export interface LeftAlone {
  count: number
  names: string[]
}

export interface CardReport {
  changed?: number
  warnings?: string[]
  /** What the rule has worked out. */
  note?: string
  /** The first name that it changes, and the first that it makes invalid. */
  example?: { before: string; after: string }
  failure?: { name: string; problem: string }
  /** It finds nothing, and would if it ignored case. */
  missesByCase?: boolean
  error?: { message: string; field?: string; complaint?: string; position?: number; needsConsent?: boolean }
}

/** Rules that would do something for the listed files. */
export interface Suggestion extends Idea {
  count: number
  /** The count is worked out from a sample. */
  isEstimate: boolean
  example: { before: string; after: string }
}

/** Rules learned from the typed names, and how many more files they would rename. */
export interface OfferSummary {
  rules: RuleInput[]
  count: number
  isEstimate: boolean
}

/** Something to tell the user of an edit: that it failed, or should be checked. */
export interface Remark {
  tone: 'warning' | 'danger'
  message: string
}

export interface ShownOrder {
  by: 'newName' | 'status'
  isReversed: boolean
}

/** All that the window knows of the workspace. The list itself stays there; the window asks for the lines that it shows. */
export interface Snapshot {
  /** Changes whenever any line may have. */
  version: number
  /** The number of the last of the window's edits that has been taken. */
  confirmed: number
  /** Changes whenever the disk has been read again. */
  scan: number
  /** Changes whenever entries are numbered anew. */
  list: number
  /** Changes whenever lines are numbered anew. */
  arrangement: number
  /** Names the preview once it is complete. Rename must give it. */
  revision?: number
  /** That preview changes something, and has no mistake or problem in its way. */
  mayBeApplied: boolean
  /** How many files would be left without their extension. */
  losingExtension: number
  chips: Chip[]
  recent: string[]
  listed: number
  ticked: number
  removed: number
  typed: number
  lineCount: number
  /** The entries that pass the filter and the search, and how many of them are ticked. */
  shown: { count: number; ticked: number; edit: number }
  /** No file has the search in its name, so those that pass have it in their new name. */
  searchesNewNames: boolean
  shownOrder?: ShownOrder
  /** Without a key if its line is gone. */
  cursor?: LineRef
  /** The rows that the filter or the search hides, and that would be renamed all the same. */
  hiddenChanges: number
  /** The batch whose result is on show in place of the list, and how many files it has. */
  result?: BatchSummary
  done: number
  offer?: OfferSummary
  /** How many of the conflicts would end with the offer. */
  freedByOffer: number
  edits: { canUndo: boolean; canRedo: boolean }
  /** Those of the last complete preview. */
  counts: Counts
  /** The whole path of the folder that the files go into, if one is set. */
  destination?: string
  /** Absent if no file goes to another folder. */
  moves?: Moves
  /** The deepest folder that holds all that was added. */
  topFolder?: string
  hasCounter: boolean
  cards: Record<string, CardReport>
  /** `broken` counts the rows that have no other problem. */
  convention?: { passed: number; broken: number; absent: string[]; error?: string }
  /** Bad input that belongs to no rule. */
  error?: string
  isSelectionWrong: boolean
  unreadable: { count: number; first: FileProblem[] }
  hasSubfolders: boolean
  leftAlone: LeftAlone
  /** Files that share a stem, such as a photo and its XMP, would no longer do so. */
  partsCompanions: boolean
  /** After a batch its result is on show, and the rules rest until the next edit. */
  isResting: boolean
  /** What the user has stopped before its end. */
  stopped?: 'scan' | 'reading'
  scanning?: Progress
  /** Files' contents are being read for a rule or a sort. */
  reading?: Progress
  running?: Progress
  history: { version: number; nextUndo?: BatchSummary; interruption?: Interruption; waiting: Interruption[] }
  /** The last that was made from this list. */
  lastBatch?: string
  /** Whether the files of the batch that Undo takes back are the listed ones. */
  showsNextUndo?: boolean
}

export interface LinePlace {
  /** A file's path, or the like for a heading or a sequence. It outlasts a sort and a new scan. */
  key: string
  index: number
  isSelected: boolean
  /** The number of the last edit that it is true to. */
  edit: number
}

interface ListedLine extends LinePlace {
  list: number
  /** The entry's place in the list; for a line of several, the first one's. */
  entry: number
}

interface FoldLine extends ListedLine {
  count: number
  ticked: number
  isOpen: boolean
}

interface Verdict {
  /** Given when there are several folders and no headings. */
  folderLabel?: string
  status: Status | 'unticked' | 'pending'
  reason?: string
  /** How the new name breaks the chosen convention. */
  breach?: string
  losesExtension?: boolean
  /** Where its `{date}` comes from. */
  dateSource?: DateSource
}

export interface FolderLine extends FoldLine {
  kind: 'heading'
  folder: string
  label: string
}

export interface SequenceLine extends FoldLine, Verdict {
  kind: 'sequence'
  pattern: string
  range: string
  newPattern: string
  newRange: string
  /** The pattern and range that the offered rules would give. */
  offered?: string
  /** Its first ticked frame, which is typed over to name it. */
  firstFrame?: Omit<EntryLine, keyof LinePlace> & { key: string }
  frames: number
  /** Known once the preview is complete. */
  changed?: number
  missing: number
  /** The new names have none missing. */
  closesGaps: boolean
  /** Its names look like frames, and not just like numbered files. */
  isFootage: boolean
  step: string
}

export interface EntryLine extends ListedLine, Verdict {
  kind: EntryKind
  name: string
  newName: string
  /** For a companion, its main file's name. */
  follows?: string
  /** For a main file, how many follow it. */
  companions?: number
  isFrame: boolean
  isDownloading: boolean
  isTyped: boolean
  /** The name that the offered rules would give. */
  offered?: string
  /** They were learned from this row. */
  isExample?: boolean
  /** Another likely reading of the examples would give another name. */
  isUnsure?: boolean
  /** How many further copies fill a range. */
  copies?: number
  stats?: EntryStats
}

export type Line = FolderLine | SequenceLine | EntryLine

export interface EntryDetails {
  path: string
  stats?: EntryStats
  media: Answer
  /** The name after each rule. */
  steps: { name?: string; problem?: string }[]
  typed?: string
}

export interface SequenceDetails {
  pattern: string
  frames: string
  count: number
  step: string
  missing: string
  empty: string
  emptyCount: number
  size: number
  /** For each part: 0 if all is well, 1 if a frame is missing, 2 if one is empty. */
  strip: number[]
  notations: Record<string, string>
  comparison?: { missing?: string; extra?: string; error?: string }
}

export interface FolderListing {
  path: string
  parent?: string
  /** The top folder of each drive. */
  drives: string[]
  entries: Listed[]
  /** How many more there are than those given. */
  more: number
}

export interface PresetSummary {
  name: string
  isSaved: boolean
  isSuperseded?: boolean
}

/** A file for the user to save. */
export interface Download {
  name: string
  base64: string
}
