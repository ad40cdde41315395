import { ChevronDown, ChevronRight, CircleCheck, FolderOpen, TriangleAlert, X } from 'lucide-react'
import type { ReactNode } from 'react'
import type { EntryLine, FolderLine, Line, Selection } from '../../shared/api'
import { printable } from '../../shared/names/printable'
import { counted } from '../../shared/phrases'
import { call, edit, useSnapshot } from '../connection/workspace'
import { IconButton } from '../controls/button'
import { EntryIcon } from '../controls/entry-icon'
import { NameChange } from '../controls/name-change'
import { VirtualTable } from '../controls/virtual-table'
import { TickBox } from './tick-box'

const STATUSES: Record<EntryLine['status'], string> = {
  changed: 'Will change',
  unchanged: 'Unchanged',
  unticked: 'Left out',
  done: 'Done',
  conflict: 'Conflict',
  invalid: 'Invalid',
  skipped: 'Skipped',
}

const LONG_NAME = 16

function RemoveButton({ name, selection }: { name: string; selection: Selection }): ReactNode {
  return (
    <span role="cell" className="line-end">
      <IconButton
        icon={X}
        label={`Remove ${printable(name)} from the list`}
        tabIndex={-1}
        onClick={() => edit('remove', selection)}
      />
    </span>
  )
}

function Heading({ line }: { line: FolderLine }): ReactNode {
  const { list, folder, label, count, ticked, isCollapsed } = line
  return (
    <>
      <span role="cell">
        <TickBox
          label={`Include the files of ${printable(label)}`}
          ticked={ticked}
          total={count}
          selection={{ list, folder }}
          source={line}
        />
      </span>
      <span role="cell" className="heading-cell">
        <button
          type="button"
          aria-expanded={!isCollapsed}
          title={printable(folder)}
          onClick={() => edit('toggleFolder', { folder })}
        >
          <FolderOpen className="entry-icon" />
          <b>{printable(label)}</b>
          <span className="dim">{counted(count, 'file')}</span>
          {isCollapsed ? <ChevronRight /> : <ChevronDown />}
        </button>
      </span>
      <RemoveButton name={label} selection={{ list, folder }} />
    </>
  )
}

function EntryCells({ line }: { line: EntryLine }): ReactNode {
  const { list, entry, name, newName, folderLabel, status, reason } = line
  const words = reason ? printable(status === 'skipped' ? `Skipped: ${reason}` : reason) : STATUSES[status]
  // A long name would push the cause out of the column, and it stands in the cell before anyway.
  const brief = newName.length > LONG_NAME ? words.replace(`${printable(newName)} `, 'This name ') : words
  return (
    <>
      <span role="cell">
        <TickBox
          label={`Include ${printable(name)}`}
          ticked={Number(status !== 'unticked')}
          total={1}
          selection={{ list, entry }}
          source={line}
        />
      </span>
      <EntryIcon name={name} kind={line.kind} />
      <NameChange before={name} after={newName} folder={folderLabel} />
      <span role="cell" className="status" title={words}>
        {reason && <TriangleAlert aria-hidden={false} role="img" aria-label={STATUSES[status]} />}
        {status === 'done' && <CircleCheck />}
        <span>{brief}</span>
      </span>
      <RemoveButton name={name} selection={{ list, entry }} />
    </>
  )
}

function renderLine(line: Line): { className: string; cells: ReactNode } {
  return line.kind === 'heading'
    ? { className: 'heading', cells: <Heading line={line} /> }
    : { className: line.status, cells: <EntryCells line={line} /> }
}

function fetchLines(start: number, count: number): Promise<Line[]> {
  return call('lines', { start, count })
}

export function FileTable(): ReactNode {
  const { version, list, lineCount, shown } = useSnapshot((snapshot) => snapshot)
  const header = (
    <>
      <span role="columnheader">
        <TickBox
          label="Include all rows shown"
          ticked={shown.ticked}
          total={shown.count}
          selection={{ list }}
          source={shown}
        />
      </span>
      <span role="columnheader" className="name-header">
        Name
      </span>
      <span role="columnheader">New name</span>
      <span role="columnheader">Status</span>
    </>
  )
  return (
    <VirtualTable
      label="Files"
      className="files"
      count={lineCount}
      version={version}
      fetchLines={fetchLines}
      header={header}
      renderLine={renderLine}
    />
  )
}
