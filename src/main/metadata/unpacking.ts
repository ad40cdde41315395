import { brotliDecompressSync, inflateSync } from 'node:zlib'
import { ExpectedError } from '../../shared/base/errors'
import { LIMITS } from '../../shared/base/limits'

const DECOMPRESSORS = { deflate: inflateSync, brotli: brotliDecompressSync }

/** Counts the bytes that one file's tags unpack to, and throws once they pass the limit. */
export class Unpacking {
  /** Set once some tags have turned out to be garbled or cut off. */
  hasFailed = false
  private left = LIMITS.tagMegabytes * 2 ** 20

  count(bytes: number): void {
    this.left -= bytes
    if (this.left < 0)
      throw new ExpectedError(`Unpacked, its tags are larger than the limit of ${LIMITS.tagMegabytes} MB`)
  }

  decompress(method: keyof typeof DECOMPRESSORS, packed: Buffer): Buffer | undefined {
    let bytes: Buffer | undefined
    try {
      bytes = DECOMPRESSORS[method](packed, { maxOutputLength: this.left + 1 })
    } catch (error) {
      if (Object(error).code === 'ERR_BUFFER_TOO_LARGE') this.count(Number.POSITIVE_INFINITY)
      this.hasFailed = true
    }
    this.count(bytes?.length ?? 0)
    return bytes
  }
}
