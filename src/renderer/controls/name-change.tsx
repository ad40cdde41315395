import { ArrowRight } from 'lucide-react'
import { createContext, Fragment, memo, type ReactNode, useContext } from 'react'
import { difference, inPieces, type Span } from '../../shared/names/difference'
import { printable } from '../../shared/names/printable'

/** About how many characters a name's column holds. */
export const NameRoom = createContext(Number.POSITIVE_INFINITY)

/** Two lines of smaller letters hold this much of one, with room left to break between words. */
const TWO_LINES = 2.1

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

/** A name that does not fit takes two lines. One that is longer still is cut in pieces, of which the longest give way first. */
function NameCell({
  name,
  spans,
  mark,
  folder,
}: {
  name: string
  spans: Span[]
  mark: 'del' | 'ins'
  folder?: string
}): ReactNode {
  const lines = spans.reduce((length, { text }) => length + text.length, folder?.length ?? 0) / useContext(NameRoom)
  const pieces = lines > TWO_LINES ? inPieces(spans) : undefined
  const place = folder && <span className="dim">{printable(folder)}/</span>
  return (
    <span
      className={`name ${pieces ? 'long' : lines > 1 ? 'two-lines' : ''}`}
      role="gridcell"
      title={printable(name)}
      aria-label={lines > 1 ? printable(name) : undefined}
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
            <Marked spans={spans} mark={mark} wraps={lines > 1} />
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
}: NameChangeProps): ReactNode {
  const spans = difference(before, after ?? before)
  const withRange = (own: Span[], text: string | undefined): Span[] =>
    text ? [...own, { text: '  ', changed: false }, { text, changed: range !== newRange }] : own
  return (
    <>
      <NameCell name={before} spans={withRange(spans.before, range)} mark="del" folder={folder} />
      <ArrowRight className="arrow" />
      {editor ? (
        <span className="name" role="gridcell">
          {editor}
        </span>
      ) : offered ? (
        <NameCell name={offered} spans={[{ text: offered, changed: false }]} mark="ins" />
      ) : (
        <NameCell name={after ?? ''} spans={after === undefined ? [] : withRange(spans.after, newRange)} mark="ins" />
      )}
    </>
  )
})
