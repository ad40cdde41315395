import type { Entry, EntryStats } from '../entry'
import type { NameParts } from '../names/name'

/** A name on its way through the rules. */
export interface Name extends NameParts {
  /** The path from the added folder down, ending in a slash unless empty. Set once a rule has changed it. */
  folder?: string
  /** Why the row is invalid. Later rules leave such a name alone. */
  problem?: string
}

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

/** All that a rule may know of one row. */
export interface RuleRow {
  entry: Entry
  index: number
  name: Name
  numbering: Numbering
  /** The clock, fixed for the whole preview. */
  now: number
  /** Present if the rule asked for them and the entry is still there. */
  stats: EntryStats | undefined
}

/** What must be ready before a rule runs. Nothing else is read or counted. */
export interface Needs {
  stats?: boolean
  numbering?: Reset
  /** The rule runs a user's pattern, which might never end. */
  guard?: boolean
}

export function mergeNeeds(all: readonly Needs[]): Needs {
  const asks = (reset: Reset): boolean => all.some((needs) => needs.numbering === reset)
  return {
    stats: all.some((needs) => needs.stats),
    guard: all.some((needs) => needs.guard),
    numbering: asks('folder') ? 'folder' : asks('never') ? 'never' : undefined,
  }
}

export interface CompiledRule {
  needs?: Needs
  apply(row: RuleRow): Name
}
