import { at, range } from '../base/collections'
import { InputError } from '../base/errors'
import type { Question } from '../base/facts'
import { nameOf } from '../base/paths'
import { inSlices, type Work } from '../base/work'
import { mainRow } from '../choose/companions'
import { loadTransliteration } from '../names/ascii'
import { globMatcher } from '../names/glob'
import { joinName } from '../names/name'
import { framesOfRows } from '../rule-parts/names-by-folder'
import { type CompiledRule, type CounterShift, type Name, type Needs, type Numbering, PENDING } from '../rule-parts/row'
import { compileRule, parseRule, type Rule } from '../rules/registry'
import { Column } from './column'
import { following, keepingEnding } from './companions'
import type { RuleContext } from './context'
import { fillAll, type LazyNames } from './lazy-names'
import { countedNumbering, numberingOfAll } from './numbering'

interface Active {
  rule: Rule
  compiled: CompiledRule
  when?: (name: string) => boolean
}

const NO_NEEDS: Needs = {}
const NO_QUESTIONS: readonly Question[] = []

/** One rule and its output. A rule that is switched off or has a mistake passes names on as they are. */
export class Stage implements LazyNames {
  error: InputError | undefined
  warnings: string[] = []
  /** How many of the rows filled so far this rule changed. */
  changed = 0
  private active: Active | undefined
  /** Set once the stage is prepared. */
  private numbering: Numbering | undefined
  private frames: (string | undefined)[] = []
  private readonly names: Column
  /** A row that is forgotten and filled again counts once. */
  private readonly isCounted: Uint8Array

  constructor(
    input: unknown,
    private readonly previous: LazyNames,
    private readonly context: RuleContext,
  ) {
    this.names = new Column(context.entries.length)
    this.isCounted = new Uint8Array(context.entries.length)
    if (typeof input === 'object' && input && 'enabled' in input && input.enabled === false) return
    try {
      const rule = parseRule(input)
      this.active = { rule, compiled: compileRule(rule), when: rule.when ? globMatcher([rule.when]) : undefined }
    } catch (error) {
      this.fail(error)
    }
  }

  get rule(): Rule | undefined {
    return this.active?.rule
  }

  get needs(): Needs {
    return this.active?.compiled.needs ?? NO_NEEDS
  }

  get readsFiles(): boolean {
    return Boolean(this.needs.questions?.length) || this.previous.readsFiles
  }

  /** Does what takes the whole list, after which any row can be filled on its own. */
  *prepare(): Work {
    if (!this.active || this.numbering) return
    try {
      this.numbering = yield* this.survey(this.active)
    } catch (error) {
      this.fail(error)
    }
  }

  *load(indices: readonly number[]): Work {
    yield* this.previous.load(indices)
    const { active, context } = this
    if (!active || !this.needs.questions?.length) return
    const missing = this.missing(indices)
    this.previous.fill(missing)
    try {
      for (const index of this.guarded(() =>
        missing.filter((row) => this.isRuled(active, row, this.previous.at(row))),
      )) {
        for (const question of this.needs.questions ?? [])
          yield* context.facts.learn(at(context.entries, index), question)
      }
    } catch (error) {
      this.fail(error)
    }
  }

  fill(indices: readonly number[]): void {
    const missing = this.active ? this.missing(indices) : indices
    if (missing.length === 0) return
    this.previous.fill(missing)
    const { active, context } = this
    if (!active || !this.numbering) return
    // Read before the pattern's clock starts: a slow volume is no runaway.
    if (this.needs.stats) for (const index of missing) context.readStats(at(context.entries, index))
    try {
      this.guarded(() => {
        for (const index of missing) this.fillRow(active, index)
      })
    } catch (error) {
      this.fail(error)
    }
  }

  at(index: number): Name {
    return this.active ? (this.names.get(index) ?? PENDING) : this.previous.at(index)
  }

  forget(start: number, end: number, kept: LazyNames | undefined): void {
    if (this !== kept) this.names.forget(start, end)
    this.previous.forget(start, end, kept)
  }

