import * as z from 'zod/mini'
import { awaited, type Work } from '../base/work'
import { toAscii, withGermanSpelling, withoutAccents } from '../names/ascii'
import { toNfc } from '../names/characters'
import { withNarrowLetters, withPlainDigits } from '../names/digits'
import { ungarbled } from '../names/garbled'
import { FORBIDDEN_ON_WINDOWS } from '../names/volume'
import { choice, commonFields, flag, locale, text } from '../rule-parts/fields'
import type { CompiledRule, RuleTools } from '../rule-parts/row'
import { editTarget } from '../rule-parts/target'

export const schema = z.strictObject({
  type: z.literal('clean'),
  ...commonFields,
  decode: z._default(flag, false),
  encoding: z._default(text, 'windows-1252'),
  digits: z._default(flag, false),
  locale: z.optional(locale),
  accents: z._default(flag, false),
  ascii: z._default(flag, false),
  forbidden: z.optional(text),
  portable: z._default(flag, false),
  spaces: z._default(flag, false),
  unicode: z.optional(choice(['NFC', 'NFD'])),
})

const HAN = /\p{Script=Han}/u

function readAsChinese(name: string): string | undefined {
  return HAN.test(name)
    ? `Characters such as those in ${name} are spelled in A to Z as Chinese. If they are Japanese, the spelling is wrong, so check the new names`
    : undefined
}

export function compile(rule: z.output<typeof schema>): CompiledRule {
  const { accents, ascii, digits, forbidden, portable, spaces, unicode, target } = rule
  const language = rule.locale?.toLowerCase().split('-')[0]
  let decode = (text: string): string => text

  function* load({ byteReader }: RuleTools): Work {
    const readBytes = byteReader(rule.encoding)
    const { decodeHTMLStrict } = yield* awaited(import('entities/decode'))
    decode = (source) => toNfc(ungarbled(source, decodeHTMLStrict, readBytes))
  }

  // A slash here is one that the user typed, and stays.
  function clean(source: string): string {
    let text = decode(source)
    if (digits) text = withNarrowLetters(withPlainDigits(text))
    if (language === 'de' && (accents || ascii)) text = withGermanSpelling(text)
    if (accents) text = withoutAccents(text)
    if (ascii) text = toAscii(text)
    if (forbidden !== undefined) text = text.replace(FORBIDDEN_ON_WINDOWS, () => forbidden)
    if (spaces)
      text = text
        .replace(/\s+/g, ' ')
        .replace(/ ?\/ ?/g, '/')
        .trim()
    return portable ? text.replace(/[^\w+./-]/g, '') : text
  }
  return {
    needs: ascii ? { transliteration: true } : undefined,
    load: rule.decode ? load : undefined,
    warningFor: ascii && language !== 'zh' ? readAsChinese : undefined,
    apply(row) {
      const name = editTarget(row, target, clean)
      return unicode ? { ...name, form: unicode } : name
    },
  }
}
