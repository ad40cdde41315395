import { at } from '../base/collections'
import type { Work } from '../base/work'
import { kindsOf } from '../names/file-types'
import { asReplacementText, asTemplateText } from '../template/quoting'
import { filePiecesOf, tokenValue } from './file-pieces'
import type { Fit } from './fit'
import { bestPattern, stretchesOf } from './patterns'
import { Changer, type Piece, piecesOf } from './pieces'
import type { Candidate } from './plain-rules'
import { type Reading, readingsOf } from './readings'
import type { Sample } from './sample'
import { type NameToken, tokenize } from './tokens'

/** A row of the sample, and the stem that it should get. */
export interface Goal {
  row: number
  stem: string
}

const MOST_READINGS = 14
const NAMES_PER_PATTERN = 14
/** The search grows with the fourth power of this. Longer names are left to the plain rules. */
const MOST_TOKENS = 60
const REGEX_COST = 0.9

function isCounter({ token }: Piece): boolean {
  return token?.startsWith('{n') ?? false
}

/** Fixed pieces are escaped together, since two that are harmless apart may spell a code: `\` and `1`. */
function templateOf(
  pieces: readonly Piece[],
  escaped: (text: string) => string,
  write: (piece: Piece) => string | undefined,
): string | undefined {
  let [template, fixed] = ['', '']
  for (const piece of pieces) {
    if (!piece.span && !piece.token) {
      fixed += piece.text
      continue
    }
    const token = piece.token ?? write(piece)
    if (token === undefined) return undefined
    template += escaped(fixed) + token
    fixed = ''
  }
  return template + escaped(fixed)
}

/** New name rules for a reading that takes only the whole old name, or whole numbers from it. */
function newNameRules({ pieces, cost }: Reading, tokens: readonly NameToken[], extension: string): Candidate[] {
  const numbers = tokens.filter(({ kind }) => kind === 'number')
  const text = templateOf(pieces, asTemplateText, ({ span, change = '' }) => {
    const [start, end] = [span?.start ?? 0, span?.end ?? 0]
    if (end - start === tokens.length && !/^ \w/.test(change)) return `{name${change}}`
    const place = end === start + 1 ? numbers.indexOf(at(tokens, start)) : -1
    return place < 0 || change.includes('|') ? undefined : `{number index=${place + 1}${change}}`
  })
  if (text === undefined) return []
  const only = kindsOf(extension)
  const own = cost + (text.includes('{number') ? REGEX_COST + 1 : 0.5)
  return [
    { rules: [{ type: 'template', text }], cost: own },
    ...only.map((kind) => ({ rules: [{ type: 'template' as const, text, only: [kind] }], cost: own + 0.3 })),
  ]
}

/** Explains the first goal piece by piece, and finds for each reading the pattern that suits the other goals and the list. */
export function* findPiecedRules(sample: Sample, goals: readonly Goal[], fit: Fit): Work<Candidate[]> {
  const { row, stem: wanted } = at(goals, 0)
  const stemAt = (own: number): string => at(sample.names, own).stem
  const old = stemAt(row)
  const tokens = tokenize(old)
  const isShort = (stem: string): boolean => tokenize(stem).length <= MOST_TOKENS
  if (!goals.every((goal) => isShort(goal.stem) && isShort(stemAt(goal.row)))) return []
  const changer = new Changer(yield* sample.ruleRow(row))
  const changed = goals.filter((goal) => goal.stem !== stemAt(goal.row))
  // What a token gives in each goal's row. Counters are left to the trial of the finished rules.
  const values = new Map<Piece, (string | undefined)[]>()
  for (const piece of yield* filePiecesOf(sample, row, wanted)) {
    const own: (string | undefined)[] = []
    for (const goal of goals) own.push(yield* tokenValue(sample, piece.token ?? '', goal.row))
    values.set(piece, own)
  }
  const pieces = [...piecesOf(old, tokens, wanted, changer), ...values.keys()]
  yield
  const changedStems = changed.map(({ stem }) => stem)
  // A counter seems to fit every goal until its trial, so its readings must not crowd out the others.
  const pieceSets =
    goals.length > 1 && pieces.some(isCounter) ? [pieces, pieces.filter((own) => !isCounter(own))] : [pieces]
  const others = sample.judged.filter((own) => !goals.some((goal) => goal.row === own))
  const step = Math.ceil(others.length / NAMES_PER_PATTERN)
  const stems = others
    .filter((_, turn) => turn % step === 0)
    .map(stemAt)
    .filter(isShort)

  function regexRule({ pieces: own, cost }: Reading): Candidate | undefined {
    const stretches = stretchesOf(tokens, own)
    const groups = stretches.flatMap(({ group }) => group ?? [])
    const groupOf = (piece: Piece): number => groups.indexOf(piece.span?.start ?? -1) + 1
    const hasCounter = own.some(isCounter)
    function rename(pattern: RegExp, stem: string, goal = 0): string | undefined {
      const match = pattern.exec(stem)
      if (!match) return stem
      const parts = own.map((piece) =>
        piece.span
          ? changer.apply(piece.change ?? '', match[groupOf(piece)] ?? '')
          : piece.token && goal > 0
            ? values.get(piece)?.[goal]
            : piece.text,
      )
      return parts.includes(undefined) ? undefined : parts.join('')
    }
    function misses(pattern: RegExp, goal: Goal, turn: number): boolean {
      const before = stemAt(goal.row)
      if (hasCounter && turn > 0 && goal.stem !== before) return !pattern.test(before)
      return rename(pattern, before, turn) !== goal.stem
    }
    const listCost = (pattern: RegExp): number =>
      fit.costOf(
        stems.map((stem) => [stem, rename(pattern, stem)]),
        !own.some(({ token }) => token),
      )
    const [source, total] = bestPattern(stretches, (text) => {
      const pattern = new RegExp(text, 'su')
      const missed = goals.filter((goal, turn) => misses(pattern, goal, turn)).length
      return missed > 0 ? 1000 * missed : listCost(pattern)
    })
    if (total >= 1000) return undefined
    const text = templateOf(own, asReplacementText, (piece) => `{${groupOf(piece)}${piece.change}}`)
    const assumed = total - listCost(new RegExp(source, 'su'))
    return { rules: [{ type: 'regex', pattern: source, with: text }], cost: cost + assumed + REGEX_COST }
  }

  const candidates: Candidate[] = []
  for (const some of pieceSets) {
    const enough = candidates.length + MOST_READINGS
    for (const [turn, reading] of readingsOf(old, wanted, some, changedStems).entries()) {
      // With one goal every reading fits, and the later ones would lose anyway.
      if (turn >= MOST_READINGS && candidates.length >= enough) break
      const regex = regexRule(reading)
      candidates.push(...newNameRules(reading, tokens, at(sample.names, row).extension), ...(regex ? [regex] : []))
      yield
    }
  }
  return candidates
}
