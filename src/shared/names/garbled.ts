import { reread, WESTERN, westernBytes } from './misread'

// Repairs names that were encoded once too often. What is no valid code stays as it is.

const NEXT = `[\\x80-\\xbf${WESTERN}]`
const MISREAD = new RegExp(`[\\xc2-\\xdf]${NEXT}|[\\xe0-\\xef]${NEXT}{2}|[\\xf0-\\xf4]${NEXT}{3}`, 'g')
const SURELY_MISREAD = /^(?:[ÂÃ]|â€|ðŸ)/
const PERCENT_CODE =
  /%[0-7][\da-f]|%[cd][\da-f]%[89ab][\da-f]|%e[\da-f](?:%[89ab][\da-f]){2}|%f[0-4](?:%[89ab][\da-f]){3}/gi
const ENTITY = /&#?\w+;/g

function safely(code: string, decode: () => string): string {
  try {
    const text = decode()
    return /[\p{Cc}\ufffd]/u.test(text) ? code : text.replaceAll('/', '_')
  } catch {
    return code
  }
}

function asUtf8(misread: string): string {
  const bytes = westernBytes(misread) ?? []
  return decodeURIComponent(bytes.map((byte) => `%${byte.toString(16)}`).join(''))
}

// `„Gruß“` holds a valid pair by chance. A name that was misread has nothing else beyond ASCII.
function isMisreadUtf8(text: string): boolean {
  return !/[^\0-\x7f]/.test(text.replace(MISREAD, ''))
}

function withoutMisreading(text: string): string {
  const isAllMisread = isMisreadUtf8(text)
  return text.replace(MISREAD, (code) =>
    isAllMisread || SURELY_MISREAD.test(code) ? safely(code, () => asUtf8(code)) : code,
  )
}

/**
 * Reads a name in its true code page, and then decodes percent codes, HTML entities, and UTF-8 that was read as
 * Windows-1252, for as long as there are any.
 */
export function ungarbled(
  source: string,
  decodeEntity: (entity: string) => string,
  readBytes: (name: string) => string,
): string {
  for (let text = isMisreadUtf8(source) ? source : readBytes(reread(source, readBytes)); ; ) {
    const decoded = withoutMisreading(
      text
        .replace(PERCENT_CODE, (code) => safely(code, () => decodeURIComponent(code)))
        .replace(ENTITY, (code) => safely(code, () => decodeEntity(code))),
    )
    if (decoded === text) return text
    text = decoded
  }
}
