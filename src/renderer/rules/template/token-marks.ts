import type { Extension, Range } from '@codemirror/state'
import { Decoration, type DecorationSet, EditorView, WidgetType } from '@codemirror/view'
import type { Syntax } from '../../../shared/template/dialects/syntaxes'
import { tokenInWords } from '../../../shared/template/in-words'
import { findTokens } from './token-spans'

export interface Marking {
  syntax: Syntax
  showsCodes: boolean
  /** Where the mistake is, from 1. */
  wrongPosition: number | undefined
}

const CODE = Decoration.mark({ tagName: 'mark' })
const WRONG = Decoration.mark({ tagName: 'mark', class: 'wrong' })

class Words extends WidgetType {
  constructor(private readonly words: string) {
    super()
  }

  override eq(other: Words): boolean {
    return other.words === this.words
  }

  override ignoreEvent(): boolean {
    return false
  }

  toDOM(): HTMLElement {
    return Object.assign(document.createElement('mark'), { className: 'in-words', textContent: this.words })
  }
}

function marksOf(text: string, { syntax, showsCodes, wrongPosition = 0 }: Marking): DecorationSet {
  const wrongAt = wrongPosition - 1
  const marks: Range<Decoration>[] = findTokens(text, syntax).map(({ start, end, token }) => {
    if (start <= wrongAt && wrongAt < end) return WRONG.range(start, end)
    const words = !showsCodes && token && tokenInWords(token)
    return (words ? Decoration.replace({ widget: new Words(words) }) : CODE).range(start, end)
  })
  if (text[wrongAt] && !marks.some(({ value }) => value === WRONG)) marks.push(WRONG.range(wrongAt, wrongAt + 1))
  return Decoration.set(marks, true)
}

/** Shows each token in words, or marks its code. The caret passes over one in words, and a key deletes it whole. */
export function tokenMarks(marking: Marking): Extension {
  return [
    EditorView.decorations.compute(['doc'], ({ doc }) => marksOf(doc.toString(), marking)),
    EditorView.atomicRanges.of(({ state }) =>
      marksOf(state.doc.toString(), marking).update({ filter: (_start, _end, { spec }) => 'widget' in spec }),
    ),
  ]
}
