import { strToU8, zipSync } from 'fflate'

const NAMESPACE = 'http://schemas.openxmlformats.org'

/**
 * An `.xlsx`. A text that starts with `#` is an error value, and `rows` may be the sheet's own XML, in which style 1 is a date.
 * `head` is the XML that lists the sheets: `a` is that one, and `b` one that says `hidden`.
 */
export function workbook(
  rows: (string | number | null)[][] | string,
  head = '<sheets><sheet name="Names" sheetId="1" r:id="a"/></sheets>',
) {
  const cell = (value: string | number | null, address: string) => {
    if (value === null) return ''
    if (typeof value === 'number') return `<c r="${address}"><v>${value}</v></c>`
    return value.startsWith('#')
      ? `<c r="${address}" t="e"><f>NA()</f><v>${value}</v></c>`
      : `<c r="${address}" t="inlineStr"><is><t>${value}</t></is></c>`
  }
  const row = (cells: (string | number | null)[], index: number) =>
    `<row r="${index + 1}">${cells.map((value, column) => cell(value, `${'ABCDEF'[column]}${index + 1}`)).join('')}</row>`
  const files = {
    'xl/workbook.xml': `<workbook xmlns:r="${NAMESPACE}/officeDocument/2006/relationships">${head}</workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships><Relationship Id="a" Type="${NAMESPACE}/officeDocument/2006/relationships/worksheet" Target="worksheets/sheet1.xml"/><Relationship Id="b" Type="${NAMESPACE}/officeDocument/2006/relationships/worksheet" Target="worksheets/sheet2.xml"/><Relationship Id="c" Type="${NAMESPACE}/officeDocument/2006/relationships/styles" Target="styles.xml"/></Relationships>`,
    'xl/styles.xml': '<styleSheet><cellXfs count="2"><xf numFmtId="0"/><xf numFmtId="22"/></cellXfs></styleSheet>',
    'xl/worksheets/sheet2.xml': `<worksheet><sheetData>${row(['hidden'], 0)}</sheetData></worksheet>`,
    'xl/worksheets/sheet1.xml': `<worksheet><sheetData>${typeof rows === 'string' ? rows : rows.map(row).join('')}</sheetData></worksheet>`,
  }
  return Buffer.from(zipSync(Object.fromEntries(Object.entries(files).map(([name, xml]) => [name, strToU8(xml)]))))
}
