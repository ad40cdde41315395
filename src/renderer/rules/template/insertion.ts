import type { Completion } from './completion'

const ENDS_IN_WORD = /[\p{L}\p{N}})\]]$/u
const STARTS_WITH_WORD = /^[\p{L}\p{N}{([]/u

/** A template with a token in place of a selection, separated from its neighbours as the other tokens are. */
export function withToken(text: string, start: number, end: number, token: string): Pick<Completion, 'text' | 'caret'> {
  // Folders go in front of the name, wherever the caret is.
  if (token.endsWith('/')) {
    const folders = text.replace(/\{[^{}]*\}/g, (inner) => '-'.repeat(inner.length)).lastIndexOf('/') + 1
    return { text: text.slice(0, folders) + token + text.slice(folders), caret: text.length + token.length }
  }
  const [before, after] = [text.slice(0, start), text.slice(end)]
  const separator = token === '{ext}' ? '.' : (/\}( - |[ _-])\{/.exec(text)?.[1] ?? ' ')
  const head = before + (ENDS_IN_WORD.test(before) ? separator : '') + token
  return { text: head + (STARTS_WITH_WORD.test(after) ? separator : '') + after, caret: head.length }
}
