import { below, closest, isWithin, parentOf } from '../../shared/base/paths'
import { rowsToCsv } from '../../shared/preview/csv'
import type { Engine } from './engine'

/** A batch as a table, with its paths from the folder that holds them all. */
export function batchToCsv(engine: Engine, id: string): string {
  const rows = engine.rows(id)
  let folder = parentOf(rows[0]?.from ?? '/')
  for (const { from, to } of rows) {
    if (!below(folder, from) || !below(folder, to))
      folder = closest(folder, (above) => isWithin(above, parentOf(from)) && isWithin(above, parentOf(to))) ?? folder
  }
  return rowsToCsv(
    rows.map((row) => ({ ...row, from: below(folder, row.from) ?? row.from, to: below(folder, row.to) ?? row.to })),
  )
}
