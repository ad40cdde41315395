import { at } from '../collections'
import type { Entry, ReadStats } from '../entry'
import { InputError } from '../errors'
import { globMatcher } from '../names/glob'
import { joinName, partsOnDisk } from '../names/name'
import { nameOf } from '../paths'
import { type Guard, inSlices, type Work } from '../work'
import { countedNumbering, plainNumbering } from './numbering'
import { compileRule, parseRule, type Rule } from './registry'
import type { CompiledRule, Name, Numbering } from './row'

export interface RuleContext {
  entries: readonly Entry[]
  now: number
  readStats: ReadStats
  guard: Guard
}

/** A column of names, one for each entry, computed on demand and kept. */
export interface Names {
  /** Computes these rows, if they are not there yet. */
  fill(indices: readonly number[]): void
  /** A row that has been filled. */
  at(index: number): Name
}

export function range(start: number, end: number): number[] {
  const indices: number[] = []
  for (let index = start; index < end; index++) indices.push(index)
  return indices
}

export function namesOnDisk(entries: readonly Entry[]): Names {
  const names = new Array<Name>(entries.length)
  return {
    fill(indices) {
      for (const index of indices) names[index] ??= partsOnDisk(at(entries, index))
    },
    at: (index) => at(names, index),
  }
}

interface Active {
  rule: Rule
  compiled: CompiledRule
  when?: (name: string) => boolean
}

/** One rule and its output. A rule that is switched off or has a mistake passes names on as they are. */
export class Stage implements Names {
  error: InputError | undefined
  /** How many of the rows filled so far this rule changed. */
  changed = 0
  private active: Active | undefined
  private numbering: Numbering | undefined
  private readonly names: Name[]

  constructor(
    input: unknown,
    private readonly previous: Names,
    private readonly context: RuleContext,
  ) {
    this.names = new Array<Name>(context.entries.length)
    this.attempt(() => {
      if (typeof input === 'object' && input && 'enabled' in input && input.enabled === false) return
      const rule = parseRule(input)
      this.active = { rule, compiled: compileRule(rule), when: rule.when ? globMatcher([rule.when]) : undefined }
    })
  }

  get targetsPath(): boolean {
    return this.active?.rule.target === 'path'
  }

  /** Does what takes the whole list, after which any row can be filled on its own. */
  *prepare(): Work {
    const { active, context } = this
    if (!active || this.numbering) return
    const reset = active.compiled.needs?.numbering
    const skipsRows = active.when !== undefined || active.rule.target === 'extension'
    if (!reset || (reset === 'never' && !skipsRows)) {
      this.numbering = plainNumbering(context.entries.length)
      return
    }
    const applies = new Uint8Array(context.entries.length)
    yield* inSlices(context.entries.length, (start, end) => {
      const indices = range(start, end)
      if (active.when) this.previous.fill(indices)
      this.run(indices, (index) => {
        applies[index] = Number(this.applies(active, index))
      })
    })
    this.numbering = yield* countedNumbering(context.entries, (index) => applies[index] === 1)
  }

  fill(indices: readonly number[]): void {
    const missing = indices.filter((index) => this.names[index] === undefined)
    if (missing.length === 0) return
    this.previous.fill(missing)
    const { active, numbering } = this
    if (!active) return
    if (!numbering) throw new Error('A stage must be prepared before it is filled')
    const { entries, now, readStats } = this.context
    // Read before the pattern's clock starts: a slow volume is no runaway.
    const stats = active.compiled.needs?.stats ? missing.map((index) => readStats(at(entries, index))) : []
    this.run(missing, (index, turn) => {
      const name = this.previous.at(index)
      const row = { entry: at(entries, index), index, name, numbering, now, stats: stats[turn] }
      const result = name.problem || !this.applies(active, index) ? name : active.compiled.apply(row)
      if (result !== name && !result.problem) this.changed++
      this.names[index] = result
    })
  }

  at(index: number): Name {
    return this.active ? at(this.names, index) : this.previous.at(index)
  }

  private applies({ rule, when }: Active, index: number): boolean {
    if (rule.target === 'extension' && at(this.context.entries, index).kind === 'folder') return false
    return !when || when(nameOf(joinName(this.previous.at(index))))
  }

  private run(indices: readonly number[], visit: (index: number, turn: number) => void): void {
    if (!this.active) return
    const isRisky = this.active.when !== undefined || this.active.compiled.needs?.guard
    const all = (): void => indices.forEach(visit)
    this.attempt(() => (isRisky ? this.context.guard(all) : all()))
  }

  private attempt(run: () => void): void {
    try {
      run()
    } catch (error) {
      if (!(error instanceof InputError)) throw error
      this.error = error
      this.active = undefined
      this.changed = 0
    }
  }
}
