import { at, findLast } from '../base/collections'
import { type Reading, SAMPLE_LENGTH } from '../base/facts'
import { complete } from '../base/work'
import { splitName } from '../names/name'
import { readCsv, type TableLine } from './cells'
import { columnInDoubt, headedColumns, isHeader, speaksOfNames, speaksOfOtherThings } from './headings'
import type { OldNames } from './old-names'

/** Where a table has what. */
export interface Columns {
  header: TableLine | undefined
  oldColumn: number
  newColumn: number
}

const DELIMITERS = ['\t', ';', ',']

export function isWide({ cells }: TableLine): boolean {
  return cells.filter((cell) => cell.trim()).length > 1
}

export function looksLikeFile(cell = ''): boolean {
  return /^\d*[A-Za-z][A-Za-z\d.]*$/.test(splitName(cell.trim()).extension)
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

/** Under a header that calls no column the new one. */
function unheadedNewColumn(header: TableLine, oldColumn: number, body: readonly TableLine[]): number {
  const others = [...header.cells.keys()].filter((column) => column !== oldColumn && at(header.cells, column).trim())
  const named = others.filter((column) => speaksOfNames(at(header.cells, column)))
  const open = others.filter((column) => column > oldColumn && !speaksOfOtherThings(at(header.cells, column)))
  const withFiles = open.filter((column) => body.slice(0, 100).some(({ cells }) => looksLikeFile(cells[column])))
  const [column] = [named, open, withFiles].find(({ length }) => length === 1) ?? []
  if (column === undefined && others.length > 0) throw columnInDoubt(header, 'new', others)
  return column ?? oldColumn + 1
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
  if (header && headedNew.length > 1) throw columnInDoubt(header, 'new', headedNew)
  const unheaded = (): number[] =>
    [...(firstMatch?.cells.keys() ?? [])].filter((column) => column !== headedNew[0] && holdsOldNames(column))
  const oldColumn = oldColumns[0] ?? likeliestOldColumn(unheaded(), body, olds)
  if (header) return { header, oldColumn, newColumn: headedNew[0] ?? unheadedNewColumn(header, oldColumn, body) }
  // With nothing to their right, the names that were found are the new ones: the table has been applied already.
  const isApplied = oldColumn > 0 && !body.some(({ cells }) => cells.slice(oldColumn + 1).some((cell) => cell.trim()))
  return { header, oldColumn: oldColumn - Number(isApplied), newColumn: oldColumn + Number(!isApplied) }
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
