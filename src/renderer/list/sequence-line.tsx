import { ChevronDown, ChevronRight } from 'lucide-react'
import type { ReactNode } from 'react'
import type { SequenceLine } from '../../shared/api/views'
import { counted, formatCount } from '../../shared/base/phrases'
import { printable } from '../../shared/names/printable'
import { useAnswer } from '../connection/answers'
import { useKeepsOriginals } from '../connection/setup-store'
import { IconButton } from '../controls/button'
import { FrameStrip } from '../controls/frame-strip'
import { NameChange } from '../controls/name-change'
import { problemOf, RemoveCell, StatsCells, StatusCell, TickCell } from './line-parts'
import { NameInput } from './name-input'
import { showDetails, toggleLine, typedFileOf } from './row-actions'

function summaryOf({ frames, changed, missing, closesGaps, isFootage, step }: SequenceLine, empty = 0): string {
  const parts = [
    counted(frames, isFootage ? 'frame' : 'file'),
    changed && changed < frames && !closesGaps && `${formatCount(changed)} will change`,
    missing > 0 && (closesGaps ? 'gaps closed' : `${formatCount(missing)} missing`),
    empty > 0 && `${formatCount(empty)} empty`,
    step !== '1' && `step ${step}`,
  ]
  return parts.filter(Boolean).join(', ')
}

export function SequenceCells({ line, isTyping }: { line: SequenceLine; isTyping: boolean }): ReactNode {
  const frame = isTyping ? typedFileOf(line) : undefined
  const { list, entry, pattern, range, newPattern, newRange, folderLabel, ticked, count, isOpen } = line
  const details = useAnswer('sequence', { list, entry, expected: '' })
  const isKept = useKeepsOriginals()
  const summary = `${line.offered ? 'Suggested for ' : ''}${summaryOf(line, details?.emptyCount)}`
  return (
    <>
      <TickCell label={pattern} ticked={ticked} total={count} line={line} />
      <span role="gridcell">
        <IconButton
          className="opener"
          icon={isOpen ? ChevronDown : ChevronRight}
          label={`Frames of ${printable(pattern)}`}
          aria-expanded={isOpen}
          tabIndex={-1}
          onClick={() => toggleLine(line)}
        />
      </span>
      <NameChange
        before={pattern}
        after={newPattern}
        folder={folderLabel}
        range={range}
        newRange={newRange}
        offered={line.offered}
        isKept={isKept}
        editor={frame && <NameInput key={frame.key} line={frame} />}
        statusLength={Number.POSITIVE_INFINITY}
      />
      {problemOf(line) ? (
        <StatusCell line={line} />
      ) : (
        <span role="gridcell" className="status" title={summary}>
          <button type="button" tabIndex={-1} onClick={showDetails}>
            {!line.closesGaps && <FrameStrip cells={details?.strip} />}
            <span>{summary}</span>
          </button>
        </span>
      )}
      <StatsCells />
      <RemoveCell name={pattern} line={line} />
    </>
  )
}
