import { isDigit, isPlain } from './characters'
import { mayBeOtherDigit, withPlainDigits } from './digits'
import { splitName } from './name'

// Letters whose stroke or ligature no Unicode decomposition removes.
const BASE_LETTERS: Record<string, string> = {
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ħ: 'h',
  ı: 'i',
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ς: 'σ',
}
const ACCENTED = new RegExp(`[\\u0300-\\u036f${Object.keys(BASE_LETTERS).join('')}]`, 'g')

const ZERO = 48

// A backtick sorts after the common punctuation and before the letters. The length in front orders numbers of any size.
function numberKey(_run: string, digits: string): string {
  return `\`${String.fromCharCode(digits.length + 1)}${digits}`
}

function textKey(text: string): string {
  const lower = text.toLowerCase()
  const bare = isPlain(lower)
    ? lower
    : withPlainDigits(lower)
        .normalize('NFD')
        .replace(ACCENTED, (letter) => BASE_LETTERS[letter] ?? '')
  return bare.replace(/0*(\d+)/g, numberKey)
}

/**
 * A key whose plain string order is the natural order of names. A collator would be several times slower, and would
 * differ between machines. The stem ends with a low mark, so `a.txt` comes before `a (2).txt`; the name itself breaks ties.
 */
export function naturalKey(name: string, isFolder = false): string {
  const { stem, extension } = splitName(name, isFolder)
  return `${textKey(stem)}\x01${textKey(extension)}\x01${name}`
}

/** Orders folders so that each comes right before its own subfolders. */
export function folderKey(path: string): string {
  return path
    .split('/')
    .filter(Boolean)
    .map((name) => naturalKey(name, true))
    .join('\0')
}

/** A stable sort that computes each key once. */
export function sortByKey<Element>(list: readonly Element[], keyOf: (element: Element) => string | number): Element[] {
  return list
    .map((element) => ({ element, key: keyOf(element) }))
    .sort((a, b) => (a.key < b.key ? -1 : a.key > b.key ? 1 : 0))
    .map(({ element }) => element)
}

function digitsEnd(name: string, start: number): number {
  let end = start
  while (isDigit(name.charCodeAt(end))) end++
  return end
}

/** The order of two names that first differ in a number of their stems, as most do. Zero if it takes their keys to tell. */
function byFirstNumber(one: string, other: string): number {
  let start = 0
  while (start < one.length && one.charCodeAt(start) === other.charCodeAt(start)) start++
  while (start > 0 && isDigit(one.charCodeAt(start - 1))) start--
  const oneEnd = digitsEnd(one, start)
  const otherEnd = digitsEnd(other, start)
  if (oneEnd === start || otherEnd === start || Math.max(oneEnd, otherEnd) - start > 15) return 0
  if (mayBeOtherDigit(one.charCodeAt(start - 1))) return 0
  if (mayBeOtherDigit(one.charCodeAt(oneEnd)) || mayBeOtherDigit(other.charCodeAt(otherEnd))) return 0
  if (one.includes('.', oneEnd) !== other.includes('.', otherEnd) || (!one.includes('.', oneEnd) && one.includes('.')))
    return 0
  let difference = 0
  for (let back = Math.max(oneEnd, otherEnd) - start; back > 0; back--) {
    const digit = oneEnd - back >= start ? one.charCodeAt(oneEnd - back) : ZERO
    difference = difference * 10 + digit - (otherEnd - back >= start ? other.charCodeAt(otherEnd - back) : ZERO)
  }
  return difference
}

/** In the order of `naturalKey`. A key is made only for a name that needs one, and only once. */
export function sortByName<Named extends { name: string; kind: string }>(list: readonly Named[]): Named[] {
  const keyed = list.map((named) => ({ named, key: '' }))
  function keyOf(element: (typeof keyed)[number]): string {
    element.key ||= naturalKey(element.named.name, element.named.kind === 'folder')
    return element.key
  }
  return keyed
    .sort(
      (a, b) =>
        (a.key && b.key ? 0 : byFirstNumber(a.named.name, b.named.name)) ||
        (keyOf(a) < keyOf(b) ? -1 : Number(a.key > b.key)),
    )
    .map(({ named }) => named)
}
