import { type ReactNode, useEffect } from 'react'
import type { Snapshot } from '../../shared/api'
import { printable } from '../../shared/names/printable'
import { nameOf } from '../../shared/paths'
import { counted, MODE_WORDS } from '../../shared/phrases'
import { applyPreview } from '../connection/batches'
import { useSetup } from '../connection/setup-store'
import { useConnection, useSnapshot } from '../connection/workspace'
import { Button } from '../controls/button'
import { Situation } from './situation'

const NOUNS = { files: 'file', folders: 'folder', all: 'item' }

/** The revision that Rename would apply, if it may be clicked. */
function readyRevision({ revision, counts, cards, error, history, running }: Snapshot): number | undefined {
  const isBlocked =
    counts.conflict + counts.invalid > 0 ||
    error ||
    history.interruption ||
    running ||
    Object.values(cards).some((card) => card.error)
  return isBlocked || counts.changed === 0 ? undefined : revision
}

function RenameButton(): ReactNode {
  const revision = useConnection(({ snapshot, unanswered }) =>
    snapshot && unanswered === 0 ? readyRevision(snapshot) : undefined,
  )
  const changed = useSnapshot(({ counts }) => counts.changed)
  const mode = useSetup(({ doing }) => doing.mode)
  const kind = useSetup(({ choosing }) => choosing.kind)
  useEffect(() => {
    function onKey({ key, repeat }: KeyboardEvent): void {
      if (key === 'F8' && !repeat && revision !== undefined && !document.querySelector('.dialog'))
        applyPreview(revision)
    }
    window.addEventListener('keydown', onKey)
    return () => window.removeEventListener('keydown', onKey)
  }, [revision])
  return (
    <Button
      look="primary"
      className="rename"
      aria-keyshortcuts="F8"
      disabled={revision === undefined}
      onClick={() => revision !== undefined && applyPreview(revision)}
    >
      {MODE_WORDS[mode].verb} {counted(changed, NOUNS[kind])}
      <kbd aria-hidden>F8</kbd>
    </Button>
  )
}

export function Footer(): ReactNode {
  const into = useSetup(({ doing }) => doing.into)
  return (
    <footer className="footer">
      <div className="situation" role="status">
        <Situation />
      </div>
      {into ? (
        <p className="promise destined" title={printable(into)}>
          Into <b>{printable(nameOf(into.replaceAll('\\', '/')) || into)}</b>
        </p>
      ) : (
        <p className="promise">Nothing is overwritten. You can undo this.</p>
      )}
      <RenameButton />
    </footer>
  )
}
