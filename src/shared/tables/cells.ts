import Papa from 'papaparse'
import { InputError } from '../base/errors'
import { LIMITS } from '../base/limits'
import { formatCount } from '../base/phrases'
import type { Work } from '../base/work'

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

export function checkTableSize(text: string): void {
  let [lines, cells, lineStart] = [1, 0, 0]
  const refuse = (what: string): InputError => new InputError(`${what}, which is the limit`)
  for (let index = 0; index <= text.length; index++) {
    const code = index < text.length ? text.charCodeAt(index) : LF
    if (code === COMMA || code === SEMICOLON || code === TAB) cells++
    if (code !== LF && code !== CR) continue
    if (index - lineStart > LIMITS.tableLineLength)
      throw refuse(`Line ${lines} has more than ${formatCount(LIMITS.tableLineLength)} characters`)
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
