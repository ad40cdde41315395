import { at, range } from '../base/collections'
import { learnAll, type Question } from '../base/facts'
import { joinPath, nameOf } from '../base/paths'
import { inSlices, type Work } from '../base/work'
import { loadTransliteration } from '../names/ascii'
import { isOfKind } from '../names/file-types'
import { globMatcher } from '../names/glob'
import { canHaveExtension, joinName, partsOnDisk } from '../names/name'
import { framesOfRows } from '../rule-parts/names-by-folder'
import type { CompiledRule, CounterShift, Name, Needs, Numbering } from '../rule-parts/row'
import { compileRule, type Rule } from '../rules/registry'
import { following, keepingEnding, unlessSame, withMiddle, withoutMiddle } from './companions'
import type { RuleContext } from './context'
import { fillAll, type LazyNames } from './lazy-names'
import { countedNumbering, FIRST_OF_NAME, NameRuns, numberingOfAll } from './numbering'

/** A rule that is switched on and has no mistake, at work on one list. It keeps no names. */
export class ActiveRule {
  readonly needs: Needs
  warnings: string[] = []
  note: string | undefined
  private readonly compiled: CompiledRule
  private readonly when: ((name: string) => boolean) | undefined
  private readonly unless: ((name: string) => boolean) | undefined
  private readonly backslashMakesFolder: boolean
  private numbering: Numbering | undefined
  private frames: (string | undefined)[] = []

  constructor(
    readonly rule: Rule,
    private readonly context: RuleContext,
  ) {
    this.compiled = compileRule(rule)
    this.needs = this.compiled.needs ?? {}
    this.when = rule.when ? globMatcher([rule.when]) : undefined
    this.unless = rule.unless ? globMatcher([rule.unless]) : undefined
    // One that comes from decoding a name was not typed.
    this.backslashMakesFolder =
      context.backslashMakesFolder === true && (rule.type === 'list' || JSON.stringify(rule).includes('\\\\'))
  }

  get isPrepared(): boolean {
    return this.numbering !== undefined
  }

  /** Does what takes the whole list, after which any row can be renamed on its own. */
  *prepare(previous: LazyNames): Work {
    const { context, compiled, needs, rule } = this
    const { entries } = context
    if (needs.transliteration) yield* loadTransliteration()
    if (compiled.load) yield* compiled.load(context)
    const hasCondition = this.when || this.unless || rule.only?.length || rule.target === 'extension' || compiled.finds
    const countsSome = needs.numbering === 'name' || (needs.numbering && hasCondition)
    const seesRows = compiled.prepare || needs.frames
    const applies = countsSome || seesRows ? yield* this.findRows(previous) : undefined
    const all = seesRows ? range(0, entries.length) : []
    const nameAt = (row: number): Name => withoutMiddle(at(entries, row), previous.at(row))
    if (needs.frames) this.frames = yield* framesOfRows({ entries, rows: all, nameAt }, context.namesBeside)
    this.warnings = compiled.warningFor ? yield* this.firstWarning(compiled.warningFor) : []
    const warn = (message: string): void => void this.warnings.push(message)
    const note = (message: string): void => {
      this.note = message
    }
    if (compiled.prepare)
      yield* compiled.prepare({ ...context, rows: all.filter((row) => applies?.[row]), nameAt, warn, note })
    const numbering = yield* countsSome
      ? countedNumbering(entries, (row) => applies?.[row] === 1)
      : numberingOfAll(context, needs.numbering)
    this.numbering =
      needs.numbering === 'name' && applies ? yield* this.countNames(previous, applies, numbering) : numbering
  }

  /** What the rule makes of a row's name. `main` is the name that it gave the row's main file, if the row is a companion. */
  rename(row: number, name: Name, main: Name | undefined, shift?: CounterShift): Name {
    if (main) return this.follow(row, name, main, shift)
    const result = !name.problem && this.applies(row, name) ? this.apply(row, name, shift) : undefined
    if (!result || (!name.form && !name.repeats)) return result ?? name
    const repeats = name.repeats?.map((repeat) => this.rename(row, repeat, undefined, shift))
    return { ...result, form: result.form ?? name.form, repeats: repeats ?? result.repeats }
  }

  /** What must still be read from a row's file before it can be renamed. A companion gets its main file's name. */
  openQuestions(row: number, name: Name): readonly Question[] | undefined {
    if (!this.needs.questions?.length) return undefined
    const entry = at(this.context.entries, row)
    const open = this.needs.questions.filter((question) => !this.context.facts.known(entry, question))
    return open.length > 0 && !entry.main && !name.problem && this.applies(row, name) ? open : undefined
  }

