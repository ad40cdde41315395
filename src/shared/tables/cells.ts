import Papa from 'papaparse'

export const EXPORT_HEADER = ['Old name', 'New name', 'Status', 'Reason']

/** One line of a table that is not empty. */
export interface TableLine {
  /** From 1, as an editor shows it. */
  number: number
  cells: string[]
  hasOpenQuote: boolean
}

// What a spreadsheet would run as a formula, or rewrite as a number or a date.
const NOT_TEXT = /^'*(?:[=+\-@\t\r ]|\d[\d.,:/ eE-]*$)/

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

export function readCsv(text: string, delimiter: string): TableLine[] {
  // A quote opens a cell only at its very start, and people type a space after the comma.
  const tight = text.replace(/\r\n?/g, '\n').replace(new RegExp(`(^|[${delimiter}]) +"`, 'gm'), '$1"')
  const { data, errors } = Papa.parse<string[]>(tight, { delimiter, newline: '\n' })
  const unclosed = new Set(errors.filter(({ type }) => type === 'Quotes').map(({ row }) => row))
  let next = 1
  return data.flatMap((cells, row) => {
    const number = next
    next += cells.join('').split('\n').length
    return cells.some((cell) => cell.trim()) ? [{ number, cells, hasOpenQuote: unclosed.has(row) }] : []
  })
}
