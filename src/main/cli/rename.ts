import { resolve } from 'node:path'
import { type Command, Option } from 'commander'
import { InputError } from '../../shared/base/errors'
import { settingsFrom } from '../../shared/base/options'
import { allOf, counted, formatCount, MODE_WORDS } from '../../shared/base/phrases'
import type { Doing, Settings } from '../../shared/base/settings'
import type { Work } from '../../shared/base/work'
import { describeLeftAlone } from '../../shared/names/left-alone'
import { printable } from '../../shared/names/printable'
import { choosingFor } from '../../shared/presets/preset'
import type { Change, Preview } from '../../shared/preview/preview'
import { editLines } from '../disk/editor'
import type { Engine } from '../engine/engine'
import { FactCache } from '../metadata/fact-cache'
import { newDiskCache } from '../pipeline/choosing'
import { type Job, type JobResult, runPipeline } from '../pipeline/pipeline'
import { openJournalFiles, openStore } from '../store/store'
import { addChoosingOptions, addInputOptions, type ChoosingFlags } from './choosing-options'
import { addDoingOptions, type DoingFlags, optionsOfFlags } from './doing-options'
import { type Piped, readPiped, sourcesOf } from './given-paths'
import { explainInterruption, LOCK_PATIENCE_MILLISECONDS, reportOutcome, warningsOf } from './outcome'
import { printNewNames, printPreview } from './rows'
import { addRuleOptions, type GivenRule, type GivenRules } from './rule-options'
import { complain, print, printCsv, printJson, reportUnreadable, runWithProgress } from './terminal'

interface Flags extends ChoosingFlags, DoingFlags {
  edit?: boolean
  apply?: boolean
  json?: boolean
  csv?: boolean
  print?: (typeof PRINTED)[number]
  allowCommands?: boolean
}

type Run = (engine?: Pick<Engine, 'apply'>) => Work<JobResult>

const MOST_UNSURE = 5
const PRINTED = ['names', 'paths'] as const

// No way of quoting JSON works in every shell.
const SHELL_EXAMPLES =
  process.platform === 'win32'
    ? `cmd /c dir /b *.txt | namesake rename --stdin --preset tidy.json --apply`
    : `namesake rename . --rule '{"type":"counter","pad":3,"separator":"_"}' --sort modified
  find . -name "*.txt" -print0 | namesake rename -0 --preset tidy.json --apply`

const EXAMPLES = `
Examples:
  namesake rename . --example "Invoice 3-14-2024.pdf" "2024-03-14 Invoice.pdf"
  namesake rename . --remove IMG_ --replace " " _ --case lower
  namesake rename Photos -r --include "*.jpg" --template "{parent} {n pad=3}" --apply
  namesake rename . --regex "(\\d+)-(\\d+)-(\\d+)" "{3}-{2}-{1}" --apply
  ${SHELL_EXAMPLES}`

function jobOf(paths: string[], piped: Piped | undefined, settings: Settings, rules: GivenRule[]): Job {
  const choosing = choosingFor(settings.choosing, rules)
  return { ...settings, ...sourcesOf(paths, piped, choosing), choosing, rules }
}

function summary({ counts, isBlocked, mode }: Preview, { apply }: Flags): string {
  const tally = [
    `${formatCount(counts.changed)} to ${MODE_WORDS[mode].verb.toLowerCase()}`,
    counts.unchanged && `${formatCount(counts.unchanged)} unchanged`,
    counts.skipped && `${formatCount(counts.skipped)} skipped`,
    counts.conflict && counted(counts.conflict, 'conflict'),
    counts.invalid && `${formatCount(counts.invalid)} invalid`,
  ]
  const way = [counts.conflict > 0 && '--on-conflict skip or suffix', counts.invalid > 0 && '--on-invalid skip']
    .filter(Boolean)
    .join(', and ')
  const blocked = `${apply ? 'Nothing was changed. ' : ''}Change the rules, or add ${way}.`
  const advice = isBlocked
    ? blocked
    : counts.changed > 0
      ? 'This is a preview: add --apply to go ahead.'
      : 'Nothing to do.'
  return `${tally.filter(Boolean).join(', ')}. ${advice}`
}

function describePresetDoing({ mode, into }: Doing): string {
  const does = { rename: 'moves', copy: 'copies', symlink: 'makes links to', hardlink: 'makes hard links to' }[mode]
  const place = into === undefined ? '' : `, into ${resolve(into)}`
  return `The preset ${does} the files${place}. To rename them where they are, add --mode rename --no-into.`
}

function describeLearned(rules: readonly unknown[], unsure: readonly string[]): string[] {
  const named =
    unsure.length > MOST_UNSURE
      ? [...unsure.slice(0, MOST_UNSURE), `${formatCount(unsure.length - MOST_UNSURE)} more`]
      : unsure
  const doubt = unsure.length > 0 ? [`Check ${allOf(named)}. If one is wrong, give it as another --example.`] : []
  return [...rules.map((rule) => `Learned: ${JSON.stringify(rule)}`), ...doubt].map(printable)
}

