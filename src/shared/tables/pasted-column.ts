import type { Entry } from '../base/entry'
import { readingOf } from '../base/facts'
import { checkTableSize, isErrorValue, unguarded } from './cells'
import { cellsOfColumn, LIST_HEADING } from './name-table'
import { OldNames } from './old-names'
import { pickReading } from './table-layout'

/**
 * The names in a pasted column, or undefined for a table of old and new names. An empty cell or a spreadsheet's error is
 * empty text and keeps its place, unless the others are just the `expected` count.
 */
export function readPastedColumn(text: string, entries: readonly Entry[], expected: number): string[] | undefined {
  checkTableSize(text)
  if (pickReading([readingOf(text)], new OldNames(entries, true)).delimiter) return undefined
  const lines = text
    .trimEnd()
    .split(/\r\n|\r|\n/)
    .map((line) => cellsOfColumn(line)[0] ?? '')
  const hasHeading = lines.length > 1 && lines.length !== expected && LIST_HEADING.test(lines[0] ?? '')
  const cells = lines.slice(Number(hasHeading))
  const filled = cells.filter(Boolean)
  return (filled.length === expected ? filled : cells).map((cell) => (isErrorValue(cell) ? '' : unguarded(cell)))
}
