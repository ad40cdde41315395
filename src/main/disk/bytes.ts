import { isUtf8 } from 'node:buffer'

const IS_WINDOWS = process.platform === 'win32'
const ESCAPED_BYTE = /([\udc80-\udcff])/u

/** What Node puts in place of bytes that are not UTF-8. A name that holds it must be read again as bytes. */
export const REPLACEMENT = '\ufffd'

/** Bytes as text. Each byte that is not UTF-8 becomes a lone surrogate, which `toBytes` turns back. */
export function fromBytes(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString()
  let text = ''
  for (let index = 0; index < bytes.length; ) {
    const length = [1, 2, 3, 4].find((size) => isUtf8(bytes.subarray(index, index + size)))
    text += length
      ? bytes.toString('utf8', index, index + length)
      : String.fromCharCode(0xdc00 + bytes.readUInt8(index))
    index += length ?? 1
  }
  return text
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
