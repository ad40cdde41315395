import { type KeyboardEvent, type ReactNode, useEffect, useId, useRef, useState } from 'react'
import { flushSync } from 'react-dom'
import { messageOf } from '../../../shared/base/errors'
import type { Target } from '../../../shared/rule-parts/fields'
import type { Syntax } from '../../../shared/template/dialects/syntaxes'
import { Button } from '../../controls/button'
import { CheckField } from '../../controls/fields'
import { showError } from '../../notices/notice-store'
import { useCodes } from './codes-store'
import { type Completion, completionsAt } from './completion'
import { DateMenu } from './date-menu'
import { withToken } from './insertion'
import { withExtension, withoutExtension } from './kept-extension'
import type { EditorControls } from './template-editor'
import { TokenPicker } from './token-picker'
import { showSetting } from './token-settings'

const COMMON_TOKENS = { Name: '{name}', Folder: '{parent}', Counter: '{n pad=3}' }

let loadedEditor: typeof import('./template-editor') | undefined

/** Not `lazy`, since React holds back what follows a wait for up to 300 ms, and the first keys would be lost. */
function useEditorCode(): typeof loadedEditor {
  const [code, setCode] = useState(loadedEditor)
  useEffect(() => {
    import('./template-editor').then(
      (loaded) => {
        loadedEditor = loaded
        setCode(loaded)
      },
      (error) => showError(messageOf(error)),
    )
  }, [])
  return code
}

interface TemplateFieldProps {
  label: string
  template: string
  syntax: Syntax
  target: Target
  /** The rule's place in the stack. */
  place: number
  /** Where the mistake is, from 1. */
  wrongPosition: number | undefined
  onChange(text: string): void
}

/** A template, with buttons that add its tokens, and completion for those who type them. */
export function TemplateField({
  label,
  template,
  syntax,
  target,
  place,
  wrongPosition,
  onChange,
}: TemplateFieldProps): ReactNode {
  const editor = useRef<EditorControls>(null)
  const TemplateEditor = useEditorCode()?.TemplateEditor
  const listId = useId()
  const showsCodes = useCodes((state) => state.showsCodes)
  const [completions, setCompletions] = useState<Completion[]>([])
  const [chosen, choose] = useState(0)
  const isInWords = syntax === 'namesake' && !showsCodes
  const value = isInWords ? withoutExtension(template, target) : template

  function change(text: string): void {
    onChange(isInWords ? withExtension(text, template, target) : text)
  }

  function put({ text, caret }: Pick<Completion, 'text' | 'caret'>): void {
    flushSync(() => change(text))
    setCompletions([])
    editor.current?.focusAt(caret)
  }

  function insert(token: string): void {
    const { from = value.length, to = from } = editor.current?.selection() ?? {}
    put(withToken(value, from, to, token))
  }

  function type(text: string, caret: number): void {
    const found = syntax === 'namesake' ? completionsAt(text, caret) : []
    // Whoever types a token wants to see what they type.
    if (found.length > 0) useCodes.setState({ showsCodes: true })
    change(text)
    setCompletions(found)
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

  const attributes = {
    'aria-label': label,
    'aria-multiline': 'false',
    'aria-autocomplete': 'list',
    'aria-invalid': String(wrongPosition !== undefined),
    ...(completions.length > 0 && { 'aria-controls': listId, 'aria-activedescendant': `${listId}-${chosen}` }),
  }
  return (
    <>
      <div className="field template">
        <span aria-hidden>{label}</span>
        {/* biome-ignore lint/a11y/noStaticElementInteractions: it hands the focus and the keys on to the editor inside */}
        <div
          className="template-field"
          data-first
          tabIndex={-1}
          onFocus={(event) => event.target === event.currentTarget && editor.current?.focusAt(value.length)}
          onKeyDownCapture={steer}
          onBlur={() => setCompletions([])}
        >
          {TemplateEditor && (
            <TemplateEditor
              ref={editor}
              value={value}
              syntax={syntax}
              showsCodes={showsCodes}
              wrongPosition={wrongPosition}
              attributes={attributes}
              onType={type}
              onPick={(start, token) => showSetting(token.closest('.fields'), start)}
            />
          )}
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
        {syntax === 'namesake' && (
          <CheckField
            label="Show codes"
            value={showsCodes}
            onChange={(isShown) => useCodes.setState({ showsCodes: isShown })}
          />
        )}
      </div>
      {syntax === 'namesake' && (
        <div className="tokens">
          {Object.entries(COMMON_TOKENS).map(([name, token]) => (
            <Button key={name} look="small" onClick={() => insert(token)}>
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
