import Papa from 'papaparse'
import { InputError } from '../base/errors'
import { LIMITS } from '../base/limits'
import { formatCount } from '../base/phrases'
import type { Work } from '../base/work'
import { splitName } from '../names/name'

export const EXPORT_HEADER = ['Old name', 'New name', 'Status', 'Reason']

const [TAB, LF, CR, COMMA, SEMICOLON] = [9, 10, 13, 44, 59]
const PIECE_LENGTH = 256 * 1024

/** One line of a table that is not empty. */
export interface TableLine {
  /** From 1, as an editor shows it. */
  number: number
  cells: string[]
  hasOpenQuote: boolean
}

// `#N/A`, `#REF!` and `#NAME?`, in any language, and LibreOffice's `Err:502`.
const ERROR_VALUE =
  /^(?:#(?:\p{Lu}[/.]\p{Lu}\.?|NV|PUUTTUU|SAKNAS|YOK|GETTING_DATA|[¡¿]?\p{Lu}[\p{Lu}\d/_. ]*[!?])|Err:\d{3})$/u

/** Whether a cell shows that its formula has failed. */
export function isErrorValue(cell: string): boolean {
  return ERROR_VALUE.test(cell.trim())
}

export function looksLikeFile(cell = ''): boolean {
  return /^\d*[A-Za-z][A-Za-z\d.]*$/.test(splitName(cell.trim()).extension)
}

// What a spreadsheet would run as a formula, or rewrite as a number or a date.
const NOT_TEXT = /^'*(?:[=+\-@\t\r ]|#[^.]*[!?]$|#NV$|\d[\d.,:/ eE-]*$)/

/** A cell that a spreadsheet shows and saves as text. */
function guarded(cell: string): string {
  return NOT_TEXT.test(cell) ? `'${cell}` : cell
}

export function unguarded(cell: string): string {
  return cell.startsWith("'") && NOT_TEXT.test(cell.slice(1)) ? cell.slice(1) : cell
}

/** CSV as Excel needs it: a byte-order mark, or it would not read UTF-8. */
export function writeCsv(lines: readonly (readonly string[])[]): string {
  return `\ufeff${Papa.unparse(
    lines.map((cells) => cells.map(guarded)),
    { newline: '\r\n' },
  )}\r\n`
}

function refuse(what: string): InputError {
  return new InputError(`${what}, which is the limit`)
}

function checkLineLength(number: number, length: number): void {
  if (length > LIMITS.tableLineLength)
    throw refuse(`Line ${number} has more than ${formatCount(LIMITS.tableLineLength)} characters`)
}

function lengthOf(cells: readonly string[]): number {
  return cells.reduce((sum, cell) => sum + cell.length, 0)
}

export function checkTableSize(text: string): void {
  let [lines, cells, lineStart] = [1, 0, 0]
  for (let index = 0; index <= text.length; index++) {
    const code = index < text.length ? text.charCodeAt(index) : LF
    if (code === COMMA || code === SEMICOLON || code === TAB) cells++
    if (code !== LF && code !== CR) continue
    checkLineLength(lines, index - lineStart)
    lineStart = index + 1
    if (code === LF || text.charCodeAt(index + 1) !== LF) lines++
    if (lines > LIMITS.tableLines) throw refuse(`It has more than ${formatCount(LIMITS.tableLines)} lines`)
  }
  if (cells > LIMITS.tableCells) throw refuse(`It has more than ${formatCount(LIMITS.tableCells)} cells`)
}

function isFilled(cell: string): boolean {
  return cell.trim() !== ''
}

export function linesOfSheet(rows: readonly string[][]): TableLine[] {
  // A workbook stores a text once, however many cells show it.
  let total = 0
  for (const [row, cells] of rows.entries()) {
    const length = lengthOf(cells)
    checkLineLength(row + 1, length)
    total += length
  }
  if (total > LIMITS.tableBytes) throw refuse(`Its cells hold more than ${LIMITS.tableBytes / 2 ** 20} MB of text`)
  return rows.flatMap((cells, row) => (cells.some(isFilled) ? { number: row + 1, cells, hasOpenQuote: false } : []))
}

export function* readCsv(text: string, delimiter: string): Work<TableLine[]> {
  // A quote opens a cell only at its very start, and people type a space after the comma.
  const plain = text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text
  const tight = plain.includes(' "') ? plain.replace(new RegExp(`(^|[${delimiter}]) +"`, 'gm'), '$1"') : plain
  const lines: TableLine[] = []
  let number = 1
  // In pieces, each of which ends with its last whole line. A quote that is not closed makes its piece grow.
  for (let start = 0, length = PIECE_LENGTH; start < tight.length; ) {
    const isLast = start + length >= tight.length
    const parser = new Papa.Parser({ delimiter, newline: '\n' })
    const { data, errors, meta }: Papa.ParseResult<string[]> = parser.parse(
      tight.slice(start, start + length),
      0,
      !isLast,
    )
    const unclosed = new Set(errors.filter(({ type }) => type === 'Quotes').map(({ row }) => row))
    data.forEach((cells, row) => {
      // Between quotes, a cell may run over many short lines.
      if (!unclosed.has(row)) checkLineLength(number, lengthOf(cells))
      if (cells.some(isFilled)) lines.push({ number, cells, hasOpenQuote: unclosed.has(row) })
      number++
      for (const cell of cells) if (cell.includes('\n')) number += cell.split('\n').length - 1
    })
    start += isLast ? length : meta.cursor
    length = meta.cursor > 0 ? PIECE_LENGTH : length * 4
    yield
  }
  return lines
}
