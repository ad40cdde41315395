import { range } from '../base/collections'
import { DateFinder } from '../dates/find-date'
import type { RuleInput } from '../rules/registry'
import { findWritten } from './date-formats'
import { costOfText, essenceOf, type NameToken, separatorsIn, tokenize } from './tokens'

/** One plain rule that may bring a name closer to the wanted one, and how unlikely it is. */
export type Move = readonly [rule: RuleInput, cost: number]

const MOST_ADDED = 10_000
const MOST_PARTS = 4

const WHOLE_NAME_MOVES: Move[] = [
  ...(['lower', 'upper', 'title'] as const).map((mode): Move => [{ type: 'case', mode }, 0.9]),
  [{ type: 'case', mode: 'sentence' }, 1.2],
  [{ type: 'case', mode: 'title', minor: true }, 1],
  [{ type: 'case', mode: 'title', keepCapitals: true }, 1.1],
  [{ type: 'remove', chars: 'digits' }, 1.8],
  [{ type: 'clean', accents: true }, 0.9],
  [{ type: 'clean', spaces: true }, 0.9],
  [{ type: 'clean', decode: true }, 0.9],
  [{ type: 'episode' }, 1],
  [{ type: 'episode', titles: true }, 1.1],
  [{ type: 'episode', numberOnly: true }, 1.1],
]

/** A single word does not show how several are joined, and one kind of brackets says nothing of another. */
function* shownMoves(name: string): Generator<Move> {
  if (/[\s_.-]|\p{Ll}\p{Lu}/u.test(name))
    for (const mode of ['camel', 'pascal', 'snake', 'kebab'] as const) yield [{ type: 'case', mode }, 1.2]
  for (const brackets of ['(', '[', '(['])
    if ([...brackets].every((own) => name.includes(own)))
      yield [{ type: 'remove', brackets }, 0.8 + 0.1 * brackets.length]
}

function textOf(tokens: readonly NameToken[]): string {
  return tokens.map(({ text }) => text).join('')
}

/** The stretches in which two names differ, each with the text that they share before it. */
function differences(old: readonly NameToken[], wanted: readonly NameToken[]): [string, string, string][] {
  const found: [string, string, string][] = []
  let [i, j] = [0, 0]
  while (i < old.length || j < wanted.length) {
    const shared = i
    while (i < old.length && old[i]?.text === wanted[j]?.text) [i, j] = [i + 1, j + 1]
    const isInBoth = (token: NameToken): boolean =>
      token.kind !== 'separator' && wanted.some(({ text }, place) => place >= j && text === token.text)
    const next = old.findIndex((token, place) => place >= i && isInBoth(token))
    const [k, l] =
      next < 0
        ? [old.length, wanted.length]
        : [next, wanted.findIndex(({ text }, place) => place >= j && text === old[next]?.text)]
    found.push([textOf(old.slice(i, k)), textOf(wanted.slice(j, l)), textOf(old.slice(Math.max(shared, i - 1), i))])
    ;[i, j] = [k, l]
  }
  return found
}

function* textMoves(name: string, wanted: string, original: string): Generator<Move> {
  const tokens = tokenize(name)
  const costOfFinding = (text: string): number =>
    tokenize(text).reduce((sum, { kind }) => sum + { number: 1.5, word: 0.15, separator: 0 }[kind], 0)
  for (const [find, added, before] of differences(tokens, tokenize(wanted))) {
    // A word that an earlier rule has taken out was not typed anew either.
    const cost = 1 + costOfText(added, `${original} ${name}`)
    if (find === '' && added === '') continue
    if (find === '') {
      const insert = { type: 'insert', text: added, at: before === '' ? 'start' : 'end' } as const
      yield [insert, cost]
      // Some files may have been given the text already.
      if (/^[\p{L}\d ._-]+$/u.test(added))
        yield [{ ...insert, unless: before === '' ? `${added}*` : `*${added}.*` }, cost + 0.1]
      if (before) yield [{ type: 'replace', find: before, with: before + added }, cost + costOfFinding(before) + 0.2]
      continue
    }
    yield [{ type: 'replace', find, with: added }, cost + costOfFinding(find)]
    for (const occurrence of name.indexOf(find) === name.lastIndexOf(find) ? [] : (['first', 'last'] as const))
      yield [{ type: 'replace', find, with: added, occurrence }, cost + costOfFinding(find) + 0.4]
    // Without the separators that both end in, a word is also found in other places.
    for (
      let cut = 1;
      cut < find.length && essenceOf(find.slice(-cut)) === '' && added.endsWith(find.slice(-cut));
      cut++
    )
      yield [
        { type: 'replace', find: find.slice(0, -cut), with: added.slice(0, -cut) },
        cost + costOfFinding(find) + 0.1,
      ]
  }
  for (const find of separatorsIn(name)) {
    for (const text of [...separatorsIn(wanted), ''])
      if (text !== find) yield [{ type: 'replace', find, with: text }, text === '' ? 1.3 : 1]
    yield [{ type: 'remove', before: find }, 1.5]
    yield [{ type: 'remove', after: find }, 1.5]
  }
}

