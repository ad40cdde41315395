import type { Syntax } from '../../../shared/template/dialects/syntaxes'
import { parseToken } from '../../../shared/template/in-words'
import type { Token } from '../../../shared/template/parse'
import { quotedValue } from '../../../shared/template/quoting'

// Each finds the tokens of a syntax in its one group.
const TOKEN_MARKS: Record<Syntax, RegExp> = {
  namesake: /\{\{|\}\}|(\{(?:"[^"]*"|[^{}"]|\{[^{}]*\})*\})/g,
  renameit: /(\$\{[^}]*\})/g,
  molt: /(\$\w+(?::[^$]*)?\$)/g,
  rene: /(<:.*?:>)/g,
  numbfile: /(\^+)/g,
}

export interface TokenSpan {
  start: number
  end: number
  /** Absent in another tool's syntax, and if it cannot be read. */
  token: Token | undefined
}

/** Where a template has its tokens, even while another part of it has a mistake. */
export function findTokens(text: string, syntax: Syntax): TokenSpan[] {
  return [...text.matchAll(TOKEN_MARKS[syntax])]
    .filter((match) => match[1])
    .map(({ 0: source, index }) => ({
      start: index,
      end: index + source.length,
      token: syntax === 'namesake' ? parseToken(source) : undefined,
    }))
}

/** Writes a token. An option without a value is left out. */
export function writeToken(name: string, options: Record<string, string | undefined>): string {
  const quote = (value: string): string => (/[\s|{}"']/.test(value) ? quotedValue(value) : value)
  const pairs = Object.entries(options).flatMap(([option, value]) => (value ? `${option}=${quote(value)}` : []))
  return `{${[name, ...pairs].join(' ')}}`
}
