import { ArrowRight } from 'lucide-react'
import { createContext, memo, type ReactNode, useContext } from 'react'
import { difference, inPieces, type Span } from '../../shared/names/difference'
import { printable } from '../../shared/names/printable'

/** About how many characters a name's column holds. */
export const NameRoom = createContext(Number.POSITIVE_INFINITY)

export function Marked({ spans, mark: Mark }: { spans: Span[]; mark: 'del' | 'ins' }): ReactNode {
  return spans.map(({ text, changed }, index) => {
    // biome-ignore lint/suspicious/noArrayIndexKey: the spans have no identity but their order
    return changed ? <Mark key={index}>{printable(text)}</Mark> : printable(text)
  })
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
  const isLong = lines > 2
  return (
    <span
      className={isLong ? 'name long' : lines > 1 ? 'name two-lines' : 'name'}
      role="gridcell"
      title={printable(name)}
      aria-label={isLong ? printable(name) : undefined}
    >
      {folder && <span className="dim">{printable(folder)}/</span>}
      {(isLong ? inPieces(spans) : [spans]).map((piece, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: the pieces have no identity but their order
        <span key={index} dir={isLong ? 'auto' : undefined}>
          <Marked spans={piece} mark={mark} />
        </span>
      ))}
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
