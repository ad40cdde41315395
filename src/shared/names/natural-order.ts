import { isPlain } from './characters'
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

// A backtick sorts after the common punctuation and before the letters. The length in front orders numbers of any size.
function numberKey(_run: string, digits: string): string {
  return `\`${String.fromCharCode(digits.length + 1)}${digits}`
}

function textKey(text: string): string {
  const lower = text.toLowerCase()
  const bare = isPlain(lower) ? lower : lower.normalize('NFD').replace(ACCENTED, (letter) => BASE_LETTERS[letter] ?? '')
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

export function sortByName<Named extends { name: string; kind: string }>(list: readonly Named[]): Named[] {
  return sortByKey(list, ({ name, kind }) => naturalKey(name, kind === 'folder'))
}
