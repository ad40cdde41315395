import * as z from 'zod/mini'
import { layoutSchema, type Setup } from '../../shared/api/calls'
import { LIMITS } from '../../shared/base/limits'
import { DEFAULT_SETUP } from '../../shared/base/settings'
import { RULE_TYPES } from '../../shared/rules/registry'
import { attempt } from '../disk/errors'
import { openStore, readJson } from './store'

const FILE = 'settings.json'
const VERSION = 1
const MOST_RECENT = 8
const SAVE_DELAY_MILLISECONDS = 400

const storedSchema = z.object({
  version: z.literal(VERSION),
  rules: z.catch(z.array(z.looseObject({ type: z.enum(RULE_TYPES) })).check(z.maxLength(LIMITS.rules)), []),
  recent: z.catch(z.array(z.string()), []),
  layout: z.catch(layoutSchema, DEFAULT_SETUP.layout),
})

type Stored = z.output<typeof storedSchema>

/** What the window keeps from one start to the next. Settings that cannot be read or written cost only that comfort. */
export class SavedSettings {
  state: Stored = { version: VERSION, rules: [], recent: [], layout: DEFAULT_SETUP.layout }
  /** A later Namesake's settings are left as they are. */
  private isForeign = false
  private timer: NodeJS.Timeout | undefined

  constructor() {
    const stored = readJson(openStore(), FILE)
    const parsed = storedSchema.safeParse(stored)
    if (parsed.success) this.state = parsed.data
    this.isForeign = Number(stored?.version) > VERSION
  }

  keep({ cards, layout }: Setup): void {
    this.update({ rules: cards.map(({ rule }) => rule as Stored['rules'][number]), layout })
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
