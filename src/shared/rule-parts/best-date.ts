import type { Entry, EntryStats } from '../base/entry'
import { type Answer, type Facts, TAKEN } from '../base/facts'
import type { Moment } from '../dates/date-format'
import { OrderEvidence } from '../dates/date-order'
import { DateFinder, type DateOrder } from '../dates/find-date'
import { findUnixTime } from '../dates/unix-time'
import { isOfKind } from '../names/file-types'
import { partsOnDisk } from '../names/name'
import type { Problem } from './row'

export const DATE_SOURCES = ['taken', 'name', 'modified', 'created'] as const
export type DateSource = (typeof DATE_SOURCES)[number]

export interface DateSearch {
  from: readonly DateSource[]
  order: DateOrder
  locale: string | undefined
  /** The order of a date that the list leaves open. */
  usualOrder: DateOrder
}

interface Known {
  entries: readonly Entry[]
  entry: Entry
  now: number
  stats: EntryStats | undefined
  facts: Pick<Facts, 'known'>
}

const DAMAGED: Problem = {
  problem:
    'The file is damaged or cut off, so its date taken cannot be read. To use the date modified, write {date from=name,modified}',
}

// The names on disk are gone through once for a list, and only when a date can be read in two ways.
const evidenceOfLists = new WeakMap<readonly Entry[], OrderEvidence>()

function evidenceIn(entries: readonly Entry[]): OrderEvidence {
  const known = evidenceOfLists.get(entries)
  if (known) return known
  const evidence = new OrderEvidence(DateFinder.for())
  for (const { name } of entries) evidence.add(name)
  evidenceOfLists.set(entries, evidence)
  return evidence
}

function inName({ entries, entry, now }: Known, { order, locale, usualOrder }: DateSearch): Moment | undefined {
  const { stem, extension } = partsOnDisk(entry.main ?? entry)
  const date = DateFinder.for(locale).find(stem, order)
  if (!date) {
    // In other files, such a number is more often that of an invoice or a telephone.
    const time = isOfKind(extension, ['pictures', 'films']) ? findUnixTime(stem, now) : undefined
    return time === undefined ? undefined : { time, is: 'instant' }
  }
  const day = date.days.length === 1 ? date.days[0] : evidenceIn(entries).dayOf(date, usualOrder)
  return day === undefined ? undefined : { time: day + (date.time?.milliseconds ?? 0), is: date.time ? 'clock' : 'day' }
}

function momentFrom(
  source: DateSource,
  known: Known,
  tags: Answer | undefined,
  search: DateSearch,
): Moment | undefined {
  if (source === 'name') return inName(known, search)
  const answer = source === 'taken' ? tags : undefined
  const time = source === 'taken' ? answer?.taken : known.stats?.[source]
  return time === undefined ? undefined : { time, is: answer?.takenIs ?? 'instant' }
}

type BestDate = Moment & { source: DateSource }

/** The date from the first source that has one, or why a date taken that cannot be read is not passed over for it. */
export function bestDateOrProblem(known: Known, search: DateSearch): BestDate | Problem | undefined {
  let tags: Answer | undefined
  for (const source of search.from) {
    if (source === 'taken') tags = known.facts.known(known.entry.main ?? known.entry, TAKEN)
    if (tags?.problem) return { problem: tags.problem }
    if (tags?.isDamaged && (source === 'modified' || source === 'created')) return DAMAGED
    const moment = momentFrom(source, known, tags, search)
    if (moment) return { ...moment, source }
  }
  return undefined
}

export function findBestDate(known: Known, search: DateSearch): BestDate | undefined {
  const found = bestDateOrProblem(known, search)
  return found && 'problem' in found ? undefined : found
}
