import * as z from 'zod/mini'
import { toAscii } from '../names/ascii'
import { choice, commonFields, flag } from '../rule-parts/fields'
import type { CompiledRule } from '../rule-parts/row'
import { editTarget } from '../rule-parts/target'

export const schema = z.strictObject({
  type: z.literal('clean'),
  ...commonFields,
  ascii: z._default(flag, false),
  portable: z._default(flag, false),
  spaces: z._default(flag, false),
  unicode: z.optional(choice(['NFC', 'NFD'])),
})

export function compile({ ascii, portable, spaces, unicode, target }: z.output<typeof schema>): CompiledRule {
  // A slash here is one that the user typed, and stays.
  function clean(source: string): string {
    let text = ascii ? toAscii(source) : source
    if (spaces)
      text = text
        .replace(/\s+/g, ' ')
        .replace(/ ?\/ ?/g, '/')
        .trim()
    return portable ? text.replace(/[^\w+./-]/g, '') : text
  }
  return {
    needs: ascii ? { transliteration: true } : undefined,
    apply(row) {
      const name = editTarget(row, target, clean)
      return unicode ? { ...name, form: unicode } : name
    },
  }
}
