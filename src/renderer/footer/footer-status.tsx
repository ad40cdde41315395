import { ChevronDown, LoaderCircle, TriangleAlert } from 'lucide-react'
import type { ReactNode } from 'react'
import { counted, formatCount } from '../../shared/base/phrases'
import type { Policy } from '../../shared/base/settings'
import type { Counts } from '../../shared/preview/preview'
import { adjust, useSetup } from '../connection/setup-store'
import { call, edit, useSnapshot } from '../connection/workspace'
import { Button } from '../controls/button'
import type { Choices } from '../controls/fields'
import { Menu, MenuChoices } from '../controls/menu'
import { dismissNotice } from '../notices/notice-store'

const POLICIES: Choices<Policy> = {
  stop: 'Stop until I fix them',
  skip: 'Skip those files',
  suffix: 'Add a suffix: (2), (3)',
  next: 'Let counters pass over them',
}

function describeProblems({ conflict, invalid, skipped }: Counts): string {
  const parts = [
    conflict > 0 && `${counted(conflict, 'name is', 'names are')} taken.`,
    invalid > 0 && `${counted(invalid, 'name is', 'names are')} not valid.`,
    skipped > 0 && `${counted(skipped, 'file')} will be skipped.`,
  ]
  return parts.filter(Boolean).join(' ')
}

function Problems({ counts, policy }: { counts: Counts; policy: Policy }): ReactNode {
  const words = describeProblems(counts)
  return (
    <>
      {words && <TriangleAlert className="warning-icon" />}
      <span>{words || 'When a name is taken:'}</span>
      <Menu
        trigger={
          <Button>
            {policy === 'stop' ? (counts.conflict > 0 ? 'Skip or add a suffix' : 'Skip or fix') : POLICIES[policy]}
            <ChevronDown />
          </Button>
        }
      >
        <MenuChoices value={policy} choices={POLICIES} onChange={(onConflict) => adjust('doing', { onConflict })} />
      </Menu>
    </>
  )
}

function Busy({ words, canStop }: { words: string; canStop?: boolean }): ReactNode {
  return (
    <span className="busy">
      <LoaderCircle />
      {words}
      {canStop && <Button onClick={() => call('cancel', {})}>Stop</Button>}
    </span>
  )
}

function previewAgain(): void {
  dismissNotice()
  edit('refresh', {})
}

/** What stands between the user and Rename, and the way past it. */
export function FooterStatus(): ReactNode {
  const { scanning, reading, stopped, typed, revision, counts, cards, listed, ticked, isResting, running } =
    useSnapshot((snapshot) => snapshot)
  const policy = useSetup(({ doing }) => doing.onConflict)
  const setupCards = useSetup((setup) => setup.cards)
  const mistaken = setupCards.findIndex(({ id }) => cards[id]?.error)
  if (running) return null
  if (scanning)
    return <Busy words={`Reading folders… ${scanning.done > 0 ? formatCount(scanning.done) : ''}`} canStop />
  if (reading)
    return <Busy words={`Reading files… ${formatCount(reading.done)} of ${formatCount(reading.total ?? 0)}`} canStop />
  if (stopped === 'reading') return null
  if (listed === 0) return revision === undefined && <Busy words="Sorting…" />
  if (isResting) {
    return (
      <>
        <span className="dim">These are the names on disk.</span>
        <Button onClick={previewAgain}>Preview the rules again</Button>
      </>
    )
  }
  if (mistaken >= 0) {
    return (
      <>
        <TriangleAlert className="warning-icon" />
        <span>
          Rule {mistaken + 1}{' '}
          {cards[setupCards[mistaken]?.id ?? '']?.error?.needsConsent
            ? 'waits for your consent to run a program.'
            : 'has a mistake. Fix it or switch it off.'}
        </span>
      </>
    )
  }
  if (describeProblems(counts) || policy === 'suffix' || policy === 'next')
    return <Problems counts={counts} policy={policy} />
  if (revision === undefined) return <Busy words="Checking names…" />
  const idle =
    ticked === 0
      ? 'Tick the rows to rename.'
      : setupCards.length + typed === 0
        ? 'Add a rule to see new names.'
        : 'The rules change no name yet.'
  return counts.changed === 0 && <span className="dim">{idle}</span>
}
