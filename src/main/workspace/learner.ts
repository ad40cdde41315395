import { awaited, type Work } from '../../shared/base/work'
import type { Example, Learned } from '../../shared/learn/learn'
import { joinName, splitName } from '../../shared/names/name'
import type { LazyNames } from '../../shared/stack/lazy-names'
import type { RuleStack } from '../../shared/stack/stack'
import { Task } from './task'

/** Something to learn from until the first key comes, so that the code is loaded and fast by then. */
export function madeUpName(name: string): string {
  const { stem, extension } = splitName(name)
  return joinName({ stem: `001 ${stem.toUpperCase().split(/[-_ ]/).reverse().join(' ')}`, extension })
}

function* loadAndLearn({ context, names }: RuleStack, examples: readonly Example[]): Work<Learned | undefined> {
  const { learn } = yield* awaited(import('../../shared/learn/learn'))
  return yield* learn(context, names, examples)
}

/** Keeps its last result, so that it can start on a name that is still being typed, and be done by Enter. */
export class Learner {
  private readonly task = new Task('Learning', () => {})
  private last: { names: LazyNames; key: string; learned: Promise<Learned | undefined> } | undefined

  /** Other examples cancel it, and it then gives undefined. */
  learn(stack: RuleStack, examples: readonly Example[]): Promise<Learned | undefined> {
    const { names } = stack
    const key = JSON.stringify(examples)
    if (this.last?.names !== names || this.last.key !== key)
      this.last = { names, key, learned: this.task.run(loadAndLearn(stack, examples)).then((ended) => ended?.result) }
    return this.last.learned
  }

  /** Lets go of the list. */
  forget(): void {
    this.task.cancel()
    this.last = undefined
  }
}
