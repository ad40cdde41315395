import type { EntryLine, Snapshot } from '../../shared/api/views'
import { at, range } from '../../shared/base/collections'
import { awaited, type Work } from '../../shared/base/work'
import type { Learned } from '../../shared/learn/learn'
import { joinName } from '../../shared/names/name'
import { PENDING } from '../../shared/rule-parts/row'
import { fillAll, type LazyNames } from '../../shared/stack/lazy-names'
import { namesAfter } from '../../shared/stack/stack'
import { type Ticked, UNTICKED } from './file-list'

const COUNTED_ROWS = 2000
const COUNTED_ROWS_IF_READ = 60

/** Rules learned from typed names, and what they would make of the other rows. It changes nothing in the preview. */
export class Offer {
  summary: Snapshot['offer']
  private readonly rivals: LazyNames[] = []

  private constructor(
    private readonly ticked: Ticked,
    private readonly learned: Learned,
    private readonly examples: ReadonlySet<number>,
    private readonly names: LazyNames,
  ) {}

  /** Undefined if no rules fit the entries' typed names, or they would name no other file well. */
  static *from(ticked: Ticked, entries: readonly number[]): Work<Offer | undefined> {
    const { stack, rows, listing } = ticked
    const examples = entries.flatMap((index) => {
      const [row, name] = [at(rows, index), stack.typedName?.(at(listing.entries, index))]
      return row === UNTICKED || name === undefined ? [] : [{ row, name }]
    })
    if (examples.length === 0) return undefined
    const { learn } = yield* awaited(import('../../shared/learn/learn'))
    const learned = yield* learn(stack.context, stack.names, examples)
    if (!learned) return undefined
    const offer = new Offer(
      ticked,
      learned,
      new Set(examples.map(({ row }) => row)),
      yield* namesAfter(stack.names, learned.rules, stack.context),
    )
    yield* offer.count()
    if (offer.summary && rows.length <= COUNTED_ROWS) yield* offer.prepareRivals()
    return offer.summary && offer
  }

  /** Does what may take the whole list, which the offer does not wait for. */
  *finish(): Work {
    yield* this.prepareRivals()
    if (this.names.readsFiles) yield* fillAll(this.names, this.ticked.stack.context.entries.length)
  }

  /** Readies some rows for `describe`. */
  fill(rows: readonly number[]): void {
    for (const column of [this.names, ...this.rivals]) column.fill(rows)
  }

  describe(row: number): Pick<EntryLine, 'offered' | 'isExample' | 'isUnsure'> {
    if (this.examples.has(row)) return { isExample: true }
    const name = this.names.at(row)
    if (name === PENDING || this.isTyped(row)) return {}
    const isUnsure = this.rivals.some(
      (rival) => rival.at(row) !== PENDING && joinName(rival.at(row)) !== joinName(name),
    )
    return { offered: this.newName(row), isUnsure }
  }

  private *prepareRivals(): Work {
    const { names, context } = this.ticked.stack
    for (const rules of this.learned.rivals.slice(this.rivals.length))
      this.rivals.push(yield* namesAfter(names, rules, context))
  }

  private isTyped(row: number): boolean {
    const { context, typedName } = this.ticked.stack
    const entry = at(context.entries, row)
    return (typedName?.(entry) ?? (entry.main && typedName?.(entry.main))) !== undefined
  }

  private newName(row: number): string | undefined {
    const name = this.names.at(row)
    return name.problem || joinName(name) === joinName(this.ticked.stack.names.at(row)) ? undefined : joinName(name)
  }

  /** Of a long list, rows from all along it are counted. */
  private *count(): Work {
    const { entries } = this.ticked.stack.context
    const size = Math.min(entries.length, this.names.readsFiles ? COUNTED_ROWS_IF_READ : COUNTED_ROWS)
    const rows = range(0, size).map((turn) => Math.floor((turn * entries.length) / size))
    this.names.expect(rows)
    yield* this.names.load(rows)
    this.names.fill(rows)
    const changed = rows.filter((row) => !this.isTyped(row) && this.newName(row) !== undefined)
    const pathOf = (row: number): string => `${at(entries, row).folder.path}/${joinName(this.names.at(row))}`
    // One name for all is what a name made up on the spot would teach.
    this.names.fill([...this.examples])
    const stems = new Set([...changed, ...this.examples].map((row) => this.names.at(row).stem))
    const isUseful = changed.length > 0 && stems.size > 1 && new Set(changed.map(pathOf)).size > changed.length / 2
    const count = Math.round((changed.length * entries.length) / size)
    this.summary = isUseful ? { rules: this.learned.rules, count, isEstimate: size < entries.length } : undefined
  }
}
