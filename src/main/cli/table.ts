import { eastAsianWidth } from 'get-east-asian-width'
import strftime from 'strftime'
import { graphemes, isPlain } from '../../shared/names/characters'
import { printable } from '../../shared/names/printable'

// One very long name should not push every other row's arrow off the screen.
const WIDEST_COLUMN = 60

const EMOJI = /\ufe0f|^[\u{1f1e6}-\u{1f1ff}]/u

function widthOf(text: string): number {
  if (isPlain(text)) return text.length
  return graphemes(text).reduce(
    (width, character) => width + (EMOJI.test(character) ? 2 : eastAsianWidth(character.codePointAt(0) ?? 0)),
    0,
  )
}

export function columnWidth(cells: readonly string[]): number {
  return cells.reduce((widest, cell) => Math.max(widest, Math.min(WIDEST_COLUMN, widthOf(cell))), 0)
}

export function padding(cell: string, width: number): string {
  const missing = width - widthOf(cell)
  return missing > 0 ? ' '.repeat(missing) : ''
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

export function formatTime(time: number | string): string {
  return strftime('%Y-%m-%d %H:%M', new Date(time))
}
