// Repairs names that were encoded once too often. What is no valid code stays as it is.

/** What Windows-1252 has for the bytes 0x80 to 0x9f. */
const WESTERN = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ'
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
  const bytes = [...misread].map((character) =>
    WESTERN.includes(character) ? 0x80 + WESTERN.indexOf(character) : character.charCodeAt(0),
  )
  return decodeURIComponent(bytes.map((byte) => `%${byte.toString(16)}`).join(''))
}

function withoutMisreading(text: string): string {
  // `„Gruß“` holds a valid pair by chance. A name that was misread has nothing else beyond ASCII.
  const isAllMisread = !/[^\0-\x7f]/.test(text.replace(MISREAD, ''))
  return text.replace(MISREAD, (code) =>
    isAllMisread || SURELY_MISREAD.test(code) ? safely(code, () => asUtf8(code)) : code,
  )
}

/** Decodes percent codes, HTML entities, and UTF-8 that was read as Windows-1252, for as long as there are any. */
export function ungarbled(source: string, decodeEntity: (entity: string) => string): string {
  for (let text = source; ; ) {
    const decoded = withoutMisreading(
      text
        .replace(PERCENT_CODE, (code) => safely(code, () => decodeURIComponent(code)))
        .replace(ENTITY, (code) => safely(code, () => decodeEntity(code))),
    )
    if (decoded === text) return text
    text = decoded
  }
}
