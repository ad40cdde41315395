import { at } from '../base/collections'
import type { Entry } from '../base/entry'
import { toNfc } from '../names/characters'
import { joinName } from '../names/name'
import { PENDING } from '../rule-parts/row'
import type { RuleInput } from '../rules/registry'
import type { LazyNames } from '../stack/lazy-names'
import type { Example } from './learn'

/** Learned rules at work on a list. The rows that are asked about must have been filled. */
export interface Lesson {
  entries: readonly Entry[]
  rules: readonly RuleInput[]
  before: LazyNames
  after: LazyNames
}

/** The name that the rules give a row, if it is valid and another than before. */
export function taughtName({ before, after }: Pick<Lesson, 'before' | 'after'>, row: number): string | undefined {
  const name = after.at(row)
  if (name === PENDING || name.problem) return undefined
  return joinName(name) === joinName(before.at(row)) ? undefined : joinName(name)
}

export function fitsExamples({ after }: Lesson, examples: readonly Example[]): boolean {
  return examples.every(({ row, name }) => joinName(after.at(row)) === toNfc(name))
}

/** Whether the rules only spell out each example, and give none of that to the rows that they change on the way. */
function areOneOffs({ rules, after }: Lesson, examples: readonly number[], changed: readonly number[]): boolean {
  return examples.every((example) => {
    const { stem } = after.at(example)
    const isSpelledOut = rules.some((rule) => rule.type === 'replace' && rule.with === stem)
    return isSpelledOut && !changed.some((row) => after.at(row).stem.includes(stem))
  })
}

/** Whether the rules are good for the other rows that they change. One name for all is what a made-up name would teach. */
export function suitsOthers(lesson: Lesson, examples: readonly number[], changed: readonly number[]): boolean {
  const { entries, after } = lesson
  const fileOf = (row: number): Entry => at(entries, row).main ?? at(entries, row)
  const exampleFiles = new Set(examples.map(fileOf))
  if (changed.every((row) => exampleFiles.has(fileOf(row)))) return true
  const stems = new Set([...changed, ...examples].map((row) => after.at(row).stem))
  const paths = new Set(changed.map((row) => `${at(entries, row).folder.path}/${joinName(after.at(row))}`))
  return stems.size > 1 && paths.size > changed.length / 2 && !areOneOffs(lesson, examples, changed)
}

/** Whether another likely reading of the examples gives a row another name. */
export function isUnsure(after: LazyNames, rivals: readonly LazyNames[], row: number): boolean {
  return rivals.some((rival) => rival.at(row) !== PENDING && joinName(rival.at(row)) !== joinName(after.at(row)))
}
