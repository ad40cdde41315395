export const CASE_MODES = ['lower', 'upper', 'title', 'sentence', 'camel', 'pascal', 'snake', 'kebab'] as const
export type CaseMode = (typeof CASE_MODES)[number]

export const WORD = /[^\s_.-]+/gu
const FIRST_CHARACTER = /[\p{L}\p{N}]/u
const BEFORE_CAPITAL = /(?<=[\p{Ll}\p{N}]\p{M}*)(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/u
const LETTERS = /[\p{L}\p{M}\p{N}]+/gu
const MINOR_WORD = /^(?:An?|The|And|But|N?[Oo]r|For|So|Yet|As|At|By|From|In|Into|Off?|On|Per|To|Up|Via|Vs|With)$/

function isInCapitals(word: string): boolean {
  return /\p{Lu}.*\p{Lu}/u.test(word) && !/\p{Ll}/u.test(word)
}

/** Of a text in title case. A dash between spaces, or a colon, starts another title. */
export function withMinorWordsLower(text: string): string {
  const inTitle = (title: string): string => {
    const last = (title.match(WORD)?.length ?? 0) - 1
    let place = -1
    return title.replace(WORD, (word) =>
      ++place > 0 && place < last && MINOR_WORD.test(word) ? word.toLowerCase() : word,
    )
  }
  return text
    .split(/(\/| [-–—] |: )/)
    .map(inTitle)
    .join('')
}

/** A function that changes the case of a text. Without a locale it acts the same on every machine. */
export function caseChanger(mode: CaseMode, locale?: string, keepsCapitals = false): (text: string) => string {
  const lowerAll = (text: string): string => (locale ? text.toLocaleLowerCase(locale) : text.toLowerCase())
  const lower = keepsCapitals
    ? (text: string): string => text.replace(LETTERS, (word) => (isInCapitals(word) ? word : lowerAll(word)))
    : lowerAll
  const upper = (text: string): string => (locale ? text.toLocaleUpperCase(locale) : text.toUpperCase())
  const capitalize = (text: string): string =>
    lower(text).replace(FIRST_CHARACTER, (letter) => {
      // One letter can have two capitals: the ligature ﬁ starts a word as Fi.
      const [first = '', ...rest] = upper(letter)
      return first + lower(rest.join(''))
    })
  const rejoin =
    (separator: string, change: (word: string, index: number) => string) =>
    (part: string): string => {
      const words = (part.match(WORD) ?? []).flatMap((word) => word.split(BEFORE_CAPITAL))
      // A hidden name stays hidden.
      return (part.startsWith('.') ? '.' : '') + words.map(change).join(separator)
    }
  const inEachPart = (change: (part: string) => string) => (text: string) => text.split('/').map(change).join('/')

  switch (mode) {
    case 'lower':
      return lower
    case 'upper':
      return upper
    case 'title':
      return inEachPart((part) => part.replace(WORD, capitalize))
    case 'sentence':
      return inEachPart(capitalize)
    case 'camel':
      return inEachPart(rejoin('', (word, index) => (index === 0 ? lower(word) : capitalize(word))))
    case 'pascal':
      return inEachPart(rejoin('', capitalize))
    case 'snake':
      return inEachPart(rejoin('_', lower))
    case 'kebab':
      return inEachPart(rejoin('-', lower))
  }
}

/** Each mode's name, written in that mode. */
export const CASE_NAMES: Record<CaseMode, string> = {
  lower: 'lower case',
  upper: 'UPPER CASE',
  title: 'Title Case',
  sentence: 'Sentence case',
  camel: 'camelCase',
  pascal: 'PascalCase',
  snake: 'snake_case',
  kebab: 'kebab-case',
}
