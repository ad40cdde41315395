import strftime from 'strftime'
import stringWidth from 'string-width'
import { isPlain } from '../../shared/names/characters'
import { difference, type Span } from '../../shared/names/difference'
import { printable } from '../../shared/names/printable'
import type { Row } from '../../shared/plan/preview'
import { colours, isColoured } from './terminal'

// One very long name should not push every other row's arrow off the screen.
const WIDEST_COLUMN = 60

function widthOf(text: string): number {
  return isPlain(text) ? text.length : stringWidth(text)
}

function columnWidth(cells: readonly string[]): number {
  return cells.reduce((widest, cell) => Math.max(widest, Math.min(WIDEST_COLUMN, widthOf(cell))), 0)
}

function padding(cell: string, width: number): string {
  return ' '.repeat(Math.max(0, width - widthOf(cell)))
}

/** Lines of cells, each column as wide as its widest. */
export function alignColumns(rows: readonly (readonly string[])[]): string[] {
  const safe = rows.map((cells) => cells.map(printable))
  const widths = (safe[0] ?? []).map((_, column) => columnWidth(safe.map((cells) => cells[column] ?? '')))
  return safe.map((cells) =>
    cells
      .map((cell, column) => cell + padding(cell, widths[column] ?? 0))
      .join('  ')
      .trimEnd(),
  )
}

function marked(spans: readonly Span[], mark: (text: string) => string): string {
  return spans.map(({ text, changed }) => (changed ? mark(printable(text)) : printable(text))).join('')
}

/** A line for each row: old name, arrow, new name, and the reason if there is a problem. */
export function formatRows(rows: readonly Row[]): string[] {
  const width = columnWidth(rows.map(({ from }) => printable(from)))
  return rows.map(({ from, to, status, reason }) => {
    const gap = padding(printable(from), width)
    if (status === 'unchanged')
      return colours.dim(`${printable(from)}${gap}  =  ${to === from ? 'unchanged' : printable(to)}`)
    const spans = isColoured ? difference(from, to) : undefined
    const [before, after] = spans
      ? [marked(spans.before, colours.red), marked(spans.after, colours.green)]
      : [printable(from), printable(to)]
    const note = reason ? `  ${colours.yellow(`[${status}: ${printable(reason)}]`)}` : ''
    return `${before}${gap}  ${colours.dim('→')}  ${after}${note}`
  })
}

export function formatTime(time: number | string): string {
  return strftime('%Y-%m-%d %H:%M', new Date(time))
}
