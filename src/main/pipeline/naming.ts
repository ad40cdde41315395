// The pipeline's second half: entries → new names → conflicts. Every door goes through it.

import type { Entry } from '../../shared/base/entry'
import { InputError } from '../../shared/base/errors'
import type { Reading } from '../../shared/base/facts'
import { LIMITS } from '../../shared/base/limits'
import type { Doing } from '../../shared/base/settings'
import type { Work } from '../../shared/base/work'
import { each } from '../../shared/base/work'
import { nameProblem } from '../../shared/names/volume'
import { settleConflicts } from '../../shared/preview/conflicts'
import { countersLookAround, settleCounters } from '../../shared/preview/counters'
import type { Preview } from '../../shared/preview/preview'
import type { Destination } from '../../shared/preview/wanted-name'
import { WishList } from '../../shared/preview/wanted-name'
import { RuleStack } from '../../shared/stack/stack'
import type { Survey } from '../disk/folder-cache'
import { existingStart } from '../disk/sources'
import { readingsOfFile } from '../disk/text-file'
import type { Scene } from './choosing'
import { guard } from './guard'

/** A stack with no rules yet. The clock is read here, so that what is applied is what was shown. */
export function newStack(entries: readonly Entry[], { survey, facts }: Scene, keepsCompanions: boolean): RuleStack {
  const readText = (path: string, encoding?: string): Reading[] => readingsOfFile(path, LIMITS.tableBytes, encoding)
  const namesBeside = ({ folder }: Entry): string[] => survey.listed(folder.path).map(({ name }) => name)
  return new RuleStack({
    entries,
    now: Date.now(),
    keepsCompanions,
    readStats: survey.readStats,
    facts,
    namesBeside,
    readText,
    guard,
  })
}

/** Where `--into` leads. It refuses what cannot be done with these rules at all. */
export function findDestination(
  { into, portable, mode }: Doing,
  stack: RuleStack,
  survey: Survey,
): Destination | undefined {
  if (mode === 'rename' && stack.stages.some(({ needs }) => needs.copies)) {
    throw new InputError(
      'Filling a range gives one file several names, which renaming cannot. Copy or link instead (--mode copy)',
    )
  }
  if (into === undefined) return undefined
  const { folder, parts } = existingStart(into)
  const contents = survey.contents(folder.path)
  const problem =
    'problem' in contents
      ? contents.problem
      : parts.map((part) => nameProblem(part, contents.volume, portable)).find(Boolean)
  if (problem) throw new InputError(`Cannot use the folder ${into}: ${problem}`)
  return {
    base: folder,
    missing: parts.map((part) => `${part}/`).join(''),
    keepsTree: stack.stages.some(({ rule }) => rule?.target === 'path'),
  }
}

/** Runs a prepared stack over all of its entries, and settles the conflicts. `between` runs between files that are read. */
export function* previewOf(stack: RuleStack, doing: Doing, survey: Survey, between?: () => Work): Work<Preview> {
  const into = findDestination(doing, stack, survey)
  const wishes = new WishList(stack.context.entries, into)
  if (countersLookAround(stack, doing)) {
    yield* stack.fillAll(between)
    yield* each(yield* settleCounters({ stack, into, doing, view: survey }), wishes.add)
  } else yield* stack.eachName(wishes.add, between)
  return yield* settleConflicts({ ...(yield* wishes.finish()), doing, into, view: survey })
}
