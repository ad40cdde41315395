import type { Command } from 'commander'
import strftime from 'strftime'
import type { BatchSummary } from '../../shared/batch'
import { formatCount } from '../../shared/phrases'
import { openEngine } from '../workspace/pipeline'
import { fromHere, RECOVERY_ADVICE } from './outcome'
import { alignColumns, formatRows } from './table'
import { colours, complain, complainOf, print, printJson } from './terminal'

const EXAMPLES = `
Examples:
  namesake history       the batches, newest first
  namesake history 12    the old and new names of batch 12`

function cellsOf({ id, time, mode, count, state, leftOver, folder, example }: BatchSummary): string[] {
  const standing = leftOver > 0 ? `${state} but for ${formatCount(leftOver)}` : state
  return [
    id,
    strftime('%Y-%m-%d %H:%M', new Date(time)),
    mode,
    formatCount(count),
    standing,
    folder,
    `${example.from} → ${example.to}`,
  ]
}

function listBatches(json: boolean): void {
  const { batches, damaged } = openEngine().list()
  const [header = '', ...lines] = alignColumns([
    ['ID', 'Time', 'Mode', 'Files', 'State', 'Folder', 'First file'],
    ...batches.map(cellsOf),
  ])
  if (json) printJson({ batches, errors: damaged })
  else print(batches.length > 0 ? [colours.bold(header), ...lines] : ['The history is empty.'])
  if (batches.some(({ state }) => state === 'interrupted')) complain(`A batch was interrupted. ${RECOVERY_ADVICE}`)
  if (damaged.length > 0) complain('Some records cannot be read. They have been kept:')
  complainOf(damaged)
}

function showBatch(id: string, json: boolean): void {
  const rows = fromHere(openEngine().rows(id))
  if (json) printJson({ batch: id, rows })
  else print(formatRows(rows))
}

export function historyCommand(program: Command): void {
  program
    .command('history')
    .description('list the batches, or the files of one')
    .argument('[id]', 'a batch')
    .option('--json', 'print JSON')
    .addHelpText('after', EXAMPLES)
    .action((id: string | undefined, { json = false }: { json?: boolean }) =>
      id === undefined ? listBatches(json) : showBatch(id, json),
    )
}
