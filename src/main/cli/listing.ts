import type { Command } from 'commander'
import { Option } from 'commander'
import type { FileProblem } from '../../shared/batch'
import { withCompanions } from '../../shared/choose/companions'
import { ensure } from '../../shared/collections'
import { InputError } from '../../shared/errors'
import { printable } from '../../shared/names/printable'
import { formatCount, formatSize } from '../../shared/phrases'
import type { DetectOptions } from '../../shared/sequences/detect'
import type { Group } from '../../shared/sequences/listing'
import { byFolder, listSequences } from '../../shared/sequences/listing'
import type { Notation } from '../../shared/sequences/notation'
import { NOTATIONS } from '../../shared/sequences/notation'
import { finderFor } from '../../shared/sequences/numbers'
import type { Work } from '../../shared/work'
import { complete, each } from '../../shared/work'
import { chooseEntries, newScene, sortEntries } from '../workspace/choosing'
import { guard } from '../workspace/guard'
import type { Totals } from '../workspace/measure'
import { measureFiles } from '../workspace/measure'
import type { ChoosingFlags } from './choosing-options'
import { addChoosingOptions, choosingOf, count, frameStep, orderingOf, pipedPaths, sourcesOf } from './choosing-options'
import { alignColumns, formatTime } from './table'
import { print, printJson, reportUnreadable, runCancellable } from './terminal'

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

interface Findings {
  groups: Group[]
  problems: FileProblem[]
  /** The real path of each folder as it is shown. Empty for paths from standard input, which are never looked up. */
  realFolders: Map<string, string>
}

const EXAMPLES = `
Examples:
  namesake ls renders -r                   every sequence below a folder
  namesake ls --long                       with count, size, dates and gaps
  namesake ls --missing --notation printf  only the frames that are missing
  find . -name "*.exr" | namesake ls --stdin --json`

function* find(paths: readonly string[], piped: readonly string[] | undefined, flags: Flags): Work<Findings> {
  const folders = yield* byFolder(
    (piped ?? []).map((path) => path.replace(/^(?:\.\/+)+/, '')).filter((path) => path !== '' && path !== '.'),
  )
  const realFolders = new Map<string, string>()
  let problems: FileProblem[] = []
  if (paths.length > 0 || !piped) {
    const choosing = choosingOf(flags)
    const scene = newScene()
    const isUnordered = flags.limit === undefined && choosing.select.length === 0
    const scan = yield* chooseEntries(sourcesOf(paths, undefined, choosing), choosing, scene.survey, { isUnordered })
    const entries = isUnordered
      ? withCompanions(scan.entries)
      : yield* sortEntries(scan.entries, orderingOf(flags), scene)
    problems = scan.problems
    let names: string[] = []
    yield* each(entries, ({ folder, name }, index) => {
      if (folder !== entries[index - 1]?.folder) {
        realFolders.set(folder.shown, folder.path)
        names = ensure(folders, folder.shown, () => [])
      }
      names.push(name)
    })
  }
  return { groups: yield* listSequences(folders, flags, guard), problems, realFolders }
}

function totalsOf({ folder, names, sequence }: Group, { realFolders }: Findings): Totals | undefined {
  const real = realFolders.get(folder)
  return real === undefined ? undefined : complete(measureFiles(real, names, sequence?.frames))
}

function asJson(found: Findings, { step, expand, long }: Flags): object {
  const sequences = found.groups.flatMap((group) => {
    const { sequence, folder, names } = group
    if (!sequence) return []
    const { head, tail, padding, frames } = sequence
    const totals = long ? totalsOf(group, found) : undefined
    return {
      head,
      tail,
      padding: padding.width,
      decimals: padding.decimals || undefined,
      frames,
      step: Number(step ?? frames.step),
      missing: frames.missing(step),
      count: names.length,
      files: expand ? names.map((name) => folder + name) : undefined,
      ...(totals && { ...totals, oldest: new Date(totals.oldest), newest: new Date(totals.newest) }),
    }
  })
  const singles = found.groups.flatMap(({ sequence, folder, names }) => (sequence ? [] : folder + names[0]))
  return { sequences, singles, errors: found.problems }
}

function titleOf({ sequence, folder, names }: Group, { notation, missing, step }: Flags): string {
  if (!sequence) return folder + names[0]
  if (missing) return sequence.withFrames(sequence.frames.missing(step)).format(notation)
  const text = sequence.format(notation)
  const own = sequence.frames.step
  // A step may mean that every other frame is lost, so it is shown also where the range does not.
  const showsStep =
    Number(own) <= 1 || text.endsWith(']') || new RegExp(`x${own}(?!\\d)`).test(sequence.frames.toString())
  return showsStep ? text : `${text}  [step ${own}]`
}

function longCells(group: Group, found: Findings, flags: Flags): string[] {
  const totals = totalsOf(group, found)
  const missing = group.sequence?.frames.missing(flags.step)
  const times = totals ? [...new Set([totals.oldest, totals.newest].map(formatTime))].join(' to ') : ''
  const gaps = [
    missing?.isEmpty === false && `missing ${missing}`,
    totals?.empty.isEmpty === false && `empty ${totals.empty}`,
  ]
  return [
    formatCount(group.names.length),
    totals ? formatSize(totals.size) : '',
    times,
    titleOf(group, flags),
    gaps.filter(Boolean).join('; '),
  ]
}

async function list(paths: string[], flags: Flags): Promise<void> {
  if (flags.min < 1) throw new InputError('--min must be 1 or more')
  if (flags.pattern !== undefined) finderFor(flags.pattern)
  const found = await runCancellable(find(paths, await pipedPaths(flags), flags))
  found.groups = found.groups.filter(({ sequence }) =>
    flags.missing ? sequence?.frames.missing(flags.step).isEmpty === false : sequence || !flags.sequencesOnly,
  )
  const filesOf = ({ sequence, folder, names }: Group): string[] =>
    flags.expand && sequence ? names.map((name) => `  ${printable(folder + name)}`) : []
  if (flags.json) printJson(asJson(found, flags))
  else {
    const lines = flags.long
      ? alignColumns(found.groups.map((group) => longCells(group, found, flags)))
      : found.groups.map((group) => printable(titleOf(group, flags)))
    print(found.groups.flatMap((group, index) => [lines[index] ?? '', ...filesOf(group)]))
  }
  reportUnreadable(found.problems)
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
    .option('--pattern <pattern>', 'which number counts: frames, versions, or a regex with a group named frame')
  addChoosingOptions(command).addHelpText('after', EXAMPLES).action(list)
}
