import type { Command } from 'commander'
import { SETTLEMENTS, type Settlement } from '../../shared/batch'
import { InputError } from '../../shared/errors'
import { openEngine } from '../workspace/open-engine'
import { LOCK_PATIENCE_MILLISECONDS, RECOVERY_ADVICE, reportOutcome, warningsOf } from './outcome'
import { complain, print, printJson, runCancellable } from './terminal'

type Flags = Partial<Record<Settlement | 'partial' | 'json', boolean>>

const EXAMPLES = `
Examples:
  namesake recover               say whether a batch was interrupted
  namesake recover --finish      give every file its new name
  namesake recover --rollback    give every file its old name`

function tell(json: boolean): void {
  const interruption = openEngine().interruption()
  if (json) printJson({ batch: interruption?.batch?.id ?? null, error: interruption?.description })
  else if (!interruption) print(['No batch is interrupted.'])
  if (!interruption) return
  complain(`${interruption.description} ${RECOVERY_ADVICE}`)
  process.exitCode = 1
}

async function recover(flags: Flags): Promise<void> {
  const { partial = false, json = false } = flags
  const [settlement, another] = SETTLEMENTS.filter((choice) => flags[choice])
  if (another) throw new InputError(`Choose either --${settlement} or --${another}`)
  if (!settlement) return tell(json)
  const engine = openEngine()
  const outcome = await runCancellable(
    engine.exclusively(LOCK_PATIENCE_MILLISECONDS, () => engine.recover(settlement, partial)),
  )
  if (json)
    printJson({
      batch: outcome.batch,
      errors: outcome.problems,
      warnings: warningsOf(outcome),
      error: outcome.result === 'done' ? undefined : outcome.message,
    })
  reportOutcome(outcome, json)
  if (outcome.result === 'refused') complain('To give up and leave every file where it is: namesake recover --abandon')
}

export function recoverCommand(command: Command): void {
  command
    .option('--finish', 'complete it')
    .option('--rollback', 'take it back')
    .option('--partial', 'leave out the files that have changed since, and do the rest')
    .option('--abandon', 'move nothing, and set the journal aside')
    .option('--json', 'print JSON')
    .addHelpText('after', EXAMPLES)
    .action(recover)
}
