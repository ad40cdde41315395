export type Fields = Record<number, string | number[] | Buffer | Fields[]>

/** A little-endian TIFF. Numbers are LONGs, and a list of directories is a tag that points to them. */
export function tiff(first: Fields, magic = 'II*\0') {
  const bytes = Buffer.alloc(4096)
  let end = 8
  function place(content: Buffer) {
    content.copy(bytes, end)
    end += content.length
    return end - content.length
  }
  function write(fields: Fields): number {
    const entries = Object.entries(fields)
    const start = place(Buffer.alloc(6 + 12 * entries.length))
    bytes.writeUInt16LE(entries.length, start)
    entries.forEach(([tag, value], turn) => {
      const [type, content] =
        typeof value === 'string'
          ? [2, Buffer.from(`${value}\0`)]
          : Buffer.isBuffer(value)
            ? [7, value]
            : [4, Buffer.from(Uint32Array.from(value, (one) => (typeof one === 'number' ? one : write(one))).buffer)]
      const field = start + 2 + 12 * turn
      bytes.writeUInt16LE(Number(tag), field)
      bytes.writeUInt16LE(type, field + 2)
      bytes.writeUInt32LE(type === 4 ? content.length / 4 : content.length, field + 4)
      if (content.length <= 4) content.copy(bytes, field + 8)
      else bytes.writeUInt32LE(place(content), field + 8)
    })
    return start
  }
  bytes.write(magic, 'latin1')
  bytes.writeUInt32LE(write(first), 4)
  return bytes.subarray(0, end)
}
