import { isClearlyGarbled, isSoundReading, westernBytes } from '../../shared/names/misread'
import { decoded } from '../disk/code-pages'

// Old programs wrote tags in the computer's own code page, and called that Latin-1.

/** How much of a reading is what its language usually has, from 0 to 1. */
type Judge = (text: string, bytes: Buffer) => number

/** Shares of a reading. The best one must reach the first, and lead the next by the second. */
const [LEAST_USUAL, LEAST_LEAD] = [0.65, 0.1]
const LEAST_RIVAL_WORDS = 2
const KOREAN = { leastSyllables: 3, leastUsual: 0.75 }
/** As an accented letter of another Latin code page would come out. */
const LONE_IN_LATIN_WORD = /[A-Za-z][^\0-\x7f](?![^\0-\x7f])|(?<![^\0-\x7f])[^\0-\x7f’][A-Za-z]/
const BEYOND_ASCII = /[^\0-\x7f]/g

function shareOf(text: string, usual: readonly string[]): number {
  return usual.join('').length / (text.match(BEYOND_ASCII)?.length ?? 1)
}

function judgeCyrillic(text: string): number {
  const isWord = (word: string): boolean =>
    /^(?:[А-ЯЁІЇЄҐЎЈЉЊЋЂЏ]?[а-яёіїєґўјљњћђџ]*|[А-ЯЁІЇЄ]+)$/.test(word) &&
    (word.length <= 4 ||
      (/[аеёиоуыэюяіїє]/i.test(word) &&
        !/[бвгджзйклмнпрстфхцчшщ]{6}|(?:^|[аеиоуыэюя])[ъыь]|[бвгджзклмнпрстфхцчшщ]й(?!о)/i.test(word)))
  const parts = text.match(/[^\0-\x7f]+/g) ?? []
  return shareOf(
    text,
    parts.filter((part) =>
      part
        .replace(/^[«„“№]+|[»“”…]+$/g, '')
        .split(/[–—’\xa0]/)
        .every(isWord),
    ),
  )
}

/** Both code pages keep their punctuation and their commonest characters in rows of their own. */
function byRows(character: RegExp, usual: RegExp): Judge {
  return (_text, bytes) => {
    const characters = bytes.toString('latin1').match(character) ?? []
    return characters.filter((own) => usual.test(own)).length / (characters.length || 1)
  }
}

const JUDGES: Record<string, Judge> = {
  'windows-1251': judgeCyrillic,
  gbk: byRows(/[\x80-\xff].?/gs, /[\xa1\xa3\xb0-\xd7][\xa1-\xfe]/),
  Shift_JIS: byRows(/[\x81-\x9f\xe0-\xfc].?|[\x80-\xff]/gs, /[\x81-\x83\x88-\x98]./s),
}

/** Korean shares its rows with Chinese, but most of its syllables are made of a few plain sounds. */
function mayBeKorean(bytes: Buffer): boolean {
  const syllables = decoded(bytes, 'EUC-KR').match(BEYOND_ASCII) ?? []
  const usual = syllables.filter((syllable) =>
    /^[\u1100\u1102\u1103\u1105-\u1107\u1109\u110b\u110c\u110e-\u1112][\u1161\u1162\u1165-\u1167\u1169\u116d\u116e\u1173-\u1175][\u11a8\u11ab\u11af\u11b7\u11b8\u11bc]?$/.test(
      syllable.normalize('NFD'),
    ),
  )
  return (
    syllables.length >= KOREAN.leastSyllables &&
    syllables.every((syllable) => /\p{Script=Hangul}/u.test(syllable)) &&
    usual.length / syllables.length >= KOREAN.leastUsual
  )
}

/** Greek has one accent in each longer word, and both have letters that stand only at a word's end. */
function mayBeGreekOrHebrew(bytes: Buffer): boolean {
  const wordsIn = (codePage: string): string[] => decoded(bytes, codePage).match(/[^\0-\x7f]{4,}/g) ?? []
  const allAre = (words: readonly string[], shape: RegExp): boolean =>
    words.length >= LEAST_RIVAL_WORDS && words.every((word) => shape.test(word))
  return (
    allAre(wordsIn('windows-1253'), /^(?:[ΆΈ-Ώ]|[Α-Ω]?[α-ρσ-ϋ]*[άέήίόύώ])[α-ρσ-ϋ]*(?:ς|(?<!σ))$/) ||
    allAre(wordsIn('windows-1255'), /^[א-יכלמנ-עפצ-ת]+[א-ת](?<![כמנצ])$/)
  )
}

