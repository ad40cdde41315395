import { at } from '../collections'
import type { Entry } from '../entry'
import { each, type Work } from '../work'
import type { Numbering } from './row'

/** For a rule that applies to every row and never starts again: nothing needs counting. */
export function plainNumbering(length: number): Numbering {
  return { position: (index) => index, longestRun: () => length }
}

/** Counts the rows that a rule applies to, over the whole list and within each folder. */
export function* countedNumbering(entries: readonly Entry[], applies: (index: number) => boolean): Work<Numbering> {
  const positions = { never: new Int32Array(entries.length), folder: new Int32Array(entries.length) }
  const longest = { never: 0, folder: 0 }
  const inFolder = new Map<string, number>()
  yield* each(entries, ({ folder }, index) => {
    if (!applies(index)) return
    const position = inFolder.get(folder.path) ?? 0
    inFolder.set(folder.path, position + 1)
    positions.folder[index] = position
    positions.never[index] = longest.never++
    longest.folder = Math.max(longest.folder, position + 1)
  })
  return { position: (index, reset) => at(positions[reset], index), longestRun: (reset) => longest[reset] }
}
