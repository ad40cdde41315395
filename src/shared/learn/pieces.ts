import { at, ensure, range } from '../base/collections'
import { readClock } from '../dates/clock'
import { ownMonths } from '../dates/month-names'
import type { RuleRow } from '../rule-parts/row'
import { compileTemplate } from '../template/compile'
import { parseTemplate } from '../template/parse'
import { quotedValue } from '../template/quoting'
import { findWritten } from './date-formats'
import { essenceOf, type NameToken, separatorsIn } from './tokens'

/** One way to explain a part of the new name. */
export interface Piece {
  /** What it gives for the example. */
  text: string
  cost: number
  /** The tokens of the old name that it is made from, up to but without `end`. */
  span?: { start: number; end: number }
  /** What follows the group's number in a template, or else a whole token such as `{parent}`. Fixed text has neither. */
  change?: string
  token?: string
  /** What the old text must look like, if that is more than its tokens say. */
  pattern?: string
}

type Change = [change: string, cost: number, pattern?: string]

const CASES: Change[] = [
  ['', 0],
  [' | title', 0.3],
  [' | lower', 0.3],
  [' | upper', 0.35],
  [' | sentence', 0.45],
]
const MOST_ADDED = 1000
const CLOCK = String.raw`\d\d?(?:[-.:_]?\d\d){1,2}`

/** Runs a piece's change on any text, by the very code that the learned rule will use. */
export class Changer {
  private readonly known = new Map<string, (text: string) => string | undefined>()

  constructor(private readonly row: RuleRow) {}

  apply(change: string, text: string): string | undefined {
    if (change === '') return text
    return ensure(this.known, change, () => {
      const template = compileTemplate(parseTemplate(`{0${change}}`), { count: 0, names: [] })
      const results = new Map<string, string | undefined>()
      return (own) =>
        ensure(results, own, () => {
          const result = template.render(this.row, /.*/s.exec(own) ?? undefined)
          return typeof result === 'string' ? result : undefined
        })
    })(text)
  }
}

function* numberChanges(digits: string, wanted: string): Generator<Change> {
  const goals = new Set(wanted.match(/\d+/g))
  yield [` pad=${digits.length}`, 0.25]
  if (digits.startsWith('0')) yield [' | number', 0.3]
  for (const width of new Set([2, ...[...goals].map((goal) => goal.length)]))
    if (width !== digits.length && width < 10) yield [` pad=${width}`, 0.35]
  for (const goal of goals) {
    const add = Number(goal) - Number(digits)
    if (add !== 0 && Math.abs(add) <= MOST_ADDED)
      yield [` add=${add} pad=${goal.startsWith('0') ? goal.length : 1}`, 2.6]
  }
  if (digits.length <= 2 && Number(digits) >= 1 && Number(digits) <= 12)
    for (const code of ['%b', '%B']) yield [` | month ${code}`, 0.6]
  if (/^(?:19|20)\d\d(?:0[1-9]|1[0-2])(?:\d\d)?$/.test(digits))
    for (const code of ['%b', '%B']) yield [` | chars 5-6 | month ${code}`, 0.6, String.raw`\d{${digits.length}}`]
  // Dates, times and codes are written in pairs of digits.
  for (const start of digits.length > 2 && digits.length <= 20 ? range(0, digits.length) : []) {
    for (const end of range(start + 2, digits.length + 1)) {
      const isOdd = start % 2 === 1 || end % 2 === 1
      if (end - start < digits.length)
        yield [` | chars ${start + 1}-${end}`, isOdd ? 0.9 : 0.4, String.raw`\d{${digits.length}}`]
    }
  }
}

function* wordChanges(word: string): Generator<Change> {
  if (ownMonths().has(word.toLowerCase())) {
    for (const [turn, code] of ['%m', '%-m', '%B', '%b'].entries())
      yield [` | month ${code}`, 0.3 + 0.05 * turn, String.raw`\p{L}{3,9}`]
  }
  if (/^(?:[IVXLCDM]+|[ivxl]+)$/.test(word)) {
    yield [' | arabic', 0.6, '[IVXLCDMivxl]+']
    yield [' | arabic pad=2', 0.7, '[IVXLCDMivxl]+']
  }
  // As in `CamB` and `RevC`.
  if (/\p{Ll}\p{Lu}$/u.test(word)) yield [' | chars -1', 0.3]
  for (const length of [1, 3].filter((own) => own < word.length)) yield [` | chars 1-${length}`, 1.3]
}

function* spanChanges(text: string, isOneToken: boolean, wanted: string): Generator<Change> {
  if (essenceOf(wanted).includes(essenceOf(text))) {
    const joins = [...separatorsIn(wanted).filter((join) => join.length === 1), '']
    // If some words are joined that way already, it is more likely two parts, whose own punctuation should stay.
    const newJoins = isOneToken ? [] : joins.filter((join) => !separatorsIn(text).includes(join))
    const rejoins = newJoins.map((join): Change => [` | words 1- join=${quotedValue(join)}`, 0.35])
    if (/\p{Ll}\p{Lu}/u.test(text))
      for (const join of joins) rejoins.push([` | snake | words 1- join=${quotedValue(join)}`, 0.5])
    for (const [rejoin, cost] of [['', 0] as Change, ...rejoins])
      for (const [mode, more] of /\p{L}/u.test(text) ? CASES : CASES.slice(0, 1)) yield [rejoin + mode, cost + more]
    if (!isOneToken) yield [' | pascal', 0.7]
  }
  const clock = /^\d\d?[-.:_]\d\d(?:[-.:_]\d\d)?(?:[ _]?[ap]m)?$|^(?:\d\d){2,3}$/i.test(text) && readClock(text)
  if (clock === false || clock === undefined) return
  const isHalfDay = /m$/i.test(text)
  for (const { format, fields, oddness } of findWritten(clock, wanted)) {
    if (fields.startsWith('H') && (isHalfDay || fields.includes('p')))
      yield [` | time ${quotedValue(format)}`, 0.3 + oddness, CLOCK + (isHalfDay ? '[ _]?[AaPp][Mm]' : '')]
  }
}

/** The parts of the old name that, changed or not, stand somewhere in the new one. */
export function piecesOf(old: string, tokens: readonly NameToken[], wanted: string, changer: Changer): Piece[] {
  const pieces: Piece[] = []
  for (const [start, first] of tokens.entries()) {
    for (const end of range(start + 1, tokens.length + 1)) {
      const last = at(tokens, end - 1)
      const text = old.slice(first.start, last.end)
      const isLoose = (first.kind === 'separator' && start > 0) || (last.kind === 'separator' && end < tokens.length)
      if (isLoose || essenceOf(text) === '') continue
      const isOneToken = end === start + 1
      const changes = [...spanChanges(text, isOneToken, wanted)]
      if (isOneToken) changes.push(...(first.kind === 'number' ? numberChanges(text, wanted) : wordChanges(text)))
      const seen = new Set<string>()
      for (const [change, cost, pattern] of changes) {
        const own = changer.apply(change, text)
        // Of several ways to the same words the simplest will do. Numbers differ in other rows.
        if (!own || !wanted.includes(own) || (seen.has(own) && !(isOneToken && first.kind === 'number') && !pattern))
          continue
        seen.add(own)
        pieces.push({ text: own, cost: 1 + cost, span: { start, end }, change, pattern })
      }
    }
  }
  return pieces
}