  /** What the rule makes of a row's name. `main` is the name that it gave the row's main file, if the row is a companion. */
  rename(index: number, name: Name, main: Name | undefined, shift?: CounterShift): Name {
    const { active } = this
    if (!active) return name
    const applies = !name.problem && this.applies(active, index, name)
    if (main) {
      const { extension } = applies ? this.apply(active, index, name, shift) : name
      const own = following(at(this.context.entries, index), main, extension)
      const isSame = own.stem === name.stem && extension === name.extension && own.folder === name.folder
      return isSame && own.problem === name.problem && own.form === name.form && !own.repeats ? name : own
    }
    if (!applies) return name
    const result = this.apply(active, index, name, shift)
    if (!name.form && !name.repeats) return result
    const repeats = name.repeats?.map((repeat) => this.rename(index, repeat, undefined, shift))
    return { ...result, form: result.form ?? name.form, repeats: repeats ?? result.repeats }
  }

  private apply({ compiled, rule }: Active, index: number, name: Name, shift: CounterShift | undefined): Name {
    const { entries, now, facts, readStats } = this.context
    const entry = at(entries, index)
    const stats = compiled.needs?.stats ? readStats(entry) : undefined
    const result = compiled.apply({
      entry,
      index,
      name,
      numbering: this.numbering as Numbering,
      shift,
      now,
      stats,
      frame: this.frames[index],
      facts,
    })
    return entry.main || entry.companions ? keepingEnding(rule, name, result) : result
  }

  private fillRow(active: Active, index: number): void {
    const { entries, facts } = this.context
    const entry = at(entries, index)
    const name = this.previous.at(index)
    const main = entry.main && this.at(mainRow(entries, index))
    if (this.names.get(index) || name === PENDING || main === PENDING) return
    for (const question of this.needs.questions ?? NO_QUESTIONS)
      if (!facts.known(entry, question) && this.isRuled(active, index, name)) return
    const result = this.rename(index, name, main)
    if (result !== name && !result.problem && !this.isCounted[index]) this.changed++
    this.isCounted[index] = 1
    this.names.set(index, result)
  }

  /** The rows that are not filled yet, each companion after its main file. */
  private missing(indices: readonly number[]): number[] {
    const { entries, keepsCompanions } = this.context
    const wanted = keepsCompanions ? indices.flatMap((index) => [mainRow(entries, index), index]) : indices
    return wanted.filter((index) => !this.names.get(index))
  }

  private *survey(active: Active): Work<Numbering> {
    const { context, previous, needs } = this
    const { entries } = context
    const { compiled, when, rule } = active
    if (needs.transliteration) yield* loadTransliteration()
    const countsSome =
      needs.numbering !== undefined &&
      (when !== undefined || rule.target === 'extension' || compiled.finds !== undefined)
    if (!countsSome && !compiled.prepare && !needs.frames) return yield* numberingOfAll(context, needs.numbering)

    yield* fillAll(previous, entries.length)
    const nameAt = (row: number): Name => previous.at(row)
    const applies = new Uint8Array(entries.length)
    yield* inSlices(entries.length, (start, end) =>
      this.guarded(() => {
        for (let row = start; row < end; row++) {
          const name = nameAt(row)
          applies[row] = Number(
            this.applies(active, row, name) && (compiled.finds?.({ entry: at(entries, row), name }) ?? true),
          )
        }
      }),
    )
    const all = compiled.prepare || needs.frames ? range(0, entries.length) : []
    if (needs.frames) this.frames = yield* framesOfRows({ entries, rows: all, nameAt }, context.namesBeside)
    this.warnings = []
    const warn = (message: string): void => void this.warnings.push(message)
    if (compiled.prepare) yield* compiled.prepare({ ...context, rows: all.filter((row) => applies[row]), nameAt, warn })
    return yield* countsSome
      ? countedNumbering(entries, (row) => applies[row] === 1)
      : numberingOfAll(context, needs.numbering)
  }

  private applies({ rule, when }: Active, index: number, name: Name): boolean {
    if (rule.target === 'extension' && at(this.context.entries, index).kind === 'folder') return false
    return !when || when(nameOf(joinName(name)))
  }

  /** Whether the rule itself gives this row its name. A companion gets its main file's. */
  private isRuled(active: Active, index: number, name: Name): boolean {
    return !at(this.context.entries, index).main && !name.problem && this.applies(active, index, name)
  }

  private guarded<Result>(run: () => Result): Result {
    return this.active?.when || this.needs.guard ? this.context.guard(run) : run()
  }

  private fail(error: unknown): void {
    if (!(error instanceof InputError)) throw error
    this.error = error
    this.active = undefined
    this.changed = 0
  }
}
