import { History } from 'lucide-react'
import { type ReactNode, useEffect, useState } from 'react'
import { create } from 'zustand'
import type { BatchSummary, HistoryListing } from '../../shared/batch'
import { messageOf } from '../../shared/errors'
import { printable } from '../../shared/names/printable'
import { nameOf } from '../../shared/paths'
import { call, useSnapshot } from '../connection/workspace'
import { Dialog } from '../controls/dialog'
import { Banner } from '../notices/banner'
import { NoticeBanner } from '../notices/notice-banner'
import { dismissNotice, showError } from '../notices/notice-store'
import { BatchDetails } from './batch-details'
import { timeOf, titleOf } from './words'

const useHistoryDialog = create(() => ({ isOpen: false }))

export function openHistory(): void {
  dismissNotice()
  useHistoryDialog.setState({ isOpen: true })
}

function BatchButton({
  batch,
  isCurrent,
  onClick,
}: {
  batch: BatchSummary
  isCurrent: boolean
  onClick(): void
}): ReactNode {
  return (
    <button type="button" aria-current={isCurrent} onClick={onClick}>
      <b>{titleOf(batch)}</b>
      {batch.state !== 'done' && <span className={`tag ${batch.state}`}>{batch.state}</span>}
      <span className="dim">
        {timeOf(batch)} · {printable(nameOf(batch.folder) || batch.folder)}
      </span>
    </button>
  )
}

function Batches(): ReactNode {
  const version = useSnapshot(({ history }) => history.version)
  const [listing, setListing] = useState<HistoryListing>()
  const [chosen, choose] = useState<string>()
  // biome-ignore lint/correctness/useExhaustiveDependencies: a new version is a reason to ask again
  useEffect(() => {
    call('history', {}).then(setListing, (error) => showError(messageOf(error)))
  }, [version])
  if (!listing) return null

  const { batches, damaged } = listing
  const current = batches.find(({ id }) => id === chosen) ?? batches[0]
  return (
    <>
      {damaged.length > 0 && (
        <Banner tone="warning" message="Some records cannot be read. They have been kept." problems={damaged} />
      )}
      {current ? (
        <div className="history-panes">
          <ul className="batches" aria-label="Batches">
            {batches.map((batch) => (
              <li key={batch.id}>
                <BatchButton batch={batch} isCurrent={batch === current} onClick={() => choose(batch.id)} />
              </li>
            ))}
          </ul>
          <BatchDetails key={current.id} batch={current} />
        </div>
      ) : (
        <div className="empty">
          <History />
          <h3>Nothing has been renamed yet</h3>
          <p>Every batch will be listed here, with its old and new names, ready to be undone.</p>
        </div>
      )}
    </>
  )
}

export function HistoryDialog(): ReactNode {
  const isOpen = useHistoryDialog((state) => state.isOpen)
  return (
    isOpen && (
      <Dialog title="History" className="history" onClose={() => useHistoryDialog.setState({ isOpen: false })}>
        <Batches />
        <NoticeBanner />
      </Dialog>
    )
  )
}
