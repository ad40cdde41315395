import type { Command } from 'commander'
import { type BatchSummary, describeState } from '../../shared/api/batch'
import { InputError } from '../../shared/base/errors'
import { formatCount } from '../../shared/base/phrases'
import { batchToCsv } from '../engine/batch-csv'
import { openEngine } from '../engine/open-engine'
import {
  complainOfAbandoned,
  explainInterruption,
  fromHere,
  LOCK_PATIENCE_MILLISECONDS,
  reportOutcome,
} from './outcome'
import { printRows } from './rows'
import { alignColumns, formatTime } from './table'
import {
  colours,
  complain,
  complainOf,
  print,
  printCsv,
  printJson,
  printJsonRows,
  runCancellable,
  runWithProgress,
} from './terminal'

interface Flags {
  json?: boolean
  csv?: boolean
  search?: string
  clear?: string
}

const EXAMPLES = `
Examples:
  namesake history                    the batches, newest first
  namesake history 12                 the old and new names of batch 12
  namesake history --search IMG_4810  what a file was called before, or is called now
  namesake history --clear 12         forget batch 12 and all before it`

function cellsOf(batch: BatchSummary): string[] {
  const { id, time, mode, count, folder, example } = batch
  return [
    id,
    formatTime(time),
    mode,
    formatCount(count),
    describeState(batch),
    folder,
    `${example.from} → ${example.to}`,
  ]
}

function listBatches(json: boolean): void {
  const engine = openEngine()
  const { batches, damaged, abandoned } = engine.list()
  const [header = '', ...lines] = alignColumns([
    ['ID', 'Time', 'Mode', 'Files', 'State', 'Folder', 'First file'],
    ...batches.map(cellsOf),
  ])
  if (json) printJson({ batches, abandoned, errors: damaged })
  else print(batches.length > 0 ? [colours.bold(header), ...lines] : ['The history is empty.'])
  for (const interruption of engine.interruptions()) if (interruption.batch) complain(explainInterruption(interruption))
  complainOfAbandoned(abandoned)
  if (damaged.length > 0) complain('Some records cannot be read. They have been kept:')
  complainOf(damaged)
}

function showBatch(id: string, json: boolean): void {
  const rows = openEngine().rows(id)
  if (json) printJsonRows(id, fromHere(rows), {})
  else printRows(() => fromHere(rows))
}

async function search(text: string, json: boolean): Promise<void> {
  const hits = [...fromHere(await runWithProgress(() => openEngine().search(text, Number.POSITIVE_INFINITY)))]
  if (json) printJson({ rows: hits })
  else
    print(
      hits.length > 0
        ? alignColumns(
            hits.map(({ batch, from, to, reason }) => [
              `Batch ${batch}`,
              from,
              '→',
              reason ? `${to}  [${reason}]` : to,
            ]),
          )
        : ['No file of the history has such a name.'],
    )
}

async function clear(through: string, json: boolean): Promise<void> {
  const engine = openEngine()
  const outcome = await runCancellable(engine.exclusively(LOCK_PATIENCE_MILLISECONDS, () => engine.clear(through)))
  if (json) printJson({ error: outcome.result === 'done' ? undefined : outcome.message })
  reportOutcome(outcome, json)
}

async function history(id: string | undefined, flags: Flags): Promise<void> {
  const { json = false, csv } = flags
  if ([id, flags.search, flags.clear].filter((job) => job !== undefined).length > 1)
    throw new InputError('Give one of a batch, --search and --clear')
  if (csv && (id === undefined || json)) throw new InputError('--csv needs a batch, and no --json')
  if (flags.search !== undefined) await search(flags.search, json)
  else if (flags.clear !== undefined) await clear(flags.clear, json)
  else if (id === undefined) listBatches(json)
  else if (csv) printCsv(batchToCsv(openEngine(), id))
  else showBatch(id, json)
}

export function historyCommand(command: Command): void {
  command
    .argument('[id]', 'a batch')
    .option('--search <text>', 'list the files whose old or new name contains this text')
    .option('--clear <id>', 'forget this batch and all before it; they can no longer be undone')
    .option('--json', 'print JSON')
    .option('--csv', 'print a batch as a table')
    .addHelpText('after', EXAMPLES)
    .action(history)
}
