import {
  type KeyboardEvent,
  type MouseEvent,
  type ReactNode,
  useEffect,
  useLayoutEffect,
  useRef,
  useState,
} from 'react'
import type { EntryLine } from '../../shared/api/views'
import { splitName } from '../../shared/names/name'
import { printable } from '../../shared/names/printable'
import { useSelection } from '../connection/selection-store'
import { call, edit } from '../connection/workspace'
import { typeNext } from './row-actions'

/** The field keeps the extension out of the selection, so a whole name that is typed or pasted ends in two. */
function withOneExtension(typed: string, shown: string): string {
  const isDoubled = (name: string): boolean => {
    const { stem, extension } = splitName(name)
    return extension !== '' && stem.toLowerCase().endsWith(`.${extension.toLowerCase()}`)
  }
  return isDoubled(typed) && !isDoubled(shown) ? splitName(typed).stem : typed
}

/** Gives the learner a head start. Whatever is wrong with the name is told once it is finished. */
function expectName(list: number, entry: number, name?: string): void {
  call('expectName', { list, entry, name }).catch(() => undefined)
}

export function NameInput({ line }: { line: EntryLine }): ReactNode {
  const input = useRef<HTMLInputElement>(null)
  const isCancelled = useRef(false)
  const wasPressed = useRef(false)
  const shown = line.offered ?? (line.newName || line.name)
  const [first, setFirst] = useState(shown)
  // The offer from the name before may come while this one is open, and untouched.
  if (shown !== first && input.current?.value === first) setFirst(shown)
  // With the drawing, not after it: a field that is left in between would count as changed.
  useLayoutEffect(() => {
    if (input.current) input.current.value = first
    input.current?.setSelectionRange(0, splitName(first).stem.length)
  }, [first])
  useEffect(() => input.current?.focus(), [])

  const { list, entry } = line
  useEffect(() => expectName(list, entry), [list, entry])

  function finish(typed: string): void {
    const text = withOneExtension(typed, first)
    useSelection.setState({ isTyping: false })
    if (!isCancelled.current && text !== first) edit('typeName', { list, entry, name: text || null })
  }

  function leave(event: KeyboardEvent): void {
    const { key, shiftKey, currentTarget, nativeEvent } = event
    if (nativeEvent.isComposing || !['Escape', 'Enter', 'Tab'].includes(key)) return
    event.preventDefault()
    isCancelled.current = key === 'Escape'
    currentTarget.closest<HTMLElement>('[role=grid]')?.focus()
    if (key !== 'Escape') typeNext(shiftKey ? -1 : 1)
  }

  // If the first click of a double click has opened the field, the second must not change what is selected.
  function press(event: MouseEvent): void {
    if (event.detail > 1 && !wasPressed.current) event.preventDefault()
    wasPressed.current = true
  }

  return (
    <input
      ref={input}
      type="text"
      aria-label={`New name for ${printable(line.name)}`}
      onInput={({ currentTarget }) => expectName(list, entry, withOneExtension(currentTarget.value, first))}
      onBlur={(event) => finish(event.target.value)}
      onKeyDown={leave}
      onMouseDown={press}
      spellCheck={false}
    />
  )
}
