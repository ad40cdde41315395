import * as z from 'zod/mini'
import { isPlain } from '../names/characters'
import { escapePattern } from '../names/pattern'
import { commonFields, text } from '../rule-parts/fields'
import { matchFields, replaceMatches } from '../rule-parts/matches'
import type { CompiledRule, Text } from '../rule-parts/row'
import { editTarget } from '../rule-parts/target'

export const schema = z.strictObject({ type: z.literal('replace'), ...commonFields, find: text, ...matchFields })

export function compile(rule: z.output<typeof schema>): CompiledRule {
  if (rule.find === '') return { apply: (row) => row.name }
  // Plain text needs no pattern, which would take several times as long.
  if (!rule.ignoreCase && rule.occurrence === 'all' && isPlain(rule.find)) {
    const literal = rule.with.replaceAll('$', '$$$$')
    const replaceAll = (source: string): string => source.replaceAll(rule.find, literal)
    return { apply: (row) => editTarget(row, rule.target, replaceAll) }
  }
  const find = escapePattern(rule.find)
  // A greedy lead finds the very last place, also where occurrences overlap: the last `--` of `a---b`.
  const isLast = rule.occurrence === 'last'
  const pattern = new RegExp(isLast ? `^(.*)${find}` : find, rule.ignoreCase ? 'gsui' : 'gsu')
  const edit = (source: string): Text =>
    replaceMatches(source, pattern, rule.occurrence, (match) => (match[1] ?? '') + rule.with)
  return { apply: (row) => editTarget(row, rule.target, edit) }
}
