import * as z from 'zod/mini'
import { isPlain } from '../names/characters'
import { escapePattern, readyRegExp } from '../names/pattern'
import { commonFields, flag, text } from '../rule-parts/fields'
import { matchFields, replaceMatches } from '../rule-parts/matches'
import type { CompiledRule, Text } from '../rule-parts/row'
import { editTarget } from '../rule-parts/target'

export const schema = z.strictObject({
  type: z.literal('replace'),
  ...commonFields,
  find: text,
  ...matchFields,
  wildcards: z._default(flag, false),
})

function withWildcards(find: string): string {
  return find.replace(/\*+|\?|[^*?]+/g, (piece, start: number) => {
    if (piece === '?') return String.raw`\P{M}\p{M}*`
    if (!piece.startsWith('*')) return escapePattern(piece)
    return start + piece.length === find.length ? '.*' : '.*?'
  })
}

export function compile(rule: z.output<typeof schema>): CompiledRule {
  if (rule.find === '') return { apply: (row) => row.name }
  // Plain text needs no pattern, which would take several times as long.
  if (!rule.wildcards && !rule.ignoreCase && rule.occurrence === 'all' && isPlain(rule.find)) {
    const literal = rule.with.replaceAll('$', '$$$$')
    const replaceAll = (source: string): string => source.replaceAll(rule.find, literal)
    return { apply: (row) => editTarget(row, rule.target, replaceAll) }
  }
  const find = rule.wildcards ? withWildcards(rule.find) : escapePattern(rule.find)
  // A greedy lead finds the very last place, also where occurrences overlap: the last `--` of `a---b`.
  const isLast = rule.occurrence === 'last'
  const pattern = readyRegExp(isLast ? `^(.*)${find}` : find, rule.ignoreCase ? 'gsui' : 'gsu')
  const edit = (source: string): Text =>
    replaceMatches(source, pattern, rule.occurrence, (match) => (match[1] ?? '') + rule.with)
  return { needs: { guard: rule.wildcards }, apply: (row) => editTarget(row, rule.target, edit) }
}
