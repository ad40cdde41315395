import type { Affixes, Entry, EntryStats } from '../base/entry'
import type { Facts, Question, TableFile } from '../base/facts'
import type { Work } from '../base/work'
import type { NameParts } from '../names/name'
import type { DateSearch } from './best-date'
import type { Counting } from './counting'

/** A name on its way through the rules. */
export interface Name extends NameParts {
  /** The path from the added folder down, ending in a slash unless empty. Set once a rule has changed it. */
  folder?: string
  /** Why the row is invalid. Later rules leave such a name alone. */
  problem?: string
  /** The Unicode form that the final name must have. */
  form?: 'NFC' | 'NFD'
  /** Further names for the same file, where a range is filled with copies. */
  repeats?: Name[]
  /** For a companion, its affixes as the rules so far have left them. */
  affixes?: Affixes
}

/** Stands in for a name that waits for its file to be read, or for a rule that needs the whole list. */
export const PENDING: Name = { stem: '', extension: '' }

export interface Problem {
  problem: string
  /** The file has no such value, so a default may stand in. */
  isMissing?: boolean
}

/** A piece of a new name, or the reason why this row cannot have it. */
export type Text = string | Problem

export const RESETS = ['never', 'folder', 'name'] as const
export type Reset = (typeof RESETS)[number]

/** Where rows stand among those that one rule applies to. */
export interface Numbering {
  /** Counts from 0. */
  position(index: number, reset: Reset): number
  /** The most rows that one run of the counter covers. */
  longestRun(reset: Reset): number
}

/** What the names on disk do to a rule's counters. */
export interface CounterShift {
  /** How many taken names have been passed over. */
  passed?: Record<Reset, number>
  /** The first number of a counter that starts at the next free one. */
  first?: number
  /** For a counter that starts again for each name: the row's place among those of its name. */
  inName?: { position: number; longestRun: number }
  /** That counter's very number, to learn where in the final name it stands. */
  probe?: number
}

/** All that a rule may know of one row. */
export interface RuleRow {
  entries: readonly Entry[]
  entry: Entry
  index: number
  name: Name
  numbering: Numbering
  shift: CounterShift | undefined
  /** The clock, fixed for the whole preview. */
  now: number
  /** What random values start from, fixed likewise. */
  seed: string
  /** Present if the rule asked for them and the entry is still there. */
  stats: EntryStats | undefined
  /** The frame as written, if the rule asked for it and the name is in a sequence. */
  frame: string | undefined
  facts: Pick<Facts, 'known'>
  hasWindowsNames(entry: Entry): boolean
  /** A `\` in the new text was typed on Windows, and stands for `/`. */
  backslashMakesFolder?: boolean
}

/** What must be ready before a rule runs. Nothing else is read or counted. */
export interface Needs {
  stats?: boolean
  numbering?: Reset
  /** A counter that starts past the numbers on disk. */
  continues?: Counting
  frames?: boolean
  questions?: readonly Question[]
  transliteration?: boolean
  /** The rule runs a user's pattern or script, which might never end. A text is what to say if it does not. */
  guard?: boolean | string
  /** Where `{date}` looks, so that the window can tell what it found. */
  date?: DateSearch
  /** The rule gives one file several names, which renaming cannot. */
  copies?: boolean
}

export function mergeNeeds(all: readonly Needs[]): Needs {
  const asks = (reset: Reset): boolean => all.some((needs) => needs.numbering === reset)
  return {
    ...Object.assign({}, ...all),
    numbering: (['name', 'folder', 'never'] as const).find(asks),
    questions: all.flatMap((needs) => needs.questions ?? []),
  }
}

/** The whole list, for a rule that cannot judge a row alone. */
export interface RuleList {
  entries: readonly Entry[]
  /** The rows that the rule applies to, companions included. */
  rows: readonly number[]
  /** As the earlier rules left it. */
  nameAt(row: number): Name
  keepsCompanions: boolean
  namesBeside(entry: Entry): string[]
  readTable(path: string, encoding?: string): Work<TableFile>
  flagNote(flag: string): string
  /** Tells the user of something that does not stop the batch. */
  warn(message: string): void
  /** Tells the window what the rule has worked out. */
  note(message: string): void
}

export interface RuleTools {
  /** Gives a function that reads a name's bytes that are not UTF-8 in a code page. */
  byteReader(encoding: string): (name: string) => string
}

export interface CompiledRule {
  needs?: Needs
  /** For a rule that searches: whether it finds anything in a row. Only such rows take a number. */
  finds?(row: Pick<RuleRow, 'entry' | 'name'>): boolean
  /** Loads heavy code, on first use. */
  load?(tools: RuleTools): Work
  /** Runs once, before any row, with the whole list. */
  prepare?(list: RuleList): Work
  /** What to tell the user of a name on disk; the first such text is shown. Unlike `prepare`, it waits for no earlier rule. */
  warningFor?(name: string): string | undefined
  apply(row: RuleRow): Name
}
