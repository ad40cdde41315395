import type { ReactNode } from 'react'
import { HelpDialog } from './actions/help-dialog'
import { ProgressDialog } from './batches/progress-dialog'
import { useConnection } from './connection/workspace'
import { HistoryDialog } from './history/history-dialog'
import { Failure } from './notices/failure'
import { QuestionDialog } from './notices/question-dialog'
import { Panes } from './panes'
import { DropZone } from './picker/drop-zone'
import { PickerDialog } from './picker/picker-dialog'
import { Toolbar } from './toolbar/toolbar'

export function App(): ReactNode {
  const closedBecause = useConnection((state) => state.closedBecause)
  const isReady = useConnection((state) => state.snapshot !== undefined)
  if (closedBecause) return <Failure title="This window is no longer connected" words={closedBecause} />
  if (!isReady) return null
  return (
    <div className="app">
      <Toolbar />
      <Panes />
      <HistoryDialog />
      <HelpDialog />
      <QuestionDialog />
      <PickerDialog />
      <ProgressDialog />
      <DropZone />
    </div>
  )
}