function* numberMoves(name: string, wanted: string): Generator<Move> {
  const numbers: string[] = name.match(/\d+/g) ?? []
  const goals = wanted.match(/\d+/g) ?? []
  for (const [place, digits] of numbers.entries()) {
    const fromEnd = place - numbers.length
    for (const goal of new Set(goals.filter((own) => !numbers.includes(own)))) {
      const add = Number(goal) - Number(digits)
      if (Math.abs(add) > MOST_ADDED || (add !== 0 && goal !== goals[place] && goal !== goals.at(fromEnd))) continue
      const width = goal.startsWith('0') ? goal.length : 1
      const keepsWidth = add !== 0 && goal.length === Math.max(digits.length, String(Number(goal)).length)
      const change = { type: 'numbers' as const, ...(add !== 0 && { add }), ...(!keepsWidth && { pad: width }) }
      const cost = add === 0 ? 1 : 3.2
      yield [fromEnd === -1 ? change : { ...change, index: place + 1 }, cost + (fromEnd === -1 ? 0 : 0.1 + 0.1 * place)]
      // Other names may have more numbers, and one that stands near the start is then the first.
      if (numbers.length === 1 && 2 * name.indexOf(digits) + digits.length < name.length)
        yield [{ ...change, index: 1 }, cost - 0.05]
      if (numbers.length > 1 && fromEnd === -1) yield [{ ...change, index: 'all' }, cost + 0.3]
      if (add === 0 && width === 1 && goal.length > 1)
        yield [{ ...change, index: fromEnd, pad: goal.length }, cost + 0.3]
    }
  }
}

function* dateMoves(name: string, wanted: string): Generator<Move> {
  for (const [turn, order] of (['dmy', 'mdy', 'ymd'] as const).entries()) {
    const date = DateFinder.for().find(name, order)
    const [day] = date?.days ?? []
    if (!date || day === undefined) continue
    const needsOrder =
      /^\d\d?[-._ ]\d/.test(name.slice(date.start)) || DateFinder.for().find(name, 'auto')?.days[0] !== day
    if (!needsOrder && turn > 0) continue
    const formats = findWritten(day + (date.time?.milliseconds ?? 0), wanted)
      .filter(({ fields }) => fields.length > 1 && !fields.startsWith('H') && (date.time || !fields.includes('H')))
      .sort((a, b) => b.fields.length - a.fields.length || a.oddness - b.oddness)
    for (const { format, oddness, start, end } of formats.slice(0, 4)) {
      const rule = { type: 'date' as const, format, ...(needsOrder && { order }) }
      const cost = 0.8 + oddness + 0.05 * turn
      yield [rule, cost]
      const after = /^[^\p{L}\d]*/u.exec(wanted.slice(end))?.[0] ?? ''
      const before = /[^\p{L}\d]*$/u.exec(wanted.slice(0, start))?.[0] ?? ''
      if (start === 0) yield [{ ...rule, at: 'start', separator: after }, cost + 0.2]
      if (end === wanted.length) yield [{ ...rule, at: 'end', separator: before }, cost + 0.2]
    }
  }
}

function* orderMoves(name: string, wanted: string): Generator<Move> {
  const goal = essenceOf(wanted)
  for (const separator of separatorsIn(name)) {
    const places = name.split(separator).map((part) => (essenceOf(part) ? goal.indexOf(essenceOf(part)) : -1))
    const kept = range(0, places.length).filter((part) => places[part] !== -1)
    const order = kept.sort((a, b) => (places[a] ?? 0) - (places[b] ?? 0)).map((part) => part + 1)
    const isSorted = order.every((part, turn) => part > (order[turn - 1] ?? 0))
    if (order.length === 0 || (isSorted && order.length === places.length)) continue
    const orders: [string, number][] = places.length <= MOST_PARTS ? [[order.join(), isSorted ? 2.6 : 1.5]] : []
    if (!isSorted) orders.push(['2-,1', 1.3], ['-1,1--2', 1.35])
    for (const [own, cost] of orders)
      for (const join of separatorsIn(wanted))
        yield [{ type: 'rearrange', separator, order: own, join }, cost + (separator === ' ' ? 0.4 : 0)]
  }
}

/** `name` is what the rules so far have made of `original`. */
export function* movesTowards(name: string, wanted: string, original: string): Generator<Move> {
  yield* WHOLE_NAME_MOVES
  yield* shownMoves(name)
  yield* textMoves(name, wanted, original)
  for (const moves of [numberMoves, dateMoves, orderMoves]) yield* moves(name, wanted)
}
