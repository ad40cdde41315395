import type { OpenFile } from './open-file'
import { cleanText } from './values'

/** The bytes that one value of each type takes. */
const TYPE_BYTES = [0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8]
const [TEXT, RATIONAL, UTF8] = [2, 5, 129]
const MOST_FIELDS = 1000
const MOST_VALUES = 256

/** One of a TIFF's lists of tags. A value is read only when it is asked for. */
export class Directory {
  private readonly fields: Buffer
  private readonly wordBytes: number
  private readonly hasAllFields: boolean

  /** Offsets count from `base`. BigTIFF has words of 8 bytes. */
  constructor(
    private readonly file: OpenFile,
    readonly base: number,
    offset: number,
    private readonly isLittleEndian: boolean,
    private readonly isBig = false,
  ) {
    this.wordBytes = isBig ? 8 : 4
    const countBytes = isBig ? 8 : 2
    const count = Math.min(MOST_FIELDS, this.whole(file.read(base + offset, countBytes), 0, countBytes))
    this.fields = file.read(base + offset + countBytes, count * (4 + 2 * this.wordBytes))
    const isInFile = offset > 0 && base + offset + countBytes <= file.size
    this.hasAllFields = isInFile && count < MOST_FIELDS && this.fields.length === count * (4 + 2 * this.wordBytes)
  }

  /** The first directory of the TIFF that starts at a place in a file. */
  static first(file: OpenFile, base: number): Directory | undefined {
    const header = file.read(base, 16)
    const order = header.toString('latin1', 0, 2)
    if (header.length < 16 || (order !== 'II' && order !== 'MM')) return undefined
    const isLittle = order === 'II'
    const isBig = header[isLittle ? 2 : 3] === 43
    const offset = isBig
      ? Number(isLittle ? header.readBigUInt64LE(8) : header.readBigUInt64BE(8))
      : isLittle
        ? header.readUInt32LE(4)
        : header.readUInt32BE(4)
    return new Directory(file, base, offset, isLittle, isBig)
  }

  /** Whether its fields are all there, each of a known type, and its texts lie within the file. */
  isWhole(): boolean {
    const { fields, wordBytes } = this
    for (let start = 0; this.hasAllFields && start < fields.length; start += 4 + 2 * wordBytes) {
      const [type, count] = [this.whole(fields, start + 2, 2), this.whole(fields, start + 4, wordBytes)]
      const end = this.base + this.whole(fields, start + 4 + wordBytes, wordBytes) + count
      if ((type >= TYPE_BYTES.length && type !== UTF8) || (type === TEXT && count > wordBytes && end > this.file.size))
        return false
    }
    return this.hasAllFields
  }

  /** Where a tag's value lies in the file, if it is too long to lie in its field. */
  positionOf(tag: number): number | undefined {
    const field = this.find(tag)
    return field && this.base + this.whole(field.value, 0, this.wordBytes)
  }

  countOf(tag: number): number {
    return this.find(tag)?.count ?? 0
  }

  text(tag: number): string | undefined {
    return cleanText(this.bytesOf(tag)?.bytes.toString())
  }

  numbers(tag: number): number[] {
    const { bytes, type = 0 } = this.bytesOf(tag) ?? {}
    const size = TYPE_BYTES[type]
    if (!bytes || !size) return []
    return Array.from({ length: Math.floor(bytes.length / size) }, (_, turn) =>
      type === RATIONAL
        ? this.whole(bytes, turn * 8, 4) / this.whole(bytes, turn * 8 + 4, 4)
        : this.whole(bytes, turn * size, size),
    )
  }

  /** A number of four bytes, in this TIFF's order. */
  wordIn(bytes: Buffer, start: number): number {
    return this.whole(bytes, start, 4)
  }

  /** The directories that a tag points to. */
  below(tag: number): Directory[] {
    return this.numbers(tag)
      .slice(0, 16)
      .map((offset) => this.at(offset))
  }

  /** Another directory of the same TIFF. `shift` is how far it has been moved since its own offsets were written. */
  at(offset: number, shift = 0): Directory {
    return new Directory(this.file, this.base + shift, offset - shift, this.isLittleEndian, this.isBig)
  }

  private find(tag: number): { type: number; count: number; value: Buffer } | undefined {
    const { fields, wordBytes } = this
    const size = 4 + 2 * wordBytes
    for (let start = 0; start + size <= fields.length; start += size) {
      if (this.whole(fields, start, 2) !== tag) continue
      const value = fields.subarray(start + 4 + wordBytes, start + size)
      return { type: this.whole(fields, start + 2, 2), count: this.whole(fields, start + 4, wordBytes), value }
    }
    return undefined
  }

  private bytesOf(tag: number): { bytes: Buffer; type: number } | undefined {
    const field = this.find(tag)
    if (!field) return undefined
    const { type, count, value } = field
    const length = Math.min(count, MOST_VALUES) * (TYPE_BYTES[type] ?? 0)
    const bytes =
      length <= value.length
        ? value.subarray(0, length)
        : this.file.read(this.base + this.whole(value, 0, value.length), length)
    return { bytes, type }
  }

  private whole(bytes: Buffer, start: number, length: number): number {
    if (start + length > bytes.length) return 0
    if (length === 8) return Number(this.isLittleEndian ? bytes.readBigUInt64LE(start) : bytes.readBigUInt64BE(start))
    return this.isLittleEndian ? bytes.readUIntLE(start, length) : bytes.readUIntBE(start, length)
  }
}
