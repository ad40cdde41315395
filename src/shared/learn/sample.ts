import { at, range, spread } from '../base/collections'
import type { Work } from '../base/work'
import type { Name, RuleRow } from '../rule-parts/row'
import type { RuleInput } from '../rules/registry'
import { withoutMiddle } from '../stack/companions'
import type { RuleContext } from '../stack/context'
import type { LazyNames } from '../stack/lazy-names'
import { numberingOfAll } from '../stack/numbering'
import { namesAfter } from '../stack/stack'

const FIRST_ROWS = 20
const SPREAD_ROWS = 40
/** An example further down the list is not tried as a counter. */
export const MOST_COUNTED_ROWS = 1000

/** A small list that stands for the whole, so that learning takes the same time on any. It has no companions. */
export class Sample {
  private constructor(
    readonly context: RuleContext,
    /** For each of its rows, the row in the whole list. */
    private readonly origins: readonly number[],
    /** As the rules so far have left them, and as the next one sees them. */
    readonly names: readonly Name[],
    /** The rows that rules are judged on. The others only make counters come out right. */
    readonly judged: readonly number[],
    /** Up to this row of the whole list, none is left out. */
    private readonly countedEnd: number,
  ) {}

  static *of(whole: RuleContext, previous: LazyNames, examples: readonly number[]): Work<Sample> {
    const { length } = whole.entries
    const isMain = (row: number): boolean => !at(whole.entries, row).main
    const picked = [...range(0, Math.min(length, FIRST_ROWS)), ...spread(length, SPREAD_ROWS)]
    const judged = new Set(picked.filter(isMain).concat(examples))
    const countedEnd = Math.max(0, ...examples.filter((row) => row < MOST_COUNTED_ROWS))
    const origins = [...new Set([...range(0, countedEnd).filter(isMain), ...judged])].sort((a, b) => a - b)
    yield* previous.load(origins)
    previous.fill(origins)
    const context = {
      ...whole,
      entries: origins.map((row) => ({ ...at(whole.entries, row), main: undefined, affixes: undefined })),
      keepsCompanions: false,
    }
    const names = origins.map((row) => withoutMiddle(at(whole.entries, row), previous.at(row)))
    const rows = range(0, origins.length).filter((row) => judged.has(at(origins, row)) && !at(names, row).problem)
    return new Sample(context, origins, names, rows, countedEnd)
  }

  /** As if some of its rows were not in the list. */
  without(rows: ReadonlySet<number>): Sample {
    const kept = range(0, this.names.length).filter((row) => !rows.has(row))
    const pick = <Item>(list: readonly Item[]): Item[] => kept.map((row) => at(list, row))
    const judged = range(0, kept.length).filter((row) => this.judged.includes(at(kept, row)))
    const context = { ...this.context, entries: pick(this.context.entries) }
    return new Sample(context, pick(this.origins), pick(this.names), judged, this.countedEnd)
  }

  rowOf(origin: number): number {
    return this.origins.indexOf(origin)
  }

  /** Whether a counter gives a row the same number here as in the whole list. */
  isCounted(row: number): boolean {
    return at(this.origins, row) <= this.countedEnd
  }

  /** For rules that need nothing but the name. */
  *ruleRow(index: number): Work<RuleRow> {
    const numbering = yield* numberingOfAll(this.context, undefined)
    const [entry, name] = [at(this.context.entries, index), at(this.names, index)]
    return { ...this.context, entry, index, name, numbering, shift: undefined, stats: undefined, frame: undefined }
  }

  /** Gives the names that some rules make of some rows. A rule with a mistake changes none. */
  *run(rules: readonly RuleInput[], rows: readonly number[]): Work<Name[]> {
    const start: LazyNames = {
      readsFiles: false,
      *load() {},
      expect() {},
      fill() {},
      forget() {},
      at: (row) => at(this.names, row),
    }
    const last = yield* namesAfter(start, rules, this.context)
    last.expect(rows)
    yield* last.load(rows)
    last.fill(rows)
    return rows.map((row) => last.at(row))
  }
}
