import { ArrowDownNarrowWide, ArrowUpWideNarrow, Eraser, ListRestart, type LucideIcon } from 'lucide-react'
import type { ReactNode } from 'react'
import { formatCount } from '../../shared/base/phrases'
import { randomSeed, type Sort } from '../../shared/base/settings'
import { edit, setOptions, setView, useSetup } from '../connection/setup-store'
import { useSnapshot } from '../connection/workspace'
import { Button } from '../controls/button'
import { type Choices, SearchField, Segments } from '../controls/fields'
import { Menu, MenuChoices, MenuDivider, MenuToggle } from '../controls/menu'
import { ViewMenu } from './view-menu'

const SORTS: Choices<Sort> = {
  name: 'Name',
  taken: 'Date taken',
  modified: 'Date modified',
  created: 'Date created',
  size: 'Size',
  given: 'My own order',
  shuffle: 'Shuffled',
}

function SortMenu(): ReactNode {
  const { sort, reverse } = useSetup((setup) => setup.ordering)
  return (
    <Menu
      align="end"
      trigger={
        <Button
          icon={reverse ? ArrowUpWideNarrow : ArrowDownNarrowWide}
          aria-label={`Sort by ${SORTS[sort].toLowerCase()}`}
          title="Counters number the rows in this order"
        >
          <span className="if-wide">{SORTS[sort]}</span>
        </Button>
      }
    >
      <MenuChoices
        value={sort}
        choices={SORTS}
        onChange={(choice) => setOptions({ sort: choice, seed: choice === 'shuffle' ? randomSeed() : undefined })}
      />
      <MenuDivider />
      <MenuToggle
        label="Reverse the order"
        value={reverse}
        onChange={(isReversed) => setOptions({ reverse: isReversed })}
      />
    </Menu>
  )
}

/** In a narrow list only its icon shows, so that the bar takes no second line and the rows stay put. */
function ListButton({
  icon,
  label,
  does,
}: {
  icon: LucideIcon
  label: string
  does: 'restoreRemoved' | 'clearTyped'
}): ReactNode {
  return (
    <Button look="quiet" icon={icon} aria-label={label} title={label} onClick={() => edit({ type: does })}>
      <span className="if-wide">{label}</span>
    </Button>
  )
}

export function ListBar(): ReactNode {
  const { filter, search } = useSetup((setup) => setup.view)
  const { counts, listed, removed, typed, convention, freedByOffer, losingExtension } = useSnapshot(
    (snapshot) => snapshot,
  )
  const problems = counts.conflict - freedByOffer + counts.invalid + counts.skipped
  const changed = counts.changed + freedByOffer
  const filters = {
    all: `All ${formatCount(listed)}`,
    changed: `To change ${formatCount(changed)}`,
    problems: `Problems ${formatCount(problems + losingExtension + (convention?.broken ?? 0))}`,
    unchanged: `Unchanged ${formatCount(Math.max(0, listed - changed - problems))}`,
  }
  return (
    <div className={`list-bar ${problems > 0 ? 'has-problems' : ''}`}>
      <Segments label="Show" choices={filters} value={filter} onChange={(choice) => setView({ filter: choice })} />
      {removed > 0 && (
        <ListButton icon={ListRestart} label={`Bring back ${formatCount(removed)}`} does="restoreRemoved" />
      )}
      {typed > 0 && <ListButton icon={Eraser} label={`Clear ${formatCount(typed)} typed`} does="clearTyped" />}
      <span className="spacer" />
      <SortMenu />
      <SearchField
        label="Search the list"
        placeholder="Search"
        value={search}
        onChange={(text) => setView({ search: text })}
      />
      <ViewMenu />
    </div>
  )
}
