#!/usr/bin/env node
import { Command, CommanderError } from 'commander'
import { version } from '../../../package.json'
import { ExpectedError, InputError } from '../../shared/base/errors'
import { printable } from '../../shared/names/printable'
import { causeOf, codeOf } from '../disk/errors'
import { exactArguments } from '../disk/process-input'
import { COMMANDS } from './commands'
import { withPairsJoined } from './pairs'
import { complain, watchOutput } from './terminal'

const EXAMPLES = `
Examples:
  namesake rename Photos --replace IMG_ Trip-            preview
  namesake rename Photos --replace IMG_ Trip- --apply    rename
  namesake undo                                          take it back

Exit codes: 0 all is well; 1 a conflict, a rollback or a refusal; 2 bad usage or input.`

async function run(args: readonly string[]): Promise<void> {
  const program = new Command('namesake')
    .description('Rename many files at once, with a preview and an undo. No file is ever overwritten.')
    .version(version)
    .addHelpText('after', EXAMPLES)
    .configureOutput({ outputError: (text, write) => write(text.split('\n').map(printable).join('\n')) })
    .exitOverride()
  const [wanted] = args
  for (const [name, { description, load }] of Object.entries(COMMANDS)) {
    const command = program.command(name).description(description)
    if (name === wanted || wanted === 'help' || wanted === 'completion') (await load())(command)
  }
  await program.parseAsync(withPairsJoined(args), { from: 'user' })
}

function exitCodeOf(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2
  if (!(error instanceof ExpectedError) && !codeOf(error)) throw error
  const path = (error as { path?: unknown }).path
  complain(typeof path === 'string' ? `${path}: ${causeOf(error)}` : causeOf(error))
  return error instanceof ExpectedError && !(error instanceof InputError) ? 1 : 2
}

watchOutput()

run(exactArguments()).catch((error) => {
  process.exitCode = exitCodeOf(error)
})
