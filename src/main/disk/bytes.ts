import { isUtf8 } from 'node:buffer'

const IS_WINDOWS = process.platform === 'win32'
const ESCAPED_BYTE = /([\udc80-\udcff])/u

/** What Node puts in place of bytes that are not UTF-8. A name that holds it must be read again as bytes. */
export const REPLACEMENT = '\ufffd'

/** The length of the UTF-8 character that starts at an index, or 0 if none does. */
function characterLength(bytes: Buffer, index: number): number {
  const lead = bytes[index] ?? 0
  const length = lead < 0xc2 || lead > 0xf4 ? 0 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4
  for (let next = 1; next < length; next++) if (((bytes[index + next] ?? 0) & 0xc0) !== 0x80) return 0
  const second = bytes[index + 1] ?? 0
  // A needlessly long form, a surrogate, or beyond U+10FFFF.
  const isBanned =
    (lead === 0xe0 && second < 0xa0) ||
    (lead === 0xed && second > 0x9f) ||
    (lead === 0xf0 && second < 0x90) ||
    (lead === 0xf4 && second > 0x8f)
  return isBanned ? 0 : length
}

/** Bytes as text. Each byte that is not UTF-8 becomes a lone surrogate, which `toBytes` turns back. */
export function fromBytes(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString()
  const units = new Uint16Array(bytes.length)
  let count = 0
  for (let index = 0; index < bytes.length; index++) {
    const lead = bytes[index] ?? 0
    const length = lead < 0x80 ? 0 : characterLength(bytes, index)
    let code = length > 0 ? lead & (0x7f >> length) : lead < 0x80 ? lead : 0xdc00 + lead
    for (let next = 1; next < length; next++) code = (code << 6) | ((bytes[++index] ?? 0) & 0x3f)
    if (code > 0xffff) units[count++] = 0xd7c0 + (code >> 10)
    units[count++] = code > 0xffff ? 0xdc00 + (code & 0x3ff) : code
  }
  return Buffer.from(units.buffer, 0, count * 2).toString('utf16le')
}

export function toBytes(text: string): Buffer {
  const pieces = text.split(ESCAPED_BYTE)
  return Buffer.concat(
    pieces.map((piece, index) => (index % 2 ? Buffer.of(piece.charCodeAt(0) - 0xdc00) : Buffer.from(piece))),
  )
}

/** A path as the system takes it. Windows names are UTF-16, and have no bytes to keep. */
export function systemPath(path: string): string | Buffer {
  return !IS_WINDOWS && ESCAPED_BYTE.test(path) ? toBytes(path) : path
}

/** A path from the system or the user, with `/` between its parts. */
export function withSlashes(path: string): string {
  return IS_WINDOWS ? path.replaceAll('\\', '/') : path
}
