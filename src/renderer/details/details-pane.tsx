import { X } from 'lucide-react'
import type { ReactNode } from 'react'
import { useAnswer } from '../connection/answers'
import { setLayout } from '../connection/setup-store'
import { useSnapshot } from '../connection/workspace'
import { IconButton } from '../controls/button'
import { EntryPane } from './entry-details'
import { SequencePane } from './sequence-details'

export function DetailsPane(): ReactNode {
  // Asked for apart from the list, since it may have scrolled out of view.
  const version = useSnapshot((snapshot) => snapshot.version)
  const start = useSnapshot(({ cursor, isResting }) =>
    cursor?.key === undefined || isResting ? undefined : cursor.index,
  )
  const [line] = useAnswer('lines', { start: start ?? 0, count: start === undefined ? 0 : 1 }, version) ?? []
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it
    <aside className="details" aria-label="Details" tabIndex={0}>
      <div className="pane-header">
        <h2>Details</h2>
        <IconButton icon={X} label="Hide the details" onClick={() => setLayout({ showsDetails: false })} />
      </div>
      {!line || line.kind === 'heading' ? (
        <p className="dim">Select a row to see its picture, its metadata, and what each rule does to its name.</p>
      ) : line.kind === 'sequence' ? (
        <SequencePane key={line.key} line={line} />
      ) : (
        <EntryPane key={line.key} line={line} />
      )}
    </aside>
  )
}
