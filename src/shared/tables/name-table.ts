import { at } from '../base/collections'
import type { Entry } from '../base/entry'
import { InputError } from '../base/errors'
import type { Reading } from '../base/facts'
import { counted } from '../base/phrases'
import { mainRow } from '../choose/companions'
import { toNfc } from '../names/characters'
import { joinName, partsOnDisk, splitName } from '../names/name'
import type { RuleList } from '../rule-parts/row'
import { EXPORT_HEADER, readCsv, type TableLine, unguarded } from './cells'
import { OldNames } from './old-names'

/** A row's new name. `isPath` says that it starts at the added folder, not at the row's own. */
export interface Assignment {
  name: string
  isPath?: boolean
}

interface Table {
  lines: TableLine[]
  oldColumn: number
  newColumn: number
  header: TableLine | undefined
  /** How many lines name a listed file. */
  matches: number
}

const DELIMITERS = ['\t', ';', ',']
const OLD_HEADING = /^(?:old|from|before|current|original|source|alt|vorher|ancien|antiguo)(?![a-z]*\.\w+$)/i
const NEW_HEADING = /^(?:new|to\b|after|target|rename|destination|neu|nachher|nouveau|nuevo)(?!.*\.\w+$)/i
const LIST_HEADING = /^(?:new|neu|(?:(?:new|neuer)[ _]?)?(?:file[ _]?)?names?)$/i
const MOST_WARNINGS = 20

function filled({ cells }: TableLine): number {
  return cells.filter((cell) => cell.trim()).length
}

function looksLikeFile(cell = ''): boolean {
  return /^[A-Za-z\d]*[A-Za-z][A-Za-z\d.]*$/.test(splitName(cell.trim()).extension)
}

function asTable(lines: TableLine[], olds: OldNames): Table {
  const columnOf = (line: TableLine, heading: RegExp): number =>
    line.cells.findIndex((cell) => heading.test(cell.trim()))
  const wide = lines.filter((line) => filled(line) > 1)
  const firstMatch = wide.find(({ cells }) => cells.some((cell) => olds.find(cell)))
  const above = wide.filter(({ number }) => number < (firstMatch?.number ?? 10))
  const header = above.reverse().find((line) => columnOf(line, NEW_HEADING) >= 0 || columnOf(line, OLD_HEADING) >= 0)
  const [namedOld = -1, namedNew = -1] = header ? [columnOf(header, OLD_HEADING), columnOf(header, NEW_HEADING)] : []
  const holdsOldNames = (_: string, column: number): boolean =>
    column !== namedNew && wide.some(({ cells }) => olds.find(cells[column] ?? ''))
  const oldColumn = namedOld >= 0 ? namedOld : Math.max(0, firstMatch?.cells.findIndex(holdsOldNames) ?? 0)
  const beside = firstMatch?.cells.findIndex((cell, column) => column > oldColumn && cell.trim() !== '') ?? 1
  const matches = wide.filter(({ cells }) => olds.find(cells[oldColumn] ?? '')).length
  // With nothing to their right, the names that were found are the new ones: the table has been applied already.
  if (namedNew < 0 && beside < 0) return { lines, oldColumn: oldColumn - 1, newColumn: oldColumn, header, matches }
  return { lines, oldColumn, newColumn: namedNew >= 0 ? namedNew : beside, header, matches }
}

/** The reading as a table that names the most listed files; undefined if the text is a plain list. */
function findTable(text: string, olds: OldNames): Table | undefined {
  const tables = DELIMITERS.filter((delimiter) => text.includes(delimiter)).map((delimiter) =>
    asTable(readCsv(text, delimiter), olds),
  )
  const [best] = tables.sort((a, b) => b.matches - a.matches)
  if (best && best.matches > 0) return best
  // In a plain list a comma has a space after it, as in "Smith, John.txt", and no name before it.
  const isPair = ({ cells: [first, second = ''] }: TableLine): boolean =>
    /^\S/.test(second) || (looksLikeFile(first) && looksLikeFile(second))
  return tables.find(
    ({ lines, header }) => header || (lines.every(isPair) && (lines.length > 1 || looksLikeFile(lines[0]?.cells[0]))),
  )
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
  throw new InputError(`Line ${line}: ${newCell} lies outside the folder that was added`)
}

function asMainName(companion: Entry, main: Entry, newName: string): string {
  const { prefix = '', middle = '' } = companion.affixes ?? {}
  const ending = joinName({ stem: middle, extension: partsOnDisk(companion).extension }).toLowerCase()
  const name = prefix ? newName.replace(prefix, '') : newName
  const stem = name.toLowerCase().endsWith(ending) ? name.slice(0, name.length - ending.length) : splitName(name).stem
  return joinName({ stem, extension: partsOnDisk(main).extension })
}

