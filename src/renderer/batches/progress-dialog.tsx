import { Dialog } from 'radix-ui'
import { type ReactNode, useEffect, useState } from 'react'
import { formatCount } from '../../shared/base/phrases'
import { call, useSnapshot } from '../connection/workspace'
import { Button } from '../controls/button'

// Most batches end sooner, and a box that flashes is worse than none.
const DELAY_MILLISECONDS = 250

export function ProgressDialog(): ReactNode {
  const running = useSnapshot((snapshot) => snapshot.running)
  const isRunning = running !== undefined
  const [isLong, setLong] = useState(false)
  useEffect(() => {
    setLong(false)
    const timer = isRunning ? setTimeout(() => setLong(true), DELAY_MILLISECONDS) : undefined
    return () => clearTimeout(timer)
  }, [isRunning])
  if (!running || !isLong) return null

  const { label, done, total } = running
  return (
    <Dialog.Root open>
      <Dialog.Portal>
        <Dialog.Overlay className="overlay" />
        <Dialog.Content className="dialog progress-dialog">
          <Dialog.Title>{label}…</Dialog.Title>
          <progress aria-label={label} max={total} value={total ? done : undefined} />
          <div className="dialog-actions">
            <Dialog.Description>
              {total ? `${formatCount(done)} of ${formatCount(total)}. ` : ''}Cancelling puts everything back.
            </Dialog.Description>
            <Button onClick={() => call('cancel', {})} disabled={label === 'Rolling back'}>
              Cancel
            </Button>
          </div>
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  )
}
