import { History, SearchX, Trash2 } from 'lucide-react'
import { type ReactNode, useState } from 'react'
import { create } from 'zustand'
import { type BatchSummary, describeState } from '../../shared/api/batch'
import { counted, countedEntries, formatCount, MODE_WORDS } from '../../shared/base/phrases'
import { printable } from '../../shared/names/printable'
import { RecoveryButtons } from '../batches/interruption-banner'
import { useAnswer } from '../connection/answers'
import { call, useSnapshot } from '../connection/workspace'
import { Button } from '../controls/button'
import { Dialog } from '../controls/dialog'
import { SearchField } from '../controls/fields'
import { formatMoment, lastPart } from '../controls/wording'
import { Banner } from '../notices/banner'
import { NoticeBanner } from '../notices/notice-banner'
import { dismissNotice } from '../notices/notice-store'
import { ask } from '../notices/question-dialog'
import { BatchDetails } from './batch-details'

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
      <b>
        {MODE_WORDS[batch.mode].past} {countedEntries(batch)}
      </b>
      {(batch.state !== 'done' || batch.leftOver > 0) && (
        <span className={`tag ${batch.state}`}>{describeState(batch)}</span>
      )}
      <span className="dim">
        Batch {batch.id} · {formatMoment(batch.time)} · {printable(lastPart(batch.folder))}
      </span>
    </button>
  )
}

function clearThrough({ id }: BatchSummary, count: number): void {
  ask({
    title: `Clear ${counted(count, 'batch', 'batches')} from the history?`,
    words: `Batch ${id} and all before it are forgotten, and can no longer be undone. No file is touched.`,
    action: 'Clear',
    run: () => call('clearHistory', { through: id }),
  })
}

function Batches(): ReactNode {
  const version = useSnapshot(({ history }) => history.version)
  const listing = useAnswer('history', {}, version)
  const [search, setSearch] = useState('')
  const [chosen, choose] = useState<string>()
  const answer = useAnswer('searchHistory', { text: search.trim() }, version)
  if (!listing) return null
  const { damaged, abandoned } = listing
  const unfinished = abandoned.flatMap(({ batch }) =>
    batch && !listing.batches.some(({ id }) => id === batch.id) ? batch : [],
  )
  const batches = [...listing.batches, ...unfinished].sort((a, b) => Number(b.id) - Number(a.id))
  const hits = search.trim() && answer?.text ? answer.hits : undefined
  const isSearching = search.trim() !== '' && answer?.text !== search.trim()
  const shown = hits ? batches.filter(({ id }) => hits.some(({ batch }) => batch === id)) : batches
  const current = shown.find(({ id }) => id === chosen) ?? shown[0]
  return (
    <>
      {damaged.length > 0 && (
        <Banner tone="warning" message="Some records cannot be read. They have been kept." problems={damaged} />
      )}
      {abandoned.map(({ id, description, parked }) => (
        <Banner key={description} tone="warning" message={description} problems={parked}>
          {id && <RecoveryButtons id={id} />}
        </Banner>
      ))}
      {batches.length > 0 ? (
        <div className="history-panes">
          <div className="batch-list">
            <SearchField label="Search by file name" value={search} onChange={setSearch} />
            <p role="status" className="dim">
              {isSearching
                ? 'Searching…'
                : hits && answer?.isCut && `The first ${formatCount(hits.length)} matches. Type more of the name.`}
            </p>
            <ul className="batches" aria-label="Batches">
              {shown.map((batch) => (
                <li key={batch.id}>
                  <BatchButton batch={batch} isCurrent={batch === current} onClick={() => choose(batch.id)} />
                </li>
              ))}
            </ul>
            {current && (
              <Button
                look="quiet"
                icon={Trash2}
                onClick={() => clearThrough(current, batches.length - batches.indexOf(current))}
              >
                Clear this and older batches…
              </Button>
            )}
          </div>
          {current ? (
            <BatchDetails key={current.id} batch={current} hits={hits?.filter(({ batch }) => batch === current.id)} />
          ) : (
            <div className="empty">
              <SearchX />
              <h3>No file has had “{printable(answer?.text ?? '')}” in its name</h3>
              <p>Try a shorter part of the old or the new name.</p>
            </div>
          )}
        </div>
      ) : (
        <div className="empty">
          <History />
          <h3>The history is empty</h3>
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
