import type { Entry, ReadStats } from '../base/entry'
import type { Facts, TableFile } from '../base/facts'
import type { Guard, Work } from '../base/work'
import type { RuleTools } from '../rule-parts/row'

/** The list that rules run over, and all that they may ask of the world. */
export interface RuleContext extends RuleTools {
  entries: readonly Entry[]
  now: number
  seed: string
  /** Whether an entry's new name must do without the characters that Windows forbids. */
  hasWindowsNames(entry: Entry): boolean
  /** On Windows, where `\` parts a path. */
  backslashMakesFolder?: boolean
  keepsCompanions: boolean
  /** What to put behind a piece of advice: on the command line, the flag that follows it. */
  flagNote(flag: string): string
  readStats: ReadStats
  facts: Facts
  /** Every name in an entry's folder, listed or not. */
  namesBeside(entry: Entry): string[]
  readTable(path: string, encoding?: string): Work<TableFile>
  guard: Guard
}
