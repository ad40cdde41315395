import { TriangleAlert, X } from 'lucide-react'
import type { ReactNode } from 'react'
import type { EntryLine, Line, SequenceLine } from '../../shared/api/views'
import type { EntryStats } from '../../shared/base/entry'
import { formatSize } from '../../shared/base/phrases'
import { printable } from '../../shared/names/printable'
import { refOf } from '../connection/cursor-store'
import { edit, useSetup } from '../connection/setup-store'
import { IconButton } from '../controls/button'
import { Panel } from '../controls/menu'
import { formatMoment } from '../controls/wording'
import { TickBox } from './tick-box'

/** The column may cut a longer one, so a click shows it whole. */
const LONG_STATUS = 24
const STATUSES: Record<EntryLine['status'], string> = {
  changed: 'Will change',
  unchanged: 'Unchanged',
  unticked: 'Left out',
  pending: 'Reading…',
  conflict: 'Name is taken',
  invalid: 'No new name',
  skipped: 'Skipped',
}

export function TickCell({
  label,
  ticked,
  total,
  line,
}: {
  label: string
  ticked: number
  total: number
  line: Line
}): ReactNode {
  return (
    <span role="gridcell">
      <TickBox
        label={`Include ${printable(label)}`}
        rows={refOf(line)}
        ticked={ticked}
        total={total}
        countedAt={line.edit}
        tabIndex={-1}
      />
    </span>
  )
}

export function RemoveCell({ name, line }: { name: string; line: Line }): ReactNode {
  return (
    <span role="gridcell" className="line-end">
      <IconButton
        icon={X}
        label={`Remove ${printable(name)} from the list`}
        tabIndex={-1}
        onClick={() => edit({ type: 'remove', rows: refOf(line) })}
      />
    </span>
  )
}

/** The words for a line's problem, if it has one. */
export function problemOf({ status, reason, breach, losesExtension }: EntryLine | SequenceLine): string | undefined {
  if (reason) return printable(status === 'skipped' ? `Skipped: ${reason}` : reason)
  if (losesExtension) return 'Loses its extension'
  return breach && printable(`Convention: ${breach}`)
}

/** The words that a line's status shows. That a name will change can be seen, so only a screen reader is told. */
export function shownStatus(line: EntryLine | SequenceLine, note?: string): string {
  return problemOf(line) ?? note ?? (line.status === 'changed' ? '' : STATUSES[line.status])
}

/** A line's problem, or else `note`, or else its status. `brief` stands in for words that would not fit. */
export function StatusCell({
  line,
  note,
  brief,
}: {
  line: EntryLine | SequenceLine
  note?: string
  brief?(words: string): string
}): ReactNode {
  const problem = problemOf(line)
  const words = shownStatus(line, note)
  if (!words)
    return (
      <span role="gridcell">
        <span className="unseen">{STATUSES[line.status]}</span>
      </span>
    )
  const shown = (
    <>
      {problem && (
        <TriangleAlert aria-hidden={false} role="img" aria-label={line.reason ? STATUSES[line.status] : 'Warning'} />
      )}
      <span>{brief?.(words) ?? words}</span>
    </>
  )
  return (
    <span role="gridcell" className="status" title={words}>
      {problem || words.length > LONG_STATUS ? (
        <Panel
          label="Status"
          trigger={
            <button type="button" tabIndex={-1}>
              {shown}
            </button>
          }
        >
          <p>{words}</p>
        </Panel>
      ) : (
        shown
      )}
    </span>
  )
}

/** The optional columns, empty for a line that has no such values. */
export function StatsCells({ stats }: { stats?: EntryStats }): ReactNode {
  const showsSize = useSetup(({ layout }) => layout.showsSize)
  const showsDate = useSetup(({ layout }) => layout.showsDate)
  return (
    <>
      {showsSize && (
        <span role="gridcell" className="figure size">
          {stats && formatSize(stats.size)}
        </span>
      )}
      {showsDate && (
        <span role="gridcell" className="figure">
          {stats && formatMoment(stats.modified)}
        </span>
      )}
    </>
  )
}
