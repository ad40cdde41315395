import { standardKeymap } from '@codemirror/commands'
import { Compartment, EditorState, Transaction } from '@codemirror/state'
import { EditorView, keymap } from '@codemirror/view'
import {
  type MouseEvent,
  type ReactNode,
  type Ref,
  useEffectEvent,
  useImperativeHandle,
  useLayoutEffect,
  useRef,
} from 'react'
import { type Marking, tokenMarks } from './token-marks'

export interface EditorControls {
  selection(): { from: number; to: number }
  /** Takes the focus, with the caret at a place. */
  focusAt(caret: number): void
}

interface TemplateEditorProps extends Marking {
  ref: Ref<EditorControls>
  value: string
  /** For the element that has the focus. */
  attributes: Record<string, string>
  onType(text: string, caret: number): void
  /** A token in words was clicked. */
  onPick(start: number, token: Element): void
}

const looks = new Compartment()
const ONE_LINE = [
  EditorView.clipboardInputFilter.of((text) => text.replace(/[\r\n]+$/, '').replace(/[\r\n]+/g, ' ')),
  EditorState.transactionFilter.of((change) => (change.newDoc.lines > change.startState.doc.lines ? [] : change)),
]

/** A text field in which a token can stand as a few words. What is copied from it is the template as it is written. */
export function TemplateEditor({ ref, value, attributes, onType, onPick, ...marking }: TemplateEditorProps): ReactNode {
  const box = useRef<HTMLDivElement>(null)
  const editor = useRef<EditorView>(undefined)
  const report = useEffectEvent(({ doc, selection }: EditorState) => onType(doc.toString(), selection.main.head))

  useLayoutEffect(() => {
    const view = new EditorView({
      parent: box.current ?? undefined,
      extensions: [
        ONE_LINE,
        keymap.of(standardKeymap),
        EditorView.lineWrapping,
        // Dropped files are for the list. The editor would read their text into the field.
        EditorView.domEventHandlers({ drop: ({ dataTransfer }) => Boolean(dataTransfer?.files.length) }),
        looks.of([]),
        EditorView.updateListener.of(({ transactions, state }) => {
          if (transactions.some((own) => own.docChanged && !own.annotation(Transaction.remote))) report(state)
        }),
      ],
    })
    editor.current = view
    return () => view.destroy()
  }, [])

  useLayoutEffect(() => {
    const { state, dispatch } = editor.current ?? {}
    if (!state || !dispatch) return
    const [shown, text] = [state.doc.toString(), state.toText(value).toString()]
    // An extension that comes into view must not move the caret.
    const from = shown && text.startsWith(shown) ? shown.length : 0
    dispatch({
      changes: { from, to: shown.length, insert: text.slice(from) },
      selection: from === 0 ? { anchor: text.length } : undefined,
      effects: looks.reconfigure([tokenMarks(marking), EditorView.contentAttributes.of(attributes)]),
      annotations: Transaction.remote.of(true),
    })
  })

  // The field around it may have been given the focus while this code was loading.
  useLayoutEffect(() => {
    if (box.current?.parentElement === document.activeElement) editor.current?.focus()
  }, [])

  useImperativeHandle(ref, () => ({
    selection: () => editor.current?.state.selection.main ?? { from: 0, to: 0 },
    focusAt(caret) {
      editor.current?.dispatch({ selection: { anchor: Math.min(caret, editor.current.state.doc.length) } })
      editor.current?.focus()
    },
  }))

  function pick({ target }: MouseEvent): void {
    if (editor.current && target instanceof Element && target.matches('.in-words'))
      onPick(editor.current.posAtDOM(target), target)
  }

  // biome-ignore lint/a11y: the click is a shortcut to a field that the keyboard reaches with Tab
  return <div ref={box} onClick={pick} />
}
