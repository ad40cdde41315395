import { unzipSync, zipSync } from 'fflate'
import { readSheet } from 'read-excel-file/universal'
import { InputError, messageOf } from '../../shared/base/errors'
import { LIMITS } from '../../shared/base/limits'
import { formatCount } from '../../shared/base/phrases'

const SHEET = /<(?:\w+:)?sheetData/
const ADDRESS = /<(?:\w+:)?(c|row)\s(?:[^<>]*\s)?r\s*=\s*["']([A-Z]*)(\d+)["']([^<>]*)>/g
const ERROR_TYPE = /(<(?:\w+:)?c\s(?:[^<>]*\s)?t\s*=\s*["'])e(?=["'])/g

function unpack(bytes: Buffer): Record<string, Uint8Array> {
  let size = 0
  return unzipSync(bytes, {
    filter({ name, originalSize }) {
      const isNeeded = /^xl\/(?:_rels\/|worksheets\/)?[^/]+\.(?:xml|rels)$/.test(name)
      if (isNeeded) size += originalSize
      if (size > LIMITS.tableBytes)
        throw new InputError(`Unpacked, it is larger than the limit of ${LIMITS.tableBytes / 2 ** 20} MB`)
      return isNeeded
    },
  })
}

// The library fills in every cell up to the last row and the last column that hold anything.
function checkExtent(sheet: string): void {
  let [rows, filledRows, columns] = [0, 0, 0]
  for (const [, tag, letters = '', row, rest] of sheet.matchAll(ADDRESS)) {
    rows = Math.max(rows, Number(row))
    if (tag === 'row' || rest?.endsWith('/')) continue
    filledRows = Math.max(filledRows, Number(row))
    columns = Math.max(
      columns,
      [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0),
    )
  }
  if (rows > LIMITS.tableLines || filledRows * columns > LIMITS.tableCells)
    throw new InputError(`A sheet spans more than the limit of ${formatCount(LIMITS.tableCells)} cells`)
}

function textOf(cell: unknown): string {
  if (cell instanceof Date)
    return cell
      .toISOString()
      .replace(/T00:00:00\.000Z$|\.\d+Z$/, '')
      .replace('T', ' ')
      .replaceAll(':', '')
  // Excel shows 15 digits, and stores 17.
  return String(typeof cell === 'number' ? Number(cell.toPrecision(15)) : (cell ?? ''))
}

/** The cells of the first sheet of an `.xlsx`, as text. */
export async function readFirstSheet(bytes: Buffer): Promise<string[][]> {
  try {
    const files = unpack(bytes)
    if (!files['xl/workbook.xml'])
      throw new InputError('It is not plain text, nor an Excel workbook; save it as CSV or .xlsx')
    for (const [name, content] of Object.entries(files)) {
      const xml = Buffer.from(content).toString()
      if (!SHEET.test(xml)) continue
      checkExtent(xml)
      // The library reads `#N/A` as an empty cell, which would hide that a formula has failed.
      files[name] = Buffer.from(xml.replace(ERROR_TYPE, '$1str'))
    }
    const rows = await readSheet(zipSync(files, { level: 0 }).slice().buffer, { trim: false })
    return rows.map((cells) => cells.map(textOf))
  } catch (error) {
    if (error instanceof InputError) throw error
    throw new InputError(
      `It is not plain text, and cannot be read as a workbook (${messageOf(error)}); save it again, or as CSV`,
    )
  }
}
