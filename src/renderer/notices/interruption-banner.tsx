import type { ReactNode } from 'react'
import { recover } from '../connection/batches'
import { useSnapshot } from '../connection/workspace'
import { Button } from '../controls/button'
import { Banner } from './banner'

export function InterruptionBanner(): ReactNode {
  const interruption = useSnapshot((snapshot) => snapshot.history.interruption)
  if (!interruption) return null
  if (!interruption.batch) {
    return (
      <Banner
        tone="danger"
        message={`${interruption.description} Check the files yourself; some may have names that start with .namesake-.`}
      >
        <Button onClick={() => recover('abandon')}>Leave the files as they are</Button>
      </Banner>
    )
  }
  return (
    <Banner
      tone="warning"
      message={`${interruption.description} No file is lost. Finish it, or put everything back as it was.`}
    >
      <Button onClick={() => recover('rollback')}>Roll back</Button>
      <Button look="primary" onClick={() => recover('finish')}>
        Finish
      </Button>
    </Banner>
  )
}
