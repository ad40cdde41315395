import { ArrowRight } from 'lucide-react'
import { createContext, Fragment, memo, type ReactNode, useContext } from 'react'
import { difference, inPieces, type Span } from '../../shared/names/difference'
import { printable } from '../../shared/names/printable'

/** About how many characters the columns of a table hold. */
export const NameRoom = createContext({ before: Number.POSITIVE_INFINITY, after: Number.POSITIVE_INFINITY, status: 0 })

/** About how many characters stay empty at the end of a line that breaks between words. */
const LOST_AT_BREAK = 6

/** Besides spaces and hyphens. An extension stays with its word. */
const BREAK = /(?<=[_/])|(?=\.(?!\w+$))/

function breakable(text: string): ReactNode[] {
  // biome-ignore lint/suspicious/noArrayIndexKey: the parts have no identity but their order
  return text.split(BREAK).flatMap((part, index) => (index === 0 ? part : [<wbr key={index} />, part]))
}

export function Marked({
  spans,
  mark: Mark,
  wraps,
}: {
  spans: Span[]
  mark: 'del' | 'ins'
  wraps?: boolean
}): ReactNode {
  return spans.map(({ text, changed }, index) => {
    const shown = wraps ? breakable(printable(text)) : printable(text)
    const Tag = changed ? Mark : Fragment
    // biome-ignore lint/suspicious/noArrayIndexKey: the spans have no identity but their order
    return <Tag key={index}>{shown}</Tag>
  })
}

function Pieces({ pieces, mark }: { pieces: Span[][]; mark: 'del' | 'ins' }): ReactNode {
  return pieces.map((piece, index) => (
    // biome-ignore lint/suspicious/noArrayIndexKey: the pieces have no identity but their order
    <span key={index} dir="auto">
      <Marked spans={piece} mark={mark} />
    </span>
  ))
}

interface NameCellProps {
  name: string
  spans: Span[]
  mark: 'del' | 'ins'
  /** In characters. */
  room: number
  folder?: string
  range?: Span
}

/** A name that does not fit takes two lines. One that is longer still is cut in pieces, of which the longest give way first. */
function NameCell({ name, spans, mark, room, folder, range }: NameCellProps): ReactNode {
  const all = range ? [...spans, { text: '  ', changed: false }, range] : spans
  const length = all.reduce((sum, { text }) => sum + text.length, folder?.length ?? 0)
  const wraps = length > room
  const pieces = length > 2 * room - LOST_AT_BREAK ? inPieces(all) : undefined
  const place = folder && <span className="dim">{printable(folder)}/</span>
  return (
    <span
      className={pieces ? 'name long' : 'name'}
      role="gridcell"
      title={printable(name)}
      aria-label={wraps ? printable(name) : undefined}
    >
      {pieces ? (
        <>
          <span>
            {place}
            <Pieces pieces={pieces.slice(0, 1)} mark={mark} />
          </span>
          {pieces.length > 1 && (
            <span>
              <Pieces pieces={pieces.slice(1)} mark={mark} />
            </span>
          )}
        </>
      ) : (
        <>
          {place}
          <span>
            <Marked spans={spans} mark={mark} wraps={wraps} />
            {range && '  '}
            {range && (
              <span className="range">
                <Marked spans={[range]} mark={mark} />
              </span>
            )}
          </span>
        </>
      )}
    </span>
  )
}

interface NameChangeProps {
  before: string
  /** Undefined while it is not known yet. */
  after: string | undefined
  /** Shown dimmed in front of the old name. */
  folder?: string
  /** A sequence's frames, after its pattern. */
  range?: string
  newRange?: string
  /** Shown in place of the new name, and set apart: it does not take effect yet. */
  offered?: string
  /** Takes the place of the new name. */
  editor?: ReactNode
  /** The file keeps its name, as after a copy, so nothing of it is struck out. */
  isKept?: boolean
  /** How many characters the status beside it has. The new name gets the rest of that column. */
  statusLength?: number
}

/** Three cells: the old name with what is removed marked, an arrow, and the new name with what is added marked. */
export const NameChange = memo(function NameChange({
  before,
  after,
  folder,
  range,
  newRange,
  offered,
  editor,
  isKept,
  statusLength = 0,
}: NameChangeProps): ReactNode {
  const spans = difference(before, after ?? before)
  const room = useContext(NameRoom)
  const newRoom = room.after + Math.max(0, room.status - statusLength)
  const isRenumbered = range !== newRange
  return (
    <>
      <NameCell
        name={before}
        spans={isKept ? [{ text: before, changed: false }] : spans.before}
        mark="del"
        room={room.before}
        folder={folder}
        range={range ? { text: range, changed: isRenumbered && !isKept } : undefined}
      />
      <ArrowRight className="arrow" />
      {editor ? (
        <span className="name typing" role="gridcell">
          {editor}
        </span>
      ) : offered ? (
        <NameCell name={offered} spans={[{ text: offered, changed: false }]} mark="ins" room={newRoom} />
      ) : (
        <NameCell
          name={after ?? ''}
          spans={after === undefined ? [] : spans.after}
          mark="ins"
          room={newRoom}
          range={after !== undefined && newRange ? { text: newRange, changed: isRenumbered } : undefined}
        />
      )}
    </>
  )
})
