import type { CardReport, EntryLine, FolderLine, Line, LinePlace, SequenceLine } from '../../shared/api/views'
import { at, findLast } from '../../shared/base/collections'
import { type Entry, pathOf } from '../../shared/base/entry'
import { counted } from '../../shared/base/phrases'
import { complete } from '../../shared/base/work'
import { isUnfinishedDownload } from '../../shared/names/downloads'
import type { Status } from '../../shared/preview/preview'
import { wantedNameOf } from '../../shared/preview/wanted-name'
import { findBestDate } from '../../shared/rule-parts/best-date'
import { PENDING } from '../../shared/rule-parts/row'
import { detectInFolder } from '../../shared/sequences/detect'
import type { LazyNames } from '../../shared/stack/lazy-names'
import type { RuleStack } from '../../shared/stack/stack'
import type { Arrangement, Fold, Hidden, TickCounts } from './arrangement'
import { collapsed } from './collapsed-names'
import { type Ticked, UNTICKED } from './file-list'
import { type ListedSequence, LOOKS_LIKE_FRAME } from './grouping'
import type { Judged, Way } from './judging'
import type { Offer } from './offer'

/** What lines are made from. Until the conflicts are settled nothing is judged, and rows are named one by one. */
export interface Display {
  ticked: Ticked
  names: LazyNames
  way: Way
  arrangement: Arrangement
  ticks: TickCounts
  judged: Judged | undefined
  hidden: Hidden | undefined
  /** The rows in view that wait for their files to be read. */
  waiting: number[]
  offer: Offer | undefined
  cards: Record<string, CardReport>
}

/** What a line has of its place in the list. */
type Placed = keyof LinePlace
type Verdict = Pick<EntryLine, 'newName' | 'status' | 'reason' | 'breach' | 'losesExtension' | 'copies'>

const PROBLEMS: readonly EntryLine['status'][] = ['conflict', 'invalid', 'skipped']

function folderLabel({ folder }: Entry): string {
  return folder.shown.slice(0, -1) || '/'
}

function verdictOf(display: Display, index: number): Verdict {
  const { judged, names, way, ticked } = display
  const entry = at(ticked.listing.entries, index)
  const row = at(ticked.rows, index)
  if (row === UNTICKED) return { newName: entry.name, status: 'unticked' }
  if (judged) {
    const { preview, convention } = judged
    if (display.offer?.freed.has(row)) return { newName: preview.newName(row), status: 'changed' }
    const worst = preview.worstOf(row)
    return {
      newName: preview.newName(row),
      status: preview.status(worst),
      reason: preview.reason(worst),
      breach: convention?.problems.get(row),
      losesExtension: preview.losesExtension(row),
      copies: preview.repeatsOf(row).length,
    }
  }
  const name = ticked.stack.finalName(row, names)
  if (name === PENDING) {
    display.waiting.push(row)
    return { newName: '', status: 'pending' }
  }
  const wanted = wantedNameOf(entry, name, way.into)
  return {
    newName: wanted?.path ?? entry.name,
    status: wanted?.problem ? 'invalid' : wanted ? 'changed' : 'unchanged',
    reason: wanted?.problem,
    losesExtension: wanted && ticked.stack.losesExtension(row, name),
  }
}

/** Where the date in a row's new name comes from. */
export function dateSourceOf(stack: RuleStack, row: number): EntryLine['dateSource'] {
  const { entries, facts, now, readStats } = stack.context
  const stage = row === UNTICKED ? undefined : stack.stages.find((own) => own.needs.date && own.changes(row))
  const entry = entries[row]
  return (
    entry &&
    stage?.needs.date &&
    findBestDate({ entries, entry, facts, now, stats: readStats(entry) }, stage.needs.date)?.source
  )
}

function entryLine(display: Display, index: number, wantsStats: boolean): Omit<EntryLine, Placed> {
  const { ticked, arrangement } = display
  const { entries, version, cache } = ticked.listing
  const entry = at(entries, index)
  const row = at(ticked.rows, index)
  return {
    kind: entry.kind,
    list: version,
    entry: index,
    folderLabel: arrangement.namesFolders ? folderLabel(entry) : undefined,
    name: entry.name,
    follows: (ticked.stack.context.entries[row] ?? entry).main?.name,
    companions: entry.companions?.length,
    isDownloading: isUnfinishedDownload(entry),
    isFrame: at(arrangement.grouping.membership, index) > 0,
    isTyped: ticked.stack.typedName?.(entry) !== undefined,
    stats: wantsStats ? cache.folders.readStats(entry) : undefined,
    dateSource: dateSourceOf(ticked.stack, row),
    ...verdictOf(display, index),
    ...(row !== UNTICKED && display.offer?.describe(row)),
  }
}

/** Whether the new names run from the first to the last in even steps, where the old ones had gaps. */
function closesGaps(display: Display, { sequence, entries: members }: ListedSequence): boolean {
  const names = [...new Set([0, 1, members.length - 1])].map((turn) => verdictOf(display, at(members, turn)).newName)
  const [found] = complete(detectInFolder(names))
  if (found?.values.length !== 3) return false
  const [first = 0, second = 0, last = 0] = found.values.map(Number)
  const step = Math.min(second - first, last - second)
  const oldSpan = Number(sequence.frames.last) - Number(sequence.frames.first)
  return last - first === step * (members.length - 1) && last - first !== oldSpan
}

