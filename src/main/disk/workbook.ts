import { unzipSync, zipSync } from 'fflate'
import { readSheet } from 'read-excel-file/universal'
import { InputError, messageOf } from '../../shared/base/errors'
import { LIMITS } from '../../shared/base/limits'
import { formatCount } from '../../shared/base/phrases'

const SHEET = /<(?:\w+:)?sheetData/
const SHARED_TEXTS = /<(?:\w+:)?sst[\s>]/
const ADDRESS = /<(?:\w+:)?(c|row)\s(?:[^<>]*\s)?r\s*=\s*["']([A-Z]*)(\d+)["']([^<>]*)>/g
const ERROR_TYPE = /(<(?:\w+:)?c\s(?:[^<>]*\s)?t\s*=\s*["'])e(?=["'])/g
const HIDDEN_SHEET =
  /<((?:\w+:)?sheet)\s(?:[^<]*?\s)?state\s*=\s*["'](?:hidden|veryHidden)["'](?:[^<>"']|"[^"]*"|'[^']*')*>(?:\s*<\/\1>)?/g
const VISIBLE_SHEET = /<(?:\w+:)?sheet\s/
const COUNTS_FROM_1904 = /(\sdate1904\s*=\s*["'])(?:1|true)(?=["'])/
const DATE_WITHOUT_ZONE =
  /(\st\s*=\s*["']d["'][^<>]*>(?:<(?:\w+:)?f\b[^<]*(?:<\/[\w:]+>)?)?\s*<(?:\w+:)?v>[\d-]+T[\d:.]+)(?=<)/g

function unpack(bytes: Buffer): Record<string, Uint8Array> {
  let size = 0
  return unzipSync(bytes, {
    filter({ name, size: packedSize, originalSize }) {
      const isNeeded = /^xl\/(?:_rels\/|worksheets\/)?[^/]+\.(?:xml|rels)$/.test(name)
      if (isNeeded) size += Math.max(packedSize, originalSize)
      if (size > LIMITS.tableBytes)
        throw new InputError(`Unpacked, it is larger than the limit of ${LIMITS.tableBytes / 2 ** 20} MB`)
      return isNeeded
    },
  })
}

// The library all but stops at a huge text. In XML a character may take several, so the exact limit is checked later.
function checkTexts(xml: string): void {
  for (let start = 0; start < xml.length; ) {
    const next = xml.indexOf(xml.startsWith('<![CDATA[', start) ? ']]>' : '<', start + 1)
    const end = next < 0 ? xml.length : next
    if (end - start > 3 * LIMITS.tableLineLength)
      throw new InputError(`A cell has more than ${formatCount(LIMITS.tableLineLength)} characters, which is the limit`)
    start = end
  }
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

/** The list of sheets without the hidden ones, and with its first year spelled as the library expects. */
function withVisibleSheets(workbook: string): string {
  const visible = workbook.replace(HIDDEN_SHEET, '')
  if (visible !== workbook && !VISIBLE_SHEET.test(visible))
    throw new InputError('All its sheets are hidden; unhide the one with the names')
  return visible.replace(COUNTS_FROM_1904, (_, start: string) => `${start}1`)
}

/** A time with no date stands on `dayZero`. */
function textOfDate(date: Date, dayZero: string): string {
  // Times are stored as fractions of a day, which often fall just short of their second.
  const [day = '', time = ''] = new Date(Math.round(date.getTime() / 1000) * 1000).toISOString().split(/[T.]/)
  const digits = time.replaceAll(':', '')
  if (day === dayZero) return digits
  return digits === '000000' ? day : `${day} ${digits}`
}

function textOf(cell: unknown, dayZero: string): string {
  if (cell instanceof Date) return textOfDate(cell, dayZero)
  // Excel shows 15 digits, and stores 17.
  return String(typeof cell === 'number' ? Number(cell.toPrecision(15)) : (cell ?? ''))
}

/** The cells of the first visible sheet of an `.xlsx`, as text. */
export async function readFirstSheet(bytes: Buffer): Promise<string[][]> {
  try {
    const files = unpack(bytes)
    if (!files['xl/workbook.xml'])
      throw new InputError('It is not plain text, nor an Excel workbook; save it as CSV or .xlsx')
    const workbook = withVisibleSheets(Buffer.from(files['xl/workbook.xml']).toString())
    files['xl/workbook.xml'] = Buffer.from(workbook)
    for (const [name, content] of Object.entries(files)) {
      const xml = Buffer.from(content).toString()
      if (SHEET.test(xml) || SHARED_TEXTS.test(xml)) checkTexts(xml)
      if (!SHEET.test(xml)) continue
      checkExtent(xml)
      // The library reads `#N/A` as an empty cell, which would hide that a formula has failed,
      // and shifts a date that is stored as text by the computer's zone.
      files[name] = Buffer.from(xml.replace(ERROR_TYPE, '$1str').replace(DATE_WITHOUT_ZONE, '$1Z'))
    }
    const rows = await readSheet(zipSync(files, { level: 0 }).slice().buffer, { trim: false })
    const dayZero = COUNTS_FROM_1904.test(workbook) ? '1904-01-01' : '1899-12-30'
    return rows.map((cells) => cells.map((cell) => textOf(cell, dayZero)))
  } catch (error) {
    if (error instanceof InputError) throw error
    throw new InputError(
      `It is not plain text, and cannot be read as a workbook (${messageOf(error)}); save it again, or as CSV`,
    )
  }
}