async function report(
  { preview, unreadable = [], leftAlone, warnings = [], learned, outcome }: Partial<JobResult>,
  flags: Flags,
  { choosing }: Settings,
): Promise<void> {
  const hasFailed = outcome !== undefined && outcome.result !== 'done'
  const unsure = learned?.unsure.flatMap((row) => preview?.row(row).from ?? [])
  if (flags.json)
    printJson({
      batch: hasFailed ? null : (outcome?.batch ?? null),
      rows: preview?.entries.map((_, row) => preview.row(row)) ?? [],
      rules: learned?.stack,
      unsure,
      errors: unreadable,
      leftAlone: leftAlone?.count,
      warnings: [...warnings, ...warningsOf(outcome)],
      error: hasFailed ? outcome.message : undefined,
    })
  else if (preview && flags.csv) printCsv((await import('../../shared/preview/csv')).previewToCsv(preview))
  else if (preview && flags.print && !hasFailed) printNewNames(preview, flags.print)
  else if (preview && !hasFailed) {
    printPreview(preview)
    if (preview.entries.length > 0) print([''])
    if (learned && unsure) print(describeLearned(learned.rules, unsure))
    if (leftAlone?.count)
      print([printable(describeLeftAlone(leftAlone) + (choosing.system ? '' : ' To include that, add --system.'))])
    if (!outcome) print([summary(preview, flags)])
  }
  if (preview?.isBlocked && (flags.print || (flags.apply && flags.json))) complain(summary(preview, flags))
  for (const warning of warnings) complain(`Warning: ${warning}`)
  reportUnreadable(unreadable)
  if (outcome)
    reportOutcome(
      outcome,
      Boolean(flags.json || flags.csv || flags.print),
      `To take it back: namesake undo ${outcome.batch}`,
    )
  if (preview?.isBlocked) process.exitCode = 1
}

// A preview needs no engine, and starts sooner without it.
async function loadEngine(): Promise<Engine> {
  return (await import('../engine/open-engine')).openEngine()
}

// The scan runs under the lock too, so that no other batch can come between it and this one.
function applying(engine: Engine, run: Run, catchSignals: () => void): Work<Partial<JobResult>> {
  function apply(change: Change): ReturnType<Engine['apply']> {
    catchSignals()
    return engine.apply(change)
  }
  return engine.exclusively<Partial<JobResult>>(LOCK_PATIENCE_MILLISECONDS, function* () {
    const outcome = engine.obstacle()
    return outcome ? { outcome } : yield* run({ apply })
  })
}

async function rename(paths: string[], flags: Flags, given: GivenRules): Promise<void> {
  const { rules, examples, warnings } = given
  const asked = optionsOfFlags(flags)
  const settings = settingsFrom(given.options, asked)
  if ([flags.json, flags.csv, flags.print].filter(Boolean).length > 1)
    throw new InputError('Choose either --json or --csv or --print')
  const unasked = rules.find(({ runsCommand }) => runsCommand && !flags.allowCommands)
  if (unasked)
    throw new InputError(
      `${unasked.label} runs a program on each file, for a preview too. Add --allow-commands if you trust it`,
    )
  const piped = await readPiped(flags)
  const cache = newDiskCache(new FactCache(() => (flags.allowCommands ? 'given' : 'withheld')))
  const edit = flags.edit ? editLines : undefined
  const run: Run = (engine) => runPipeline({ ...jobOf(paths, piped, settings, rules), examples, edit }, cache, engine)
  const engine = flags.apply ? await loadEngine() : undefined
  const result = await runWithProgress<Partial<JobResult>>((catchSignals) => {
    // A template's program must be ended too.
    if (rules.some(({ runsCommand }) => runsCommand)) catchSignals()
    return engine ? applying(engine, run, catchSignals) : run()
  })
  await report({ ...result, warnings: [...warnings, ...(result.warnings ?? [])] }, flags, settings)
  const { mode, into } = settingsFrom(asked).doing
  if (mode !== settings.doing.mode || into !== settings.doing.into) complain(describePresetDoing(settings.doing))
  if (engine) return
  const interruptions = openJournalFiles(openStore()).length > 0 ? (await loadEngine()).interruptions() : []
  for (const interruption of interruptions) if (!interruption.waitsFor) complain(explainInterruption(interruption))
}

export function renameCommand(command: Command): void {
  command
    .argument('[path...]', 'folders, files or globs (default: the current folder)')
    .option('--apply', 'rename; without it nothing changes')
    .option('--json', 'print the files as JSON')
    .option('--csv', 'print the names as a table that the list rule reads back')
    .addOption(new Option('--print <what>', 'print only the new names or paths, one a line').choices(PRINTED))
  const readRules = addRuleOptions(command, true)
  addDoingOptions(addInputOptions(addChoosingOptions(command)))
    .option('--edit', 'change the new names in $VISUAL or $EDITOR, one a line')
    .option('--allow-commands', 'let {command} in a template run its program')
    .addHelpText('after', EXAMPLES)
    .action((paths: string[], flags: Flags) => rename(paths, flags, readRules()))
}
