import { at, findLast } from '../base/collections'
import { type Reading, SAMPLE_LENGTH } from '../base/facts'
import { complete } from '../base/work'
import { looksLikeFile, readCsv, type TableLine } from './cells'
import { columnInDoubt, headedColumns, isHeader } from './headings'
import { type NewColumn, newColumnUnderHeader, newColumnUnderOtherHeadings } from './new-column'
import type { OldNames } from './old-names'

/** Where a table has what. */
export interface Columns extends NewColumn {
  header: TableLine | undefined
  oldColumn: number
}

const DELIMITERS = ['\t', ';', ',']

export function isWide({ cells }: TableLine): boolean {
  return cells.filter((cell) => cell.trim()).length > 1
}

function namesAFile({ cells }: TableLine, olds: OldNames): boolean {
  return cells.some((cell) => olds.find(cell))
}

function hasWholeName({ cells }: TableLine, olds: OldNames): boolean {
  return cells.some((cell) => olds.find(cell)?.isStem === false)
}

function headsBoth(line: TableLine): boolean {
  return headedColumns(line, 'old').length * headedColumns(line, 'new').length > 0
}

/** The first of these columns, unless it has only stems and a later one has as many whole names: line numbers look like stems. */
function likeliestOldColumn(columns: readonly number[], body: readonly TableLine[], olds: OldNames): number {
  const [first = 0, second] = columns
  if (second === undefined) return first
  const count = (column: number, isStem: boolean): number =>
    body.filter(({ cells }) => olds.find(cells[column] ?? '')?.isStem === isStem).length
  if (count(first, false) > 0) return first
  const stems = count(first, true)
  return columns.find((column) => count(column, false) >= stems) ?? first
}

function findHeader(wide: readonly TableLine[], firstMatch: TableLine | undefined): TableLine | undefined {
  // Further down, a line that starts with "New" is data.
  const above = wide.slice(0, 100).filter(({ number }) => number < (firstMatch?.number ?? 10))
  return findLast(above, headsBoth) ?? findLast(above, isHeader)
}

/** The last line of mere words above the first old name. It may hold headings, though none speaks of old or new names. */
function findOtherHeadings(lines: readonly TableLine[], firstMatch: TableLine): TableLine | undefined {
  const above = lines.slice(0, 100).filter(({ number }) => number < firstMatch.number)
  return findLast(above, (line) => isWide(line) && !line.cells.some((cell) => looksLikeFile(cell) || /\d/.test(cell)))
}

export function findColumns(lines: readonly TableLine[], olds: OldNames): Columns {
  // The heading "New" is no stem, though there may be a `New.txt`.
  const firstMatch = lines.find(
    (line) => namesAFile(line, olds) && isWide(line) && (hasWholeName(line, olds) || !headsBoth(line)),
  )
  const header = findHeader(lines.slice(0, 1000).filter(isWide), firstMatch)
  const body = header ? lines.slice(lines.indexOf(header) + 1) : lines
  const holdsOldNames = (column: number): boolean => body.some(({ cells }) => olds.find(cells[column] ?? ''))
  const [headedOld, headedNew] = header ? [headedColumns(header, 'old'), headedColumns(header, 'new')] : [[], []]
  const oldColumns = headedOld.length > 1 ? headedOld.filter(holdsOldNames) : headedOld
  if (header && headedOld.length > 1 && oldColumns.length !== 1) throw columnInDoubt(header, 'old', headedOld)
  const unheaded = (): number[] =>
    [...(firstMatch?.cells.keys() ?? [])].filter((column) => column !== headedNew[0] && holdsOldNames(column))
  const oldColumn = oldColumns[0] ?? likeliestOldColumn(unheaded(), body, olds)
  if (header) return { header, oldColumn, ...newColumnUnderHeader({ header, body, oldColumn }) }
  // With nothing to their right, the names that were found are the new ones: the table has been applied already.
  const isApplied = oldColumn > 0 && !body.some(({ cells }) => cells.slice(oldColumn + 1).some((cell) => cell.trim()))
  if (isApplied) return { header, oldColumn: oldColumn - 1, newColumn: oldColumn }
  const headings = firstMatch && findOtherHeadings(lines, firstMatch)
  if (!headings) return { header, oldColumn, newColumn: oldColumn + 1 }
  const below = lines.slice(lines.indexOf(headings) + 1)
  return { header, oldColumn, ...newColumnUnderOtherHeadings({ header: headings, body: below, oldColumn }) }
}

/** In a plain list a comma has a space after it, as in "Smith, John.txt", and no name before it. */
function isPair({ cells: [first, second = ''] }: TableLine): boolean {
  return /^\S/.test(second) || (looksLikeFile(first) && looksLikeFile(second))
}

/** What parts the cells, and how many lines then name a listed file. Undefined if the text is a plain list. */
function findDelimiter(sample: string, olds: OldNames): { delimiter: string; matches: number } | undefined {
  // A sample's last line may be cut short.
  const text =
    sample.length < SAMPLE_LENGTH / 2
      ? sample
      : sample.slice(0, Math.max(sample.lastIndexOf('\n'), sample.lastIndexOf('\r')))
  const tables = DELIMITERS.filter((delimiter) => text.includes(delimiter)).map((delimiter) => {
    const lines = complete(readCsv(text, delimiter))
    const naming = lines.filter((line) => isWide(line) && namesAFile(line, olds))
    // A few stems prove nothing: "Rome, Italy" may be the new name of `Rome.jpg`.
    const isProven = 2 * naming.length > lines.length || naming.some((line) => hasWholeName(line, olds) || isPair(line))
    return { delimiter, lines, matches: isProven || delimiter === '\t' ? naming.length : 0 }
  })
  const [best] = tables.sort((a, b) => b.matches - a.matches)
  if (best && best.matches > 0) return best
  const holdsPairs = (lines: readonly TableLine[]): boolean =>
    sample === text
      ? lines.every(isPair) && (lines.length > 1 || looksLikeFile(lines[0]?.cells[0]))
      : lines.filter(isPair).length > 0.9 * lines.length
  return tables.find(({ lines }) => findHeader(lines.filter(isWide), undefined) || holdsPairs(lines))
}

/** Of several code pages, the one that names the most files. */
export function pickReading(readings: readonly Reading[], olds: OldNames): Reading & { delimiter?: string } {
  const ranked = readings.map((reading) => ({ matches: 0, ...reading, ...findDelimiter(reading.sample, olds) }))
  return at(
    ranked.sort((a, b) => b.matches - a.matches),
    0,
  )
}
