import { ChevronDown, EyeOff, TriangleAlert } from 'lucide-react'
import { type ReactNode, useState } from 'react'
import { counted, MODE_WORDS } from '../../shared/base/phrases'
import { type Policy, skipsInvalid } from '../../shared/base/settings'
import { printable } from '../../shared/names/printable'
import { adjust, useSetup } from '../connection/setup-store'
import { edit, useSnapshot } from '../connection/workspace'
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

/** Leaves the choice for files without a name as it is, which would otherwise follow this one. */
export function settleConflicts(onConflict: Policy): void {
  adjust('doing', { onConflict, onInvalid: skipsInvalid(useSetup.getState().doing) ? 'skip' : 'stop' })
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
    <Button look="quiet" onClick={() => adjust('view', { filter: isShown ? 'all' : 'problems' })}>
      {isShown ? 'Show all' : `Show ${itOrThem(count)}`}
    </Button>
  )
}

function Conflicts(): ReactNode {
  const count = useSnapshot(({ counts, freedByOffer }) => counts.conflict - freedByOffer)
  const policy = useSetup(({ doing }) => doing.onConflict)
  // The choice stays in view once it has settled a conflict, so that it can be changed.
  const [hadConflicts, setHadConflicts] = useState(false)
  if (count > 0 && !hadConflicts) setHadConflicts(true)
  if (count === 0 && (policy === 'stop' || !hadConflicts)) return null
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
      <MenuChoices value={policy} choices={CONFLICT_CHOICES} onChange={settleConflicts} />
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
          <Button onClick={() => adjust('doing', { onInvalid: 'skip' })}>Skip {itOrThem(invalid)}</Button>
        </ProblemLine>
      )}
      {skipped > 0 && (
        <ProblemLine words={`${counted(skipped, noun)} will be skipped.`}>
          <ShowProblems count={skipped} />
          {skips && <Button onClick={() => adjust('doing', { onInvalid: 'stop' })}>Don’t skip</Button>}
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
  const list = useSnapshot((snapshot) => snapshot.list)
  const { verb, past } = useSetup(({ doing }) => MODE_WORDS[doing.mode])
  return (
    count > 0 && (
      <div className="footer-line">
        <EyeOff />
        <span>
          {counted(count, noun)} not shown will be {past.toLowerCase()} too.
        </span>
        <Button onClick={() => edit('untickHidden', { list })}>{verb} only those shown</Button>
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
        </>
      )}
    </div>
  )
}
