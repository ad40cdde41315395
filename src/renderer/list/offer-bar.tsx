import type { ReactNode } from 'react'
import { counted } from '../../shared/base/phrases'
import { edit, useSetup } from '../connection/setup-store'
import { finishTyping } from '../connection/typing-store'
import { useSnapshot } from '../connection/workspace'
import { Button, keepFocus } from '../controls/button'
import { nounOf } from '../controls/wording'

function answerOffer(isAccepted: boolean): void {
  // A name that is still being typed is one more example.
  finishTyping()
  edit({ type: 'answerOffer', isAccepted })
}

/** Offers to do for the other files what the typed names show. */
export function OfferBar(): ReactNode {
  const offer = useSnapshot((snapshot) => snapshot.offer)
  const typed = useSnapshot((snapshot) => snapshot.typed)
  const noun = useSetup(({ choosing }) => nounOf(choosing))
  return (
    offer && (
      <div className="footer-line offer-bar" role="status">
        <span>
          <b>
            {offer.isEstimate && 'About '}
            {counted(offer.count, `more ${noun}`)}
          </b>{' '}
          can be renamed the same way.
        </span>
        <Button onMouseDown={keepFocus} onClick={() => answerOffer(false)}>
          {typed > 1 ? 'Only these' : 'Only this one'}
        </Button>
        <Button look="primary" onMouseDown={keepFocus} onClick={() => answerOffer(true)}>
          Apply to the rest
        </Button>
      </div>
    )
  )
}
