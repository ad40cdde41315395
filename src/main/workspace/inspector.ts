import type { Result } from '../../shared/api/calls'
import type { EntryDetails, SequenceDetails } from '../../shared/api/views'
import { at } from '../../shared/base/collections'
import { pathOf } from '../../shared/base/entry'
import { InputError } from '../../shared/base/errors'
import { MEDIA } from '../../shared/base/facts'
import type { Work } from '../../shared/base/work'
import { mainRow } from '../../shared/choose/companions'
import { joinName } from '../../shared/names/name'
import { type DateSource, findBestDate } from '../../shared/rule-parts/best-date'
import { type Name, PENDING } from '../../shared/rule-parts/row'
import { FrameSet } from '../../shared/sequences/frame-set'
import { NOTATIONS } from '../../shared/sequences/notation'
import { namesOnDisk } from '../../shared/stack/lazy-names'
import { Stage } from '../../shared/stack/stage'
import { readThumbnail } from '../metadata/thumbnail'
import { measureFiles } from '../pipeline/measure'
import { runWork } from '../pipeline/run-work'
import { UNTICKED } from './file-list'
import type { Display } from './lines'

const STRIP_CELLS = 70
// Opening a menu should not read a whole film.
const MOST_HASHED_BYTES = 64 * 1024 * 1024

function written(name: Name): string | undefined {
  return name === PENDING || name.problem ? undefined : (name.folder ?? '') + joinName(name)
}

/** One entry's metadata, and its name after each rule. */
export function* detailsOf({ ticked }: Display, index: number): Work<EntryDetails> {
  const { listing, rows, stack } = ticked
  const entry = at(listing.entries, index)
  const row = at(rows, index)
  const { stages } = stack
  if (row !== UNTICKED) for (const stage of stages) stage.fill([row])
  const media = yield* listing.cache.facts.learn(entry, MEDIA)
  const { duration } = media.duration ? media : yield* listing.cache.facts.learn(entry, { kind: 'duration' })
  return {
    path: pathOf(entry),
    steps:
      row === UNTICKED ? [] : stages.map((stage) => ({ name: written(stage.at(row)), problem: stage.at(row).problem })),
    typed: stack.typedName?.(entry),
    stats: listing.cache.folders.readStats(entry),
    media: { ...media, duration },
  }
}

/** Apart from the details, which are asked for again after every edit: a picture may be megabytes. */
export function thumbnailOf({ ticked }: Display, index: number, isSmall = false): string | undefined {
  return readThumbnail(pathOf(at(ticked.listing.entries, index)), isSmall)
}

/** What each token gives for one entry, or for the first, in the rule at a place in the stack. */
export function* tokenValuesOf(
  { ticked }: Display,
  index: number | undefined,
  place: number,
  tokens: readonly string[],
): Work<Result<'tokenValues'>> {
  const { context, stages } = ticked.stack
  const row = Math.max(0, ticked.rows[index ?? -1] ?? 0)
  const entry = context.entries[row]
  if (!entry) return { values: [] }
  const main = mainRow(context.entries, row)
  const previous = stages[place - 1] ?? namesOnDisk(context.entries)
  const values: (string | null)[] = []
  let dateSource: DateSource | undefined
  for (const text of tokens) {
    const stage = new Stage({ type: 'template', text }, previous, context)
    const isCostly = stage.needs.questions?.some(
      ({ kind }) =>
        kind === 'command' || (kind === 'hash' && (context.readStats(entry)?.size ?? 0) > MOST_HASHED_BYTES),
    )
    if (!isCostly) {
      yield* stage.prepare()
      yield* stage.load([main])
      stage.fill([main])
    }
    const name = stage.at(main)
    if (stage.needs.date)
      dateSource = findBestDate({ ...context, entry, stats: context.readStats(entry) }, stage.needs.date)?.source
    if (stage.error || written(name) === undefined) values.push(null)
    // Every token but this one is written to the stem.
    else values.push(text === '{ext}' ? previous.at(main).extension : name.stem)
  }
  return { name: at(context.entries, main).name, values, dateSource }
}

/** For each part of a sequence: 0 if all is well, 1 if a frame is missing, 2 if one is empty. */
function stripOf(frames: FrameSet, missing: FrameSet, empty: FrameSet): number[] {
  const [first, step] = [Number(frames.first), Number(frames.step)]
  const places = (Number(frames.last) - first) / step + 1
  const cells = new Array<number>(Math.min(STRIP_CELLS, Math.max(1, Math.round(places)))).fill(0)
  const cellOf = (frame: string | undefined): number =>
    Math.floor((((Number(frame) - first) / step) * cells.length) / places)
  for (const [mark, set] of [missing, empty].entries()) {
    const spans = set.size <= 10 * STRIP_CELLS ? [...set].map((frame) => ({ first: frame, last: frame })) : set.split()
    for (const span of spans) cells.fill(mark + 1, cellOf(span.first), cellOf(span.last) + 1)
  }
  return cells
}

function compare(frames: FrameSet, expected: string): SequenceDetails['comparison'] {
  try {
    const wanted = FrameSet.parse(expected)
    return wanted.isEmpty
      ? undefined
      : { missing: wanted.subtract(frames).toString(), extra: frames.subtract(wanted).toString() }
  } catch (error) {
    if (error instanceof InputError) return { error: error.message }
    throw error
  }
}

/** The sequence that an entry is in, if the list groups it. */
export async function sequenceDetailsOf(
  { ticked, arrangement }: Display,
  index: number,
  expected: string,
): Promise<SequenceDetails | undefined> {
  const { sequences, membership } = arrangement.grouping
  const listed = sequences[(membership[index] ?? 0) - 1]
  if (!listed) return undefined
  const { entries } = ticked.listing
  const folder = at(entries, index).folder.path
  const { frames } = listed.sequence
  listed.totals ??= runWork(
    measureFiles(
      folder,
      listed.entries.map((member) => at(entries, member).name),
      frames,
    ),
  )
  const { size, empty } = await listed.totals
  const missing = frames.missing()
  for (const [turn, frame] of empty.isEmpty ? [] : [...frames].entries())
    if (empty.has(frame)) ticked.listing.scanned.emptyFrames.add(pathOf(at(entries, at(listed.entries, turn))))
  const placed = listed.sequence.withFolder(folder)
  return {
    pattern: listed.sequence.pattern('sequin'),
    frames: frames.toString(),
    count: frames.size,
    step: frames.step,
    missing: missing.toString(),
    empty: empty.toString(),
    emptyCount: empty.size,
    size,
    strip: stripOf(frames, missing, empty),
    notations: Object.fromEntries(NOTATIONS.map((notation) => [notation, placed.format(notation)])),
    comparison: compare(frames, expected),
  }
}
