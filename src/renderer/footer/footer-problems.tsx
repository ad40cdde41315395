import { ChevronDown, EyeOff, TriangleAlert } from 'lucide-react'
import type { ReactNode } from 'react'
import { counted, MODE_WORDS } from '../../shared/base/phrases'
import { type Policy, skipsInvalid } from '../../shared/base/settings'
import { printable } from '../../shared/names/printable'
import { edit, setOptions, setView, useSetup } from '../connection/setup-store'
import { useSnapshot } from '../connection/workspace'
import { Button } from '../controls/button'
import type { Choices } from '../controls/fields'
import { Menu, MenuChoices } from '../controls/menu'
import { itOrThem, nounOf } from '../controls/wording'

export const CONFLICT_CHOICES: Choices<Policy> = {
  stop: 'Stop until I fix them',
  skip: 'Skip those files',
  suffix: 'Add a suffix: (2), (3)',
  next: 'Move a counter on to a free number',
}

/** Without a counter there is none to move on, unless a preset has asked for that. */
export function useConflictChoices(): Choices<string> {
  const hasCounter = useSnapshot((snapshot) => snapshot.hasCounter)
  const isChosen = useSetup(({ doing }) => doing.onConflict === 'next')
  const { next: _, ...others } = CONFLICT_CHOICES
  return hasCounter || isChosen ? CONFLICT_CHOICES : others
}

/** Leaves the choice for files without a name as it is, which would otherwise follow this one. */
export function settleConflicts(choice: string): void {
  const { doing } = useSetup.getState()
  const onConflict = choice as Policy
  const wouldFollow = skipsInvalid({ ...doing, onConflict }) !== skipsInvalid(doing)
  setOptions({ onConflict, ...(wouldFollow && { onInvalid: skipsInvalid(doing) ? 'skip' : 'stop' }) })
}

function ProblemLine({ words, children }: { words: string; children: ReactNode }): ReactNode {
  return (
    <div className="footer-line">
      <TriangleAlert className="warning-icon" />
      <span>{words}</span>
      {children}
    </div>
  )
}

function ShowProblems({ count }: { count: number }): ReactNode {
  const isShown = useSetup(({ view }) => view.filter === 'problems')
  return (
    <Button look="quiet" onClick={() => setView({ filter: isShown ? 'all' : 'problems' })}>
      {isShown ? 'Show all' : `Show ${itOrThem(count)}`}
    </Button>
  )
}

function Conflicts(): ReactNode {
  const count = useSnapshot(({ counts, freedByOffer }) => counts.conflict - freedByOffer)
  const policy = useSetup(({ doing }) => doing.onConflict)
  const choices = useConflictChoices()
  // Any other choice than to stop changes the result, so it stays in view.
  if (count === 0 && policy === 'stop') return null
  const menu = (
    <Menu
      align="end"
      trigger={
        <Button>
          {policy === 'stop' ? 'Skip or add a suffix' : CONFLICT_CHOICES[policy]}
          <ChevronDown />
        </Button>
      }
    >
      <MenuChoices value={policy} choices={choices} onChange={settleConflicts} />
    </Menu>
  )
  return count > 0 ? (
    <ProblemLine words={`${counted(count, 'new name is', 'new names are')} already taken.`}>
      <ShowProblems count={count} />
      {menu}
    </ProblemLine>
  ) : (
    <div className="footer-line dim">
      <span>If a new name is already taken:</span>
      {menu}
    </div>
  )
}

function Nameless({ noun }: { noun: string }): ReactNode {
  const { invalid, skipped } = useSnapshot(({ counts }) => counts)
  const cause = useSnapshot(({ cards }) => Object.values(cards).find(({ failure }) => failure)?.failure?.problem)
  const skips = useSetup(({ doing }) => skipsInvalid(doing))
  return (
    <>
      {invalid > 0 && (
        <ProblemLine words={`${counted(invalid, noun)} cannot get a new name. ${printable(cause ?? '')}`}>
          <ShowProblems count={invalid} />
          <Button onClick={() => setOptions({ onInvalid: 'skip' })}>Skip {itOrThem(invalid)}</Button>
        </ProblemLine>
      )}
      {skipped > 0 && (
        <ProblemLine words={`${counted(skipped, noun)} will be skipped.`}>
          <ShowProblems count={skipped} />
          {skips && <Button onClick={() => setOptions({ onInvalid: 'stop' })}>Don’t skip</Button>}
        </ProblemLine>
      )}
    </>
  )
}

function LostExtensions({ noun }: { noun: string }): ReactNode {
  const count = useSnapshot(({ losingExtension }) => losingExtension)
  const words = `${counted(count, noun)} would lose ${count === 1 ? 'its' : 'their'} extension, and may no longer open.`
  return (
    count > 0 && (
      <ProblemLine words={words}>
        <ShowProblems count={count} />
      </ProblemLine>
    )
  )
}

function Hidden({ noun }: { noun: string }): ReactNode {
  const count = useSnapshot(({ hiddenChanges }) => hiddenChanges)
  const { verb, past } = useSetup(({ doing }) => MODE_WORDS[doing.mode])
  return (
    count > 0 && (
      <div className="footer-line">
        <EyeOff />
        <span>
          {counted(count, noun)} not shown will be {past.toLowerCase()} too.
        </span>
        <Button onClick={() => edit({ type: 'tick', rows: 'hidden', isTicked: false })}>{verb} only those shown</Button>
      </div>
    )
  )
}

function Portable(): ReactNode {
  const isPortable = useSetup(({ doing }) => doing.portable)
  return (
    isPortable && (
      <div className="footer-line dim">
        <span>Only names that work on Windows are allowed.</span>
        <Button onClick={() => setOptions({ portable: false })}>Allow all</Button>
      </div>
    )
  )
}

/** What the user should know before clicking Rename, each on a line with its own remedy. */
export function FooterProblems(): ReactNode {
  const isShown = useSnapshot(({ listed, isResting, running }) => listed > 0 && !isResting && !running)
  const noun = useSetup(({ choosing }) => nounOf(choosing))
  return (
    <div role="status">
      {isShown && (
        <>
          <Conflicts />
          <Nameless noun={noun} />
          <LostExtensions noun={noun} />
          <Hidden noun={noun} />
          <Portable />
        </>
      )}
    </div>
  )
}
