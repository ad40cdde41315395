import * as z from 'zod/mini'
import { caseChanger, withMinorWordsLower } from '../names/case'
import { findEpisode, showIn, titleIn } from '../names/episodes'
import { languageEnding } from '../names/subtitles'
import { commonFields, flag, text } from '../rule-parts/fields'
import type { CompiledRule } from '../rule-parts/row'
import { editTarget } from '../rule-parts/target'

export const schema = z.strictObject({
  type: z.literal('episode'),
  ...commonFields,
  show: z.optional(text),
  titles: z._default(flag, false),
  capitals: z.optional(flag),
  numberOnly: z._default(flag, false),
})

export function compile({ show, titles, capitals, numberOnly }: z.output<typeof schema>): CompiledRule {
  const toTitle = caseChanger('title')
  // Words with a capital of their own were written that way on purpose: `iZombie`, `CSI`.
  const capitalised = (words: string): string =>
    capitals && words === words.toLowerCase() ? withMinorWordsLower(toTitle(words)) : words
  function tidy(stem: string, extension: string): string {
    const folders = stem.slice(0, stem.lastIndexOf('/') + 1)
    const name = stem.slice(folders.length)
    const number = findEpisode(name)
    if (!number) return stem
    const [before, after] = [name.slice(0, number.start), name.slice(number.end)]
    if (numberOnly) return folders + before + number.text + after
    const language = languageEnding(after, extension)
    const title = titles ? titleIn(after.slice(0, after.length - language.length)) : ''
    return (
      folders +
      [show ?? capitalised(showIn(before)), number.text, capitalised(title)].filter(Boolean).join(' - ') +
      language
    )
  }
  // Always the stem: the extension would be dropped with the tags.
  return { apply: (row) => editTarget(row, 'stem', (stem) => tidy(stem, row.name.extension)) }
}
