import { Braces } from 'lucide-react'
import { type ReactNode, useRef } from 'react'
import { flushSync } from 'react-dom'
import { Button } from '../controls/button'
import { Field } from '../controls/fields'
import { Menu, MenuItem } from '../controls/menu'

const COMMON_TOKENS = { Name: '{name}', Folder: '{parent}', Counter: '{n pad=3}', Date: '{modified}' }
const MORE_TOKENS = {
  Extension: '{ext}',
  'Name on disk': '{original}',
  'Name in lower case': '{name | lower}',
  'Folder above': '{parent up=2}',
  'Added folder': '{root}',
  'Counter in each folder': '{n pad=3 reset=folder}',
  'Time modified': '{modified format=%H%M%S}',
  'Date created': '{created}',
  Today: '{now}',
}

const PIECE = /(\{\{|\}\}|\{[^{}]*\})/

function highlighted(text: string): ReactNode {
  // biome-ignore lint/suspicious/noArrayIndexKey: the pieces have no identity but their order
  return text.split(PIECE).map((piece, index) => (/^\{[^{]*\}$/.test(piece) ? <mark key={index}>{piece}</mark> : piece))
}

/** A template's text, with its tokens marked and buttons that insert them. The marks lie behind a plain input. */
export function TemplateField({
  label,
  value,
  onChange,
}: {
  label: string
  value: string
  onChange(text: string): void
}): ReactNode {
  const input = useRef<HTMLInputElement>(null)
  const marks = useRef<HTMLDivElement>(null)
  function followScroll(): void {
    if (marks.current && input.current) marks.current.scrollLeft = input.current.scrollLeft
  }
  function insert(token: string): void {
    const field = input.current
    if (!field) return
    const start = field.selectionStart ?? value.length
    flushSync(() => onChange(value.slice(0, start) + token + value.slice(field.selectionEnd ?? start)))
    field.focus()
    field.setSelectionRange(start + token.length, start + token.length)
  }
  return (
    <>
      <Field label={label}>
        {(id) => (
          <div className="template-field">
            <div ref={marks} aria-hidden>
              {highlighted(value)}
            </div>
            <input
              ref={input}
              id={id}
              type="text"
              value={value}
              onChange={(event) => onChange(event.target.value)}
              onScroll={followScroll}
              onSelect={followScroll}
              spellCheck={false}
              autoComplete="off"
            />
          </div>
        )}
      </Field>
      <div className="tokens">
        {Object.entries(COMMON_TOKENS).map(([name, token]) => (
          <Button key={name} look="small" title={`Insert ${token}`} onClick={() => insert(token)}>
            {name}
          </Button>
        ))}
        <Menu yieldsFocus trigger={<Button look="small">More…</Button>}>
          {Object.entries(MORE_TOKENS).map(([name, token]) => (
            <MenuItem key={name} icon={Braces} label={name} hint={token} onSelect={() => insert(token)} />
          ))}
        </Menu>
      </div>
    </>
  )
}
