import { at, range } from '../../shared/base/collections'
import type { Entry } from '../../shared/base/entry'
import { InputError } from '../../shared/base/errors'
import { quoted } from '../../shared/base/phrases'
import type { Work } from '../../shared/base/work'
import { type Example, learn } from '../../shared/learn/learn'
import { fitsExamples, isUnsure, suitsOthers, taughtName } from '../../shared/learn/verdict'
import { toNfc } from '../../shared/names/characters'
import type { RuleInput } from '../../shared/rules/registry'
import { fillAll, type LazyNames } from '../../shared/stack/lazy-names'
import { namesAfter, type RuleStack } from '../../shared/stack/stack'
import { withSlashes } from '../disk/bytes'

/** A listed file, by its name or by its path as the preview shows it, and its whole new name. */
export type GivenExample = readonly [old: string, name: string]

function exampleOf(entries: readonly Entry[], [given, name]: GivenExample): Example {
  const old = toNfc(withSlashes(given)).replace(/^\.\//, '')
  const rowsWith = (textOf: (entry: Entry) => string): number[] =>
    range(0, entries.length).filter((row) => toNfc(textOf(at(entries, row))) === old)
  const byPath = rowsWith((entry) => entry.folder.shown + entry.name)
  const [row, another] = byPath.length > 0 ? byPath : rowsWith((entry) => entry.name)
  if (row === undefined) throw new InputError(`--example: ${quoted(given)} is not among the listed files`)
  if (another !== undefined)
    throw new InputError(
      `--example: several listed files are named ${quoted(given)}. Give its path as the preview shows it`,
    )
  return { row, name: withSlashes(name) }
}

/** Learns the rules that come after a stack's own. `unsure` has the rows that another likely reading names otherwise. */
export function* learnAfter(
  stack: RuleStack,
  given: readonly GivenExample[],
): Work<{ rules: RuleInput[]; unsure: number[] }> {
  const { context, names } = stack
  const { length } = context.entries
  const examples = given.map((example) => exampleOf(context.entries, example))
  const learned = yield* learn(context, names, examples)
  function* namesBy(rules: readonly RuleInput[]): Work<LazyNames> {
    const last = yield* namesAfter(names, rules, context)
    yield* fillAll(last, length)
    return last
  }
  const unfit = new InputError('No rules were found that fit all the examples. Check their new names, or give fewer')
  if (!learned) throw unfit
  const lesson = { entries: context.entries, rules: learned.rules, before: names, after: yield* namesBy(learned.rules) }
  if (!fitsExamples(lesson, examples)) throw unfit
  const exampleRows = examples.map(({ row }) => row)
  const changed = range(0, length).filter((row) => !exampleRows.includes(row) && taughtName(lesson, row))
  if (!suitsOthers(lesson, exampleRows, changed))
    throw new InputError('No rules were found that fit the examples and suit the other files. Give another example')
  const rivals: LazyNames[] = []
  for (const rules of learned.rivals) rivals.push(yield* namesBy(rules))
  return { rules: learned.rules, unsure: range(0, length).filter((row) => isUnsure(lesson.after, rivals, row)) }
}
