import type { Command } from 'commander'
import { at } from '../../shared/base/collections'
import { pathOf, shownPathOf } from '../../shared/base/entry'
import { InputError } from '../../shared/base/errors'
import { settingsFrom } from '../../shared/base/options'
import { counted, formatCount } from '../../shared/base/phrases'
import type { Work } from '../../shared/base/work'
import { checkNames, isOnDisk } from '../../shared/conventions/check'
import type { Convention } from '../../shared/conventions/convention'
import { describeSummary, summarizeSequences } from '../../shared/conventions/sequence-summary'
import { printable } from '../../shared/names/printable'
import { chooseEntries, newDiskCache, sortEntries } from '../pipeline/choosing'
import { guard } from '../pipeline/guard'
import { initConventions, loadConvention } from '../store/conventions'
import type { ChoosingFlags } from './choosing-options'
import { addChoosingOptions, addInputOptions, choosingOptionsOf } from './choosing-options'
import { type Piped, readPiped, sourcesOf } from './given-paths'
import { alignColumns } from './table'
import { print, printJson, reportUnreadable, runWithProgress } from './terminal'

interface Flags extends ChoosingFlags {
  convention?: string
  conventions?: string
  init?: boolean
  all?: boolean
  sequences?: boolean
  json?: boolean
}

interface Problem {
  path: string
  problem: string
}

const EXAMPLES = `
Examples:
  namesake lint --init                             write example conventions to the data folder
  namesake lint Shows --convention tv:episodes
  namesake lint scans --convention "^\\d{4}-\\d\\d-\\d\\d .+\\.pdf$"`

function* findProblems(paths: string[], piped: Piped | undefined, flags: Flags, convention: Convention): Work {
  const { choosing, ordering } = settingsFrom(choosingOptionsOf(flags), { recursive: true })
  const cache = newDiskCache()
  const scan = yield* chooseEntries(sourcesOf(paths, piped, choosing).sources, choosing, cache.folders)
  const entries = yield* sortEntries(scan.entries, ordering, cache)
  const verdicts = yield* checkNames(entries.map(pathOf), convention, (path) => isOnDisk(cache.folders, path), guard)
  const problemOf = ([index, problem]: [number, string]): Problem => ({
    path: shownPathOf(at(entries, index)),
    problem,
  })
  const missing = verdicts.missing.map(({ beside, name }) => ({
    path: at(entries, beside).folder.shown + name,
    problem: 'missing file',
  }))
  const problems = [...[...verdicts.problems].map(problemOf), ...missing]
  const { sequences, members } = yield* summarizeSequences(flags.sequences ? entries : [], verdicts)
  if (flags.json)
    printJson({ passed: verdicts.passed, problems, sequences: flags.sequences && sequences, errors: scan.problems })
  else {
    const sound = flags.all ? entries.filter((_, index) => !verdicts.problems.has(index) && !members.has(index)) : []
    const singles = [...verdicts.problems].filter(([index]) => !members.has(index)).map(problemOf)
    print(
      alignColumns([
        ...sound.map((entry) => [shownPathOf(entry), 'ok']),
        ...sequences.map((summary) => [summary.sequence, describeSummary(summary)]),
        ...[...singles, ...missing].map(({ path, problem }) => [path, problem]),
      ]),
    )
    print([`${formatCount(verdicts.passed)} passed, ${counted(problems.length, 'problem')}.`])
  }
  reportUnreadable(scan.problems)
  if (problems.length > 0) process.exitCode = 1
}

async function lint(paths: string[], flags: Flags): Promise<void> {
  if (flags.init) {
    const { path, isNew } = initConventions()
    if (flags.json) printJson({ path, created: isNew })
    else print([printable(isNew ? `Wrote ${path}` : `${path} exists already, and was left as it is.`)])
    return
  }
  if (flags.convention === undefined) throw new InputError('Give --convention with a name or a regular expression')
  const convention = loadConvention(flags.convention, flags.conventions)
  const piped = await readPiped(flags)
  await runWithProgress(() => findProblems(paths, piped, flags, convention))
}

export function lintCommand(command: Command): void {
  command
    .argument('[path...]', 'folders, files or globs (default: the current folder)')
    .option('--convention <name>', 'a name such as film:dpx, or a regular expression')
    .option('--conventions <file>', 'a YAML or JSON file of conventions (default: the one in the data folder)')
    .option('--init', 'write example conventions to the data folder')
    .option('--all', 'list the files without a problem too')
    .option('--sequences', 'give one line for each sequence, with how many of its files passed and failed')
    .option('--json', 'print JSON')
  addInputOptions(addChoosingOptions(command)).addHelpText('after', EXAMPLES).action(lint)
}
