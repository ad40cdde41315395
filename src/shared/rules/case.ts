import * as z from 'zod/mini'
import { CASE_MODES, caseChanger, withMinorWordsLower } from '../names/case'
import { choice, commonFields, flag, locale } from '../rule-parts/fields'
import type { CompiledRule } from '../rule-parts/row'
import { editTarget } from '../rule-parts/target'

export const schema = z.strictObject({
  type: z.literal('case'),
  ...commonFields,
  mode: choice(CASE_MODES),
  locale: z.optional(locale),
  keepCapitals: z._default(flag, false),
  minor: z._default(flag, false),
})

export function compile(rule: z.output<typeof schema>): CompiledRule {
  const plain = caseChanger(rule.mode, rule.locale)
  const keeping = rule.keepCapitals ? caseChanger(rule.mode, rule.locale, true) : undefined
  function change(text: string): string {
    const changed = keeping && /\p{Ll}/u.test(text) ? keeping(text) : plain(text)
    return rule.minor && rule.mode === 'title' ? withMinorWordsLower(changed) : changed
  }
  return { apply: (row) => editTarget(row, rule.target, change) }
}
