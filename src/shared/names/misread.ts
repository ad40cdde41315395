// Tells Western text from the bytes of another code page that were read as Windows-1252.

/** What Windows-1252 has for the bytes 0x80 to 0x9f. */
export const WESTERN = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ'

const ACCENTED = 'À-ÖØ-öø-ÿŠšŽžŒœŸ'
const LETTER = `[A-Za-z${ACCENTED}]`
const WORD = new RegExp(`${LETTER}+`, 'g')
/** The only ones that make a word by themselves, as when someone tries out `ÄÖÜ` or `æøå`. */
const NORTHERN = /^(?:[äöüß]+|[æøåäö]+)$/
/** The accented letters of German, the Nordic languages, French, Spanish, Portuguese, Italian, Icelandic, Estonian, Czech and Dutch. */
const ALPHABETS = [
  'äöüßé',
  'æøåäöéóòô',
  'àâæçéèêëîïôœùûüÿ',
  'áéíóúüñ',
  'áàâãçéêíóôõúü',
  'àèéìíòóùúçï',
  'áðéíóúýþæö',
  'äöõüšž',
  'áéíóúýäôšž',
  'éèëïöü',
]
/** Signs that Western text does not have within a word, nor beside an accented letter. */
const RARE = '[\\x81\\x8d\\x8f\\x90\\x9dƒˆ˜†‡‰¢£¤¥¦§¨¬¯±³¶¸¹¼½¾÷]'
const SIGN = `[^\\0-\\x7f\\xa0${ACCENTED}]`
const OUT_OF_PLACE = new RegExp(
  [
    '[\\x81\\x8d\\x8f\\x90\\x9d]|ƒ[@-~].?ƒ',
    `${RARE}[${ACCENTED}]|[${ACCENTED}]${RARE}`,
    `${LETTER}(?:${RARE}|[‚„‹›¡¿ªºµ])${LETTER}`,
    `[${ACCENTED}][«»©®°²·×“”‘•™][${ACCENTED}]`,
    `(?=${SIGN}{0,3}${RARE})(${SIGN})(?!\\1{3})${SIGN}{3}`,
    `‚${SIGN}‚|[à-öø-ÿ][À-ÖØ-Þ]`,
  ].join('|'),
)
/** Chinese, Japanese and Korean may touch Latin letters. Other scripts do not. */
const OTHER_LETTER = String.raw`(?![\p{sc=Latin}\p{Lm}\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Hang}])\p{L}`
const UNSOUND = new RegExp(String.raw`[\p{Cc}\p{Cs}\p{Co}\ufffd]|[A-Za-z]${OTHER_LETTER}|${OTHER_LETTER}[A-Za-z]`, 'u')

/** The bytes that Windows-1252 or Latin-1 would show as this text, if there are any. */
export function westernBytes(text: string): number[] | undefined {
  const bytes = [...text].map((character) =>
    WESTERN.includes(character) ? 0x80 + WESTERN.indexOf(character) : character.charCodeAt(0),
  )
  return bytes.some((byte) => byte > 0xff) ? undefined : bytes
}

function isNoWesternWord(word: string): boolean {
  const accented = word.toLowerCase().replace(/[a-z]/g, '')
  if (accented.length >= 3 && accented.length === word.length) return !NORTHERN.test(accented)
  const fits = (alphabet: string): boolean => [...accented].every((letter) => alphabet.includes(letter))
  return accented.length >= 2 && !ALPHABETS.some(fits)
}

/** Whether a text has something that no Western language would write. */
export function isClearlyGarbled(text: string): boolean {
  const shown = text.replace(/[\x80-\x9f]/g, (control) => WESTERN.charAt(control.charCodeAt(0) - 0x80))
  return OUT_OF_PLACE.test(shown) || (shown.match(WORD) ?? []).some(isNoWesternWord)
}

/** Whether a new reading has no invalid code, and no word of two alphabets such as `Cafй`. */
export function isSoundReading(text: string): boolean {
  return !UNSOUND.test(text)
}

/** Reads a clearly garbled name again. `readBytes` takes the bytes as a name holds those that are not UTF-8. */
export function reread(name: string, readBytes: (name: string) => string): string {
  const bytes = westernBytes(name)
  if (!bytes || !isClearlyGarbled(name)) return name
  const text = readBytes(bytes.map((byte) => String.fromCharCode(byte < 0x80 ? byte : 0xdc00 + byte)).join(''))
  return isSoundReading(text) ? text : name
}
