import { at } from '../base/collections'
import type { Entry } from '../base/entry'
import { InputError } from '../base/errors'
import type { TableFile } from '../base/facts'
import { counted, quoted } from '../base/phrases'
import { each, type Work } from '../base/work'
import { mainRow } from '../choose/companions'
import { toNfc } from '../names/characters'
import { withKeptExtension } from '../names/kept-extension'
import { joinName, partsOnDisk, splitName } from '../names/name'
import type { RuleList } from '../rule-parts/row'
import {
  checkTableSize,
  EXPORT_HEADER,
  isErrorValue,
  linesOfSheet,
  looksLikeFile,
  readCsv,
  type TableLine,
  unguarded,
} from './cells'
import { OldNames } from './old-names'
import { findColumns, isWide, pickReading } from './table-layout'

/** A row's new name. `isPath` says that it starts at the added folder, not at the row's own. */
export interface Assignment {
  name: string
  isPath?: boolean
  /** Why the cell is no name. */
  problem?: string
}

export const LIST_HEADING = /^(?:new|neu|(?:(?:new|neuer)[ _]?)?(?:file[ _]?)?names?)$/i
const MOST_WARNINGS = 20

function problemOf(cell: string): string | undefined {
  return isErrorValue(cell) ? `The table has the error ${cell.trim()} in place of a new name` : undefined
}