function checkLine(line: TableLine, { newColumn }: Table, width: number): void {
  if (line.hasOpenQuote) throw new InputError(`Line ${line.number} has a quote that is not closed`)
  if (newColumn === width - 1 && line.cells.slice(width).some((cell) => cell.trim())) {
    throw new InputError(
      `Line ${line.number} has more cells than the others; put quotes around a name that holds the separator`,
    )
  }
}

function assignByTable(table: Table, olds: OldNames, { entries, warn }: RuleList): Map<number, Assignment> {
  const { lines, header, oldColumn, newColumn } = table
  const body = lines.filter(({ number }) => number > (header?.number ?? 0))
  const widths = body
    .filter((line) => filled(line) > 1)
    .map(({ cells }) => cells.length)
    .sort((a, b) => a - b)
  const width = header?.cells.length ?? widths[(widths.length - 1) >> 1] ?? 2
  // Spaces around a name are stray, except in a table that Namesake wrote.
  const isExact = header?.cells.join() === EXPORT_HEADER.join()
  const assigned = new Map<number, Assignment & { line: number }>()
  const passedOver: string[] = []
  for (const line of body) {
    const [oldCell = '', newCell = ''] = [line.cells[oldColumn], line.cells[newColumn]]
    const found = olds.find(oldCell)
    const isTitle = !found && !header && assigned.size === 0 && table.matches > 0 && !looksLikeFile(oldCell)
    if (isTitle) continue
    checkLine(line, table, width)
    if (!found || !newCell.trim()) {
      passedOver.push(
        `Line ${line.number}: ${found ? `there is no new name for ${found.path}` : `no listed file is named ${oldCell.trim()}`}`,
      )
      continue
    }
    const fresh = unguarded(isExact ? newCell : newCell.trim())
    const hasBackslashes = oldCell.includes('\\') && !found.path.includes('\\')
    for (const row of found.rows) {
      const assignment = assignmentOf(
        at(entries, row),
        found.path,
        hasBackslashes ? fresh.replaceAll('\\', '/') : fresh,
        line.number,
      )
      const earlier = assigned.get(row)
      if (earlier && earlier.name !== assignment.name)
        throw new InputError(`Lines ${earlier.line} and ${line.number} give ${found.path} different new names`)
      assigned.set(row, { ...assignment, line: line.number })
    }
  }
  // A line that names a companion names its group.
  for (const [row, assignment] of [...assigned]) {
    const main = mainRow(entries, row)
    if (!assigned.has(main))
      assigned.set(main, { ...assignment, name: asMainName(at(entries, row), at(entries, main), assignment.name) })
  }
  for (const message of passedOver.slice(0, MOST_WARNINGS)) warn(message)
  if (passedOver.length > MOST_WARNINGS)
    warn(`${counted(passedOver.length - MOST_WARNINGS, 'more line is', 'more lines are')} passed over too`)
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

function assignByColumn(text: string, list: RuleList): Map<number, Assignment> {
  const names = text
    .split(/\r\n|\r|\n/)
    // A spreadsheet saves empty cells beside the column, and quotes around a name with a comma.
    .map((line) =>
      line
        .replace(/^[\s;,]+|[\s;,]+$/g, '')
        .replace(/^"((?:[^"]|"")*)"$/, (_, inner: string) => inner.replaceAll('""', '"').trim()),
    )
    .filter(Boolean)
    .map(unguarded)
  const surplus = names.length - list.rows.filter((row) => !at(list.entries, row).main).length
  const heading = names.slice(0, Math.max(1, surplus)).findIndex((name) => LIST_HEADING.test(name))
  // Among names without extensions, "new" may well be one of them.
  if (heading >= 0 && (surplus > 0 || looksLikeFile(names[1])))
    return assignInOrder(names.slice(heading + 1), list, ' below its heading')
  return assignInOrder(names, list, surplus > 0 ? `; if its first line, "${names[0]}", is a title, take it out` : '')
}

/** Reads a column of new names, or a table of old and new ones. Of several code pages, the one that names the most files is taken. */
export function assignNames(readings: readonly Reading[], list: RuleList): Map<number, Assignment> {
  const olds = new OldNames(list.entries)
  const ranked = readings.map((reading) => ({ ...reading, table: findTable(reading.text, olds) }))
  const { text, codePage, table } = at(
    ranked.sort((a, b) => (b.table?.matches ?? 0) - (a.table?.matches ?? 0)),
    0,
  )
  if (codePage)
    list.warn(
      `The file is not Unicode, and was read as ${codePage}. If a letter comes out wrong, save it as UTF-8 or give the rule an encoding`,
    )
  return table ? assignByTable(table, olds, list) : assignByColumn(text, list)
}
