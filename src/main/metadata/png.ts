import type { Extent } from './boxes'
import type { OpenFile } from './open-file'
import type { Unpacking } from './unpacking'

const SIGNATURE_BYTES = 8
/** A picture comes in thousands of small chunks, so their headers are read many at a time. */
const BLOCK_BYTES = 65_536
const TAG_CHUNKS = /^(?:IHDR|pHYs|tIME|eXIf|[tzi][ET]Xt)$/
const RAW_PROFILE = /^Raw profile type (.+)$/i
const TAG_PROFILE = /^(?:exif|app1|xmp|iptc|8bim)$/
const EXIF_HEADER = 'Exif\0\0'
const XMP_HEADER = 'http://ns.adobe.com/xap/1.0/\0'

/** A PNG's chunks, each with the extent of its content. In a file that is whole, the last is `IEND`. */
export function* chunksOfPng(file: OpenFile): Generator<Extent & { type: string }> {
  const block = Buffer.allocUnsafe(Math.min(BLOCK_BYTES, file.size))
  for (let position = SIGNATURE_BYTES, blockStart = 0, blockEnd = 0; ; ) {
    if (position + 8 > blockEnd) [blockStart, blockEnd] = [position, position + file.readInto(block, position)]
    if (position + 8 > blockEnd) return
    const offset = position - blockStart
    const type = block.toString('latin1', offset + 4, offset + 8)
    const end = /^[A-Za-z]{4}$/.test(type) ? position + 8 + block.readUInt32BE(offset) : Number.NaN
    if (!(end <= file.size)) return
    yield { type, start: position + 8, end }
    if (type === 'IEND') return
    position = end + 4
  }
}

/** Its checksum stays zero, since nothing here checks it. */
function chunk(type: string, ...parts: (Buffer | string)[]): Buffer {
  const content = parts.map((part) => (typeof part === 'string' ? Buffer.from(part, 'latin1') : part))
  const whole = Buffer.concat([Buffer.alloc(4), Buffer.from(type), ...content, Buffer.alloc(4)])
  whole.writeUInt32BE(whole.length - 12)
  return whole
}

function startsWith(bytes: Buffer, text: string): boolean {
  return bytes.toString('latin1', 0, text.length) === text
}

function exifChunk(bytes: Buffer): Buffer {
  return chunk('eXIf', bytes.subarray(startsWith(bytes, EXIF_HEADER) ? EXIF_HEADER.length : 0))
}

function xmpChunk(bytes: Buffer): Buffer {
  return chunk(
    'iTXt',
    'XML:com.adobe.xmp\0\0\0\0\0',
    bytes.subarray(startsWith(bytes, XMP_HEADER) ? XMP_HEADER.length : 0),
  )
}

/** The library reads IPTC only as a raw profile, and only inside Photoshop's resource 0x0404. */
function iptcChunk(bytes: Buffer): Buffer {
  const resource = startsWith(bytes, '8BIM') ? '' : `3842494d04040000${bytes.length.toString(16).padStart(8, '0')}`
  const digits = resource + bytes.toString('hex')
  return chunk('tEXt', `Raw profile type iptc\0\niptc\n${digits.length / 2}\n${digits}\n`)
}

/** ImageMagick and GIMP store another format's tags as text: a name, a length, and lines of hexadecimal digits. */
function profileChunk(profile: string, text: Buffer): Buffer {
  const [header = ''] = /^\n[^\n]*\n *\d+\n/.exec(text.toString('latin1', 0, 200)) ?? []
  const digits = Buffer.allocUnsafe(text.length)
  let length = 0
  for (const byte of text.subarray(header.length)) if (byte > 32) digits[length++] = byte
  const bytes = Buffer.from(digits.toString('latin1', 0, length), 'hex')
  if (profile === 'iptc' || profile === '8bim') return iptcChunk(bytes)
  return profile === 'xmp' || startsWith(bytes, XMP_HEADER) ? xmpChunk(bytes) : exifChunk(bytes)
}

function plainTextChunk(type: string, content: Buffer, unpacking: Unpacking): Buffer | undefined {
  const afterNul = (start: number): number => content.indexOf(0, start) + 1 || content.length
  const afterKeyword = afterNul(0)
  const keyword = content.toString('latin1', 0, afterKeyword - 1)
  const profile = RAW_PROFILE.exec(keyword)?.[1]?.toLowerCase()
  if (profile && !TAG_PROFILE.test(profile)) return undefined
  // `zTXt` names its method. `iTXt` has a flag, a method, a language and a translated keyword.
  const start = type === 'iTXt' ? afterNul(afterNul(afterKeyword + 2)) : afterKeyword + Number(type === 'zTXt')
  const isCompressed = type === 'zTXt' || (type === 'iTXt' && content[afterKeyword] === 1)
  const text = isCompressed ? unpacking.decompress('deflate', content.subarray(start)) : content.subarray(start)
  if (!text) return undefined
  if (profile) return profileChunk(profile, text)
  if (keyword === 'XML:com.adobe.xmp') return xmpChunk(text)
  return type === 'iTXt' ? chunk(type, `${keyword}\0\0\0\0\0`, text) : chunk('tEXt', `${keyword}\0`, text)
}

/** A PNG with only the tags of this one, wherever they stand: none compressed, and each in its standard chunk. */
export function tagsOfPng(file: OpenFile, unpacking: Unpacking): Buffer {
  const chunks = [file.read(0, SIGNATURE_BYTES)]
  let isWhole = false
  for (const { type, start, end } of chunksOfPng(file)) {
    isWhole = type === 'IEND'
    if (!TAG_CHUNKS.test(type)) continue
    unpacking.count(end - start)
    const content = file.read(start, end - start)
    const plain = type.endsWith('Xt')
      ? plainTextChunk(type, content, unpacking)
      : type === 'eXIf'
        ? exifChunk(content)
        : chunk(type, content)
    if (plain) chunks.push(plain)
  }
  unpacking.hasFailed ||= !isWhole
  return Buffer.concat([...chunks, chunk('IEND')])
}
