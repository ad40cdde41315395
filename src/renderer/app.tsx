import type { ReactNode } from 'react'
import { useConnection } from './connection/workspace'
import { Footer } from './footer/footer'
import { HistoryDialog } from './history/history-dialog'
import { ListPane } from './list/list-pane'
import { InterruptionBanner } from './notices/interruption-banner'
import { NoticeBanner } from './notices/notice-banner'
import { ProgressDialog } from './notices/progress-dialog'
import { DropZone } from './picker/drop-zone'
import { PickerDialog } from './picker/picker-dialog'
import { RulesPane } from './rules/rules-pane'
import { Toolbar } from './toolbar/toolbar'

export function App(): ReactNode {
  const closedBecause = useConnection((state) => state.closedBecause)
  const isReady = useConnection((state) => state.snapshot !== undefined)
  if (closedBecause) {
    return (
      <main className="empty" role="alert">
        <h2>This window is no longer connected</h2>
        <p>{closedBecause}</p>
      </main>
    )
  }
  if (!isReady) return null
  return (
    <div className="app">
      <Toolbar />
      <RulesPane />
      <main className="main">
        <InterruptionBanner />
        <ListPane />
        <NoticeBanner />
        <Footer />
      </main>
      <HistoryDialog />
      <PickerDialog />
      <ProgressDialog />
      <DropZone />
    </div>
  )
}
