import { at, findLast } from '../base/collections'
import type { Entry } from '../base/entry'
import type { Work } from '../base/work'
import { groupRows, mainRow } from '../choose/companions'
import { toNfc } from '../names/characters'
import { isExtensionLost } from '../names/lost-extension'
import { joinName, partsOnDisk, splitName } from '../names/name'
import { type CounterShift, type Name, PENDING } from '../rule-parts/row'
import { aimsAtExtension, checkRuleCount } from '../rules/registry'
import { following } from './companions'
import type { RuleContext } from './context'
import { fillAll, type LazyNames, namesOnDisk, renumbered } from './lazy-names'
import { Stage } from './stage'

// Beyond this, holding every rule's output costs more in memory and its upkeep than running the rules again.
const MOST_ROWS_KEPT = 20_000

/** The rules over one list of entries. Output is kept, so that an edit reruns only that rule and those after it. */
export class RuleStack {
  stages: readonly Stage[] = []
  /** The name that the user has typed for an entry. It wins over the rules. */
  typedName: ((entry: Entry) => string | undefined) | undefined
  /** Whether a typed name still goes to the folder that a rule on the path has chosen. */
  isTypedInRuledFolder = false
  /** For some entries, why they may not be renamed, whatever their new names. */
  objections: ReadonlyMap<Entry, string> | undefined
  private keys: readonly string[] = []
  /** The column in front of the rule that was edited last. The next keystroke most likely starts from it. */
  private checkpoint: LazyNames | undefined
  private readonly onDisk: LazyNames

  constructor(readonly context: RuleContext) {
    this.onDisk = namesOnDisk(context.entries)
  }

  /** The names after the last rule. */
  get names(): LazyNames {
    return this.stages.at(-1) ?? this.onDisk
  }

  setRules(rules: readonly unknown[]): void {
    checkRuleCount(rules.length)
    const keys = rules.map((rule) => JSON.stringify(rule))
    const firstChange = keys.findIndex((key, index) => key !== this.keys[index])
    const stages = this.stages.slice(0, firstChange < 0 ? keys.length : firstChange)
    if (firstChange >= 0) this.checkpoint = stages.at(-1)
    for (const rule of rules.slice(stages.length))
      stages.push(new Stage(rule, stages.at(-1) ?? this.onDisk, this.context))
    this.keys = keys
    this.stages = stages
  }

  /** After this, any row can be filled on its own. */
  *prepare(): Work {
    for (const stage of this.stages) yield* stage.prepare()
  }

  fillAll(between?: () => Work): Work {
    return fillAll(this.names, this.context.entries.length, { between })
  }

  /** Hands over every final name in turn. Of a long list, only the checkpoint's names are kept. */
  eachName(take: (name: Name, row: number) => void, between?: () => Work): Work {
    const { names, checkpoint } = this
    const { length } = this.context.entries
    const onFilled = (start: number, end: number): void => {
      for (let row = start; row < end; row++) take(this.finalName(row, names), row)
      if (length > MOST_ROWS_KEPT) names.forget(start, end, checkpoint)
    }
    return fillAll(names, length, { between, onFilled })
  }

  /** A filled row's name after the rules and any typing. */
  finalName(row: number, names = this.names): Name {
    return this.withTyping(row, names.at(row))
  }

  /** Whether a row's final name leaves its file without an extension, and no rule for extensions has asked for that. */
  losesExtension(row: number, name: Name): boolean {
    const entry = at(this.context.entries, row)
    if (name.problem || (name.extension !== '' && entry.name.endsWith(`.${name.extension}`))) return false
    const extensionOf = (parts: Name): string => splitName(joinName(parts)).extension
    if (!isExtensionLost(partsOnDisk(entry), extensionOf(name))) return false
    if (this.typedName?.(entry) !== undefined) return true
    const cause = findLast(this.stages, (stage) => {
      stage.fill([row])
      stage.previous.fill([row])
      return stage.at(row).extension !== stage.previous.at(row).extension
    })
    return !(cause?.active && aimsAtExtension(cause.active.rule))
  }

  /** The final names that a main file and its companions would get with the counters shifted. Nothing is kept. */
  renameAgain(rows: readonly number[], shiftOf: (stage: Stage) => CounterShift): Name[] {
    const first = this.stages.findIndex(({ needs }) => needs.numbering)
    const names = rows.map((row) => (this.stages[first - 1] ?? this.onDisk).at(row))
    for (const stage of this.stages.slice(first)) {
      const shift = stage.needs.numbering && shiftOf(stage)
      rows.forEach((row, turn) => {
        if (stage.active)
          names[turn] = stage.active.rename(row, at(names, turn), turn > 0 ? names[0] : undefined, shift)
      })
    }
    return rows.map((row, turn) => this.withTyping(row, at(names, turn)))
  }

  private withTyping(row: number, name: Name): Name {
    if (!this.typedName) return name
    const { entries } = this.context
    const entry = at(entries, row)
    const typed = this.typedName(entry)
    if (typed !== undefined)
      return {
        ...splitName(toNfc(typed), entry.kind === 'folder'),
        folder: this.isTypedInRuledFolder ? name.folder : undefined,
      }
    if (!entry.main || name === PENDING || this.typedName(entry.main) === undefined) return name
    return following(entry, name, this.withTyping(mainRow(entries, row), name), (extension) => extension)
  }
}

/** Puts further rules to work on a column of names, apart from any stack. */
export function* namesAfter(previous: LazyNames, rules: readonly unknown[], context: RuleContext): Work<LazyNames> {
  let names = previous
  for (const rule of rules) {
    const stage = new Stage(rule, names, context)
    yield* stage.prepare()
    names = stage
  }
  return names
}

/** The same as if the list had only some rows, so that a rule which looks at them all does not take long. */
export function* namesOfSome(
  previous: LazyNames,
  rules: readonly unknown[],
  context: RuleContext,
  some: readonly number[],
): Work<LazyNames> {
  const rows = [...new Set(some.flatMap((row) => groupRows(context.entries, row)))].sort((a, b) => a - b)
  const places = new Map(rows.map((row, place) => [row, place]))
  const entries = rows.map((row) => at(context.entries, row))
  const start = renumbered(previous, (place) => rows[place])
  return renumbered(yield* namesAfter(start, rules, { ...context, entries }), (row) => places.get(row))
}
