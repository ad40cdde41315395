import type { Command } from 'commander'
import { SETTLEMENTS, type Settlement } from '../../shared/api/batch'
import { InputError } from '../../shared/base/errors'
import { pointedFolder } from '../disk/listing'
import { openEngine } from '../engine/open-engine'
import {
  AT_OPTION,
  complainOfAbandoned,
  complainOfInterruption,
  LOCK_PATIENCE_MILLISECONDS,
  reportOutcome,
  warningsOf,
} from './outcome'
import { complain, print, printJson, runCancellable } from './terminal'

type Flags = Partial<Record<Settlement | 'partial' | 'json', boolean>> & { at?: string }

const EXAMPLES = `
Examples:
  namesake recover                 list the interrupted and the abandoned batches
  namesake recover --finish        give every file its new name
  namesake recover --rollback      give every file its old name
  namesake recover 12 --finish     the same for one of several, or an abandoned one
  namesake recover --finish --at E:/DCIM    when the card has come back under another name`

function tell(id: string | undefined, json: boolean): void {
  const engine = openEngine()
  const interrupted = engine.interruptions().filter(({ batch }) => id === undefined || batch?.id === id)
  const abandoned = engine.abandoned().filter((batch) => id === undefined || batch.id === id)
  if (id !== undefined && interrupted.length + abandoned.length === 0)
    throw new InputError(`No batch "${id}" is interrupted or abandoned`)
  const first = interrupted.find(({ waitsFor }) => !waitsFor) ?? interrupted[0]
  if (json) printJson({ batch: first?.batch?.id ?? null, error: first?.description, interrupted, abandoned })
  else if (!first && id === undefined) print(['No batch is interrupted.'])
  for (const interruption of interrupted) complainOfInterruption(interruption)
  complainOfAbandoned(abandoned)
  if (first) process.exitCode = 1
}

async function recover(id: string | undefined, flags: Flags): Promise<void> {
  const { partial, json = false } = flags
  const [settlement, another] = SETTLEMENTS.filter((choice) => flags[choice])
  if (another) throw new InputError(`Choose either --${settlement} or --${another}`)
  if (flags.at !== undefined && (!settlement || settlement === 'abandon'))
    throw new InputError('--at goes with --finish or --rollback')
  if (!settlement) return tell(id, json)
  const engine = openEngine()
  const retry = { partial, at: pointedFolder(flags.at) }
  const outcome = await runCancellable(
    engine.exclusively(LOCK_PATIENCE_MILLISECONDS, () => engine.recover(settlement, id, retry)),
  )
  if (json)
    printJson({
      batch: outcome.batch,
      errors: outcome.problems,
      warnings: warningsOf(outcome),
      error: outcome.result === 'done' ? undefined : outcome.message,
    })
  reportOutcome(outcome, json)
  if (outcome.result === 'refused')
    complain(`To give up for now and leave every file where it is: namesake recover ${id ? `${id} ` : ''}--abandon`)
}

export function recoverCommand(command: Command): void {
  command
    .argument('[id]', 'the batch (default: the newest interrupted one whose drives are there)')
    .option('--finish', 'complete it')
    .option('--rollback', 'take it back')
    .option('--partial', 'leave out the files that have changed since, and go on')
    .option(...AT_OPTION)
    .option('--abandon', 'move nothing, and set the batch aside; it can be taken up again')
    .option('--json', 'print JSON')
    .addHelpText('after', EXAMPLES)
    .action(recover)
}
