import type { Change } from './reducer'
import type { State } from './state'

const MOST_STEPS = 200
// Unticking a whole list is one value for each row.
const MOST_VALUES = 3_000_000
const TYPING_PAUSE_MILLISECONDS = 1500

type Step = Pick<State, 'setup' | 'list'>
type Direction = 'undo' | 'redo'

/** Names the one text field that a change is typed into, if that is all it does. */
function typedField({ setup }: State, change: Change): string | undefined {
  const changedIn = (fresh: unknown, old: unknown): string[] =>
    Object.entries(Object(fresh))
      .filter(
        ([field, value]) => typeof value !== 'boolean' && JSON.stringify(value) !== JSON.stringify(Object(old)[field]),
      )
      .map(([field]) => field)
  if (change.type === 'setOptions') {
    const [name, another] = changedIn(change.options, {})
    return name && !another && !['mode', 'kind', 'sort', 'onConflict', 'onInvalid'].includes(name) ? name : undefined
  }
  if (change.type !== 'setRule') return undefined
  const [field, another] = changedIn(change.rule, setup.cards.find(({ id }) => id === change.id)?.rule)
  return field && !another ? `${change.id} ${field}` : undefined
}

function differs(one: Step, other: Step): boolean {
  const parts = ['cards', 'choosing', 'ordering', 'doing'] as const
  return one.list !== other.list || parts.some((part) => one.setup[part] !== other.setup[part])
}

function valuesIn(steps: readonly Step[]): number {
  const maps = steps.flatMap(({ list }) => [list.ticks, list.removed, list.typed, list.ranks])
  return [...new Set(maps.flatMap(({ parts }) => parts))].reduce((sum, { size }) => sum + size, 0)
}

/** The earlier states that Ctrl+Z goes back to: rules, options, files, ticks, order and typed names. It never touches the disk. */
export class UndoHistory {
  private steps: Record<Direction, Step[]> = { undo: [], redo: [] }
  private typing: { field: string | undefined; at: number } | undefined

  get summary(): { canUndo: boolean; canRedo: boolean } {
    return { canUndo: this.steps.undo.length > 0, canRedo: this.steps.redo.length > 0 }
  }

  /** Keys that are typed into a field without a pause are a single step. */
  record(before: State, after: State, change: Change): void {
    if (!differs(before, after)) return
    const { typing } = this
    this.typing = { field: typedField(before, change), at: performance.now() }
    this.steps.redo = []
    if (typing?.field && typing.field === this.typing.field && this.typing.at - typing.at < TYPING_PAUSE_MILLISECONDS)
      return
    const { undo } = this.steps
    undo.push({ setup: before.setup, list: before.list })
    while (undo.length > MOST_STEPS || (undo.length > 1 && valuesIn(undo) > MOST_VALUES)) undo.shift()
  }

  /** The state one step back or on. How things are shown stays as it is. */
  take(direction: Direction, state: State): State {
    const step = this.steps[direction].pop()
    if (!step) return state
    this.typing = undefined
    this.steps[direction === 'undo' ? 'redo' : 'undo'].push({ setup: state.setup, list: state.list })
    const { view, layout, convention } = state.setup
    const shownOrder = step.setup.ordering === state.setup.ordering ? state.shownOrder : undefined
    const setup = { ...step.setup, view, layout, convention }
    return { ...state, setup, list: step.list, shownOrder, result: undefined, mayRunCommands: false }
  }

  /** Changes the list of every step, and drops the steps that then take nothing back. */
  mapLists(present: State, change: (list: State['list']) => State['list']): void {
    for (const direction of ['undo', 'redo'] as const) {
      const lists = new Map(this.steps[direction].map(({ list }) => [list, list]))
      for (const list of lists.keys()) lists.set(list, change(list))
      const steps = this.steps[direction].map(({ setup, list }) => ({ setup, list: lists.get(list) ?? list }))
      this.steps[direction] = steps.filter((step, turn) => differs(step, steps[turn + 1] ?? present))
    }
  }

  /** Drops the steps that lead to other files than these, and all beyond them. */
  keepStepsOf(added: State['list']['added']): void {
    for (const steps of Object.values(this.steps))
      steps.splice(0, steps.map(({ list }) => list.added === added).lastIndexOf(false) + 1)
  }

  forget(): void {
    this.steps = { undo: [], redo: [] }
    this.typing = undefined
  }
}
