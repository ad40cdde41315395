import { at } from '../base/collections'
import type { Entry } from '../base/entry'
import { each, type Work } from '../base/work'
import type { Numbering, Reset } from '../rule-parts/row'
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
  return { position: (index, reset) => at(positions[reset], index), longestRun: (reset) => longest[reset] }
}

/** For a rule that applies to every row. */
export function* numberingOfAll({ entries, keepsCompanions }: RuleContext, reset: Reset | undefined): Work<Numbering> {
  if (!reset || (reset === 'never' && !keepsCompanions))
    return { position: (index) => index, longestRun: () => entries.length }
  const numbering = ofWholeLists.get(entries) ?? (yield* countedNumbering(entries, () => true))
  ofWholeLists.set(entries, numbering)
  return numbering
}
