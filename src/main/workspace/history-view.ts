import type { BatchSummary, HistorySearch } from '../../shared/api/batch'
import type { Snapshot } from '../../shared/api/views'
import type { Row } from '../../shared/preview/preview'
import { summarize } from '../engine/batch'
import { openEngine } from '../engine/open-engine'
import { Task } from './task'

const MOST_HITS = 500
// How many rows of the open batch are kept on either side of those in view.
const ROWS_AROUND = 50_000

/** What the window shows of the history, which other processes change too. */
export class HistoryView {
  state: Snapshot['history'] = { version: 0, waiting: [] }
  /** The batch whose result the window shows, while it stands. */
  result: BatchSummary | undefined
  private readonly searching = new Task('Searching', () => undefined)
  private stamp: string | undefined
  private opened: { id: string; first: number; rows: Row[] } | undefined

  /** Reads the history again if it has changed, and says whether it had. */
  update(result: string | undefined, hasChanged: boolean): boolean {
    const engine = openEngine()
    const stamp = engine.stamp()
    if (stamp === this.stamp && !hasChanged) return false
    this.stamp = stamp
    this.opened = undefined
    const next = engine.next('undo')
    const interruptions = engine.interruptions()
    this.state = {
      version: this.state.version + 1,
      nextUndo: next && summarize(next),
      interruption: interruptions.find(({ waitsFor }) => !waitsFor),
      waiting: interruptions.filter(({ waitsFor }) => waitsFor),
    }
    const { nextUndo } = this.state
    const shown = result === undefined || nextUndo?.id === result ? [nextUndo] : engine.list().batches
    this.result = shown.find((batch) => batch?.id === result && batch?.state === 'done')
    return true
  }

  /** A newer search ends the one before it. */
  async search(text: string): Promise<HistorySearch> {
    this.searching.cancel()
    const hits = (text && (await this.searching.run(openEngine().search(text, MOST_HITS + 1)))?.result) || []
    return { text, hits: hits.slice(0, MOST_HITS), isCut: hits.length > MOST_HITS }
  }

  rows(id: string, start: number, count: number): Row[] {
    if (this.opened?.id !== id || start < this.opened.first || start + count > this.opened.first + 2 * ROWS_AROUND) {
      const first = Math.max(0, start - ROWS_AROUND)
      this.opened = { id, first, rows: openEngine().rows(id, first, first + 2 * ROWS_AROUND) }
    }
    return this.opened.rows.slice(start - this.opened.first, start - this.opened.first + count)
  }
}
