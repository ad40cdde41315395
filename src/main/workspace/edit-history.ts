import type { Setup } from '../../shared/api/calls'
import { type EarlierValue, putValue } from './entry-map'

const UNDONE_PARTS = ['cards', 'ordering', 'choosing', 'doing'] as const
const MOST_STEPS = 200
// Unticking a whole list is one value for each row.
const MOST_VALUES = 2_000_000
const TYPING_PAUSE_MILLISECONDS = 1500

/** What takes one edit back. */
interface Step {
  setup: Partial<Setup>
  values: EarlierValue[]
}

function partsOf(setup: Setup, changes: Partial<Setup>): Partial<Setup> {
  return Object.fromEntries(UNDONE_PARTS.filter((part) => part in changes).map((part) => [part, setup[part]]))
}

/** Names the one text field that an edit changes, if that is all it does. */
function typedField({ cards }: Setup, changes: Partial<Setup>): string | undefined {
  if (changes.cards?.map(({ id }) => id).join() !== cards.map(({ id }) => id).join()) return undefined
  const fields = changes.cards.flatMap(({ id, rule }, index) => {
    const earlier = new Map(Object.entries(cards[index]?.rule ?? {}))
    return Object.entries(rule ?? {})
      .filter(([field, value]) => ['string', 'number'].includes(typeof value) && value !== earlier.get(field))
      .map(([field]) => `${id} ${field}`)
  })
  return fields.length === 1 ? fields[0] : undefined
}

/** The edits that Ctrl+Z takes back: rules, options, ticks, order and typed names. It knows nothing of the disk. */
export class EditHistory {
  private steps: Record<'undo' | 'redo', Step[]> = { undo: [], redo: [] }
  private values: EarlierValue[] = []
  private typing: { field: string | undefined; at: number } | undefined

  get state(): { canUndo: boolean; canRedo: boolean } {
    return { canUndo: this.steps.undo.length > 0, canRedo: this.steps.redo.length > 0 }
  }

  /** Part of the edit that the next `record` ends. */
  readonly note = (earlier: EarlierValue): void => {
    this.values.push(earlier)
  }

  /** Ends one edit. Keys that are typed into a field without a pause are a single one. */
  record(setup: Setup, changes: Partial<Setup>): void {
    const step = { setup: partsOf(setup, changes), values: this.values }
    if (Object.keys(step.setup).length + step.values.length === 0) return
    const { typing } = this
    this.typing = { field: typedField(setup, changes), at: performance.now() }
    this.values = []
    this.steps.redo = []
    if (typing?.field && typing.field === this.typing.field && this.typing.at - typing.at < TYPING_PAUSE_MILLISECONDS)
      return
    const { undo } = this.steps
    undo.push(step)
    const isTooMuch = (): boolean => undo.reduce((sum, { values }) => sum + values.length, 0) > MOST_VALUES
    while (undo.length > MOST_STEPS || (undo.length > 1 && isTooMuch())) undo.shift()
  }

  /** Puts the list's values back, and gives the parts of the setup that go with them. */
  take(direction: 'undo' | 'redo', setup: Setup): { changes: Partial<Setup>; changesList: boolean } | undefined {
    const step = this.steps[direction].pop()
    if (!step) return undefined
    this.typing = undefined
    const reverse = { setup: partsOf(setup, step.setup), values: step.values.reverse().map(putValue) }
    this.steps[direction === 'undo' ? 'redo' : 'undo'].push(reverse)
    return { changes: step.setup, changesList: step.values.length > 0 }
  }

  /** For when the names that the list's values go by have changed. */
  forgetListEdits(): void {
    const ofSetup = (steps: Step[]): Step[] => steps.filter(({ values }) => values.length === 0)
    this.steps = { undo: ofSetup(this.steps.undo), redo: ofSetup(this.steps.redo) }
  }

  forget(): void {
    this.steps = { undo: [], redo: [] }
    this.values = []
    this.typing = undefined
  }
}
