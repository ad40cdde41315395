import { Link2, RotateCcw } from 'lucide-react'
import type { ReactNode } from 'react'
import type { EntryLine } from '../../shared/api/views'
import { counted } from '../../shared/base/phrases'
import { isOfKind } from '../../shared/names/file-types'
import { splitName } from '../../shared/names/name'
import { printable } from '../../shared/names/printable'
import { useAnswer } from '../connection/answers'
import { refOf } from '../connection/cursor-store'
import { edit, useKeepsOriginals, useSetup } from '../connection/setup-store'
import { IconButton } from '../controls/button'
import { EntryIcon } from '../controls/entry-icon'
import { NameChange } from '../controls/name-change'
import { RemoveCell, StatsCells, StatusCell, shownStatus, TickCell } from './line-parts'
import { NameInput } from './name-input'

const SHORT_NAME = 12
const LONG_NAME = 16
const DATE_SOURCES = {
  taken: 'By the date taken',
  name: 'By the date in its name',
  modified: 'By the date modified, which may not be when it was taken',
  created: 'By the date created',
}

function Thumbnail({ line: { list, entry, name, kind } }: { line: EntryLine }): ReactNode {
  const picture = useAnswer('thumbnail', { list, entry, isSmall: true })
  return picture ? <img className="row-picture" src={picture} alt="" /> : <EntryIcon name={name} kind={kind} />
}

function noteOf({
  status,
  follows,
  isTyped,
  copies,
  dateSource,
  isExample,
  isUnsure,
  offered,
  isDownloading,
}: EntryLine): string | undefined {
  if (isDownloading && status === 'unticked') return 'Still downloading'
  if (status !== 'changed' && status !== 'unchanged') return undefined
  if (isTyped) return isExample ? 'Your example' : 'Typed by you'
  if (isUnsure) return 'Check this one'
  if (offered) return 'Suggested'
  if (copies) return `And ${counted(copies, 'more copy', 'more copies')}`
  if (!follows) return dateSource && DATE_SOURCES[dateSource]
  const { extension } = splitName(follows)
  return printable(
    `Follows ${follows.length > SHORT_NAME && extension ? `the ${extension.toUpperCase()} file` : follows}`,
  )
}

function inBrief(words: string, newName: string): string {
  if (words === DATE_SOURCES.modified) return 'Only has a date modified'
  // A long name would push the cause out of the column, and it stands in the cell before anyway.
  return newName.length > LONG_NAME ? words.replace(`${printable(newName)} `, 'This name ') : words
}

export function EntryCells({ line, isTyping }: { line: EntryLine; isTyping: boolean }): ReactNode {
  const { name, newName, folderLabel, status, isTyped, follows } = line
  const showsPicture =
    useSetup(({ layout }) => layout.showsPictures) && isOfKind(splitName(name).extension, ['pictures'])
  const isKept = useKeepsOriginals()
  const note = isTyping && !line.offered ? 'Then press Enter' : noteOf(line)
  return (
    <>
      <TickCell label={name} ticked={Number(status !== 'unticked')} total={1} line={line} />
      {follows ? (
        <Link2 className="entry-icon" />
      ) : showsPicture ? (
        <Thumbnail line={line} />
      ) : (
        <EntryIcon name={name} kind={line.kind} />
      )}
      <NameChange
        before={name}
        after={status === 'pending' ? undefined : newName}
        offered={line.offered}
        folder={folderLabel}
        isKept={isKept}
        statusLength={shownStatus(line, note).length}
        editor={isTyping ? <NameInput line={line} /> : undefined}
      />
      <StatusCell line={line} note={note} brief={(words) => inBrief(words, newName)} />
      <StatsCells stats={line.stats} />
      {isTyped ? (
        <span role="gridcell" className="line-end typed">
          <IconButton
            icon={RotateCcw}
            label={`Let the rules name ${printable(name)} again`}
            tabIndex={-1}
            onClick={() => edit({ type: 'typeName', line: refOf(line), name: null })}
          />
        </span>
      ) : (
        <RemoveCell name={name} line={line} />
      )}
    </>
  )
}
