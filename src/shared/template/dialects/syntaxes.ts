import { type Part, parseTemplate } from '../parse'
import { parseMolt } from './molt'
import { parseNumbfile } from './numbfile'
import { parseRenameit } from './renameit'
import { parseRene } from './rene'

export const SYNTAXES = ['namesake', 'renameit', 'molt', 'rene', 'numbfile'] as const
export type Syntax = (typeof SYNTAXES)[number]

type Parser = (source: string, counting: { start?: number; step?: number }) => Part[]

const PARSERS: Record<Syntax, Parser> = {
  namesake: parseTemplate,
  renameit: parseRenameit,
  molt: parseMolt,
  rene: parseRene,
  numbfile: parseNumbfile,
}

const SIGNS: [Syntax, RegExp][] = [
  ['renameit', /\$\{(?:i|id|ext|tm)[;}]/],
  ['molt', /\$(?:NB|_:)[^$]*\$/],
  ['rene', /<:\s*\w+.*:>/],
  ['numbfile', /^[^{}^]*\^+[^{}^]*$/],
]

/** Every syntax parses to the same tree. */
export function parseIn(syntax: Syntax, source: string, counting: Parameters<Parser>[1] = {}): Part[] {
  return PARSERS[syntax](source, counting)
}

/** The other tool whose syntax a text seems to be in. */
export function recognizeSyntax(source: string): Syntax | undefined {
  return SIGNS.find(([, sign]) => sign.test(source))?.[0]
}
