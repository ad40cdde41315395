import { type Command, InvalidArgumentError, Option } from 'commander'
import { InputError, within } from '../../shared/base/errors'
import { LIMITS } from '../../shared/base/limits'
import type { Options } from '../../shared/base/options'
import { type Choosing, KINDS, SORTS, type Sort } from '../../shared/base/settings'
import { parseExpression, parseSelectionFile } from '../../shared/sequences/selection-syntax'
import { readTextFile } from '../disk/text-file'

/** False stands for the flag's `--no-` form. */
type Repeated = string[] | false

export interface ChoosingFlags {
  recursive?: boolean
  minDepth?: number
  maxDepth?: number
  self?: boolean
  kind?: Choosing['kind']
  hidden?: boolean
  system?: boolean
  links?: boolean
  followLinks?: boolean
  include?: Repeated
  exclude?: Repeated
  excludeDir?: Repeated
  match?: Repeated
  matchPath?: Repeated
  skipExt?: Repeated
  stdin?: boolean
  null?: boolean
  select?: Repeated
  selectFile?: string[]
  companions?: boolean
  sort?: Sort
  reverse?: boolean
  seed?: number
  limit?: number | false
}

export function count(text: string): number {
  if (!/^\d+$/.test(text) || !Number.isSafeInteger(Number(text)))
    throw new InvalidArgumentError('It must be a whole number, 0 or more.')
  return Number(text)
}

export function frameStep(text: string): string {
  if (!/^\d+(?:\.\d+)?$/.test(text) || Number(text) === 0)
    throw new InvalidArgumentError('It must be a number above 0.')
  return text
}

function readSelectionFile(path: string): string[] {
  return within(`Selection file ${path}`, () => parseSelectionFile(readTextFile(path, LIMITS.tableBytes)))
}

export function collect(value: string, earlier?: Repeated): string[] {
  return [...(earlier || []), value]
}

/** The `--no-` forms, which take back what a preset sets. The help explains them all in one line. */
export function addNegations(command: Command, names: string): Command {
  for (const name of names.split(' ')) command.addOption(new Option(`--no-${name}`).hideHelp())
  return command
}

export function addInputOptions(command: Command): Command {
  return command
    .option('--stdin', 'read paths from standard input, one a line')
    .option('-0, --null', 'read paths from standard input, ended by NUL')
}

export function addChoosingOptions(command: Command): Command {
  command
    .optionsGroup('Choosing:')
    .option('-r, --recursive', 'include subfolders')
    .option('--min-depth <n>', 'start at this depth; 0 is what is directly in the folder', count)
    .option('--max-depth <n>', 'stop at this depth', count)
    .option('--self', 'take the folders themselves, not what is in them')
    .addOption(new Option('--kind <kind>', 'what to list (default: files)').choices(KINDS))
    .option('--hidden', 'include hidden files, such as those that start with a dot')
    .option('--system', "also enter packages and tools' folders, and list files such as Thumbs.db")
    .addOption(new Option('--links').hideHelp())
    .option('--no-links', 'leave links out')
    .option('--follow-links', 'treat links to folders as folders')
    .option('--include <glob>', 'only names that match, or paths if it has a /; may be repeated', collect)
    .option('--exclude <glob>', 'leave out names that match', collect)
    .option('--exclude-dir <glob>', 'do not enter folders that match', collect)
    .option('--match <regex>', 'only names that match a regular expression', collect)
    .option('--match-path <regex>', 'the same for the path below the added folder', collect)
    .option('--skip-ext <list>', 'leave out extensions, as in exe,dll,-? (-? is none)', collect)
    .option('--select <expression>', 'frames by folder and number, as in 7/42:56; may be repeated', collect)
    .option('--select-file <file>', 'selection expressions, one a line', collect)
    .option('--companions', 'keep RAW with JPEG and XMP, or a film with its subtitles')
    .option('--no-companions', 'turn companions off, even if a preset turns them on')
    .addOption(
      new Option('--sort <order>', 'the order of the files, and of their numbers (default: name)').choices(SORTS),
    )
    .option('--reverse', 'reverse the order')
    .option('--seed <n>', 'make a shuffle repeatable', count)
    .option('--limit <n>', 'take only the first files, after sorting', count)
  return addNegations(
    command,
    'recursive self hidden system follow-links include exclude exclude-dir match match-path skip-ext select reverse limit',
  )
}

export function namedIn(options: Options): Options {
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined))
}

function linksOf({ links, followLinks }: ChoosingFlags): Choosing['links'] | undefined {
  if (links === false && followLinks) throw new InputError('--no-links and --follow-links contradict each other')
  if (followLinks) return 'follow'
  return links === false ? 'skip' : links || followLinks === false ? 'list' : undefined
}

/** The options for choosing and ordering that were given as flags, and no others. */
export function choosingOptionsOf(flags: ChoosingFlags): Options {
  const { recursive, minDepth, maxDepth, self, kind, hidden, system, companions, sort, reverse, seed, limit } = flags
  if (minDepth !== undefined && maxDepth !== undefined && minDepth > maxDepth)
    throw new InputError('--min-depth is above --max-depth')
  const listOf = (values: Repeated | undefined): string[] | undefined => (values === false ? [] : values)
  const selected = listOf(flags.select)?.map((text) => parseExpression(text).text)
  return {
    // A depth enters subfolders too.
    ...(recursive === false && { minDepth: undefined, maxDepth: undefined }),
    ...(limit !== undefined && { limit: limit === false ? undefined : limit }),
    ...namedIn({ recursive, minDepth, maxDepth, self, kind, hidden, system, companions, sort, reverse, seed }),
    ...namedIn({
      links: linksOf(flags),
      include: listOf(flags.include),
      exclude: listOf(flags.exclude),
      excludeFolders: listOf(flags.excludeDir)?.map((glob) => glob.replace(/\/+$/, '')),
      match: listOf(flags.match),
      matchPath: listOf(flags.matchPath),
      skipExtensions: listOf(flags.skipExt)?.flatMap((list) => list.split(/[\s,]+/).filter(Boolean)),
      select: flags.selectFile ? [...(selected ?? []), ...flags.selectFile.flatMap(readSelectionFile)] : selected,
    }),
  }
}
