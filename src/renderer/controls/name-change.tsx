import { ArrowRight } from 'lucide-react'
import type { ReactNode } from 'react'
import { memo } from 'react'
import type { Span } from '../../shared/names/difference'
import { difference } from '../../shared/names/difference'
import { printable } from '../../shared/names/printable'

// From here a name may not fit, and its unchanged parts give way first.
const LONG_NAME = 36

export function Marked({ spans, mark }: { spans: Span[]; mark: 'del' | 'ins' }): ReactNode {
  return spans.map(({ text, changed }, index) => {
    const Tag = changed ? mark : 'span'
    // biome-ignore lint/suspicious/noArrayIndexKey: the spans have no identity but their order
    return <Tag key={index}>{printable(text)}</Tag>
  })
}

function NameCell({ name, children }: { name: string; children: ReactNode }): ReactNode {
  const isLong = name.length > LONG_NAME
  return (
    <span
      className={isLong ? 'name long' : 'name'}
      role="gridcell"
      title={printable(name)}
      aria-label={isLong ? printable(name) : undefined}
    >
      {children}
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
  editor,
}: NameChangeProps): ReactNode {
  const spans = difference(before, after ?? before)
  const withRange = (own: Span[], text: string | undefined): Span[] =>
    text ? [...own, { text: '  ', changed: false }, { text, changed: range !== newRange }] : own
  return (
    <>
      <NameCell name={before}>
        {folder && <span className="dim">{printable(folder)}/</span>}
        <Marked spans={withRange(spans.before, range)} mark="del" />
      </NameCell>
      <ArrowRight className="arrow" />
      <NameCell name={after ?? ''}>
        {editor ?? (after !== undefined && <Marked spans={withRange(spans.after, newRange)} mark="ins" />)}
      </NameCell>
    </>
  )
})
