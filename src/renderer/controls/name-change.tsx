import { ArrowRight } from 'lucide-react'
import { memo, type ReactNode } from 'react'
import { difference, type Span } from '../../shared/names/difference'
import { printable } from '../../shared/names/printable'

function Marked({ spans, mark: Mark }: { spans: Span[]; mark: 'del' | 'ins' }): ReactNode {
  return spans.map(({ text, changed }, index) =>
    // biome-ignore lint/suspicious/noArrayIndexKey: the spans have no identity but their order
    changed ? <Mark key={index}>{printable(text)}</Mark> : printable(text),
  )
}

interface NameChangeProps {
  before: string
  after: string
  /** Shown dimmed in front of the old name. */
  folder?: string
}

/** Three cells: the old name with what is removed marked, an arrow, and the new name with what is added marked. */
export const NameChange = memo(function NameChange({ before, after, folder }: NameChangeProps): ReactNode {
  const spans = difference(before, after)
  return (
    <>
      <span className="name" role="cell" title={printable(before)}>
        {folder && <span className="dim">{printable(folder)}/</span>}
        <Marked spans={spans.before} mark="del" />
      </span>
      <ArrowRight className="arrow" />
      <span className="name" role="cell" title={printable(after)}>
        <Marked spans={spans.after} mark="ins" />
      </span>
    </>
  )
})
