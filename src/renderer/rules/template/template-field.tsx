import { type KeyboardEvent, type ReactNode, useId, useRef, useState } from 'react'
import { flushSync } from 'react-dom'
import type { Syntax } from '../../../shared/template/dialects/syntaxes'
import { Button } from '../../controls/button'
import { Field } from '../../controls/fields'
import { type Completion, completionsAt } from './completion'
import { DateMenu } from './date-menu'
import { withToken } from './insertion'
import { TokenPicker } from './token-picker'

const COMMON_TOKENS = { Name: '{name}', Folder: '{parent}', Counter: '{n pad=3}' }

// Each finds the tokens of a syntax in its one group.
const TOKEN_MARKS: Record<Syntax, RegExp> = {
  namesake: /\{\{|\}\}|(\{(?:"[^"]*"|[^{}"]|\{[^{}]*\})*\})/g,
  renameit: /(\$\{[^}]*\})/g,
  molt: /(\$\w+(?::[^$]*)?\$)/g,
  rene: /(<:.*?:>)/g,
  numbfile: /(\^+)/g,
}

function highlighted(text: string, syntax: Syntax, wrongAt: number): ReactNode[] {
  const spans = [...text.matchAll(TOKEN_MARKS[syntax])]
    .filter((match) => match[1])
    .map(({ 0: { length }, index }) => ({ start: index, end: index + length }))
  if (wrongAt >= 0 && !spans.some(({ start, end }) => start <= wrongAt && wrongAt < end))
    spans.push({ start: wrongAt, end: wrongAt + 1 })
  const pieces = spans
    .sort((a, b) => a.start - b.start)
    .flatMap(({ start, end }, turn) => [
      text.slice(spans[turn - 1]?.end ?? 0, start),
      <mark key={start} className={start <= wrongAt && wrongAt < end ? 'wrong' : undefined}>
        {text.slice(start, end)}
      </mark>,
    ])
  return [...pieces, text.slice(spans.at(-1)?.end ?? 0)]
}

interface TemplateFieldProps {
  label: string
  value: string
  syntax: Syntax
  /** The rule's place in the stack. */
  place: number
  /** Where the mistake is, from 1. */
  wrongPosition: number | undefined
  onChange(text: string): void
}

/** A template's text, with its tokens marked and completed. The marks lie behind a plain text area, and give it its height. */
export function TemplateField({ label, value, syntax, place, wrongPosition, onChange }: TemplateFieldProps): ReactNode {
  const input = useRef<HTMLTextAreaElement>(null)
  const listId = useId()
  const [completions, setCompletions] = useState<Completion[]>([])
  const [chosen, choose] = useState(0)

  function put({ text, caret }: Pick<Completion, 'text' | 'caret'>): void {
    flushSync(() => onChange(text))
    setCompletions([])
    input.current?.focus()
    input.current?.setSelectionRange(caret, caret)
  }

  function insert(token: string): void {
    const start = input.current?.selectionStart ?? value.length
    put(withToken(value, start, input.current?.selectionEnd ?? start, token))
  }

  function type({ value: typed, selectionStart }: HTMLTextAreaElement): void {
    const text = typed.replaceAll('\n', ' ')
    onChange(text)
    setCompletions(syntax === 'namesake' ? completionsAt(text, selectionStart ?? 0) : [])
    choose(0)
  }

  function steer(event: KeyboardEvent): void {
    if (event.key === 'Enter') event.preventDefault()
    const completion = completions[chosen]
    if (!completion) return
    const turn = { ArrowDown: 1, ArrowUp: completions.length - 1 }[event.key]
    if (turn !== undefined) choose((chosen + turn) % completions.length)
    else if (event.key === 'Enter' || event.key === 'Tab') put(completion)
    else setCompletions([])
    if (['ArrowDown', 'ArrowUp', 'Enter', 'Tab'].includes(event.key)) event.preventDefault()
  }

  return (
    <>
      <Field label={label}>
        {(id) => (
          <div className="template-field">
            <div className="marks" aria-hidden>
              {highlighted(value, syntax, (wrongPosition ?? 0) - 1)}{' '}
            </div>
            <textarea
              ref={input}
              id={id}
              rows={1}
              value={value}
              aria-autocomplete="list"
              aria-invalid={wrongPosition !== undefined}
              aria-controls={completions.length > 0 ? listId : undefined}
              aria-activedescendant={completions.length > 0 ? `${listId}-${chosen}` : undefined}
              onChange={(event) => type(event.target)}
              onKeyDown={steer}
              onBlur={() => setCompletions([])}
              spellCheck={false}
              autoComplete="off"
            />
            {completions.length > 0 && (
              <div id={listId} className="menu completions" role="listbox" aria-label="Completions">
                {completions.slice(Math.max(0, chosen - 7), Math.max(8, chosen + 1)).map((completion) => (
                  <div
                    key={completion.label}
                    id={`${listId}-${completions.indexOf(completion)}`}
                    className="menu-item"
                    role="option"
                    tabIndex={-1}
                    aria-selected={completion === completions[chosen]}
                    onMouseDown={(event) => {
                      event.preventDefault()
                      put(completion)
                    }}
                  >
                    <code>{completion.label}</code>
                    <small>{completion.words}</small>
                  </div>
                ))}
              </div>
            )}
          </div>
        )}
      </Field>
      {syntax === 'namesake' && (
        <div className="tokens">
          {Object.entries(COMMON_TOKENS).map(([name, token]) => (
            <Button key={name} look="small" title={`Insert ${token}`} onClick={() => insert(token)}>
              {name}
            </Button>
          ))}
          <DateMenu onPick={insert} />
          <TokenPicker place={place} onPick={insert} />
        </div>
      )}
    </>
  )
}
