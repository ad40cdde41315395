import type { Command } from 'commander'
import { type Outcome, refusal } from '../../shared/api/batch'
import type { Entry, Folder } from '../../shared/base/entry'
import { InputError } from '../../shared/base/errors'
import { joinPath } from '../../shared/base/paths'
import { DEFAULT_DOING } from '../../shared/base/settings'
import type { Work } from '../../shared/base/work'
import { sortByName } from '../../shared/names/natural-order'
import { printable } from '../../shared/names/printable'
import { foldName } from '../../shared/names/volume'
import { compareWhole } from '../../shared/sequences/decimal'
import { SlottedName } from '../../shared/sequences/slotted-name'
import { createAllOrNone } from '../disk/empty-files'
import { listFolder } from '../disk/listing'
import { existingStart } from '../disk/sources'
import type { Engine } from '../engine/engine'
import { openEngine } from '../engine/open-engine'
import { newDiskCache } from '../pipeline/choosing'
import { newStack } from '../pipeline/naming'
import { applyPreview, settleNames } from '../pipeline/pipeline'
import { count } from './choosing-options'
import { LOCK_PATIENCE_MILLISECONDS, reportOutcome } from './outcome'
import { noteWorkDone, print, printJson, runCancellable } from './terminal'

interface Flags {
  create?: boolean
  keep?: number
  into?: string
  json?: boolean
}

interface Numbered {
  entry: Entry
  number: bigint
}

const EXAMPLES = `
Examples:
  namesake next logs "run_{}.log" "err_{}.log"             the paths with the next number
  namesake next logs "run_{:03}.log" --create              make the file, even if another program does the same
  namesake next logs "run_{}.log" --keep 5 --into old      move all but the last five runs away`

function findNumbered(folder: Folder, templates: readonly SlottedName[]): Numbered[] {
  return sortByName(listFolder(folder.path)).flatMap(({ name, kind }) => {
    const numbers = templates.flatMap((template) => template.numberIn(name) ?? [])
    return numbers.slice(0, 1).map((number) => ({ entry: { name, kind, folder }, number }))
  })
}

/** Moves all but the newest numbers away, as a batch. */
function* archive(
  engine: Engine,
  numbered: readonly Numbered[],
  keep: number,
  into: string,
): Work<Outcome | undefined> {
  const kept = new Set(
    [...new Set(numbered.map(({ number }) => number))].sort((a, b) => compareWhole(b, a)).slice(0, keep),
  )
  const cache = newDiskCache()
  const stack = newStack(
    numbered.filter(({ number }) => !kept.has(number)).map(({ entry }) => entry),
    cache,
    { keepsCompanions: false, doing: DEFAULT_DOING },
  )
  const preview = yield* settleNames(stack, { ...DEFAULT_DOING, into }, cache)
  if (!preview.isBlocked) return yield* applyPreview(preview, stack, engine)
  const problems = preview.entries.flatMap((_, row) => {
    const reason = preview.reason(row)
    return reason ? [{ path: preview.finalPath(row), reason }] : []
  })
  return { ...refusal(`The older files cannot go into ${into}. Nothing was changed.`), problems }
}

function* takeNext(
  folder: Folder,
  templates: readonly SlottedName[],
  { create, keep, into, json }: Flags,
  engine: Engine,
): Work {
  const numbered = findNumbered(folder, templates)
  let number = numbered.reduce((next, found) => (found.number >= next ? found.number + 1n : next), 0n)
  const namesOf = (): string[] => [...new Set(templates.map((template) => template.with(number)))]
  const outcome = keep === undefined || into === undefined ? undefined : yield* archive(engine, numbered, keep, into)
  if (outcome && outcome.result !== 'done') {
    if (json) printJson({ paths: [], batch: null, error: outcome.message })
    return reportOutcome(outcome, true)
  }
  if (outcome) noteWorkDone(outcome.message)
  if (create && new Set(namesOf().map(foldName)).size < namesOf().length)
    throw new InputError('Two of the templates differ only in case')
  while (create && !createAllOrNone(namesOf().map((name) => joinPath(folder.path, name)))) {
    number++
    yield
  }
  const paths = namesOf().map((name) => folder.shown + name)
  if (json) printJson({ number: Number(number), paths, batch: outcome?.batch ?? null })
  else print(paths.map(printable))
}

async function next(given: string, texts: string[], flags: Flags): Promise<void> {
  if ((flags.keep === undefined) !== !flags.into)
    throw new InputError('--keep and --into go together: Namesake moves old files, and never deletes them')
  const templates = texts.map((text) => new SlottedName(text))
  const { folder: root, parts } = existingStart(given)
  if (parts.length > 0) throw new InputError(`There is no folder "${given}"`)
  const engine = openEngine()
  const work = (): Work => takeNext({ ...root, root, relative: '' }, templates, flags, engine)
  await runCancellable(flags.into ? engine.exclusively(LOCK_PATIENCE_MILLISECONDS, work) : work())
}

export function nextCommand(command: Command): void {
  command
    .argument('<folder>', 'the folder with the files')
    .argument('<template...>', 'names with {} for the number')
    .option('--create', 'make the files, empty')
    .option('--keep <n>', 'move all but the newest n earlier numbers away, as a batch that can be undone', count)
    .option('--into <folder>', 'where --keep moves them')
    .option('--json', 'print JSON')
    .addHelpText('after', EXAMPLES)
    .action(next)
}
