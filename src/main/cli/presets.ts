import type { Command } from 'commander'
import { InputError } from '../../shared/base/errors'
import { printable } from '../../shared/names/printable'
import { formatPreset } from '../../shared/presets/preset'
import { deletePreset, listPresets, readNamedPreset, renamePreset, savePreset } from '../store/presets'
import { addChoosingOptions, type ChoosingFlags } from './choosing-options'
import { addDoingOptions, type DoingFlags, optionsOfFlags } from './doing-options'
import { addRuleOptions, type GivenRules } from './rule-options'
import { alignColumns } from './table'
import { complain, print, printJson } from './terminal'

interface Flags extends ChoosingFlags, DoingFlags {
  save?: boolean
  force?: boolean
  rename?: string
  delete?: boolean
  json?: boolean
}

const EXAMPLES = `
Examples:
  namesake presets                                         list them
  namesake presets tidy --save --replace " " _ --case lower
  namesake presets tidy > tidy.json                        export one
  namesake presets tidy --save --preset tidy.json          import one
  namesake rename . --preset tidy`

function run(name: string | undefined, flags: Flags, { rules, options, warnings }: GivenRules): void {
  for (const warning of warnings) complain(`Warning: ${warning}`)
  const jobs = [flags.save, flags.rename !== undefined, flags.delete].filter(Boolean).length
  if (jobs > 1) throw new InputError('Choose one of --save, --rename and --delete')
  if (Boolean(flags.save) !== rules.length > 0) throw new InputError('--save and rules go together')
  if (name === undefined && jobs > 0) throw new InputError('Give the name of the preset')
  const tell = (words: string, preset: string): void =>
    flags.json ? printJson({ name: preset }) : print([printable(`${words} "${preset}".`)])
  if (name === undefined) {
    const presets = listPresets()
    if (flags.json) printJson({ presets: presets.map((preset) => ({ name: preset.name, saved: preset.isSaved })) })
    else print(alignColumns(presets.map((preset) => [preset.name, preset.isSaved ? 'saved' : 'built in'])))
  } else if (flags.save)
    tell(
      'Saved',
      savePreset(
        name,
        { rules: rules.map(({ rule }) => rule), options: { ...options, ...optionsOfFlags(flags) } },
        flags.force ?? false,
      ),
    )
  else if (flags.rename !== undefined) tell('Renamed it to', renamePreset(name, flags.rename))
  else if (flags.delete) {
    deletePreset(name)
    tell('Deleted', name)
  } else print(formatPreset(readNamedPreset(name)).split('\n').map(printable))
}

export function presetsCommand(command: Command): void {
  command
    .argument('[name]', 'a preset; alone, it is printed as a preset file')
    .option('--save', 'save the given rules and options under this name')
    .option('--force', 'let --save replace a preset of that name')
    .option('--rename <new>', 'give it another name')
    .option('--delete', 'delete it')
    .option('--json', 'print JSON')
  const readRules = addRuleOptions(command)
  addDoingOptions(addChoosingOptions(command))
    .addHelpText('after', EXAMPLES)
    .action((name: string | undefined, flags: Flags) => run(name, flags, readRules()))
}
