import { LIMITS } from '../base/limits'
import { readClock } from '../dates/clock'
import { formatProblem, momentWriter } from '../dates/date-format'
import { monthNamed } from '../dates/month-names'
import { toAscii } from '../names/ascii'
import { CASE_MODES, type CaseMode, caseChanger, WORD } from '../names/case'
import { graphemes, isPlain } from '../names/characters'
import { withPlainDigits } from '../names/digits'
import { parseHanNumber } from '../names/han-numerals'
import { parseNumber } from '../names/numerals'
import type { Text } from '../rule-parts/row'
import { TOO_LONG } from '../rule-parts/target'
import type { Options } from './options'
import { parsePositions } from './positions'

/** Changes a token's value. Undefined stands for a value that the row does not have. */
export type Filter = (value: string | undefined) => Text | undefined

type FilterCompiler = (options: Options) => Filter

function onText(compile: (options: Options) => (text: string) => Text): FilterCompiler {
  return (options) => {
    const change = compile(options)
    return (value) => value && change(value)
  }
}

function positionsIn(options: Options, text: string): (length: number) => number[] {
  const positions = parsePositions(text)
  if (!positions)
    throw options.fault(`Wrong positions "${text}"`, 'write them as in 1-3,7; the first is 1, the last -1')
  return positions
}

function picking(options: Options, part: (text: string) => string[], separator: string): (text: string) => Text {
  const positions = positionsIn(options, options.values().join(','))
  return (text) => {
    const pieces = part(text)
    const indices = positions(pieces.length)
    if (indices.length * Math.max(1, separator.length) > LIMITS.textLength) return TOO_LONG
    return indices.map((index) => pieces[index]).join(separator)
  }
}

function changingCase(mode: CaseMode, options: Options): (text: string) => string {
  const change = caseChanger(mode)
  const words = options.text('words')
  if (words === undefined) return change
  const positions = positionsIn(options, words)
  return (text) => {
    const chosen = new Set(positions(wordsOf(text).length))
    let index = 0
    return text.replace(WORD, (word) => (chosen.has(index++) ? change(word) : word))
  }
}

function wordsOf(text: string): string[] {
  return text.match(WORD) ?? []
}

/** A filter that reads a moment from its text, and writes it with date codes. */
function rewriting(
  what: string,
  usual: string,
  read: (text: string, locale?: string) => number | undefined,
): FilterCompiler {
  return onText((options) => {
    const format = options.values().join(' ') || usual
    const problem = formatProblem(format)
    if (problem) throw options.fault(`Wrong format "${format}"`, `use ${problem}`)
    const locale = options.locale()
    const write = momentWriter(format, { locale })
    return (text) => {
      const time = read(text, locale)
      return (time !== undefined && write({ time, is: 'clock' })) || { problem: `${text} is no ${what}` }
    }
  })
}

function readMonth(text: string, locale?: string): number | undefined {
  const digits = /^(\d\d?)[月월]?$/.exec(withPlainDigits(text))?.[1]
  const month = digits ? Number(digits) : (monthNamed(text, locale) ?? 0)
  return month >= 1 && month <= 12 ? Date.UTC(2000, month - 1) : undefined
}

function fromNumeral(options: Options): (text: string) => Text {
  const pad = options.wholeNumber('pad', 1, [1, 20])
  return (text) =>
    (parseNumber(text, 'roman') ?? parseHanNumber(text))?.toString().padStart(pad, '0') ?? {
      problem: isPlain(text) ? `${text} is not a Roman numeral` : `${text} is not a Roman, Chinese or Japanese numeral`,
    }
}

function withoutZeros(text: string): string {
  return text.replace(/^-?\p{Nd}+/u, (number) => withPlainDigits(number).replace(/^(-?)0+(?=\d)/, '$1'))
}

function fallback(options: Options): Filter {
  const text = options.values().join(' ')
  return (value) => value || text
}

export const FILTERS = new Map<string, FilterCompiler>([
  ...CASE_MODES.map((mode): [string, FilterCompiler] => [mode, onText((options) => changingCase(mode, options))]),
  ['ascii', onText(() => toAscii)],
  ['trim', onText(() => (text) => text.trim())],
  ['chars', onText((options) => picking(options, graphemes, ''))],
  ['words', onText((options) => picking(options, wordsOf, options.text('join') ?? ' '))],
  ['number', onText(() => withoutZeros)],
  ['month', rewriting('month', '%m', readMonth)],
  ['time', rewriting('time of day', '%H%M', readClock)],
  ['arabic', onText(fromNumeral)],
  ['default', fallback],
])
