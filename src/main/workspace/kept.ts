import type { Work } from '../../shared/base/work'

export function areSame(one: readonly unknown[] | undefined, other: readonly unknown[]): boolean {
  return one?.length === other.length && one.every((value, turn) => value === other[turn])
}

/** One stage of a preview. Its arguments are all that it may depend on, and its result is kept until one is another object. */
export class Kept<Inputs extends unknown[], Output> {
  private last: { inputs: Inputs; output: Output } | undefined

  constructor(private readonly make: (...inputs: Inputs) => Work<Output>) {}

  /** The result, if it has been worked out for these very inputs. */
  known(...inputs: Inputs): Output | undefined {
    return areSame(this.last?.inputs, inputs) ? this.last?.output : undefined
  }

  *get(...inputs: Inputs): Work<Output> {
    if (this.last && areSame(this.last.inputs, inputs)) return this.last.output
    // Let go first: two of these for a long list would not fit in memory side by side.
    this.last = undefined
    const output = yield* this.make(...inputs)
    this.last = { inputs, output }
    return output
  }
}
