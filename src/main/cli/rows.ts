import { mapped } from '../../shared/base/collections'
import { shownPathOf } from '../../shared/base/entry'
import { nameOf } from '../../shared/base/paths'
import { isPlain } from '../../shared/names/characters'
import { difference, type Span } from '../../shared/names/difference'
import { printable } from '../../shared/names/printable'
import type { Preview, Row } from '../../shared/preview/preview'
import { columnWidth, padding } from './table'
import { colours, isColoured, print } from './terminal'

function marked(spans: readonly Span[], mark: (text: string) => string): string {
  return spans.map(({ text, changed }) => (changed ? mark(printable(text)) : printable(text))).join('')
}

function formatRow({ from, to, status, reason }: Row, width: number): string {
  const isSimple = isPlain(from)
  const old = isSimple ? from : printable(from)
  const gap = isSimple ? ' '.repeat(Math.max(0, width - from.length)) : padding(old, width)
  if (status === 'unchanged') return colours.dim(`${old}${gap}  =  ${to === from ? 'unchanged' : printable(to)}`)
  const note = reason ? `  ${colours.yellow(`[${status}: ${printable(reason)}]`)}` : ''
  if (!isColoured) return `${old}${gap}  →  ${printable(to)}${note}`
  const { before, after } = difference(from, to)
  return `${marked(before, colours.red)}${gap}  ${colours.dim('→')}  ${marked(after, colours.green)}${note}`
}

/** Prints a line for each row: old name, arrow, new name, and the reason if there is a problem. */
export function printRows(rows: () => Iterable<Row>): void {
  let width = 0
  for (const { from } of rows()) width = Math.max(width, columnWidth([printable(from)]))
  print(mapped(rows(), (row) => formatRow(row, width)))
}

/** The same for a preview, whose rows are made as they are printed and never all held. */
export function printPreview(preview: Preview): void {
  let width = 0
  for (const entry of preview.entries) {
    // Most names are plain, and no longer than one before them.
    const { length } = entry.folder.shown
    if (length + entry.name.length > width || !isPlain(entry.name))
      width = Math.max(width, columnWidth([printable(shownPathOf(entry))]))
  }
  print(mapped(preview.entries.keys(), (row) => formatRow(preview.row(row), width)))
}

/** One line for each row, with nothing but what it will be called. */
export function printNewNames(preview: Preview, what: 'names' | 'paths'): void {
  print(
    mapped(preview.entries.keys(), (index) => {
      const { from, to, status } = preview.row(index)
      const path = status === 'skipped' ? from : to
      return printable(what === 'names' ? nameOf(path) : path)
    }),
  )
}
