import type { ReactNode } from 'react'
import { Button } from '../controls/button'
import { Banner } from './banner'
import { dismissNotice, useNotice } from './notice-store'

export function NoticeBanner(): ReactNode {
  const notice = useNotice((state) => state.notice)
  if (!notice) return null
  return (
    <Banner tone={notice.tone} message={notice.message} problems={notice.problems} onDismiss={dismissNotice}>
      {notice.offers.map(({ label, run }) => (
        <Button key={label} onClick={run}>
          {label}
        </Button>
      ))}
    </Banner>
  )
}
