import { create } from 'zustand'
import type { LineRef } from '../../shared/api/edits'
import { splitName } from '../../shared/names/name'
import { edit } from './setup-store'

/** A name that is being typed. It belongs to its file, wherever that row goes meanwhile. */
export interface Draft {
  line: LineRef
  /** What the field started with. */
  first: string
  text: string
  /** Whether that was only an offer, which is not yet the file's new name. */
  isOffer: boolean
  /** Whether the user has typed in it, even if that left the text as it was. */
  isTouched?: boolean
  /** What is selected in it, for when its row is drawn anew. */
  caret?: [start: number, end: number]
  /** The key that its row had before another program renamed the file. */
  formerKey?: string
  /** How many more files would be renamed with it. */
  adds: number
}

interface TypingState {
  /** The line under the cursor has, or is about to get, a field. */
  isTyping: boolean
  draft?: Draft
  /** Typing has come from the line before, and passes on if this one takes no name. */
  isPassing?: boolean
  /** Another program has renamed the file, which took its row elsewhere. The row below is not the one that was next. */
  hasJumped?: boolean
  /** Whether typing last went on downwards or upwards. */
  direction: 1 | -1
}

export const useTyping = create<TypingState>(() => ({ isTyping: false, direction: 1 }))

function isDoubled(name: string): boolean {
  const { stem, extension } = splitName(name)
  return extension !== '' && stem.toLowerCase().endsWith(`.${extension.toLowerCase()}`)
}

/** The field keeps the extension out of the selection, so a whole name that is typed or pasted ends in two. */
export function nameIn({ text, first }: Draft): string {
  return isDoubled(text) && !isDoubled(first) ? splitName(text).stem : text
}

export function isChanged(draft: Draft | undefined): draft is Draft {
  return draft !== undefined && (nameIn(draft) !== draft.first || (draft.isOffer && draft.isTouched === true))
}

export function cancelTyping(): void {
  useTyping.setState({ isTyping: false, draft: undefined, hasJumped: false })
}

/** Closes the field, and takes what was typed in it. With `isConfirmed`, also a name that was only offered there. */
export function finishTyping(isConfirmed = false): void {
  const { draft } = useTyping.getState()
  cancelTyping()
  const isTaken = isConfirmed || isChanged(draft)
  if (draft && isTaken) edit({ type: 'typeName', line: draft.line, name: nameIn(draft) || null })
}
