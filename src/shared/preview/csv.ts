import { EXPORT_HEADER, writeCsv } from '../tables/cells'
import type { Preview, Row } from './preview'

/** Rows as a table that the list rule reads back to the same names. */
export function rowsToCsv(rows: readonly Row[]): string {
  const cells = rows.map(({ from, to, status, reason = '' }) => {
    // A bare new name would be read as staying in the old one's folder.
    const movesUp = from.includes('/') && !to.includes('/')
    return [from, movesUp ? `./${to}` : to, status, reason]
  })
  return writeCsv([EXPORT_HEADER, ...cells])
}

/** A preview as a table. The new names leave out `--into` and renamed folders above, which a later run adds again. */
export function previewToCsv(preview: Preview): string {
  return rowsToCsv(preview.entries.map((_, row) => ({ ...preview.row(row), to: preview.ruledPath(row) })))
}
