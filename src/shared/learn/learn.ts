import { at } from '../base/collections'
import type { Entry } from '../base/entry'
import type { Work } from '../base/work'
import { mainRow, sharedStem } from '../choose/companions'
import { toNfc } from '../names/characters'
import { escapeGlob } from '../names/glob'
import { joinName, type NameParts, partsOnDisk, splitName } from '../names/name'
import type { RuleInput } from '../rules/registry'
import type { RuleContext } from '../stack/context'
import type { LazyNames } from '../stack/lazy-names'
import { Fit, type Trial } from './fit'
import { findPiecedRules, type Goal } from './pieced-rules'
import { type Candidate, findPlainRules } from './plain-rules'
import { Sample } from './sample'
import { Strays } from './strays'
import { essenceOf } from './tokens'

/** A row of the list, and the whole new name that it should get. */
export interface Example {
  row: number
  name: string
}

export interface Learned {
  rules: RuleInput[]
  /** Other likely readings, which give some rows other names. */
  rivals: RuleInput[][]
}

/** The new name for a row of the whole list. */
type Wanted = NameParts & { row: number }

interface Judged extends Candidate {
  score: number
  /** The sample's new names, as one text. */
  results: string
}

/** The search grows with the cube of this. */
const LONGEST_NAME = 255
const MOST_SEEDS = 3
const MOST_RIVALS = 3
const RIVAL_MARGIN = 0.5
/** Only the list can show that a plainer stack does the same, so it must not be far less likely. */
const PLAIN_MARGIN = 2

/**
 * An example for a companion, such as the JPEG of a RAW, teaches the name of its main file. Undefined if it changes an
 * ending that a main file keeps, such as a subtitle's language.
 */
function wantedFor(entries: readonly Entry[], { row, name }: Example): Wanted | undefined {
  const entry = at(entries, row)
  const parts = splitName(toNfc(name), entry.kind === 'folder')
  const ending = partsOnDisk(entry).stem.slice(sharedStem(entry).length)
  const keepsEnding = parts.stem.endsWith(ending)
  const stem = keepsEnding ? parts.stem.slice(0, parts.stem.length - ending.length) : parts.stem
  if (!entry.main) return keepsEnding ? { stem, extension: parts.extension, row } : undefined
  return { stem, extension: partsOnDisk(entry.main).extension, row: mainRow(entries, row) }
}

function goalsIn(sample: Sample, wanted: readonly Wanted[]): (NameParts & Goal)[] {
  return wanted.map((own) => ({ ...own, row: sample.rowOf(own.row) }))
}

function extensionRules(pairs: readonly (readonly [string, string])[], listed: ReadonlySet<string>): RuleInput[] {
  if (pairs.every(([old, wanted]) => old === wanted)) return []
  if (pairs.every(([old, wanted]) => old.toLowerCase() === wanted))
    return [{ type: 'case', mode: 'lower', target: 'extension' }]
  if (pairs.every(([old, wanted]) => old.toUpperCase() === wanted))
    return [{ type: 'case', mode: 'upper', target: 'extension' }]
  const changes = new Map(pairs.filter(([old, wanted]) => old !== wanted))
  // One extension for files of other kinds would only mislabel them.
  return [...changes].map(([old, set]) => ({
    type: 'extension',
    set,
    ...(listed.size > 1 && old && { when: `*.${escapeGlob(old)}` }),
  }))
}

/** People read a stack more easily than a pattern, and a short one more easily than a long. */
function awkwardness({ rules }: Candidate): number {
  return rules.reduce((sum, { type }) => sum + (type === 'regex' ? 10 : type === 'template' ? 2.5 : 1), 0)
}

/** A rule that replaces a word which few names have may only have memorised the example. */
function narrowness(rules: readonly RuleInput[], trials: readonly Trial[]): number {
  const words = rules.flatMap((rule) =>
    rule.type === 'replace' && essenceOf(rule.with ?? '') ? essenceOf(rule.find) || [] : [],
  )
  const lacking = (word: string): number => trials.filter(([before]) => !essenceOf(before).includes(word)).length
  return words.reduce((sum, word) => sum + (2 * lacking(word)) / trials.length, 0)
}

/** What it costs that the text which the first example gains is added to names that have it already. */
function repetition(trials: readonly Trial[]): number {
  const [old, wanted = ''] = at(trials, 0)
  const added = wanted.includes(old) ? wanted.split(old).join('') : ''
  const isDoubled = ([before, after = '']: Trial): boolean =>
    after.includes(added + added) && !before.includes(added + added)
  return essenceOf(added).length > 1 && trials.some(isDoubled) ? 2 : 0
}