/** Whether text that passes for a code page may as well be in one that is not repaired. */
const RIVALS: Record<string, (bytes: Buffer) => boolean> = { gbk: mayBeKorean, 'windows-1251': mayBeGreekOrHebrew }

/** A field of fixed length may end within a character. */
function read(bytes: Buffer, codePage: string): string | undefined {
  const text = decoded(bytes, codePage).replace(/(?<=[^\0-\x7f].*)\ufffd$/s, '')
  return isSoundReading(text) ? text : undefined
}

function usualShare(bytes: Buffer, codePage: string): number {
  const text = read(bytes, codePage)
  return text === undefined || LONE_IN_LATIN_WORD.test(text) ? 0 : (JUDGES[codePage]?.(text, bytes) ?? 0)
}

function asUtf8(text: string, bytes: Buffer): string | undefined {
  // `NESTLÉ®` is valid UTF-8 by chance.
  const isLikely = /[\xc2-\xc5][\x80-\xbf]|[\xe0-\xf4][\x80-\xbf]{2}/.test(bytes.toString('latin1'))
  return isLikely || isClearlyGarbled(text) ? read(bytes, 'utf8') : undefined
}

function clearCodePage(garbled: readonly Buffer[]): string | undefined {
  const [best, next] = Object.keys(JUDGES)
    .map((codePage) => ({
      codePage,
      share:
        garbled.reduce((sum, bytes) => sum + usualShare(bytes, codePage) * bytes.length, 0) /
        garbled.reduce((sum, bytes) => sum + bytes.length, 0),
    }))
    .sort((a, b) => b.share - a.share)
  if (!best || !next || best.share < LEAST_USUAL || best.share - next.share < LEAST_LEAD) return undefined
  return RIVALS[best.codePage]?.(Buffer.concat(garbled.flatMap((bytes) => [bytes, Buffer.from(' ')])))
    ? undefined
    : best.codePage
}

function mayBeMisread(text: string): boolean {
  return isClearlyGarbled(text) || /[\xc2-\xf4][^\0-\x7f\xc0-\xff]|Ã$/.test(text)
}

/** The bytes of a text that a file holds with one for each character. Undefined if it holds the text as Unicode. */
function storedBytes(text: string, tagBytes: () => string): Buffer | undefined {
  const codes = text.search(BEYOND_ASCII) < 0 ? undefined : westernBytes(text)
  if (!codes) return undefined
  const written = Buffer.from(codes).toString('latin1')
  // Several values may have been joined.
  const last = written.split(', ').at(-1) ?? ''
  if (!tagBytes().includes(last)) return undefined
  // The byte 0xa0 ends many characters, and was trimmed off as a space.
  return Buffer.from(tagBytes().includes(`${last}\xa0`) ? `${written}\xa0` : written, 'latin1')
}

/**
 * The true texts of those of a file's tags that clearly are not Latin-1. They are judged together, since one program
 * wrote them, and a short one shows little.
 */
export function repairedTags(texts: readonly string[], tagBytes: () => string): Map<string, string> {
  const repaired = new Map<string, string>()
  // Looking into the file again is slow, and most texts give no reason to.
  if (!texts.some(mayBeMisread)) return repaired
  const tags = [...new Set(texts)].flatMap((text) => {
    const bytes = storedBytes(text, tagBytes)
    return bytes ? [{ text, bytes, unicode: asUtf8(text, bytes), isGarbled: isClearlyGarbled(text) }] : []
  })
  const garbled = tags.filter(({ isGarbled, unicode }) => isGarbled && !unicode).map(({ bytes }) => bytes)
  const codePage = garbled.length > 0 ? clearCodePage(garbled) : undefined
  for (const { text, bytes, unicode, isGarbled } of tags) {
    const fits = codePage && (usualShare(bytes, codePage) >= LEAST_USUAL || (isGarbled && !unicode))
    const reading = fits ? read(bytes, codePage) : unicode
    if (reading) repaired.set(text, reading.trim())
  }
  return repaired
}
