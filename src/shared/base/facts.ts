import type { Entry } from './entry'
import { InputError } from './errors'
import type { Work } from './work'

/**
 * Something to learn from a file's content. `option` is the tag, the algorithm or the command line. `media` is all the
 * common values; `date` is quicker, and `duration` may read the whole file. `taken` is the date of a group of companions.
 */
export interface Question {
  kind: 'media' | 'date' | 'taken' | 'duration' | 'exif' | 'tag' | 'hash' | 'command'
  option?: string
}

export const MEDIA: Question = { kind: 'media' }
export const DATE: Question = { kind: 'date' }
export const TAKEN: Question = { kind: 'taken' }

/** What a file gave. Every field is absent where the file has no such value. Several values are joined by `, `. */
export interface Answer {
  /** The answer to a question with an option. */
  text?: string
  /** In milliseconds, with any fraction. */
  taken?: number
  /** A camera's `clock` and a `day` are counted as if they stood in UTC. An `instant` is a film's header time. */
  takenIs?: 'clock' | 'day' | 'instant'
  /** As displayed, after rotation. */
  width?: number
  height?: number
  /** In seconds. */
  duration?: number
  fps?: number
  make?: string
  camera?: string
  lens?: string
  iso?: number
  rating?: number
  artist?: string
  albumartist?: string
  album?: string
  composer?: string
  genre?: string
  title?: string
  disc?: number
  track?: number
  year?: number
  author?: string
  pages?: number
  /** The file is cut off or garbled, so a date that is absent may only be lost. */
  isDamaged?: boolean
  /** Why the file could not be read at all. */
  problem?: string
}

/** What is known of files' contents. Nothing is read until it is asked for, and nothing twice. */
export interface Facts {
  known(entry: Entry, question: Question): Answer | undefined
  learn(entry: Entry, question: Question): Work<Answer>
  /** Starts reading what will soon be learned. It waits behind whatever is being learned now. */
  expect(entry: Entry, question: Question): void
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

/** A table's file: the ways to read its text, the likeliest first, or the cells of a workbook's first visible sheet. */
export type TableFile = { readings: readonly Reading[] } | { cells: readonly string[][] }

/** How many files are read ahead of the one that is waited for. */
export const READ_AHEAD = 512

/** Learns one thing of many files, several at a time. */
export function* learnAll(facts: Facts, entries: readonly Entry[], question: Question): Work {
  for (const [done, entry] of entries.entries()) {
    if (done % READ_AHEAD === 0)
      for (const next of entries.slice(done, done + 2 * READ_AHEAD)) facts.expect(next, question)
    yield* facts.learn(entry, question)
    yield { label: 'Reading files', done, total: entries.length }
  }
}
