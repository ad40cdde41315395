import { ChevronDown, ChevronRight, FolderOpen } from 'lucide-react'
import type { ReactNode } from 'react'
import type { FolderLine } from '../../shared/api/views'
import { counted } from '../../shared/base/phrases'
import { printable } from '../../shared/names/printable'
import { useSetup } from '../connection/setup-store'
import { nounOf } from '../controls/wording'
import { RemoveCell, TickCell } from './line-parts'
import { toggleLine } from './row-actions'

export function HeadingCells({ line }: { line: FolderLine }): ReactNode {
  const { folder, label, count, ticked, isOpen } = line
  const noun = useSetup(({ choosing }) => nounOf(choosing))
  return (
    <>
      <TickCell label={`the files of ${label}`} ticked={ticked} total={count} line={line} />
      <span role="gridcell" className="heading-cell">
        <button
          type="button"
          tabIndex={-1}
          aria-expanded={isOpen}
          title={printable(folder)}
          onClick={() => toggleLine(line)}
        >
          <FolderOpen className="entry-icon" />
          <b>{printable(label)}</b>
          <span className="dim">{counted(count, noun)}</span>
          {isOpen ? <ChevronDown /> : <ChevronRight />}
        </button>
      </span>
      <RemoveCell name={label} line={line} />
    </>
  )
}
