import { type Command, Option } from 'commander'
import { InputError } from '../../shared/base/errors'
import type { Options } from '../../shared/base/options'
import { type Doing, INVALID_POLICIES, MODES, POLICIES } from '../../shared/base/settings'
import { addNegations, type ChoosingFlags, choosingOptionsOf, namedIn } from './choosing-options'

export interface DoingFlags extends Partial<Omit<Doing, 'into'>> {
  into?: string | false
}

export function addDoingOptions(command: Command): Command {
  command
    .optionsGroup('Doing:')
    .addOption(new Option('--mode <mode>', 'what to do with each file (default: rename)').choices(MODES))
    .option('--into <folder>', 'put the results in this folder, made if missing')
    .addOption(
      new Option('--on-conflict <policy>', 'when a name is taken; none overwrites (default: stop)').choices(POLICIES),
    )
    .addOption(new Option('--on-invalid <policy>', 'when a file gets no valid name').choices(INVALID_POLICIES))
    .option('--portable', 'refuse names that Windows would refuse')
  return addNegations(command, 'into portable').addHelpText(
    'after',
    '\nA flag wins over a preset. To switch off what a preset switches on, put no- in front: --no-reverse, --no-into.',
  )
}

/** The options that were given as flags, and no others. */
export function optionsOfFlags(flags: ChoosingFlags & DoingFlags): Options {
  const { mode, into, onConflict, onInvalid, portable } = flags
  if (into === '') throw new InputError('--into needs a folder')
  return {
    ...choosingOptionsOf(flags),
    ...namedIn({ mode, onConflict, onInvalid, portable }),
    ...(into !== undefined && { into: into || undefined }),
  }
}
