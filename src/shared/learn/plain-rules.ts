import { InputError } from '../base/errors'
import type { Work } from '../base/work'
import { Parts } from '../names/name'
import type { CompiledRule, RuleRow, RuleTools } from '../rule-parts/row'
import { compileRule, parseRule, type RuleInput } from '../rules/registry'
import { movesTowards } from './moves'
import { editDistance } from './tokens'

/** Rules that explain an example, and how unlikely it is that they are what was meant. */
export interface Candidate {
  rules: RuleInput[]
  cost: number
}

interface Attempt extends Candidate {
  name: string
  distance: number
}

const MOST_RULES = 4
const KEPT_ATTEMPTS = 7
const MOST_FOUND = 30

function* compiled(rule: RuleInput, tools: RuleTools): Work<CompiledRule | undefined> {
  try {
    const own = compileRule(parseRule(rule))
    if (own.load) yield* own.load(tools)
    return own
  } catch (error) {
    if (error instanceof InputError) return undefined
    throw error
  }
}

/** Stacks plain rules, each of which brings a row's stem closer to the wanted one, and gives the stacks that get there. */
export function* findPlainRules(row: RuleRow, wanted: string, tools: RuleTools): Work<Candidate[]> {
  const known = new Map<string, CompiledRule | undefined>()
  const distances = new Map<string, number>()
  // Twice, so that words in the right place count for something while their case is still wrong.
  function distanceOf(name: string): number {
    const distance =
      distances.get(name) ?? editDistance(name, wanted) + editDistance(name.toLowerCase(), wanted.toLowerCase())
    distances.set(name, distance)
    return distance
  }
  const stemAfter = (rules: readonly RuleInput[]): string =>
    rules.reduce((name, rule) => known.get(JSON.stringify(rule))?.apply({ ...row, name }) ?? name, row.name).stem
  // Such a rule would change other names in a way that the example does not show.
  const hasNeedlessRule = ({ rules }: Candidate): boolean =>
    rules.some((rule) => stemAfter(rules.filter((own) => own !== rule)) === wanted)
  const found: Candidate[] = []
  let attempts: Attempt[] = [{ rules: [], cost: 0, name: row.name.stem, distance: distanceOf(row.name.stem) }]
  for (let depth = 0; depth < MOST_RULES; depth++) {
    const next: Attempt[] = []
    for (const attempt of attempts) {
      const current = { ...row, name: new Parts(attempt.name, row.name.extension) }
      for (const [rule, own] of movesTowards(attempt.name, wanted, row.name.stem)) {
        const key = JSON.stringify(rule)
        if (!known.has(key)) known.set(key, yield* compiled(rule, tools))
        const result = known.get(key)?.apply(current)
        if (!result || result.problem || result.stem === attempt.name) continue
        const step = { rules: [...attempt.rules, rule], cost: attempt.cost + own }
        const distance = distanceOf(result.stem)
        if (distance === 0 && !hasNeedlessRule(step)) found.push(step)
        else if (distance > 0 && distance <= attempt.distance) next.push({ ...step, name: result.stem, distance })
      }
      yield
    }
    const promise = ({ cost, distance }: Attempt): number => cost + 0.6 * Math.sqrt(distance)
    attempts = next.sort((a, b) => promise(a) - promise(b)).slice(0, KEPT_ATTEMPTS)
  }
  return found.sort((a, b) => a.cost - b.cost).slice(0, MOST_FOUND)
}
