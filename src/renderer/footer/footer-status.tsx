import { LoaderCircle, TriangleAlert } from 'lucide-react'
import type { ReactNode } from 'react'
import { formatCount } from '../../shared/base/phrases'
import { edit, useSetup } from '../connection/setup-store'
import { useTyping } from '../connection/typing-store'
import { call, useSnapshot } from '../connection/workspace'
import { Button } from '../controls/button'
import { describeMoves, nounOf } from '../controls/wording'

function Busy({ words, canStop }: { words: string; canStop?: boolean }): ReactNode {
  return (
    <span className="busy">
      <LoaderCircle />
      {words}
      {canStop && <Button onClick={() => call('cancel', {})}>Stop</Button>}
    </span>
  )
}

/** What stands between the user and Rename, and the way past it. */
export function FooterStatus(): ReactNode {
  const { scanning, reading, stopped, typed, revision, counts, cards, listed, ticked, isResting, running, offer } =
    useSnapshot((snapshot) => snapshot)
  const freedByOffer = useSnapshot((snapshot) => snapshot.freedByOffer)
  const moves = useSnapshot((snapshot) => snapshot.moves)
  const noun = useSetup(({ choosing }) => nounOf(choosing))
  const isRenaming = useSetup(({ doing }) => doing.mode === 'rename' && doing.into === undefined)
  const setupCards = useSetup((setup) => setup.cards)
  const isTyping = useTyping((state) => state.isTyping)
  const mistaken = setupCards.findIndex(({ id }) => cards[id]?.error)
  if (running) return null
  if (isResting) {
    return (
      <>
        <span className="dim">Done. Add more files, or</span>
        <Button onClick={() => edit({ type: 'refresh' })}>
          {setupCards.length > 0 ? 'Use the rules again' : 'Go on with these'}
        </Button>
      </>
    )
  }
  if (scanning)
    return <Busy words={`Reading folders… ${scanning.done > 0 ? formatCount(scanning.done) : ''}`} canStop />
  if (reading)
    return <Busy words={`Reading files… ${formatCount(reading.done)} of ${formatCount(reading.total ?? 0)}`} canStop />
  if (stopped === 'reading') return null
  if (listed === 0) return revision === undefined && <Busy words="Sorting…" />
  if (mistaken >= 0) {
    return (
      <>
        <TriangleAlert className="warning-icon" />
        <span>
          Rule {mistaken + 1}{' '}
          {cards[setupCards[mistaken]?.id ?? '']?.error?.needsConsent
            ? 'waits for your consent to run a program.'
            : 'has a mistake. Fix it or switch it off.'}
        </span>
      </>
    )
  }
  if (revision === undefined) return <Busy words="Checking names…" />
  if (offer) {
    const words =
      freedByOffer > 0
        ? 'The name you typed is in use until the rest are renamed.'
        : 'The names in blue are not used yet.'
    return <span className="dim">{words}</span>
  }
  if (isTyping) return <span className="dim">Press Enter when done, or Esc to stop.</span>
  const idle =
    ticked === 0
      ? 'Tick the rows to rename.'
      : setupCards.length + typed === 0
        ? 'Add a rule, or type over a new name.'
        : 'The rules change no name yet.'
  if (counts.conflict + counts.invalid > 0) return <span className="dim">Deal with the problems above first.</span>
  if (moves && isRenaming) return <span>This moves {describeMoves(moves, noun)}.</span>
  return counts.changed + counts.skipped === 0 && <span className="dim">{idle}</span>
}
