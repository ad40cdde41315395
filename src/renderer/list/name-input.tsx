import { type KeyboardEvent, type MouseEvent, type ReactNode, useEffect, useLayoutEffect, useRef } from 'react'
import type { EntryLine } from '../../shared/api/views'
import { splitName } from '../../shared/names/name'
import { printable } from '../../shared/names/printable'
import { refOf, selectNothing } from '../connection/cursor-store'
import { cancelTyping, type Draft, finishTyping, nameIn, useTyping } from '../connection/typing-store'
import { call } from '../connection/workspace'
import { showRemark } from '../notices/notice-store'
import { fitField, useFitting } from './growing-field'
import { typeNext } from './row-actions'

const LEAVING_KEYS = ['Escape', 'Enter', 'Tab', 'ArrowDown', 'ArrowUp']

/** Gives the learner a head start. Whatever is wrong with the name is told once it is finished. */
function expectName(list: number, entry: number, name?: string): void {
  call('expectName', { list, entry, name }).catch(() => undefined)
}

function draftOf({ key }: EntryLine): Draft | undefined {
  const { draft } = useTyping.getState()
  return draft?.line.key === key || draft?.formerKey === key ? draft : undefined
}

/** The field wraps, but a name has no lines: a cell that is copied from a spreadsheet ends in a line break. */
function inOneLine(text: string): string {
  return text.replace(/[\r\n]/g, '')
}

function stopAfterJump({ name }: EntryLine): void {
  selectNothing()
  const message = `Another program renamed this file to ${name}, so its row has moved and the typing ends here.`
  showRemark({ tone: 'warning', message })
}

export function NameInput({ line }: { line: EntryLine }): ReactNode {
  const input = useRef<HTMLTextAreaElement>(null)
  const wasPressed = useRef(false)
  const shown = line.offered ?? (line.newName || line.name)
  // With the drawing, not after it. The offer from the name before may come while this one is open, and untouched.
  // biome-ignore lint/correctness/useExhaustiveDependencies: the line is another object at each refresh
  useLayoutEffect(() => {
    const [field, draft] = [input.current, draftOf(line)]
    if (!field) return
    if (draft?.isTouched) {
      if (field.value === draft.text) return
      // The row has been out of view, or its file has been renamed.
      field.value = draft.text
      if (draft.caret) field.setSelectionRange(...draft.caret)
      return
    }
    const adds = line.status === 'unchanged' ? 1 + (line.companions ?? 0) : 0
    useTyping.setState({
      draft: { line: refOf(line), first: shown, text: shown, isOffer: line.offered !== undefined, adds },
    })
    field.value = inOneLine(shown)
    fitField(field)
    field.setSelectionRange(0, splitName(field.value, line.kind === 'folder').stem.length)
  }, [shown])
  useLayoutEffect(() => input.current?.focus(), [])
  useFitting(input)

  const { list, entry } = line
  useEffect(() => expectName(list, entry), [list, entry])

  function note({ value: text, selectionStart, selectionEnd }: HTMLTextAreaElement, isInput = false): void {
    const draft = draftOf(line)
    if (!draft) return
    useTyping.setState({
      draft: {
        ...draft,
        isTouched: draft.isTouched || isInput,
        text: text === inOneLine(draft.first) ? draft.first : text,
        caret: [selectionStart, selectionEnd],
      },
    })
  }

  function change(field: HTMLTextAreaElement): void {
    const { value, selectionEnd } = field
    if (value !== inOneLine(value)) {
      const caret = inOneLine(value.slice(0, selectionEnd)).length
      field.value = inOneLine(value)
      field.setSelectionRange(caret, caret)
    }
    fitField(field)
    note(field, true)
    const draft = draftOf(line)
    if (draft) expectName(list, entry, nameIn(draft))
  }

  function leave(event: KeyboardEvent<HTMLTextAreaElement>): void {
    const { key, shiftKey, ctrlKey, metaKey, currentTarget, nativeEvent } = event
    if (nativeEvent.isComposing || ctrlKey || metaKey || !LEAVING_KEYS.includes(key)) return
    if (shiftKey && key.startsWith('Arrow')) return
    event.preventDefault()
    note(currentTarget)
    const { hasJumped } = useTyping.getState()
    if (key === 'Escape') cancelTyping()
    else finishTyping(key === 'Enter' && line.offered !== undefined)
    currentTarget.closest<HTMLElement>('[role=grid]')?.focus()
    if (key === 'Escape') return
    if (hasJumped) stopAfterJump(line)
    else typeNext(shiftKey || key === 'ArrowUp' ? -1 : 1)
  }

  // If the first click of a double click has opened the field, the second must not change what is selected.
  function press(event: MouseEvent): void {
    if (event.detail > 1 && !wasPressed.current) event.preventDefault()
    wasPressed.current = true
  }

  return (
    <textarea
      ref={input}
      rows={1}
      aria-multiline={false}
      aria-label={`New name for ${printable(line.name)}`}
      onInput={({ currentTarget }) => change(currentTarget)}
      // A look at another program leaves the field open.
      onBlur={() => document.activeElement !== input.current && draftOf(line) && finishTyping()}
      onKeyDown={leave}
      onMouseDown={press}
      spellCheck={false}
    />
  )
}
