import type { Entry } from './entry'
import { InputError } from './errors'
import type { Work } from './work'

/** Something to learn from a file's content. `option` is the tag, the algorithm or the command line. */
export interface Question {
  kind: 'media' | 'taken' | 'exif' | 'hash' | 'command'
  option?: string
}

export const MEDIA: Question = { kind: 'media' }
/** When a file was taken, or the group of companions that it leads. */
export const TAKEN: Question = { kind: 'taken' }

/** What a file gave. Every field is absent where the file has no such value. */
export interface Answer {
  /** The answer to any question but `media` and `taken`. */
  text?: string
  /** The camera's clock, counted as if it stood in UTC, with any fraction of a second. */
  taken?: number
  /** Set if `taken` is a film's header time, which is UTC by the standard, and the camera's clock in some cameras. */
  isTakenInUtc?: boolean
  width?: number
  height?: number
  /** In seconds. */
  duration?: number
  camera?: string
  lens?: string
  iso?: number
  artist?: string
  album?: string
  title?: string
  track?: number
  year?: number
  /** Why the file could not be read at all. */
  problem?: string
}

/** What is known of files' contents. Nothing is read until it is asked for, and nothing twice. */
export interface Facts {
  known(entry: Entry, question: Question): Answer | undefined
  learn(entry: Entry, question: Question): Work<Answer>
}

/** A template would run a program, and the user has not said that it may. */
export class ConsentError extends InputError {}

/** One way to read a text file's bytes. */
export interface Reading {
  /** Enough of the text's start to tell how it is laid out. */
  sample: string
  /** Decodes it all, which takes a while for a large file. */
  whole(): string
  /** Given if the bytes were not Unicode, so that this reading is a guess. */
  codePage?: string
}

export const SAMPLE_LENGTH = 256 * 1024

export function readingOf(text: string): Reading {
  return { sample: text.slice(0, SAMPLE_LENGTH), whole: () => text }
}

/** A table's file: the ways to read its text, the likeliest first, or the cells of a workbook's first sheet. */
export type TableFile = { readings: readonly Reading[] } | { cells: readonly string[][] }
