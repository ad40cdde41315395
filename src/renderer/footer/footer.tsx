import type { ReactNode } from 'react'
import { counted, MODE_WORDS } from '../../shared/base/phrases'
import { applyPreview, readyRevision } from '../batches/batches'
import { useSetup } from '../connection/setup-store'
import { useConnection, useSnapshot } from '../connection/workspace'
import { Button } from '../controls/button'
import { nounOf } from '../controls/wording'
import { FooterStatus } from './footer-status'

function RenameButton(): ReactNode {
  const revision = useConnection(readyRevision)
  const changed = useSnapshot(({ counts }) => counts.changed)
  const hasOffer = useSnapshot(({ offer }) => offer !== undefined)
  const mode = useSetup(({ doing }) => doing.mode)
  const noun = useSetup(({ choosing }) => nounOf(choosing))
  return (
    <Button
      look={hasOffer ? 'plain' : 'primary'}
      className="rename"
      aria-keyshortcuts="F8"
      disabled={revision === undefined}
      onClick={() => revision !== undefined && applyPreview(revision)}
    >
      {MODE_WORDS[mode].verb} {counted(changed, noun)}
      <kbd aria-hidden>F8</kbd>
    </Button>
  )
}

export function Footer(): ReactNode {
  return (
    <footer className="footer">
      <div className="footer-status" role="status">
        <FooterStatus />
      </div>
      <p className="promise">Nothing is overwritten. You can undo this.</p>
      <RenameButton />
    </footer>
  )
}
