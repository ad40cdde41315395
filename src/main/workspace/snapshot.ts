import type { Snapshot } from '../../shared/api/views'
import type { FileList } from './file-list'
import type { LivePreview } from './live-preview'

type OfWorkspace =
  | 'version'
  | 'recent'
  | 'isSelectionWrong'
  | 'isResting'
  | 'stopped'
  | 'scanning'
  | 'reading'
  | 'running'
  | 'history'
  | 'lastBatch'
  | 'showsNextUndo'

/** What the window is told of the list and its preview. */
export function snapshotOf(list: FileList, live: LivePreview): Omit<Snapshot, OfWorkspace> {
  const { display, settled, counts, moves, cards, convention, error, partsCompanions } = live
  const { problems, hasSubfolders, leftAlone } = list.scanned.scan
  const listing = display?.ticked.listing
  const arrangement = display?.arrangement
  return {
    list: listing?.version ?? 0,
    arrangement: arrangement?.version ?? 0,
    revision: settled?.revision,
    mayBeApplied: live.mayBeApplied,
    losingExtension: settled?.preview.losingExtension().length ?? 0,
    chips: list.added.chips(),
    listed: listing?.entries.length ?? 0,
    ticked: display?.ticked.stack.context.entries.length ?? 0,
    removed: listing?.removed ?? 0,
    typed: list.typed.size,
    lineCount: arrangement?.lines.length ?? 0,
    shown: { count: arrangement?.passing.length ?? 0, ticked: arrangement?.passingTicked ?? 0 },
    hiddenChanges: arrangement?.hiddenChanges ?? 0,
    done: settled?.done?.size ?? 0,
    offer: live.offer?.summary,
    freedByOffer: live.offer?.freed.size ?? 0,
    edits: list.edits.state,
    counts,
    moves,
    cards,
    convention,
    error,
    unreadable: { count: problems.length, first: problems.slice(0, 100) },
    hasSubfolders,
    leftAlone,
    partsCompanions,
  }
}
