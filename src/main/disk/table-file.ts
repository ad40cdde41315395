import type { TableFile } from '../../shared/base/facts'
import { LIMITS } from '../../shared/base/limits'
import { awaited, type Work } from '../../shared/base/work'
import { inCodePage } from './code-pages'
import { readBytes, readingsOf } from './text-file'

/** Reads a table of names: text in any encoding, or an Excel workbook. */
export function* readTableFile(path: string, encoding?: string): Work<TableFile> {
  const bytes = readBytes(path, LIMITS.tableBytes)
  if (bytes.toString('latin1', 0, 4) !== 'PK\x03\x04')
    return { readings: encoding ? [inCodePage(bytes, encoding)] : readingsOf(bytes) }
  return { cells: yield* awaited(import('./workbook').then(({ readFirstSheet }) => readFirstSheet(bytes))) }
}
