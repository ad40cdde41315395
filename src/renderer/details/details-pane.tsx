import { X } from 'lucide-react'
import type { ReactNode } from 'react'
import { useSelection } from '../connection/selection-store'
import { adjust } from '../connection/setup-store'
import { IconButton } from '../controls/button'
import { EntryPane } from './entry-details'
import { SequencePane } from './sequence-details'

export function DetailsPane(): ReactNode {
  const line = useSelection(({ current }) => current)
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it
    <aside className="details" aria-label="Details" tabIndex={0}>
      <div className="pane-header">
        <h2>Details</h2>
        <IconButton icon={X} label="Hide the details" onClick={() => adjust('layout', { showsDetails: false })} />
      </div>
      {!line || line.kind === 'heading' ? (
        <p className="dim">Select a row to see its picture, its metadata, and what each rule does to its name.</p>
      ) : line.kind === 'sequence' ? (
        <SequencePane key={line.entry} line={line} />
      ) : (
        <EntryPane key={line.entry} line={line} />
      )}
    </aside>
  )
}
