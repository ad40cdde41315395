import { type ReactNode, useRef, useState } from 'react'
import { Group, Panel, Separator } from 'react-resizable-panels'
import { printable } from '../shared/names/printable'
import { InterruptionBanner } from './batches/interruption-banner'
import { adjust, useSetup } from './connection/setup-store'
import { useSnapshot } from './connection/workspace'
import { lastPart } from './controls/wording'
import { DetailsPane } from './details/details-pane'
import { DestinationLine } from './footer/destination-line'
import { Footer } from './footer/footer'
import { FooterProblems } from './footer/footer-problems'
import { BatchRows } from './history/batch-rows'
import { ListPane } from './list/list-pane'
import { NoticeBanner } from './notices/notice-banner'
import { RulesPane } from './rules/rules-pane'

function keepWidth(pane: 'rulesWidth' | 'detailsWidth', element: HTMLElement | null): void {
  if (element && element.offsetWidth > 0 && element.offsetWidth !== useSetup.getState().layout[pane])
    adjust('layout', { [pane]: element.offsetWidth })
}

/** Files that a batch has moved out of the list must not seem lost, so the batch is shown in its place. */
function ListOrBatch(): ReactNode {
  const batch = useSnapshot(({ isResting, lastBatch, revision, done, history: { nextUndo } }) =>
    isResting && revision !== undefined && nextUndo && nextUndo.id === lastBatch && done < nextUndo.count
      ? nextUndo
      : undefined,
  )
  if (!batch) return <ListPane />
  return (
    <>
      <p className="list-bar dim" title={printable(batch.folder)}>
        Where the files are now, in {printable(lastPart(batch.folder))}
      </p>
      <BatchRows batch={batch} hasStatus />
    </>
  )
}

/** The rules, the list and the details, with borders that can be dragged. */
export function Panes(): ReactNode {
  const showsDetails = useSetup(({ layout }) => layout.showsDetails)
  const [{ rulesWidth, detailsWidth }] = useState(useSetup.getState().layout)
  const rules = useRef<HTMLDivElement>(null)
  const details = useRef<HTMLDivElement>(null)
  function keepWidths(): void {
    keepWidth('rulesWidth', rules.current)
    keepWidth('detailsWidth', details.current)
  }
  return (
    <Group className="panes" onPointerUp={keepWidths} onKeyUp={keepWidths}>
      <Panel
        id="rules"
        elementRef={rules}
        defaultSize={Math.min(rulesWidth, window.innerWidth / 3)}
        minSize={260}
        maxSize="50%"
        groupResizeBehavior="preserve-pixel-size"
      >
        <RulesPane />
      </Panel>
      <Separator className="pane-border" aria-label="Width of the rules" />
      <Panel id="list" minSize={360}>
        <main className="main">
          <InterruptionBanner />
          <ListOrBatch />
          <NoticeBanner />
          <FooterProblems />
          <DestinationLine />
          <Footer />
        </main>
      </Panel>
      {showsDetails && <Separator className="pane-border" aria-label="Width of the details" />}
      {showsDetails && (
        <Panel
          id="details"
          elementRef={details}
          defaultSize={Math.min(detailsWidth, window.innerWidth / 4)}
          minSize={200}
          maxSize="40%"
          groupResizeBehavior="preserve-pixel-size"
        >
          <DetailsPane />
        </Panel>
      )}
    </Group>
  )
}
