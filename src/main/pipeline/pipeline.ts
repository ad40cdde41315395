import type { FileProblem, Outcome } from '../../shared/api/batch'
import type { LeftAlone } from '../../shared/api/views'
import { InputError } from '../../shared/base/errors'
import { allOf, formatCount } from '../../shared/base/phrases'
import type { Doing, Settings } from '../../shared/base/settings'
import { awaited, each, type Work } from '../../shared/base/work'
import { settleConflicts } from '../../shared/preview/conflicts'
import { countersLookAround, settleCounters } from '../../shared/preview/counters'
import type { Preview } from '../../shared/preview/preview'
import { findSeparated } from '../../shared/preview/separated-companions'
import { WantedNameList } from '../../shared/preview/wanted-name'
import type { RuleStack } from '../../shared/stack/stack'
import type { Source } from '../disk/sources'
import type { Engine } from '../engine/engine'
import { chooseEntries, type DiskCache, sortEntries } from './choosing'
import { editNames } from './editing'
import type { GivenExample } from './learning'
import { findDestination, newStack } from './naming'

const MOST_NAMED = 5

export interface Job extends Settings {
  sources: readonly Source[]
  /** The label stands in front of a rule's mistakes and warnings. */
  rules: readonly { rule: unknown; label: string }[]
  /** Rules are learned from these, and run in front of the rule at `place`. */
  examples?: { place: number; given: readonly GivenExample[] }
  /** Lets the user change the new names. */
  edit?: (lines: string[]) => string[]
  /** About the sources. */
  warnings: readonly string[]
}

export interface JobResult {
  preview: Preview
  unreadable: FileProblem[]
  leftAlone: LeftAlone
  warnings: string[]
  /** With examples: the whole stack, the learned part of it, and the rows that may be meant otherwise. */
  learned?: { stack: unknown[]; rules: unknown[]; unsure: number[] }
  outcome?: Outcome
}

/**
 * Choose, name, settle and, given an engine, apply. The command line runs this in one go. The window calls the same
 * four steps, each when its input has changed.
 */
export function* runPipeline(job: Job, cache: DiskCache, engine?: Pick<Engine, 'apply'>): Work<JobResult> {
  const { sources, choosing, ordering, doing } = job
  const { entries, problems, leftAlone } = yield* chooseEntries(sources, choosing, cache.folders)
  const stack = newStack(yield* sortEntries(entries, ordering, cache), cache, {
    keepsCompanions: choosing.companions,
    doing,
    seed: ordering.seed,
    namesFlags: true,
  })
  const { rules, learned } = yield* withLearnedRules(stack, job)
  yield* nameEntries(stack, rules)
  if (job.edit) yield* editNames(stack, job.edit, cache.folders)
  checkRules(stack, rules)
  const preview = yield* settleNames(stack, doing, cache)
  const warnings = [...job.warnings, ...checkRules(stack, rules), ...describeLostExtensions(preview)]
  const separated = yield* separatedCompanions(preview, stack, cache)
  if (separated)
    warnings.push(`${allOf(separated)} belong together, and would be separated. Add --companions to keep them together`)
  const outcome = engine && (yield* applyPreview(preview, stack, engine))
  return { preview, unreadable: problems, leftAlone, warnings, learned, outcome }
}

function* withLearnedRules(
  stack: RuleStack,
  { rules, examples }: Job,
): Work<Pick<Job, 'rules'> & Pick<JobResult, 'learned'>> {
  if (!examples) return { rules }
  const before = rules.slice(0, examples.place)
  yield* nameEntries(stack, before)
  checkRules(stack, before)
  const { learnAfter } = yield* awaited(import('./learning'))
  const learned = yield* learnAfter(stack, examples.given)
  const all = [
    ...before,
    ...learned.rules.map((rule) => ({ rule, label: '--example' })),
    ...rules.slice(examples.place),
  ]
  return { rules: all, learned: { ...learned, stack: all.map(({ rule }) => rule) } }
}

/** Sets the rules at once. After the work that it gives, any row's new name can be had on its own. */
export function nameEntries(stack: RuleStack, rules: readonly { rule: unknown }[]): Work {
  stack.setRules(rules.map(({ rule }) => rule))
  return stack.prepare()
}

/** Takes every row's new name, and settles the conflicts. `between` runs between files that are read. */
export function* settleNames(
  stack: RuleStack,
  doing: Doing,
  { folders }: DiskCache,
  between?: () => Work,
): Work<Preview> {
  const into = findDestination(doing, stack, folders)
  const wanted = new WantedNameList(stack, into)
  if (countersLookAround(stack, doing)) {
    yield* stack.fillAll(between)
    yield* each(yield* settleCounters({ stack, into, doing, view: folders }), wanted.add)
  } else yield* stack.eachName(wanted.add, between)
  return yield* settleConflicts({ ...(yield* wanted.finish()), doing, into, view: folders })
}

/** Two files that belong together and that the preview would separate, if it does. */
export function* separatedCompanions(
  preview: Preview,
  stack: RuleStack,
  { folders }: DiskCache,
): Work<string[] | undefined> {
  if (stack.context.keepsCompanions) return undefined
  return yield* findSeparated(preview, (folder) => folders.listed(folder.path))
}

/** Whether a preview changes something, and neither a rule's mistake nor a row's problem stands in its way. */
export function mayBeApplied(preview: Preview, { stages }: RuleStack): boolean {
  return !stages.some(({ error }) => error) && !preview.isBlocked && preview.counts.changed > 0
}

/** Undefined if the preview may not be applied. */
export function* applyPreview(
  preview: Preview,
  stack: RuleStack,
  engine: Pick<Engine, 'apply'>,
): Work<Outcome | undefined> {
  return mayBeApplied(preview, stack) ? yield* engine.apply(preview.change()) : undefined
}

function describeLostExtensions(preview: Preview): string[] {
  const rows = preview.losingExtension()
  const named = rows.slice(0, MOST_NAMED).map((row) => preview.row(row).from)
  const all = allOf(rows.length > MOST_NAMED ? [...named, `${formatCount(rows.length - MOST_NAMED)} more`] : named)
  const advice = 'Put it in the new name, or remove it with an extension rule if that is meant'
  return rows.length > 0 ? [`${all} would lose ${rows.length > 1 ? 'their' : 'its'} extension. ${advice}`] : []
}

/** Throws the first mistake, or gives the warnings. */
function checkRules({ stages }: RuleStack, rules: Job['rules']): string[] {
  return stages.flatMap(({ error, active }, index) => {
    if (error) throw new InputError(`${rules[index]?.label}: ${error.message}`)
    return (active?.warnings ?? []).map((warning) => `${rules[index]?.label}: ${warning}`)
  })
}
