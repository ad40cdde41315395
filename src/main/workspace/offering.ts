import { Cancelled } from '../../shared/base/errors'
import { awaited, type Work } from '../../shared/base/work'
import type { Example } from '../../shared/learn/learn'
import { indexIn, type Ticked, UNTICKED } from './file-list'
import type { Learner } from './learner'
import { Offer } from './offer'
import type { ListState } from './state/state'

/** The examples that are listed and ticked, with their typed names. */
export function examplesIn(
  { listing, rows }: Ticked,
  { examples, typed }: Pick<ListState, 'examples' | 'typed'>,
): Example[] {
  return examples.flatMap(({ file, index }) => {
    const [row = UNTICKED, name] = [rows[indexIn(listing, file, index)], typed.get(file)]
    return row === UNTICKED || name === undefined ? [] : { row, name }
  })
}

/** An offer or a suggestion that fails is simply absent: the list and its preview do not depend on it. */
export function* unlessFailing<Result>(work: Work<Result>): Work<Result | undefined> {
  try {
    return yield* work
  } catch (error) {
    if (error instanceof Cancelled) throw error
    console.error(error)
    return undefined
  }
}

export function* makeOffer(learner: Learner, ticked: Ticked, examples: readonly Example[]): Work<Offer | undefined> {
  const learned = examples.length > 0 && (yield* awaited(learner.learn(ticked.stack, examples)))
  return learned ? yield* Offer.from(ticked, examples, learned) : undefined
}
