import { isOfView, isSetupEdit, type SetupEdit } from '../../../shared/api/edits'
import type { Card } from '../../../shared/api/setup'
import { afterJob, editSetup, withSettings } from '../../../shared/api/setup-edits'
import type { ShownOrder } from '../../../shared/api/views'
import { parentOf } from '../../../shared/base/paths'
import type { Source } from '../../disk/sources'
import { FileMap, type Place, pathAt } from './file-map'
import { withMarksMoved } from './following'
import { EMPTY_LIST, type ExampleFile, type ListState, lastBatchOf, type State } from './state'

const MOST_EXAMPLES = 8

/** An edit whose lines have been looked up, so that it names its files. */
export type Change =
  | SetupEdit
  | { type: 'addPaths'; sources: readonly Source[] }
  | { type: 'removePaths'; chip?: string }
  | { type: 'trySample'; sources: readonly Source[]; cards: Card[] }
  | { type: 'refresh' | 'runCommands' | 'restoreRemoved' | 'clearTyped' | 'declineOffer' }
  | { type: 'open'; key: string; isToggled: boolean }
  | { type: 'tick'; files: readonly Place[]; ticks: readonly boolean[] }
  | { type: 'remove'; files: readonly Place[] }
  | { type: 'putInOrder'; files: readonly Place[] }
  | { type: 'showSorted'; files: readonly Place[]; order: ShownOrder }
  | { type: 'typeName'; example: ExampleFile; name: string | undefined }
  | { type: 'paste'; files: readonly Place[]; names: readonly string[] }
  | { type: 'acceptOffer'; cards: Card[]; files: readonly Place[] }

function withList(state: State, changes: Partial<ListState>): State {
  const isSame = Object.entries(changes).every(([part, value]) => state.list[part as keyof ListState] === value)
  return isSame ? state : { ...state, list: { ...state.list, ...changes } }
}

function withNewList(state: State): State {
  return { ...state, setup: afterJob(state.setup), list: EMPTY_LIST, shownOrder: undefined }
}

/** Files that have been renamed, and the sample's, make way for new ones. Names that were typed since do not. */
function isJobOver({ setup, list, result }: State): boolean {
  return setup.isSample || result !== undefined || (lastBatchOf(list) !== undefined && list.typed.size === 0)
}

function withoutChip(state: State, chip: string): State {
  const added = state.list.added.without(chip)
  if (added.isEmpty) return withNewList(state)
  const isCovered = added.coverage()
  const list = withMarksMoved(state.list, (path) => (isCovered(parentOf(path)) ? path : undefined))
  return { ...state, list: { ...list, added } }
}

function withSetupEdit(state: State, edit: SetupEdit): State {
  const setup = editSetup(state.setup, edit)
  const isSorted = setup.ordering !== state.setup.ordering || (edit.type === 'setOptions' && 'sort' in edit.options)
  const shownOrder = isSorted ? undefined : state.shownOrder
  const edited = { ...state, setup, shownOrder }
  return setup.cards === state.setup.cards ? edited : withList(edited, { examples: EMPTY_LIST.examples })
}

function applied(state: State, change: Change): State {
  if (isSetupEdit(change)) return withSetupEdit(state, change)
  const { list } = state
  switch (change.type) {
    case 'addPaths': {
      const base = isJobOver(state) ? withNewList(state) : state
      return withList(base, { added: base.list.added.with(change.sources) })
    }
    case 'removePaths':
      return change.chip === undefined ? withNewList(state) : withoutChip(state, change.chip)
    case 'trySample': {
      const { setup, ...fresh } = withNewList(state)
      // Rules that the user has stacked already are theirs to try.
      const cards = setup.cards.length > 0 ? setup.cards : change.cards
      const sample = { ...fresh, setup: withSettings({ ...setup, cards, isSample: true }) }
      return withList(sample, { added: EMPTY_LIST.added.with(change.sources) })
    }
    case 'refresh':
      return { ...state, refreshes: state.refreshes + 1 }
    case 'runCommands':
      return { ...state, commandRuns: state.commandRuns + 1 }
    case 'open': {
      const toggled = new Set(state.toggled)
      toggled[change.isToggled ? 'add' : 'delete'](change.key)
      return { ...state, toggled }
    }
    case 'tick':
      return withList(state, { ticks: list.ticks.with(change.files, (_, turn) => change.ticks[turn]) })
    case 'remove':
      return withList(state, { removed: list.removed.with(change.files, () => true) })
    case 'restoreRemoved':
      return withList(state, { removed: EMPTY_LIST.removed })
    case 'putInOrder': {
      const own = withSetupEdit(state, { type: 'setOptions', options: { sort: 'given', reverse: false } })
      return withList({ ...own, shownOrder: undefined }, { ranks: list.ranks.with(change.files, (_, rank) => rank) })
    }
    case 'showSorted':
      return {
        ...state,
        shownOrder: { ...change.order, ranks: new FileMap<number>().with(change.files, (_, rank) => rank) },
      }
    case 'typeName': {
      const { example, name } = change
      const others = list.examples.filter(({ file }) => pathAt(file) !== pathAt(example.file))
      const examples = (name === undefined ? others : [...others, example]).slice(-MOST_EXAMPLES)
      return withList(state, { typed: list.typed.with([example.file], () => name), examples })
    }
    case 'paste':
      return withList(state, { typed: list.typed.with(change.files, (_, turn) => change.names[turn]), examples: [] })
    case 'clearTyped':
      return withList(state, { typed: EMPTY_LIST.typed, examples: EMPTY_LIST.examples })
    case 'declineOffer':
      return withList(state, { examples: EMPTY_LIST.examples })
    case 'acceptOffer': {
      const taught = withSetupEdit(state, { type: 'addCards', cards: change.cards })
      return withList(taught, { typed: list.typed.with(change.files, () => undefined) })
    }
  }
}

/** The one way in which the user changes a window's state. */
export function reduce(state: State, change: Change): State {
  const next = applied(state, change)
  if (next === state || isOfView(change) || change.type === 'namePreset') return next
  return { ...next, result: undefined, mayRunCommands: change.type === 'runCommands' }
}
