import type { EntryLine, OfferSummary } from '../../shared/api/views'
import { at, range, spread } from '../../shared/base/collections'
import { each, type Work } from '../../shared/base/work'
import type { Example, Learned } from '../../shared/learn/learn'
import { MOST_COUNTED_ROWS } from '../../shared/learn/sample'
import { fitsExamples, isUnsure, suitsOthers, taughtName } from '../../shared/learn/verdict'
import type { Preview } from '../../shared/preview/preview'
import { PENDING } from '../../shared/rule-parts/row'
import { fillAll, type LazyNames, renumbered } from '../../shared/stack/lazy-names'
import { namesAfter, namesOfSome } from '../../shared/stack/stack'
import type { Ticked } from './file-list'

/** Up to this length a list is taken whole. */
const SHORT_LIST = 2000
const SAMPLED_ROWS = 300
const SAMPLED_ROWS_IF_READ = 60
const NEAR_ROWS = 100

/** The rows that are likely in view. Where a counter may have been learned, they start at the top, as it does. */
function rowsNear(examples: readonly number[], length: number): number[] {
  return examples.flatMap((row) =>
    range(row < MOST_COUNTED_ROWS ? 0 : row - NEAR_ROWS, Math.min(length, row + NEAR_ROWS)),
  )
}

/** Rules learned from typed names, and what they would make of the other rows. It changes nothing in the preview. */
export class Offer {
  summary: OfferSummary | undefined
  /** The rows whose conflict with an example would end with the offer. It is not shown as a problem. */
  readonly freed = new Set<number>()
  private readonly rivals: LazyNames[] = []
  private coversAll = true

  private constructor(
    private readonly ticked: Ticked,
    private readonly learned: Learned,
    private readonly examples: ReadonlySet<number>,
    private names: LazyNames,
  ) {}

  /** Undefined if the rules would name no other file well. */
  static *from(ticked: Ticked, examples: readonly Example[], learned: Learned): Work<Offer | undefined> {
    const { context, names } = ticked.stack
    const { length } = context.entries
    const exampleRows = examples.map(({ row }) => row)
    const isShort = length <= SHORT_LIST
    const near = isShort ? [] : rowsNear(exampleRows, length)
    const some = [...near, ...spread(length, SAMPLED_ROWS), ...spread(length, SAMPLED_ROWS_IF_READ)]
    const offered = yield* isShort
      ? namesAfter(names, learned.rules, context)
      : namesOfSome(names, learned.rules, context, some)
    const offer = new Offer(ticked, learned, new Set(exampleRows), offered)
    yield* offer.count(
      spread(length, offered.readsFiles ? SAMPLED_ROWS_IF_READ : isShort ? length : SAMPLED_ROWS),
      examples,
    )
    if (!offer.summary) return undefined
    if (isShort) yield* offer.prepareRivals()
    else offer.showOnly(new Set(near))
    return offer
  }

  /** Extends an offer on a long list from the rows near the examples to all. */
  *coverAll(): Work {
    if (this.coversAll) return
    const { names, context } = this.ticked.stack
    this.names = yield* namesAfter(names, this.learned.rules, context)
    this.coversAll = true
  }

  /** Finds the examples whose name is held only by files that the offer would rename. */
  *findFreed(preview: Preview): Work {
    const { entries } = this.ticked.stack.context
    this.freed.clear()
    for (const example of [...this.examples].filter((row) => preview.status(row) === 'conflict')) {
      const [{ path }, name] = [at(entries, example).folder, preview.newName(example)]
      const holders: number[] = []
      yield* each(entries, ({ folder }, row) => {
        if (folder.path === path && row !== example && preview.newName(row) === name) holders.push(row)
      })
      yield* this.names.load(holders)
      this.names.fill(holders)
      if (holders.length === 0 || holders.some((row) => this.isTyped(row) || !this.nameOf(row))) continue
      for (const row of [example, ...holders]) if (preview.status(row) === 'conflict') this.freed.add(row)
    }
  }

  /** Does what may take the whole list, which the offer does not wait for. */
  *finish(): Work {
    yield* this.prepareRivals()
    if (this.names.readsFiles) yield* fillAll(this.names, this.ticked.stack.context.entries.length)
  }

  /** Whether the rules give a row the name that was typed for it. A companion's own may say more than they do. */
  isExample(row: number | undefined): boolean {
    return row !== undefined && this.examples.has(row) && !at(this.ticked.stack.context.entries, row).main
  }

  /** Readies some rows for `describe`. */
  fill(rows: readonly number[]): void {
    for (const column of [this.names, ...this.rivals]) column.fill(rows)
  }

  describe(row: number): Pick<EntryLine, 'offered' | 'isExample' | 'isUnsure'> {
    if (this.examples.has(row)) return { isExample: true }
    const name = this.names.at(row)
    if (name === PENDING || this.isTyped(row)) return {}
    return { offered: this.nameOf(row), isUnsure: isUnsure(this.names, this.rivals, row) }
  }

  /** Of a row that has been filled, if the offer changes its name. */
  nameOf(row: number): string | undefined {
    return taughtName({ before: this.ticked.stack.names, after: this.names }, row)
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

  private showOnly(rows: ReadonlySet<number>): void {
    this.names = renumbered(this.names, (row) => (rows.has(row) ? row : undefined))
    this.coversAll = false
  }

  private *count(rows: readonly number[], examples: readonly Example[]): Work {
    const { entries } = this.ticked.stack.context
    this.names.expect(rows)
    yield* this.names.load(rows)
    this.names.fill(rows)
    const others = rows.filter((row) => !this.isTyped(row))
    const changed = others.filter((row) => this.nameOf(row) !== undefined)
    yield* this.names.load([...this.examples])
    this.names.fill([...this.examples])
    const lesson = { entries, rules: this.learned.rules, before: this.ticked.stack.names, after: this.names }
    // A companion keeps the name that was typed for it, so the rules need not give that.
    const isGood =
      changed.length > 0 &&
      fitsExamples(
        lesson,
        examples.filter(({ row }) => !at(entries, row).main),
      ) &&
      suitsOthers(lesson, [...this.examples], changed)
    const isEstimate = rows.length < entries.length
    const count = isEstimate
      ? Math.round((changed.length * (entries.length - this.examples.size)) / others.length)
      : changed.length
    this.summary = isGood ? { rules: this.learned.rules, count, isEstimate } : undefined
  }
}
