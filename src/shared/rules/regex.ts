import * as z from 'zod/mini'
import { compilePattern } from '../names/pattern'
import { choice, commonFields, text } from '../rule-parts/fields'
import { matchFields, replaceMatches } from '../rule-parts/matches'
import type { CompiledRule } from '../rule-parts/row'
import { editTarget, readTarget } from '../rule-parts/target'
import { compileTemplate } from '../template/compile'
import { parseIn, SYNTAXES } from '../template/dialects/syntaxes'
import { groupsOf, withGroupReferences } from '../template/groups'

export const schema = z.strictObject({
  type: z.literal('regex'),
  ...commonFields,
  pattern: text,
  ...matchFields,
  syntax: z._default(choice(SYNTAXES), 'namesake'),
})

export function compile(rule: z.output<typeof schema>): CompiledRule {
  if (rule.pattern === '') return { apply: (row) => row.name }
  const pattern = compilePattern(rule.pattern, rule.ignoreCase ? 'gi' : 'g')
  const groups = groupsOf(pattern)
  const template = compileTemplate(withGroupReferences(parseIn(rule.syntax, rule.with), groups), groups)
  return {
    needs: { ...template.needs, guard: true },
    finds: (row) => readTarget(row, rule.target).search(pattern) >= 0,
    apply: (row) =>
      editTarget(row, rule.target, (source) =>
        replaceMatches(source, pattern, rule.occurrence, (match) => template.render(row, match)),
      ),
  }
}