function offeredFor({ offer, ticked }: Display, members: readonly number[]): string | undefined {
  const ends = [at(members, 0), at(members, members.length - 1)].map((index) => at(ticked.rows, index))
  if (!offer || ends.includes(UNTICKED)) return undefined
  offer.fill(ends)
  const [first, last] = ends.map((row) => offer.nameOf(row))
  if (first === undefined || last === undefined) return undefined
  const { newPattern, newRange } = collapsed(first, last)
  return `${newPattern}  ${newRange}`.trimEnd()
}

// Only a few frames are named and the rest are merely counted, so that a sequence of any length is one cheap line.
function sequenceLine(display: Display, fold: Fold, listed: ListedSequence): Omit<SequenceLine, Placed> {
  const { sequence, entries: members } = listed
  const { ticked, judged, arrangement } = display
  const { entries, version } = ticked.listing
  const statusOf = (index: number): Status | undefined => {
    const row = at(ticked.rows, index)
    return row === UNTICKED ? undefined : (judged?.preview.status(judged.preview.worstOf(row)) ?? 'changed')
  }
  const moves = (index: number): boolean => (statusOf(index) ?? 'unchanged') !== 'unchanged'
  const firstTicked = members.find((index) => statusOf(index))
  const first = members.find(moves) ?? firstTicked ?? at(members, 0)
  const lastMember = at(members, members.length - 1)
  const last = (moves(first) ? findLast(members, moves) : undefined) ?? lastMember
  const ends = [first, last, firstTicked ?? first]
  display.names.fill(ends.map((index) => at(ticked.rows, index)).filter((row) => row !== UNTICKED))
  const [start, end] = [verdictOf(display, first), verdictOf(display, last)]
  const stays = (index: number): boolean => !moves(index)
  const endsStay = moves(first) && (first !== members[0] || last !== lastMember)
  const staying = (endsStay ? [members.find(stays), findLast(members, stays)] : [])
    .filter((index) => index !== undefined)
    .map((index) => at(entries, index).name)

  const troubled = judged ? fold.entries.filter((index) => PROBLEMS.includes(statusOf(index) ?? 'unchanged')) : []
  const breaking =
    judged?.convention && fold.entries.find((index) => judged.convention?.problems.has(at(ticked.rows, index)))
  const { status, reason } = troubled[0] === undefined ? start : verdictOf(display, troubled[0])
  const pattern = sequence.pattern('sequin')
  const range = `${sequence.frames.first}–${sequence.frames.last}`
  const isChanged = start.status === 'changed' || PROBLEMS.includes(start.status)
  const missing = sequence.frames.missing().size
  return {
    kind: 'sequence',
    list: version,
    entry: at(members, 0),
    folderLabel: arrangement.namesFolders ? folderLabel(at(entries, first)) : undefined,
    pattern,
    range,
    ...(isChanged ? collapsed(start.newName, end.newName, staying) : { newPattern: pattern, newRange: range }),
    offered: offeredFor(display, members),
    firstFrame:
      firstTicked === undefined
        ? undefined
        : { ...entryLine(display, firstTicked, false), key: pathOf(at(entries, firstTicked)) },
    frames: members.length,
    changed: judged ? members.reduce((sum, index) => sum + Number(moves(index)), 0) : undefined,
    missing,
    closesGaps: missing > 0 && isChanged && judged !== undefined && closesGaps(display, listed),
    isFootage: LOOKS_LIKE_FRAME.test(at(entries, first).name),
    step: sequence.frames.step,
    count: fold.entries.length,
    ticked: display.ticks.folds.get(fold) ?? 0,
    isOpen: fold.isOpen,
    status,
    reason: reason && (troubled.length > 1 ? `${counted(troubled.length, 'frame')}: ${reason}` : reason),
    losesExtension: start.losesExtension,
    breach: breaking === undefined ? undefined : verdictOf(display, breaking).breach,
  }
}

function foldLine(display: Display, fold: Fold): Omit<SequenceLine, Placed> | Omit<FolderLine, Placed> {
  if (fold.sequence) return sequenceLine(display, fold, fold.sequence)
  const { entries, version } = display.ticked.listing
  const entry = at(fold.entries, 0)
  const first = at(entries, entry)
  return {
    kind: 'heading',
    list: version,
    entry,
    folder: first.folder.path,
    label: folderLabel(first),
    count: fold.entries.length,
    ticked: display.ticks.folds.get(fold) ?? 0,
    isOpen: fold.isOpen,
  }
}

/** Some lines of the list. Their rows are computed now if the preview has not reached them. */
export function readLines(
  display: Display,
  start: number,
  count: number,
  wantsStats: boolean,
  placeOf: (line: number) => LinePlace,
): Line[] {
  const { ticked, arrangement } = display
  const lines = arrangement.lines.slice(start, start + count)
  // One line is for the details, and says nothing of what is in view.
  if (count > 1) display.waiting = []
  const rows = lines.map((line) => ticked.rows[line] ?? UNTICKED).filter((row) => row !== UNTICKED)
  if (!display.judged) display.names.fill(rows)
  display.offer?.fill(rows)
  return lines.map((line, turn) => ({
    ...(line < 0 ? foldLine(display, at(arrangement.folds, ~line)) : entryLine(display, line, wantsStats)),
    ...placeOf(start + turn),
  }))
}
