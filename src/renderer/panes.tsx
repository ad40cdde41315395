import { type ReactNode, type SyntheticEvent, useRef, useState } from 'react'
import { Group, Panel, Separator } from 'react-resizable-panels'
import { InterruptionBanner } from './batches/interruption-banner'
import { setLayout, useSetup } from './connection/setup-store'
import { useSnapshot } from './connection/workspace'
import { DetailsPane } from './details/details-pane'
import { DestinationLine } from './footer/destination-line'
import { Footer } from './footer/footer'
import { FooterProblems } from './footer/footer-problems'
import { ResultPane } from './history/result-pane'
import { ListPane } from './list/list-pane'
import { NoticeBanner } from './notices/notice-banner'
import { RulesPane } from './rules/rules-pane'

function ListOrResult(): ReactNode {
  const batch = useSnapshot(({ result }) => result)
  return batch ? <ResultPane batch={batch} /> : <ListPane />
}

/** The rules, the list and the details, with borders that can be dragged. */
export function Panes(): ReactNode {
  const showsDetails = useSetup(({ layout }) => layout.showsDetails)
  const [{ rulesWidth, detailsWidth }] = useState(useSetup.getState().layout)
  const rules = useRef<HTMLDivElement>(null)
  const details = useRef<HTMLDivElement>(null)
  // Only after a border was moved: a narrow window also makes the panes narrower than the user has set them.
  function keepWidths({ target }: SyntheticEvent): void {
    if (!(target instanceof Element && target.matches('.pane-border'))) return
    setLayout({
      ...(rules.current?.offsetWidth && { rulesWidth: rules.current.offsetWidth }),
      ...(details.current?.offsetWidth && { detailsWidth: details.current.offsetWidth }),
    })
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
          <ListOrResult />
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
