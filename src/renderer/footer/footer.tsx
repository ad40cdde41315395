import type { ReactNode } from 'react'
import { counted } from '../../shared/base/phrases'
import { isReady, rename, verbOf } from '../batches/renaming'
import { useSetup } from '../connection/setup-store'
import { isChanged, useTyping } from '../connection/typing-store'
import { useConnection, useSnapshot } from '../connection/workspace'
import { Button, keepFocus } from '../controls/button'
import { nounOf } from '../controls/wording'
import { DoingMenu } from './doing-menu'
import { FooterStatus } from './footer-status'

function RenameButton(): ReactNode {
  const isPreviewReady = useConnection(isReady)
  const typedCount = useTyping(({ draft }) => (isChanged(draft) ? draft.adds : undefined))
  const changed = useSnapshot(({ counts }) => counts.changed)
  const hasOffer = useSnapshot(({ offer }) => offer !== undefined)
  const doing = useSetup((setup) => setup.doing)
  const verb = useSnapshot((snapshot) => verbOf(doing, snapshot))
  const noun = useSetup(({ choosing }) => nounOf(choosing))
  return (
    <Button
      look={hasOffer ? 'plain' : 'primary'}
      className="rename"
      aria-keyshortcuts="F8"
      // It takes a click even so, which may have come in the moment between a key and its preview.
      aria-disabled={!isPreviewReady && typedCount === undefined}
      onMouseDown={keepFocus}
      onClick={rename}
    >
      {verb} {counted(changed + (typedCount ?? 0), noun)}
      <kbd aria-hidden>F8</kbd>
    </Button>
  )
}

export function Footer(): ReactNode {
  const isResting = useSnapshot((snapshot) => snapshot.isResting)
  return (
    <footer className="footer">
      <div className="footer-status" role="status">
        <FooterStatus />
      </div>
      {!isResting && <p className="promise">Nothing is overwritten. You can undo this.</p>}
      {!isResting && <DoingMenu />}
      <RenameButton />
    </footer>
  )
}
