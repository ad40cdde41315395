import { type Command, Option } from 'commander'
import type { FileProblem } from '../../shared/api/batch'
import { InputError } from '../../shared/base/errors'
import { settingsFrom } from '../../shared/base/options'
import { formatCount, formatSize } from '../../shared/base/phrases'
import { complete } from '../../shared/base/work'
import { printable } from '../../shared/names/printable'
import type { DetectOptions } from '../../shared/sequences/detect'
import type { Group } from '../../shared/sequences/listing'
import { NOTATIONS, type Notation } from '../../shared/sequences/notation'
import { finderForAny } from '../../shared/sequences/numbers'
import type { Sequence } from '../../shared/sequences/sequence'
import { findSequences } from '../pipeline/find-sequences'
import { measureFiles, type Totals } from '../pipeline/measure'
import type { ChoosingFlags } from './choosing-options'
import { addChoosingOptions, addInputOptions, choosingOptionsOf, collect, count, frameStep } from './choosing-options'
import { readPiped, sourcesOf } from './given-paths'
import { alignColumns, formatTime } from './table'
import { print, printJson, reportUnreadable, runWithProgress } from './terminal'

interface Flags extends ChoosingFlags, Omit<DetectOptions, 'min'> {
  min: number
  step?: string
  notation: Notation
  sequencesOnly?: boolean
  missing?: boolean
  long?: boolean
  expand?: boolean
  json?: boolean
}

/** What is printed of a sequence or a single file. */
interface Digest {
  sequence: Sequence | undefined
  /** Of the first file. */
  path: string
  count: number
  files: string[] | undefined
  totals: Totals | undefined
}

const EXAMPLES = `
Examples:
  namesake ls renders -r                   every sequence below a folder
  namesake ls --long                       with count, size, dates and gaps
  namesake ls --missing --notation printf  only the frames that are missing
  ${process.platform === 'win32' ? 'cmd /c dir /b /s *.exr' : 'find . -name "*.exr"'} | namesake ls --stdin --json`

function digestOf({ sequence, folder, names }: Group, real: string | undefined, flags: Flags): Digest | undefined {
  const isWanted = flags.missing
    ? sequence?.frames.missing(flags.step).isEmpty === false
    : sequence || !flags.sequencesOnly
  if (!isWanted) return undefined
  const isMeasured = flags.long && real !== undefined && (sequence || !flags.json)
  return {
    sequence,
    path: folder + names[0],
    count: names.length,
    files: flags.expand && sequence ? names.map((name) => folder + name) : undefined,
    totals: isMeasured ? complete(measureFiles(real, names, sequence?.frames)) : undefined,
  }
}

function asJson(found: readonly Digest[], problems: readonly FileProblem[], { step }: Flags): object {
  const sequences = found.flatMap(({ sequence, count, files, totals }) => {
    if (!sequence) return []
    const { head, tail, padding, frames } = sequence
    return {
      head,
      tail,
      padding: padding.width,
      decimals: padding.decimals || undefined,
      frames,
      step: Number(step ?? frames.step),
      missing: frames.missing(step),
      count,
      files,
      ...(totals && { ...totals, oldest: new Date(totals.oldest), newest: new Date(totals.newest) }),
    }
  })
  return { sequences, singles: found.flatMap(({ sequence, path }) => (sequence ? [] : path)), errors: problems }
}

function titleOf({ sequence, path }: Digest, { notation, missing, step }: Flags): string {
  if (!sequence) return path
  if (missing) return sequence.withFrames(sequence.frames.missing(step)).format(notation)
  const text = sequence.format(notation)
  const own = sequence.frames.step
  // A step may mean that every other frame is lost, so it is shown also where the range does not.
  const showsStep =
    Number(own) <= 1 || text.endsWith(']') || new RegExp(`x${own}(?!\\d)`).test(sequence.frames.toString())
  return showsStep ? text : `${text}  [step ${own}]`
}

function longCells(digest: Digest, flags: Flags): string[] {
  const { sequence, totals } = digest
  const missing = sequence?.frames.missing(flags.step)
  const times = totals ? [...new Set([totals.oldest, totals.newest].map(formatTime))].join(' to ') : ''
  const gaps = [
    missing?.isEmpty === false && `missing ${missing}`,
    totals?.empty.isEmpty === false && `empty ${totals.empty}`,
  ]
  return [
    formatCount(digest.count),
    totals ? formatSize(totals.size) : '',
    times,
    titleOf(digest, flags),
    gaps.filter(Boolean).join('; '),
  ]
}

async function list(paths: string[], flags: Flags): Promise<void> {
  if (flags.min < 1) throw new InputError('--min must be 1 or more')
  finderForAny([flags.pattern ?? []].flat())
  const piped = await readPiped(flags)
  const { choosing, ordering } = settingsFrom(choosingOptionsOf(flags))
  const { found, problems } = await runWithProgress(() =>
    findSequences({
      sources: paths.length > 0 || !piped ? sourcesOf(paths, undefined, choosing).sources : [],
      texts: (piped?.paths ?? [])
        .map((path) => path.replace(/^(?:\.\/+)+/, ''))
        .filter((path) => path !== '' && path !== '.'),
      choosing,
      ordering,
      detecting: flags,
      digest: (group, real) => digestOf(group, real, flags),
    }),
  )
  if (flags.json) printJson(asJson(found, problems, flags))
  else {
    const lines = flags.long
      ? alignColumns(found.map((digest) => longCells(digest, flags)))
      : found.map((digest) => printable(titleOf(digest, flags)))
    print(
      found.flatMap(({ files = [] }, index) => [lines[index] ?? '', ...files.map((file) => `  ${printable(file)}`)]),
    )
  }
  reportUnreadable(problems)
}

export function listCommand(command: Command): void {
  command
    .argument('[path...]', 'folders, files or globs (default: the current folder)')
    .option('-l, --long', 'with count, total size, dates and gaps')
    .option('--missing', 'show the missing frames instead')
    .option('--sequences-only', 'leave out the files that are in no sequence')
    .option('--expand', "list each sequence's files")
    .addOption(new Option('--notation <notation>', 'how to write a sequence').choices(NOTATIONS).default('fileseq'))
    .option('--json', 'print JSON')
    .optionsGroup('Detecting:')
    .option('--min <n>', 'the fewest files that make a sequence', count, 2)
    .option('--step <n>', 'the step at which frames count as missing', frameStep)
    .option('--ignore-case', 'let names differ in case')
    .option('--subframes', 'read 0001.25 as one frame')
    .option('--all-groupings', 'list a file in every sequence that it could belong to')
    .option(
      '--pattern <pattern>',
      'which number counts: frames, versions, or a regex with a group named frame; may be repeated',
      collect,
    )
  addInputOptions(addChoosingOptions(command)).addHelpText('after', EXAMPLES).action(list)
}
