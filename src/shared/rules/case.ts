import * as z from 'zod/mini'
import { CASE_MODES, caseChanger } from '../names/case'
import { choice, commonFields, text } from '../rule-parts/fields'
import type { CompiledRule } from '../rule-parts/row'
import { editTarget } from '../rule-parts/target'

function isLocale(tag: string): boolean {
  try {
    return Intl.getCanonicalLocales(tag).length === 1
  } catch {
    return false
  }
}

export const schema = z.strictObject({
  type: z.literal('case'),
  ...commonFields,
  mode: choice(CASE_MODES),
  locale: z.optional(text.check(z.refine(isLocale, 'must be a language tag such as tr or lt'))),
})

export function compile({ mode, locale, target }: z.output<typeof schema>): CompiledRule {
  const change = caseChanger(mode, locale)
  return { apply: (row) => editTarget(row, target, change) }
}
