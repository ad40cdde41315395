import type { Extent } from './boxes'
import type { OpenFile } from './open-file'

const PAGE_BYTES = 32_768
// Metadata further in than this is out of reach.
const MOST_BYTES = 2 ** 30

/**
 * A part of a file as a DataView that reads each page when it is first looked at. A TIFF may keep its tags at its
 * very end, so no fixed prefix will do. The system commits no memory for the pages that stay untouched.
 */
export class PagedView extends DataView<ArrayBuffer> {
  private readonly loaded = new Set<number>()

  constructor(
    private readonly file: OpenFile,
    private readonly extent: Extent,
  ) {
    super(new ArrayBuffer(Math.max(0, Math.min(MOST_BYTES, extent.end - extent.start))))
  }

  override getUint8(offset: number): number {
    return super.getUint8(this.load(offset, 1))
  }

  override getUint16(offset: number, isLittleEndian?: boolean): number {
    return super.getUint16(this.load(offset, 2), isLittleEndian)
  }

  override getUint32(offset: number, isLittleEndian?: boolean): number {
    return super.getUint32(this.load(offset, 4), isLittleEndian)
  }

  override getInt16(offset: number, isLittleEndian?: boolean): number {
    return super.getInt16(this.load(offset, 2), isLittleEndian)
  }

  override getInt32(offset: number, isLittleEndian?: boolean): number {
    return super.getInt32(this.load(offset, 4), isLittleEndian)
  }

  /** Reads the pages under some bytes, and gives their offset back. */
  load(offset: number, length: number): number {
    const end = Math.min(offset + length, this.byteLength)
    for (let start = Math.max(0, offset - (offset % PAGE_BYTES)); start < end; start += PAGE_BYTES) {
      if (this.loaded.has(start)) continue
      this.loaded.add(start)
      this.file.readInto(
        new Uint8Array(this.buffer, start, Math.min(PAGE_BYTES, this.byteLength - start)),
        this.extent.start + start,
      )
    }
    return offset
  }
}