function assignmentOf(entry: Entry, oldPath: string, newCell: string, line: number): Assignment {
  const oldFolder = oldPath.slice(0, oldPath.lastIndexOf('/') + 1)
  const fresh = toNfc(newCell)
  if (oldFolder === '' || !fresh.includes('/')) return { name: fresh.replace(/^\.\//, '') }
  const plain = fresh.replace(/^\.\//, '')
  if (plain.startsWith(oldFolder)) return { name: plain.slice(oldFolder.length) }
  // Both cells start from one place, which may lie above or below the added folder.
  const relative = toNfc(entry.folder.relative)
  if (relative.endsWith(oldFolder)) return { name: relative.slice(0, -oldFolder.length) + plain, isPath: true }
  const root = oldFolder.slice(0, oldFolder.length - relative.length)
  if (plain.startsWith(root)) return { name: plain.slice(root.length), isPath: true }
  throw new InputError(`Line ${line}: ${newCell} is outside the folder that was added`)
}

function asMainName(companion: Entry, main: Entry, newName: string): string {
  const { prefix = '', middle = '' } = companion.affixes ?? {}
  const ending = joinName({ stem: middle, extension: partsOnDisk(companion).extension }).toLowerCase()
  const name = prefix ? newName.replace(prefix, '') : newName
  const stem = name.toLowerCase().endsWith(ending) ? name.slice(0, name.length - ending.length) : splitName(name).stem
  return joinName({ stem, extension: partsOnDisk(main).extension })
}

function checkLine(line: TableLine, newColumn: number, width: number): void {
  if (line.hasOpenQuote) throw new InputError(`Line ${line.number} has a quote that is not closed`)
  if (newColumn === width - 1 && line.cells.length > width && line.cells.slice(width).some((cell) => cell.trim())) {
    throw new InputError(
      `Line ${line.number} has more cells than the others; put quotes around a name that contains the separator`,
    )
  }
}

function usualWidth(lines: readonly TableLine[]): number {
  const widths = lines
    .slice(0, 10_000)
    .filter(isWide)
    .map(({ cells }) => cells.length)
    .sort((a, b) => a - b)
  return widths[(widths.length - 1) >> 1] ?? 2
}

function* assignByTable(
  lines: readonly TableLine[],
  olds: OldNames,
  { entries, warn }: RuleList,
  keepsExtensions: boolean,
): Work<Map<number, Assignment>> {
  const { header, oldColumn, newColumn, warning } = findColumns(lines, olds)
  if (warning) warn(warning)
  const body = header ? lines.slice(lines.indexOf(header) + 1) : lines
  const width = header?.cells.length ?? usualWidth(body)
  const firstNamed = header ? undefined : body.find(({ cells }) => olds.find(cells[oldColumn] ?? ''))
  const hasStems = olds.find(firstNamed?.cells[oldColumn] ?? '')?.isStem
  // A stem has no extension to tell it from a heading, but mostly a number.
  const mayBeOldName = (line: TableLine, cell: string): boolean =>
    looksLikeFile(cell) || (hasStems === true && isWide(line) && /\d/.test(cell))
  const wholeName = (row: number, name: string): string =>
    keepsExtensions ? withKeptExtension(name, partsOnDisk(at(entries, row)).extension) : name
  // Spaces around a name are stray, except in a table that Namesake wrote.
  const isExact = header?.cells.join() === EXPORT_HEADER.join()
  const assigned = new Map<number, Assignment & { line: number }>()
  let passedOver = 0
  yield* each(body, (line) => {
    const [oldCell = '', newCell = ''] = [line.cells[oldColumn], line.cells[newColumn]]
    const found = olds.find(oldCell)
    const isTitle = !found && firstNamed && assigned.size === 0 && !mayBeOldName(line, oldCell)
    if (isTitle) return
    checkLine(line, newColumn, width)
    if (!found || !newCell.trim()) {
      if (passedOver++ < MOST_WARNINGS)
        warn(
          `Line ${line.number}: ${found ? `there is no new name for ${found.path}` : `no listed file is named ${oldCell.trim()}`}`,
        )
      return
    }
    const fresh = unguarded(isExact ? newCell : newCell.trim())
    const hasBackslashes = oldCell.includes('\\') && !found.path.includes('\\')
    for (const row of found.rows) {
      const { name, isPath } = assignmentOf(
        at(entries, row),
        found.path,
        hasBackslashes ? fresh.replaceAll('\\', '/') : fresh,
        line.number,
      )
      const earlier = assigned.get(row)
      if (earlier && wholeName(row, earlier.name) !== wholeName(row, name))
        throw new InputError(`Lines ${earlier.line} and ${line.number} give ${found.path} different new names`)
      assigned.set(row, { name, isPath, problem: problemOf(newCell), line: line.number })
    }
  })
  // A line that names a companion names its group.
  for (const [row, assignment] of [...assigned]) {
    const main = mainRow(entries, row)
    if (assigned.has(main)) continue
    const name = asMainName(at(entries, row), at(entries, main), wholeName(row, assignment.name))
    assigned.set(main, { ...assignment, name })
  }
  if (passedOver > MOST_WARNINGS)
    warn(`${counted(passedOver - MOST_WARNINGS, 'more line is', 'more lines are')} skipped too`)
  return assigned
}

/** Gives the rows these names, in order. Companions follow their main files, and take none. */
export function assignInOrder(
  names: readonly string[],
  { entries, rows }: RuleList,
  advice = '',
): Map<number, Assignment> {
  const mains = rows.filter((row) => !at(entries, row).main)
  if (names.length !== mains.length)
    throw new InputError(`It has ${counted(names.length, 'name')} for ${counted(mains.length, 'file')}${advice}`)
  return new Map(mains.map((row, turn) => [row, { name: at(names, turn) }]))
}

export function cellsOfColumn(text: string): string[] {
  return (
    text
      .split(/\r\n|\r|\n/)
      // A spreadsheet saves empty cells beside the column, and quotes around a name with a comma.
      .map((line) =>
        line
          .replace(/^[\s;,]+|(?<![\s;,])[\s;,]+$/g, '')
          .replace(/^"((?:[^"]|"")*)"$/, (_, inner: string) => inner.replaceAll('""', '"').trim()),
      )
      .filter(Boolean)
  )
}

function assignByColumn(cells: readonly string[], list: RuleList): Map<number, Assignment> {
  const surplus = cells.length - list.rows.filter((row) => !at(list.entries, row).main).length
  const heading = cells.slice(0, Math.max(1, surplus)).findIndex((cell) => LIST_HEADING.test(cell))
  // Among names without extensions, "new" may well be one of them.
  const hasHeading = heading >= 0 && (surplus > 0 || looksLikeFile(cells[1]))
  const advice = surplus > 0 ? `; if its first line, ${quoted(cells[0] ?? '')}, is a title, take it out` : ''
  const assigned = assignInOrder(
    hasHeading ? cells.slice(heading + 1) : cells,
    list,
    hasHeading ? ' below its heading' : advice,
  )
  for (const [row, { name }] of assigned) assigned.set(row, { name: unguarded(name), problem: problemOf(name) })
  return assigned
}

/** Reads a column of new names, or a table of old and new ones. With `keepsExtensions`, either may be a stem. */
export function* assignNames(file: TableFile, list: RuleList, keepsExtensions: boolean): Work<Map<number, Assignment>> {
  const olds = new OldNames(list.entries, keepsExtensions)
  if ('cells' in file) {
    const lines = linesOfSheet(file.cells)
    if (lines.some(isWide)) return yield* assignByTable(lines, olds, list, keepsExtensions)
    return assignByColumn(
      lines.map(({ cells }) => cells.join('').trim()),
      list,
    )
  }
  const { whole, codePage, delimiter } = pickReading(file.readings, olds)
  if (codePage)
    list.warn(
      `The file is not Unicode, and was read as ${codePage}. If a letter comes out wrong, save it as UTF-8 or give the rule an encoding`,
    )
  const text = whole()
  checkTableSize(text)
  if (!delimiter) return assignByColumn(cellsOfColumn(text), list)
  return yield* assignByTable(yield* readCsv(text, delimiter), olds, list, keepsExtensions)
}
