import { formatCount } from '../base/phrases'
import type { Mode } from '../base/settings'
import type { Row } from '../preview/preview'

/** A batch as the history lists it. */
export interface BatchSummary {
  id: string
  time: string
  mode: Mode
  count: number
  /** How many of them are folders, if any. */
  folders?: number
  state: 'done' | 'undone' | 'interrupted'
  folder: string
  example: { from: string; to: string }
  /** The rows that a partial recovery, undo or redo left out. */
  leftOver: number
}

export interface FileProblem {
  path: string
  reason: string
}

/** A batch that was stopped before its end, and waits to be finished or rolled back. */
export interface Interruption {
  /** What was under way, or why that cannot be told. */
  description: string
  /** Absent if the journal is damaged. */
  batch?: BatchSummary
  /** Says which drive or folder must come back first. Until then the batch blocks no other. */
  waitsFor?: string
  /** If the journal is damaged: the files that were found under temporary names. */
  parked?: FileProblem[]
}

/** An interrupted batch that the user gave up on. */
export interface AbandonedBatch {
  /** Absent if it cannot be taken up again. */
  id?: string
  description: string
  /** Absent if its journal is damaged or missing. */
  batch?: BatchSummary
  /** The files that it left under temporary names, each with its real name. */
  parked: FileProblem[]
}

export const SETTLEMENTS = ['finish', 'rollback', 'abandon'] as const
export type Settlement = (typeof SETTLEMENTS)[number]

/** How a batch, an undo, a redo or a recovery ended. */
export interface Outcome {
  /** `refused` changed nothing, nor did `rolled-back` but for its `problems`. `interrupted` needs a recovery. */
  result: 'done' | 'refused' | 'rolled-back' | 'interrupted'
  message: string
  batch: string | null
  /** The files that stood in the way, or were left out. */
  problems: FileProblem[]
  /** What went through, but not quite as expected. */
  warnings?: FileProblem[]
  /** The rows of the preview that were skipped, with the first few. Given in the window. */
  skipped?: { count: number; first: FileProblem[] }
  /** Whether doing only the rest is on offer. */
  canDoRest?: boolean
  /** Whether it may help to say where the batch's folder is now. */
  canLocate?: boolean
  /** With absolute paths, made as they are read. Given for an undo or a redo. */
  rows?: () => Iterable<Row>
}

export interface HistoryListing {
  /** Newest first. */
  batches: BatchSummary[]
  /** Records that cannot be read. They are kept. */
  damaged: FileProblem[]
  abandoned: AbandonedBatch[]
}

/** A file that a search of the history has found. */
export interface HistoryHit {
  batch: string
  from: string
  to: string
  /** Given if the file was left out of the batch's last action. */
  reason?: string
}

export interface HistorySearch {
  text: string
  hits: HistoryHit[]
  /** More files match than are given. */
  isCut: boolean
}

export function refusal(message: string): Outcome {
  return { result: 'refused', message, batch: null, problems: [] }
}

/** "done", or "done but for 2". */
export function describeState({ state, leftOver }: BatchSummary): string {
  return leftOver > 0 ? `${state} but for ${formatCount(leftOver)}` : state
}
