import { type Choosing, DEFAULT_CHOOSING, DEFAULT_DOING, DEFAULT_ORDERING, type Settings } from './settings'

/** Settings as flags, a preset and the window's controls give them: side by side, and only those that are named. */
export type Options = Partial<Omit<Choosing, 'wholeFrames'> & Settings['ordering'] & Settings['doing']>
type OptionName = keyof Options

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

export function optionIn(settings: Settings, name: OptionName): unknown {
  return (settings[PART_OF[name]] as Options)[name]
}

/** A switch that is off, an empty list and nothing at all come to the same. */
export function isSameOption(one: unknown, other: unknown): boolean {
  const spelled = (value: unknown): string => JSON.stringify(value ?? false).replace(/^\[\]$/, 'false')
  return spelled(one) === spelled(other)
}

/** A selection of frames brings its own order, and takes it away again, unless an order is asked for. */
function sortAfter({ choosing, ordering: { sort } }: Settings, { select = choosing.select }: Options): Options['sort'] {
  const [selected, selects] = [choosing.select.length > 0, select.length > 0]
  if (selects && !selected && sort === 'name') return 'given'
  return selected && !selects && sort === 'given' ? 'name' : sort
}

/** The settings with some options laid over them. One that is named as undefined is unset. An untouched part stays the same object. */
export function withOptions<Whole extends Settings>(settings: Whole, options: Options): Whole {
  const given: Options = { ...options, sort: options.sort ?? sortAfter(settings, options) }
  const result: Settings = { ...settings }
  for (const name of OPTION_NAMES) {
    if (name in given && !isSameOption(given[name], optionIn(settings, name)))
      Object.assign(result, { [PART_OF[name]]: { ...result[PART_OF[name]], [name]: given[name] } })
  }
  return { ...settings, ...result }
}

/** The settings of the command line: its presets and then its flags, of which the last to name an option wins. */
export function settingsFrom(...layers: Options[]): Settings {
  return withOptions(PLAIN_SETTINGS, Object.assign({}, ...layers))
}

/** The options that `settingsFrom` turns into these settings. Companions are always named, since the window starts with them on. */
export function optionsOf(settings: Settings): Options {
  const plain = settingsFrom({ select: settings.choosing.select })
  const differs = (name: OptionName): boolean =>
    !isSameOption(optionIn(settings, name), optionIn(name === 'sort' ? plain : PLAIN_SETTINGS, name))
  return Object.fromEntries(
    OPTION_NAMES.filter((name) => name === 'companions' || differs(name)).map((name) => [
      name,
      optionIn(settings, name),
    ]),
  )
}

/** The parts of some settings that options change. */
export function changedBy(options: Options, settings: Settings): Partial<Settings> {
  const after = withOptions(settings, options)
  const parts = (['choosing', 'ordering', 'doing'] as const).filter((part) => after[part] !== settings[part])
  return Object.fromEntries(parts.map((part) => [part, after[part]]))
}
