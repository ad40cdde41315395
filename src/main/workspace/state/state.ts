import { DEFAULT_SETUP, type Setup } from '../../../shared/api/setup'
import type { ShownOrder } from '../../../shared/api/views'
import { AddedPaths } from './added-paths'
import { FileMap, type Place } from './file-map'

/** A file whose typed name rules may be learned from, and where in the list it was last seen. */
export interface ExampleFile {
  file: Place
  index: number
}

/** The files, and what the user has done to single ones. */
export interface ListState {
  added: AddedPaths
  /** A file without a tick of its own goes by its main file, and that is ticked unless it is still downloading. */
  ticks: FileMap<boolean>
  removed: FileMap<true>
  typed: FileMap<string>
  /** The places that rows were dragged into. They hold while the list is sorted as given. */
  ranks: FileMap<number>
  /** Typed since the rules last changed, oldest first. */
  examples: readonly ExampleFile[]
  /** The batches that were made from this list, each with the typed names that it used up, for its undo. */
  batches: readonly (Pick<ListState, 'typed' | 'examples'> & { id: string; isUndone: boolean })[]
}

/** All that a window shows follows from this and from the disk. It never changes: an edit makes another. */
export interface State {
  setup: Setup
  list: ListState
  /** The keys of the folders that the user has closed, and of the sequences that they have opened. */
  toggled: ReadonlySet<string>
  /** An order in which the rows are only shown. Counters keep to the list's own. */
  shownOrder?: ShownOrder & { ranks: FileMap<number> }
  /** The batch whose result is on show in place of the list. The rules rest meanwhile. */
  result?: string
  /** Counts the times that the disk is to be read again. */
  refreshes: number
  /** Counts the times that the user has let templates run their programs. The next edit ends that. */
  commandRuns: number
  mayRunCommands: boolean
}

export const EMPTY_LIST: ListState = {
  added: new AddedPaths(),
  ticks: new FileMap(),
  removed: new FileMap(),
  typed: new FileMap(),
  ranks: new FileMap(),
  examples: [],
  batches: [],
}

export const FIRST_STATE: State = {
  setup: DEFAULT_SETUP,
  list: EMPTY_LIST,
  toggled: new Set(),
  refreshes: 0,
  commandRuns: 0,
  mayRunCommands: false,
}

export function lastBatchOf({ batches }: ListState): string | undefined {
  return batches.filter(({ isUndone }) => !isUndone).at(-1)?.id
}
