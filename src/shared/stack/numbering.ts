import { at } from '../base/collections'
import type { Entry } from '../base/entry'
import { each, type Work } from '../base/work'
import { mainRow } from '../choose/companions'
import type { CounterShift, Numbering, Reset } from '../rule-parts/row'
import type { RuleContext } from './context'

// It depends on the list alone, so no keystroke has to count it again.
const ofWholeLists = new WeakMap<readonly Entry[], Numbering>()

/** Counts the rows that a rule applies to, over the whole list and within each folder. Companions share their main file's number. */
export function* countedNumbering(entries: readonly Entry[], applies: (index: number) => boolean): Work<Numbering> {
  const positions = { never: new Int32Array(entries.length), folder: new Int32Array(entries.length) }
  const longest = { never: 0, folder: 0 }
  const inFolder = new Map<string, number>()
  yield* each(entries, ({ folder, main }, index) => {
    if (main) for (const column of Object.values(positions)) column[index] = at(column, index - 1)
    if (main || !applies(index)) return
    const position = inFolder.get(folder.path) ?? 0
    inFolder.set(folder.path, position + 1)
    positions.folder[index] = position
    positions.never[index] = longest.never++
    longest.folder = Math.max(longest.folder, position + 1)
  })
  const runOf = (reset: Reset): 'never' | 'folder' => (reset === 'never' ? reset : 'folder')
  return {
    position: (index, reset) => at(positions[runOf(reset)], index),
    longestRun: (reset) => longest[runOf(reset)],
  }
}

/** For a rule that applies to every row. */
export function* numberingOfAll({ entries, keepsCompanions }: RuleContext, reset: Reset | undefined): Work<Numbering> {
  if (!reset || (reset === 'never' && !keepsCompanions))
    return { position: (index) => index, longestRun: () => entries.length }
  const numbering = ofWholeLists.get(entries) ?? (yield* countedNumbering(entries, () => true))
  ofWholeLists.set(entries, numbering)
  return numbering
}

export const FIRST_OF_NAME: CounterShift = { inName: { position: 0, longestRun: 1 } }

/** Counts the rows that share a folder and a stem. */
export class NameRuns {
  private readonly counts = new Map<string, number>()
  private readonly positions: Int32Array
  private longestRun = 0

  constructor(private readonly entries: readonly Entry[]) {
    this.positions = new Int32Array(entries.length)
  }

  add(row: number, key: string): void {
    const position = this.counts.get(key) ?? 0
    this.counts.set(key, position + 1)
    this.positions[row] = position
    this.longestRun = Math.max(this.longestRun, position + 1)
  }

  of(row: number): NonNullable<CounterShift['inName']> {
    return { position: at(this.positions, mainRow(this.entries, row)), longestRun: this.longestRun }
  }

  /** Another numbering, with these runs for the counters that start again for each name. */
  numbering(other: Numbering): Numbering {
    return {
      position: (row, reset) => (reset === 'name' ? this.of(row).position : other.position(row, reset)),
      longestRun: (reset) => (reset === 'name' ? this.longestRun : other.longestRun(reset)),
    }
  }
}
