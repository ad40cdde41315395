import { type ReactNode, useState } from 'react'
import type { Interruption } from '../../shared/api/batch'
import { useSnapshot } from '../connection/workspace'
import { Button } from '../controls/button'
import { Banner } from '../notices/banner'
import { locate, recover } from './batches'

export function RecoveryButtons({ id, at }: { id: string | undefined; at?: string }): ReactNode {
  return (
    <>
      <Button onClick={() => recover('rollback', id, { at })}>Roll back</Button>
      <Button look="primary" onClick={() => recover('finish', id, { at })}>
        Finish
      </Button>
    </>
  )
}

function BlockingBanner({ description, batch, parked }: Interruption): ReactNode {
  return batch ? (
    <Banner tone="warning" message={`${description} No file is lost. Finish it, or put everything back as it was.`}>
      <RecoveryButtons id={batch.id} />
    </Banner>
  ) : (
    <Banner
      tone="danger"
      problems={parked}
      message={`${description} Check the files yourself; some may have names that start with .namesake-.`}
    >
      <Button onClick={() => recover('abandon', undefined)}>Leave the files as they are</Button>
    </Banner>
  )
}

function WaitingBanner({ description, batch, waitsFor }: Interruption): ReactNode {
  const [at, setAt] = useState<string>()
  return at ? (
    <Banner tone="warning" message={`${description} Finish it in ${at}, or put everything there back as it was.`}>
      <Button onClick={() => setAt(undefined)}>Cancel</Button>
      <RecoveryButtons id={batch?.id} at={at} />
    </Banner>
  ) : (
    <Banner tone="warning" message={`${description} ${waitsFor} You can rename other files meanwhile.`}>
      <Button onClick={() => recover('abandon', batch?.id)}>Stop waiting</Button>
      <Button onClick={() => locate(setAt)}>Locate…</Button>
    </Banner>
  )
}

export function InterruptionBanner(): ReactNode {
  const { interruption, waiting } = useSnapshot((snapshot) => snapshot.history)
  return (
    <>
      {interruption && <BlockingBanner {...interruption} />}
      {waiting.map((one) => (
        <WaitingBanner key={one.batch?.id} {...one} />
      ))}
    </>
  )
}
