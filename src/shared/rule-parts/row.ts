import type { Affixes, Entry, EntryStats } from '../base/entry'
import type { Facts, Question, TableFile } from '../base/facts'
import type { Work } from '../base/work'
import type { NameParts } from '../names/name'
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
}

/** A piece of a new name, or the reason why this row cannot have it. */
export type Text = string | Problem

export const RESETS = ['never', 'folder'] as const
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
  /** That counter's very number, to learn where in the final name it stands. */
  probe?: number
}

/** All that a rule may know of one row. */
export interface RuleRow {
  entry: Entry
  index: number
  name: Name
  numbering: Numbering
  shift: CounterShift | undefined
  /** The clock, fixed for the whole preview. */
  now: number
  /** Present if the rule asked for them and the entry is still there. */
  stats: EntryStats | undefined
  /** The frame as written, if the rule asked for it and the name is in a sequence. */
  frame: string | undefined
  facts: Pick<Facts, 'known'>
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
  /** The rule runs a user's pattern, which might never end. */
  guard?: boolean
  /** The rule gives one file several names, which renaming cannot. */
  copies?: boolean
}

export function mergeNeeds(all: readonly Needs[]): Needs {
  const asks = (reset: Reset): boolean => all.some((needs) => needs.numbering === reset)
  return {
    ...Object.assign({}, ...all),
    numbering: asks('folder') ? 'folder' : asks('never') ? 'never' : undefined,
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
  /** Tells the user of something that does not stop the batch. */
  warn(message: string): void
}

export interface CompiledRule {
  needs?: Needs
  /** For a rule that searches: whether it finds anything in a row. Only such rows take a number. */
  finds?(row: Pick<RuleRow, 'entry' | 'name'>): boolean
  /** Runs once, before any row. */
  prepare?(list: RuleList): Work
  apply(row: RuleRow): Name
}
