import type { Work } from '../../shared/base/work'

export function areSame(one: readonly unknown[] | undefined, other: readonly unknown[]): boolean {
  return one?.length === other.length && one.every((value, turn) => value === other[turn])
}

/** Weakly, so that a stage whose turn has not come does not keep an earlier stage's old result in memory. */
function held(input: unknown): unknown {
  return typeof input === 'object' && input !== null ? new WeakRef(input) : input
}

/** One stage of a preview. Its arguments are all that it may depend on, and its result is kept until one is another object. */
export class Kept<Inputs extends unknown[], Output> {
  private last: { inputs: unknown[]; output: Output } | undefined

  constructor(private readonly make: (...inputs: Inputs) => Work<Output>) {}

  /** The result, if it has been worked out for these very inputs. */
  known(...inputs: Inputs): Output | undefined {
    return this.lastFor(inputs)?.output
  }

  *get(...inputs: Inputs): Work<Output> {
    // Let go first: two results for a long list would not fit in memory side by side.
    this.last = this.lastFor(inputs)
    this.last ??= { output: yield* this.make(...inputs), inputs: inputs.map(held) }
    return this.last.output
  }

  private lastFor(inputs: Inputs): typeof this.last {
    const isSame = (own: unknown, turn: number): boolean =>
      own instanceof WeakRef ? inputs[turn] !== undefined && own.deref() === inputs[turn] : own === inputs[turn]
    return this.last?.inputs.every(isSame) ? this.last : undefined
  }
}