function* candidatesFor(sample: Sample, goals: readonly Goal[], fit: Fit): Work<Candidate[]> {
  const changed = goals.filter(({ row, stem }) => stem !== at(sample.names, row).stem)
  const candidates: Candidate[] = changed.length === 0 ? [{ rules: [], cost: 0 }] : []
  for (const seed of changed.slice(-MOST_SEEDS)) {
    candidates.push(...(yield* findPlainRules(yield* sample.ruleRow(seed.row), seed.stem, sample.context)))
    candidates.push(...(yield* findPiecedRules(sample, [seed, ...goals.filter((goal) => goal !== seed)], fit)))
  }
  return [...new Map(candidates.map((candidate) => [JSON.stringify(candidate.rules), candidate])).values()]
}

function* learnFrom(
  sample: Sample,
  wanted: readonly Wanted[],
  extensions: ReadonlySet<string>,
): Work<Learned | undefined> {
  const goals = goalsIn(sample, wanted)
  const nameAt = (row: number): NameParts => at(sample.names, row)
  if (goals.some(({ row, stem }) => stem === '' || Math.max(stem.length, nameAt(row).stem.length) > LONGEST_NAME))
    return undefined
  const ofExtension = extensionRules(
    goals.map(({ row, extension }) => [nameAt(row).extension, extension]),
    extensions,
  )
  const fit = new Fit(
    goals.map(({ row }) => nameAt(row).stem),
    goals.map(({ stem }) => stem),
  )
  const goalRows = goals.map(({ row }) => row)
  const others = sample.judged.filter((row) => !goalRows.includes(row))
  const judged: Judged[] = []
  const candidates = (yield* candidatesFor(sample, goals, fit)).sort((a, b) => a.cost - b.cost)
  for (const { rules: ofStem, cost } of candidates) {
    // A score is at least the cost, so this one and all after it would lose.
    if (judged.some(({ score }) => cost > score + PLAIN_MARGIN)) break
    const rules = [...ofStem, ...ofExtension]
    const names = yield* sample.run(rules, [...goalRows, ...others])
    if (goals.some((goal, turn) => at(names, turn).problem || joinName(at(names, turn)) !== joinName(goal))) continue
    const trials = [...goalRows, ...others].map((row, turn): Trial => {
      const { problem, stem } = at(names, turn)
      return [nameAt(row).stem, problem ? undefined : stem]
    })
    judged.push({
      rules,
      cost,
      score: cost + narrowness(rules, trials) + repetition(trials) + fit.costOf(trials),
      results: JSON.stringify(trials),
    })
    yield
  }
  const [best] = judged.sort((a, b) => a.score - b.score)
  if (!best) return undefined
  const alike = judged.filter(({ results }) => results === best.results)
  const rivals = new Map<string, RuleInput[]>()
  for (const { score, results, rules } of judged)
    if (score <= best.score + RIVAL_MARGIN && results !== best.results && !rivals.has(results))
      rivals.set(results, rules)
  const plainest = alike
    .filter(({ cost }) => cost <= best.cost + PLAIN_MARGIN)
    .sort((a, b) => awkwardness(a) - awkwardness(b))
  return { rules: at(plainest, 0).rules, rivals: [...rivals.values()].slice(0, MOST_RIVALS) }
}

/**
 * Finds ordinary rules that turn the `previous` names into the examples' new names, and suit the rest of the list.
 * Undefined if none fit all the examples.
 */
export function* learn(
  context: RuleContext,
  previous: LazyNames,
  examples: readonly Example[],
): Work<Learned | undefined> {
  const wanted = examples.flatMap((example) => wantedFor(context.entries, example) ?? [])
  if (wanted.length < examples.length) return undefined
  const sample = yield* Sample.of(
    context,
    previous,
    wanted.map(({ row }) => row),
  )
  const extensions = new Set(sample.names.map(({ extension }) => extension.toLowerCase()))
  const strays = new Strays(sample, goalsIn(sample, wanted))
  if (strays.rows.size === 0) return yield* learnFrom(sample, wanted, extensions)
  const family = sample.without(strays.rows)
  const learned = yield* learnFrom(family, wanted, extensions)
  const rules = learned && (yield* strays.keptOutOf(learned.rules, family))
  if (!rules) return yield* learnFrom(sample, wanted, extensions)
  const rivals: RuleInput[][] = []
  for (const rival of learned.rivals) rivals.push((yield* strays.keptOutOf(rival, family)) ?? rival)
  return { rules, rivals }
}
