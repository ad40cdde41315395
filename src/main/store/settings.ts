import * as z from 'zod/mini'
import { DEFAULT_SETUP, layoutSchema, type Setup } from '../../shared/api/setup'
import { LIMITS } from '../../shared/base/limits'
import { optionsSchema } from '../../shared/presets/options-schema'
import { RULE_TYPES } from '../../shared/rules/registry'
import { attempt } from '../disk/errors'
import { openStore, readJson } from './store'

const FILE = 'settings.json'
// Version 1 has no options.
const VERSION = 2
const MOST_RECENT = 8
const SAVE_DELAY_MILLISECONDS = 400

const storedSchema = z.object({
  version: z.literal([1, VERSION]),
  rules: z.catch(z.array(z.looseObject({ type: z.enum(RULE_TYPES) })).check(z.maxLength(LIMITS.rules)), []),
  options: z.catch(optionsSchema, {}),
  recent: z.catch(z.array(z.string()), []),
  layout: z.catch(layoutSchema, DEFAULT_SETUP.layout),
})

type Stored = z.output<typeof storedSchema>

/** What the window keeps from one start to the next. Settings that cannot be read or written cost only that comfort. */
export class SavedSettings {
  state: Stored = { version: VERSION, rules: [], options: {}, recent: [], layout: DEFAULT_SETUP.layout }
  /** A later Namesake's settings are left as they are. */
  private isForeign = false
  private kept: Setup | undefined
  private timer: NodeJS.Timeout | undefined

  constructor() {
    const stored = readJson(openStore(), FILE)
    const parsed = storedSchema.safeParse(stored)
    if (parsed.success) this.state = { ...parsed.data, version: VERSION }
    this.isForeign = Number(stored?.version) > VERSION
  }

  /** The options that came with the rules are kept with them. The sample's rules are not kept. */
  keep(setup: Setup): void {
    const { cards, broughtOptions, layout } = setup
    if (this.kept?.cards === cards && this.kept.broughtOptions === broughtOptions && this.kept.layout === layout) return
    this.kept = setup
    const rules = cards.filter(({ isSample }) => !isSample).map(({ rule }) => rule as Stored['rules'][number])
    this.update({ rules, options: Object.assign({}, ...broughtOptions.map(({ options }) => options)), layout })
  }

  noteFolders(folders: readonly string[]): void {
    this.update({ recent: [...new Set([...folders, ...this.state.recent])].slice(0, MOST_RECENT) })
  }

  flush(): void {
    if (!this.timer) return
    clearTimeout(this.timer)
    this.timer = undefined
    if (!this.isForeign) attempt(() => openStore().write(FILE, [JSON.stringify(this.state)]))
  }

  private update(changes: Partial<Stored>): void {
    this.state = { ...this.state, ...changes }
    clearTimeout(this.timer)
    this.timer = setTimeout(() => this.flush(), SAVE_DELAY_MILLISECONDS)
  }
}
