import type { Card, Setup } from '../../shared/api/setup'
import { DEFAULT_DOING } from '../../shared/base/settings'
import type { Scanned } from './scanner'
import type { ListState, State } from './state/state'

const NO_CARDS: readonly Card[] = []

/** All that a preview is made from. While these stay the same objects, so does the preview. */
export interface Inputs
  extends Pick<Setup, 'ordering' | 'doing' | 'convention' | 'view'>,
    Pick<ListState, 'ticks' | 'removed' | 'ranks' | 'typed' | 'examples'>,
    Pick<State, 'toggled' | 'shownOrder' | 'commandRuns'> {
  scanned: Scanned
  isComplete: boolean
  companions: boolean
  cards: readonly Card[]
}

export function inputsOf({ setup, list, ...state }: State, scanned: Scanned, isComplete: boolean): Inputs {
  const { ordering, convention, view } = setup
  const { ticks, removed, ranks, typed, examples } = list
  // After a batch the rules rest, so that its files are not about to be renamed again.
  const { cards, doing } = state.result === undefined ? setup : { cards: NO_CARDS, doing: DEFAULT_DOING }
  const { toggled, shownOrder, commandRuns } = state
  const companions = setup.choosing.companions
  return {
    scanned,
    isComplete,
    ordering,
    removed,
    ranks,
    ticks,
    companions,
    commandRuns,
    cards,
    doing,
    typed,
    examples,
    convention,
    view,
    toggled,
    shownOrder,
  }
}
