#!/usr/bin/env node
import { Command, CommanderError } from 'commander'
import { version } from '../../../package.json'
import { ExpectedError, InputError } from '../../shared/errors'
import { printable } from '../../shared/names/printable'
import { causeOf, codeOf } from '../disk/errors'
import { exactArguments } from '../disk/process-input'
import { historyCommand } from './history'
import { recoverCommand } from './recover'
import { renameCommand } from './rename'
import { withPairsJoined } from './rule-options'
import { serveCommand } from './serve'
import { complain } from './terminal'
import { reversalCommand } from './undo'

const EXAMPLES = `
Examples:
  namesake rename Photos --replace IMG_ Trip-            preview
  namesake rename Photos --replace IMG_ Trip- --apply    rename
  namesake undo                                          take it back

Exit codes: 0 all is well; 1 a conflict, a rollback or a refusal; 2 bad usage or input.`

function buildProgram(): Command {
  const program = new Command('namesake')
    .description('Rename many files at once, with a preview and an undo. No file is ever overwritten.')
    .version(version)
    .addHelpText('after', EXAMPLES)
    .configureOutput({ outputError: (text, write) => write(text.split('\n').map(printable).join('\n')) })
    .exitOverride()
  for (const add of [
    renameCommand,
    historyCommand,
    reversalCommand('undo'),
    reversalCommand('redo'),
    recoverCommand,
    serveCommand,
  ])
    add(program)
  return program
}

function exitCodeOf(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2
  if (!(error instanceof ExpectedError) && !codeOf(error)) throw error
  const path = (error as { path?: unknown }).path
  complain(typeof path === 'string' ? `${path}: ${causeOf(error)}` : causeOf(error))
  return error instanceof ExpectedError && !(error instanceof InputError) ? 1 : 2
}

// A reader that has gone away, such as `head`, must not end a batch.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error) => {
    if (codeOf(error) !== 'EPIPE' && codeOf(error) !== 'EIO') throw error
  })
}

buildProgram()
  .parseAsync(withPairsJoined(exactArguments()), { from: 'user' })
  .catch((error) => {
    process.exitCode = exitCodeOf(error)
  })
