import { resolve } from 'node:path'
import type { Snapshot } from '../../shared/api/views'
import { SelectionError } from '../../shared/sequences/selection'
import { lastBatchOf } from './state/state'
import type { Workspace } from './workspace'

const MOST_UNREADABLE = 100

/** What the window is told of the workspace. */
export function snapshotOf(workspace: Workspace): Omit<Snapshot, 'version' | 'confirmed'> {
  const { state, scanner, live, previewing, history, settled } = workspace
  const { list, setup, shownOrder } = state
  const { scan, error: scanError, isStopped } = scanner.scanned
  const { display } = live
  const arrangement = display?.arrangement
  const stages = display?.ticked.stack.stages ?? []
  const offer = list.examples.length > 0 ? display?.offer : undefined
  const { nextUndo } = history.state
  const result = history.result?.id === state.result ? history.result : undefined
  return {
    list: arrangement?.listing.version ?? 0,
    scan: arrangement?.listing.scanned.version ?? 0,
    arrangement: arrangement?.version ?? 0,
    revision: settled?.revision,
    mayBeApplied: settled?.mayBeApplied ?? false,
    chips: list.added.chips(),
    recent: workspace.settings.state.recent,
    listed: arrangement?.listing.entries.length ?? 0,
    ticked: display?.ticked.stack.context.entries.length ?? 0,
    removed: arrangement?.listing.removed ?? 0,
    typed: list.typed.size,
    lineCount: arrangement?.lines.length ?? 0,
    cursor: arrangement && workspace.selection.cursorIn(arrangement),
    shown: {
      count: arrangement?.passing.length ?? 0,
      ticked: display?.ticks.passing ?? 0,
      edit: workspace.publisher.editOfLines,
    },
    searchesNewNames: arrangement?.shown.inNewNames !== undefined,
    shownOrder: shownOrder && { by: shownOrder.by, isReversed: shownOrder.isReversed },
    offer: offer?.summary,
    freedByOffer: offer?.freed.size ?? 0,
    edits: workspace.owner.history.summary,
    ...live.lastSummary,
    hasCounter: stages.some(({ needs }) => needs.numbering),
    destination: setup.doing.into && resolve(setup.doing.into),
    topFolder: list.added.top,
    cards: display?.cards ?? {},
    error: scanError?.message ?? previewing.failure ?? display?.way.error,
    isSelectionWrong: scanError instanceof SelectionError,
    unreadable: { count: scan.problems.length, first: scan.problems.slice(0, MOST_UNREADABLE) },
    hasSubfolders: scan.hasSubfolders,
    leftAlone: scan.leftAlone,
    isResting: state.result !== undefined,
    result,
    done: result?.count ?? 0,
    stopped: previewing.isStopped ? 'reading' : isStopped && scanner.isComplete ? 'scan' : undefined,
    scanning: scanner.isComplete ? undefined : scanner.progress,
    reading: previewing.reading,
    running: workspace.batches.progress,
    history: history.state,
    lastBatch: lastBatchOf(list),
    showsNextUndo:
      nextUndo && (list.batches.some(({ id }) => id === nextUndo.id) || list.added.coverage()(nextUndo.folder)),
  }
}
