import { nameFilter } from '../../shared/choose/filter'
import { orderEntries } from '../../shared/choose/order'
import type { Entry } from '../../shared/entry'
import { InputError } from '../../shared/errors'
import { LIMITS } from '../../shared/limits'
import { nameProblem } from '../../shared/names/volume'
import { settleConflicts } from '../../shared/plan/conflicts'
import type { Preview } from '../../shared/plan/preview'
import { type Destination, type Wish, wishOf } from '../../shared/plan/wish'
import { parsePreset, within } from '../../shared/rules/preset'
import type { RuleInput } from '../../shared/rules/registry'
import { RuleStack } from '../../shared/rules/stack'
import type { Choosing, Doing, Ordering } from '../../shared/settings'
import { each, type Work } from '../../shared/work'
import { openDisk } from '../disk/disk'
import { type Scan, scanSources } from '../disk/scan'
import { existingStart, expandGlob, type Source, SourceFinder } from '../disk/sources'
import { openStore } from '../disk/store'
import type { Survey } from '../disk/survey'
import { readTextFile } from '../disk/text-file'
import { Engine } from '../engine/engine'
import { guard } from './guard'

// paths → sources → entries → order → new names → conflicts. Every door goes through these, in this order.

export function openEngine(): Engine {
  return new Engine(openDisk(), openStore())
}

export function loadPreset(path: string): RuleInput[] {
  return within(`Preset ${path}`, () => parsePreset(readTextFile(path, LIMITS.presetBytes)))
}

/** What typed paths stand for. A path that does not exist is tried as a glob. */
export function findSources(paths: readonly string[], { self, hidden }: Pick<Choosing, 'self' | 'hidden'>): Source[] {
  const finder = new SourceFinder()
  return paths.flatMap((path) => {
    const literal = finder.find(path, self)
    if (literal) return [literal]
    const matches = expandGlob(path, hidden).flatMap((match) => finder.find(match, self) ?? [])
    if (matches.length === 0) throw new InputError(`No file or folder matches "${path}"`)
    return matches
  })
}

export function* chooseEntries(sources: readonly Source[], choosing: Choosing, survey: Survey): Work<Scan> {
  const filter = nameFilter(choosing, guard)
  const scan = yield* scanSources(sources, { choosing, survey, guard, ignored: openStore().realPath() })
  return { ...scan, entries: yield* filter(scan.entries) }
}

export function sortEntries(entries: readonly Entry[], ordering: Ordering, survey: Survey): Work<Entry[]> {
  return orderEntries(entries, ordering, survey.readStats)
}

/** A stack with no rules yet. The clock is read here, so that what is applied is what was shown. */
export function newStack(entries: readonly Entry[], survey: Survey): RuleStack {
  return new RuleStack({ entries, now: Date.now(), readStats: survey.readStats, guard })
}

/** Where `--into` leads. */
export function findDestination({ into, portable }: Doing, stack: RuleStack, survey: Survey): Destination | undefined {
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
    keepsTree: stack.stages.some((stage) => stage.targetsPath),
  }
}

/** Runs a prepared stack over all of its entries, and settles the conflicts. */
export function* previewOf(stack: RuleStack, doing: Doing, survey: Survey): Work<Preview> {
  yield* stack.fillAll()
  const { entries } = stack.context
  const into = findDestination(doing, stack, survey)
  const wishes: (Wish | undefined)[] = []
  yield* each(entries, (entry, row) => wishes.push(wishOf(entry, stack.names.at(row), into)))
  return yield* settleConflicts({ entries, wishes, doing, view: survey })
}
