import { type DragEvent, type MouseEvent, type ReactNode, useEffect, useState } from 'react'
import type { Line } from '../../shared/api/views'
import { isAtCursor, isSelected, refOf, selectLine, useCursor } from '../connection/cursor-store'
import { edit, useSetup } from '../connection/setup-store'
import { useTyping } from '../connection/typing-store'
import { call, useSnapshot } from '../connection/workspace'
import { type LineProps, VirtualTable } from '../controls/virtual-table'
import { showError } from '../notices/notice-store'
import { ColumnHeaders, gridOf, leastWidthOf } from './column-headers'
import { EntryCells } from './entry-line'
import { HeadingCells } from './heading-line'
import { pasteNames, steerList } from './list-keys'
import { startTyping, takesNextName, typedFileOf, typeNext } from './row-actions'
import { RowMenu } from './row-menu'
import { SequenceCells } from './sequence-line'

const PICTURE_LINE_HEIGHT = 48
const ROWS_TYPE = 'application/x-namesake-rows'

async function fetchLines(start: number, count: number): Promise<Line[]> {
  const page = await call('lines', { start, count })
  useCursor.setState({ page })
  return page
}

function keyOf({ key }: Line): string {
  return key
}

function classOf(line: Line): string {
  if (line.kind === 'heading') return 'heading'
  const isNested = line.kind !== 'sequence' && (line.follows !== undefined || line.isFrame)
  const isDoubtful = line.dateSource === 'modified' || (line.kind !== 'sequence' && line.isUnsure)
  return [
    line.status,
    (line.breach || line.losesExtension) && 'breaking',
    isNested && 'nested',
    isDoubtful && 'doubtful',
    line.offered && 'offered',
  ]
    .filter(Boolean)
    .join(' ')
}

function isNewName(target: EventTarget): boolean {
  return target instanceof Element && target.closest('.arrow + .name') !== null
}

function dropSide({ currentTarget, clientY }: DragEvent): 'above' | 'below' {
  const { top, height } = currentTarget.getBoundingClientRect()
  return clientY < top + height / 2 ? 'above' : 'below'
}

function FileLine({ line, row }: LineProps<Line>): ReactNode {
  const isChosen = useCursor((state) => isSelected(state, line))
  const isCurrent = useCursor((state) => isAtCursor(state, line))
  const isTyping = useTyping((state) => state.isTyping && (isCurrent || state.draft?.formerKey === line.key))
  const isFirst = useCursor(({ page }) => page[0]?.index === 0 && page.find(typedFileOf)?.key === line.key)
  const isUntouched = useSnapshot(
    ({ typed, isResting, cards }) => typed === 0 && !isResting && Object.keys(cards).length === 0,
  )
  const invites = isUntouched && !isTyping && isFirst
  const hasField = useTyping(
    (state) => isTyping && (!state.isPassing || state.draft !== undefined || takesNextName(line)),
  )
  const [side, setSide] = useState<'above' | 'below'>()
  useEffect(() => {
    if (isCurrent) useCursor.setState({ current: line })
  }, [isCurrent, line])
  useEffect(() => {
    const { isPassing, draft } = useTyping.getState()
    if (isTyping && isPassing && !draft && !takesNextName(line)) typeNext()
  }, [isTyping, line])

  function select({ shiftKey, ctrlKey, metaKey, target }: MouseEvent): void {
    if (target instanceof Element && target.closest('textarea, .line-end')) return
    selectLine(line, shiftKey ? 'extend' : ctrlKey || metaKey ? 'toggle' : 'only')
    const isCorrection = 'isTyped' in line && line.isTyped && !(shiftKey || ctrlKey || metaKey)
    if ((invites || isCorrection) && isNewName(target)) startTyping(line)
  }

  // A drag or a menu acts on all the selected rows if this is one of them.
  function include(): void {
    selectLine(line, isChosen ? 'cursor' : 'only')
  }

  function startDrag({ dataTransfer }: DragEvent): void {
    include()
    dataTransfer.setData(ROWS_TYPE, '')
  }

  function hover(event: DragEvent): void {
    if (!event.dataTransfer.types.includes(ROWS_TYPE)) return
    event.preventDefault()
    setSide(event.type === 'drop' ? undefined : dropSide(event))
    if (event.type === 'drop') edit({ type: 'moveSelected', line: refOf(line), side: dropSide(event) })
  }

  return (
    <div
      {...row}
      role="row"
      className={`line ${classOf(line)} ${isCurrent ? 'current' : ''} ${side ?? ''} ${invites ? 'invites' : ''}`}
      aria-selected={isChosen}
      draggable={!isTyping}
      onClick={select}
      onDoubleClick={({ target }) => isNewName(target) && startTyping(line)}
      onContextMenu={include}
      onDragStart={startDrag}
      onDragOver={hover}
      onDragLeave={() => setSide(undefined)}
      onDrop={hover}
    >
      {line.kind === 'heading' ? (
        <HeadingCells line={line} />
      ) : line.kind === 'sequence' ? (
        <SequenceCells line={line} isTyping={hasField} />
      ) : (
        <EntryCells line={line} isTyping={hasField} />
      )}
    </div>
  )
}

export function FileTable(): ReactNode {
  const version = useSnapshot((snapshot) => snapshot.version)
  const lineCount = useSnapshot((snapshot) => snapshot.lineCount)
  const columns = useSetup(({ layout }) => gridOf(layout, 'line'))
  const headerColumns = useSetup(({ layout }) => gridOf(layout, 'header'))
  const leastWidth = useSetup(({ layout }) => leastWidthOf(layout))
  const cursor = useCursor((state) => state.cursor?.index)
  const cursorMoves = useCursor((state) => state.moved?.edit)
  const showsPictures = useSetup(({ layout }) => layout.showsPictures)
  return (
    <RowMenu>
      <VirtualTable
        aria-label="Files"
        aria-multiselectable
        className="files"
        columns={columns}
        headerColumns={headerColumns}
        leastWidth={leastWidth}
        lineHeight={showsPictures ? PICTURE_LINE_HEIGHT : undefined}
        count={lineCount}
        cursor={cursor}
        cursorMoves={cursorMoves}
        keyOf={keyOf}
        version={version}
        onFailure={showError}
        fetchLines={fetchLines}
        header={<ColumnHeaders />}
        Row={FileLine}
        onKeyDown={(event) => steerList(event, lineCount)}
        onPaste={pasteNames}
      />
    </RowMenu>
  )
}