  /** Puts a time limit on the user's patterns, if the rule has any. */
  guarded<Result>(run: () => Result): Result {
    const { guard } = this.needs
    return this.when || this.unless || guard
      ? this.context.guard(run, typeof guard === 'string' ? guard : undefined)
      : run()
  }

  /** Whether the rule applies to a row and, if it searches, finds something in it. */
  counts(row: number, name: Name): boolean {
    const entry = at(this.context.entries, row)
    return this.applies(row, name) && (this.compiled.finds?.({ entry, name: withoutMiddle(entry, name) }) ?? true)
  }

  private applies(row: number, name: Name): boolean {
    const { target, type, only } = this.rule
    const entry = at(this.context.entries, row)
    if (target === 'extension' && !canHaveExtension(entry)) return false
    if (only?.length && !isOfKind(name.extension, only)) {
      // The main file of a Live Photo is its clip, and it is a photo all the same.
      const others = target === 'extension' || type === 'extension' ? [] : (entry.companions ?? [])
      if (!others.some((other) => !other.affixes?.isExtra && isOfKind(partsOnDisk(other).extension, only))) return false
    }
    if (!this.when && !this.unless) return true
    const whole = nameOf(joinName(name))
    return (this.when?.(whole) ?? true) && !this.unless?.(whole)
  }

  /** Names every row as if it were the first of its name, and counts those that come out alike. */
  private *countNames(previous: LazyNames, applies: Uint8Array, numbering: Numbering): Work<Numbering> {
    const { entries, facts } = this.context
    const runs = new NameRuns(entries)
    const named = entries.filter((entry, row) => !entry.main && applies[row] && !previous.at(row).problem)
    for (const question of this.needs.questions ?? []) yield* learnAll(facts, named, question)
    yield* inSlices(entries.length, (start, end) => {
      const rows = range(start, end).filter(
        (row) => applies[row] && !at(entries, row).main && !previous.at(row).problem,
      )
      if (this.needs.stats) for (const row of rows) this.context.readStats(at(entries, row))
      this.guarded(() => {
        for (const row of rows) {
          const { folder, stem } = this.apply(row, previous.at(row), FIRST_OF_NAME, numbering)
          const own = at(entries, row).folder
          runs.add(row, `${joinPath(folder === undefined ? own.path : own.root.path, folder ?? '')}${stem}`)
        }
      })
    })
    return runs.numbering(numbering)
  }

  /** Of a companion, the rule decides only the extensions. */
  private follow(row: number, name: Name, main: Name, shift: CounterShift | undefined): Name {
    const entry = at(this.context.entries, row)
    const stem = entry.affixes?.prefix ? name.stem.replace(entry.affixes.prefix, '') : name.stem
    const change = (extension: string): string => {
      const own = { ...name, stem, extension }
      return !name.problem && this.applies(row, own) ? this.apply(row, own, shift).extension : extension
    }
    return unlessSame(name, following(entry, name, main, change))
  }

  private apply(
    index: number,
    whole: Name,
    shift: CounterShift | undefined,
    numbering = this.numbering as Numbering,
  ): Name {
    const { entries, now, seed, facts, readStats } = this.context
    const entry = at(entries, index)
    const name = withoutMiddle(entry, whole)
    const stats = this.needs.stats ? readStats(entry) : undefined
    const result = this.compiled.apply({
      entries,
      entry,
      index,
      name,
      numbering,
      shift,
      now,
      seed,
      hasWindowsNames: this.context.hasWindowsNames,
      backslashMakesFolder: this.backslashMakesFolder,
      stats,
      frame: this.frames[index],
      facts,
    })
    if (!entry.main && !entry.companions) return result
    const kept = keepingEnding(this.rule, name, result)
    return name === whole ? kept : unlessSame(whole, withMiddle(entry, kept))
  }

  private *firstWarning(warningFor: (name: string) => string | undefined): Work<string[]> {
    const { entries } = this.context
    const found: string[] = []
    yield* inSlices(entries.length, (start, end) =>
      this.guarded(() => {
        for (let row = start; row < end && found.length === 0; row++) {
          const entry = at(entries, row)
          const warning = warningFor(entry.name)
          if (warning && this.applies(row, partsOnDisk(entry))) found.push(warning)
        }
      }),
    )
    return found
  }

  /** 1 for each row that counts. */
  private *findRows(previous: LazyNames): Work<Uint8Array> {
    const { entries } = this.context
    yield* fillAll(previous, entries.length)
    const found = new Uint8Array(entries.length)
    yield* inSlices(entries.length, (start, end) =>
      this.guarded(() => {
        for (let row = start; row < end; row++) found[row] = Number(this.counts(row, previous.at(row)))
      }),
    )
    return found
  }
}
