import type { OpenFile } from './open-file'

const SAMPLE_RATES = [
  96_000, 88_200, 64_000, 48_000, 44_100, 32_000, 24_000, 22_050, 16_000, 12_000, 11_025, 8000, 7350,
]
const SAMPLES_PER_BLOCK = 1024

/** The length of a bare AAC file, by counting its frames. The library's estimate can be off by half. */
export function aacSeconds(file: OpenFile): number | undefined {
  const tag = file.read(0, 10)
  const tagLength =
    tag.toString('latin1', 0, 3) === 'ID3' ? 10 + tag.subarray(6).reduce((sum, byte) => sum * 128 + byte, 0) : 0
  let seconds = 0
  for (let position = tagLength; ; ) {
    const header = file.read(position, 7)
    const isFrame = header.length === 7 && (header.readUInt16BE() & 0xfff6) === 0xfff0
    const rate = isFrame && SAMPLE_RATES[(header.readUInt8(2) >> 2) & 15]
    const length = isFrame && (header.readUIntBE(3, 3) >> 5) & 0x1fff
    // Tags may follow the last frame. Anything longer is sound that has not been counted.
    if (!rate || !length) return seconds > 0 && position > 0.95 * file.size - 4096 ? seconds : undefined
    seconds += (((header.readUInt8(6) & 3) + 1) * SAMPLES_PER_BLOCK) / rate
    position += length
  }
}
