import { type FormEvent, type ReactNode, useEffect, useRef, useState } from 'react'
import type { Suggestion } from '../../shared/api/views'
import { counted } from '../../shared/base/phrases'
import { printable } from '../../shared/names/printable'
import { useAnswer } from '../connection/answers'
import { edit, useSetup } from '../connection/setup-store'
import { useSnapshot } from '../connection/workspace'
import { FieldRow, TextField } from '../controls/fields'
import { nounOf } from '../controls/wording'
import { addCard } from './cards-store'
import { RULE_KINDS } from './registry'

/** Looks like a Replace rule, and becomes one with the first key in Find. */
export function FindAndReplace(): ReactNode {
  const hasFiles = useSnapshot(({ listed }) => listed > 0)
  const [find, setFind] = useState('')
  const [replacement, setReplacement] = useState('')
  const hasTyped = useSnapshot(({ typed }) => typed > 0)
  const field = useRef<HTMLInputElement>(null)
  useEffect(() => {
    if (hasFiles && !hasTyped && !document.activeElement?.closest('input, .panel, .menu, .files'))
      field.current?.focus()
  }, [hasFiles, hasTyped])

  function become({ currentTarget: { value }, nativeEvent }: FormEvent<HTMLInputElement>): void {
    // A character that takes several keys would be cut off by the move to another field.
    if (value === '' || (nativeEvent instanceof InputEvent && nativeEvent.isComposing)) return
    addCard({ ...RULE_KINDS.replace.fresh, find: value, with: replacement })
  }

  return (
    <div className="card open starter">
      <FieldRow>
        <TextField
          ref={field}
          label="Find"
          value={find}
          onChange={setFind}
          onInput={become}
          onCompositionEnd={become}
        />
        <TextField label="Replace with" placeholder="Nothing" value={replacement} onChange={setReplacement} />
      </FieldRow>
    </div>
  )
}

function take({ title, rules, options }: Suggestion): void {
  edit({
    type: 'addCards',
    cards: rules.map((rule) => ({ id: crypto.randomUUID(), rule, suggestion: title })),
    options,
  })
}

function SuggestionList({ list, taken }: { list: number; taken: (string | undefined)[] }): ReactNode {
  // Asked again once a preview is complete, so that they never hold up a key.
  const revision = useSnapshot((snapshot) => snapshot.revision)
  const [lastRevision, setLastRevision] = useState(revision)
  if (revision !== undefined && revision !== lastRevision) setLastRevision(revision)
  const answer = useAnswer('suggestions', { list }, taken.length > 0 && lastRevision)
  const suggestions = answer?.filter(({ title }) => !taken.includes(title)) ?? []
  const noun = useSetup(({ choosing }) => nounOf(choosing))
  return (
    suggestions.length > 0 && (
      <section className="suggestions" aria-label="Suggestions">
        <p className="hint">{taken.length > 0 ? 'You can add these too' : `Suggested for these ${noun}s`}</p>
        {suggestions.map((suggestion) => (
          <button key={suggestion.title} type="button" className="card" onClick={() => take(suggestion)}>
            <b>{suggestion.title}</b>
            <span className="dim">
              {suggestion.isEstimate && 'about '}
              {counted(suggestion.count, noun)}
            </span>
            <small>
              <span>{printable(suggestion.example.before)}</span>
              <span>→ {printable(suggestion.example.after)}</span>
            </small>
          </button>
        ))}
      </section>
    )
  )
}

/** They stay until the user adds a rule of their own, since one job often takes two. */
export function Suggestions(): ReactNode {
  const isListed = useSnapshot(({ listed, scanning, isResting }) => listed > 0 && !scanning && !isResting)
  const list = useSnapshot((snapshot) => snapshot.list)
  const taken = useSetup((setup) => setup.cards).map(({ suggestion }) => suggestion)
  return isListed && !taken.includes(undefined) && <SuggestionList list={list} taken={taken} />
}
