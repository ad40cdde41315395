import { type Choosing, DEFAULT_CHOOSING, DEFAULT_DOING, DEFAULT_ORDERING, type Settings } from './settings'

/** Settings as flags, a preset and the window's controls give them: side by side, and only those that are named. */
export type Options = Partial<Omit<Choosing, 'wholeFrames'> & Settings['ordering'] & Settings['doing']>
export type OptionName = keyof Options

const PART_OF: Record<OptionName, keyof Settings> = {
  recursive: 'choosing',
  minDepth: 'choosing',
  maxDepth: 'choosing',
  self: 'choosing',
  kind: 'choosing',
  hidden: 'choosing',
  system: 'choosing',
  links: 'choosing',
  include: 'choosing',
  exclude: 'choosing',
  excludeFolders: 'choosing',
  match: 'choosing',
  matchPath: 'choosing',
  skipExtensions: 'choosing',
  select: 'choosing',
  companions: 'choosing',
  sort: 'ordering',
  reverse: 'ordering',
  seed: 'ordering',
  limit: 'ordering',
  mode: 'doing',
  into: 'doing',
  onConflict: 'doing',
  onInvalid: 'doing',
  portable: 'doing',
}
export const OPTION_NAMES = Object.keys(PART_OF) as OptionName[]

/** What the command line does when nothing is asked for. */
const PLAIN_SETTINGS: Settings = {
  choosing: { ...DEFAULT_CHOOSING, companions: false },
  ordering: DEFAULT_ORDERING,
  doing: DEFAULT_DOING,
}

function optionIn(settings: Settings, name: OptionName): unknown {
  return (settings[PART_OF[name]] as Options)[name]
}

/** A switch that is off, an empty list and nothing at all come to the same. */
function isSameOption(one: unknown, other: unknown): boolean {
  const spelled = (value: unknown): string => JSON.stringify(value ?? false).replace(/^\[\]$/, 'false')
  return spelled(one) === spelled(other)
}

/**
 * Some settings with options laid over them. One that is named as undefined is unset. A selection of frames brings its own
 * order, unless one is asked for.
 */
export function withOptions(settings: Settings, options: Options): Settings {
  const given: Options = {
    ...options,
    sort: options.sort ?? (options.select?.length ? 'given' : settings.ordering.sort),
  }
  const result: Settings = { ...settings }
  for (const name of OPTION_NAMES) {
    if (name in given && !isSameOption(given[name], optionIn(settings, name)))
      Object.assign(result, { [PART_OF[name]]: { ...result[PART_OF[name]], [name]: given[name] } })
  }
  return result
}

/** The settings of the command line: its presets and then its flags, of which the last to name an option wins. */
export function settingsFrom(...layers: Options[]): Settings {
  return withOptions(PLAIN_SETTINGS, Object.assign({}, ...layers))
}

/** The options that `settingsFrom` turns into these settings. Companions are always named, since the window starts with them on. */
export function optionsOf(settings: Settings): Options {
  const { companions, select } = settings.choosing
  const plain = { ...PLAIN_SETTINGS, ordering: settingsFrom({ select }).ordering }
  return { ...differingOptions(plain, settings), companions }
}

/** The options in which some settings differ from earlier ones. One that is no longer set is named as undefined. */
export function differingOptions(before: Settings, after: Settings): Options {
  const names = OPTION_NAMES.filter((name) => !isSameOption(optionIn(before, name), optionIn(after, name)))
  return Object.fromEntries(names.map((name) => [name, optionIn(after, name)]))
}
