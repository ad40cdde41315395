import { FILTER_CATALOG, TOKEN_CATALOG } from '../../../shared/template/catalog'

export interface Completion {
  label: string
  words: string
  /** The whole template with the completion in it, and where the caret then stands. */
  text: string
  caret: number
}

const TOKENS_BY_WORDS = Object.values(TOKEN_CATALOG).flatMap((topic) => Object.entries(topic))

/** What could stand at the caret: a token after `{`, a filter after `|`. */
export function completionsAt(text: string, caret: number): Completion[] {
  const before = text.slice(0, caret)
  const [, opening, inside = '', bar, typed = ''] = /(\{+)(?:([^{}]*)(\|\s*))?([a-z]*)$/.exec(before) ?? []
  // A doubled brace is a plain one.
  if (!opening || opening.length % 2 === 0 || /^[a-z]/.test(text.slice(caret))) return []
  const rest = text.slice(caret)
  const isClosed = /^[^{]*\}/.test(rest)
  const choices =
    bar && inside
      ? Object.entries(FILTER_CATALOG)
      : TOKENS_BY_WORDS.map(([words, token]) => [token.slice(1, -1), words] as const)
  return choices
    .filter(([label]) => label.startsWith(typed) && !(isClosed && label.split(' ')[0] === typed))
    .sort(([a], [b]) => Number(b.split(' ')[0] === typed) - Number(a.split(' ')[0] === typed))
    .map(([label, words]) => {
      const head = before.slice(0, caret - typed.length) + label + (isClosed ? '' : '}')
      return { label, words, text: head + rest, caret: head.length }
    })
}
