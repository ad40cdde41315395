// paths → sources → entries → order → new names → conflicts. Every door goes through these, in this order.

import { gatherCompanions } from '../../shared/choose/companions'
import { exclusionTest, nameFilter } from '../../shared/choose/filter'
import { inDefaultOrder, orderEntries } from '../../shared/choose/order'
import { at } from '../../shared/collections'
import type { Entry } from '../../shared/entry'
import { InputError } from '../../shared/errors'
import type { Facts, Reading } from '../../shared/facts'
import { LIMITS } from '../../shared/limits'
import { nameProblem } from '../../shared/names/volume'
import { settleConflicts } from '../../shared/plan/conflicts'
import { countersLookAround, settleCounters } from '../../shared/plan/counters'
import type { Preview } from '../../shared/plan/preview'
import type { Destination } from '../../shared/plan/wish'
import { wishesOf } from '../../shared/plan/wish'
import type { Name } from '../../shared/rules/row'
import { RuleStack } from '../../shared/rules/stack'
import { selectFrames } from '../../shared/sequences/selection'
import type { Choosing, Doing, Ordering } from '../../shared/settings'
import type { Work } from '../../shared/work'
import { openDisk } from '../disk/disk'
import { FactCache } from '../disk/metadata/fact-cache'
import type { Scan, ScanOptions } from '../disk/scan'
import { scanSources } from '../disk/scan'
import type { Source } from '../disk/sources'
import { existingStart, expandGlob, SourceFinder } from '../disk/sources'
import { openStore } from '../disk/store'
import { Survey } from '../disk/survey'
import { readingsOfFile } from '../disk/text-file'
import { Engine } from '../engine/engine'
import { guard } from './guard'

/** The disk as one scan and its previews see it. */
export interface Scene {
  survey: Survey
  facts: Facts
}

export function newScene(cache = new FactCache('withheld')): Scene {
  const survey = new Survey()
  return { survey, facts: cache.forScan(survey.readStats) }
}

export function openEngine(): Engine {
  return new Engine(openDisk(), openStore())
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

/** Of the entries that a scan has found, those that are chosen. Each main file holds its companions. */
export function* narrowEntries(found: Entry[], choosing: Choosing, survey: Survey): Work<Entry[]> {
  const selected =
    choosing.select.length > 0 ? yield* selectFrames(yield* inDefaultOrder(found), choosing.select) : found
  const chosen = yield* nameFilter(choosing, guard)(selected)
  if (!choosing.companions) return chosen
  const isWanted = exclusionTest(choosing)
  return yield* gatherCompanions(chosen, ({ folder }) => {
    const listing = survey.list(folder.path)
    return 'problem' in listing
      ? []
      : listing.filter((listed) => isWanted(listed) && (listed.kind !== 'link' || choosing.links !== 'skip'))
  })
}

export function* chooseEntries(
  sources: readonly Source[],
  choosing: Choosing,
  survey: Survey,
  options: Pick<ScanOptions, 'into' | 'isUnordered'> = {},
): Work<Scan> {
  // Before the scan, so that a broken pattern does not wait for it.
  nameFilter(choosing, guard)
  const scan = yield* scanSources(sources, { ...options, choosing, survey, guard, ignored: openStore().realPath() })
  return { ...scan, entries: yield* narrowEntries(scan.entries, choosing, survey) }
}

export function sortEntries(entries: readonly Entry[], ordering: Ordering, { survey, facts }: Scene): Work<Entry[]> {
  return orderEntries(entries, ordering, { readStats: survey.readStats, facts })
}

/** A stack with no rules yet. The clock is read here, so that what is applied is what was shown. */
export function newStack(entries: readonly Entry[], { survey, facts }: Scene, keepsCompanions: boolean): RuleStack {
  const readText = (path: string): Reading[] => readingsOfFile(path, LIMITS.tableBytes)
  return new RuleStack({
    entries,
    now: Date.now(),
    keepsCompanions,
    readStats: survey.readStats,
    facts,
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
  yield* stack.fillAll(between)
  const shifted = countersLookAround(stack, doing)
    ? yield* settleCounters({ stack, into, doing, view: survey })
    : undefined
  const nameAt = (row: number): Name => (shifted ? at(shifted, row) : stack.finalName(row))
  return yield* settleConflicts({
    ...(yield* wishesOf(stack.context.entries, nameAt, into)),
    doing,
    into,
    view: survey,
  })
}
