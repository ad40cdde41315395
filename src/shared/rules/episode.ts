import * as z from 'zod/mini'
import type { Entry } from '../base/entry'
import { caseChanger, withMinorWordsLower } from '../names/case'
import { findEpisode, mayBeSize, showIn, titleIn } from '../names/episodes'
import { partsOnDisk } from '../names/name'
import { languageEnding } from '../names/subtitles'
import { commonFields, flag, text } from '../rule-parts/fields'
import type { CompiledRule, RuleRow } from '../rule-parts/row'
import { editTarget } from '../rule-parts/target'

export const schema = z.strictObject({
  type: z.literal('episode'),
  ...commonFields,
  show: z.optional(text),
  titles: z._default(flag, false),
  capitals: z.optional(flag),
  numberOnly: z._default(flag, false),
})

/** The shows of which a list has an episode beyond doubt, in lower case. */
function showsIn(entries: readonly Entry[]): Set<string> {
  const shows = new Set<string>()
  for (const entry of entries) {
    const { stem, extension } = partsOnDisk(entry)
    const number = findEpisode(stem)
    if (number && !mayBeSize(number, extension)) shows.add(showIn(stem.slice(0, number.start)).toLowerCase())
  }
  return shows
}

export function compile({ show, titles, capitals, numberOnly }: z.output<typeof schema>): CompiledRule {
  const toTitle = caseChanger('title')
  // Words with a capital of their own were written that way on purpose: `iZombie`, `CSI`.
  const capitalised = (words: string): string =>
    capitals && words === words.toLowerCase() ? withMinorWordsLower(toTitle(words)) : words
  // The list is gone through only once a number is in doubt.
  let shows: Set<string> | undefined
  function isShow(before: string, entries: readonly Entry[]): boolean {
    shows ??= showsIn(entries)
    return shows.has(showIn(before).toLowerCase())
  }
  function tidy(stem: string, { name: { extension }, entries }: RuleRow): string {
    const folders = stem.slice(0, stem.lastIndexOf('/') + 1)
    const name = stem.slice(folders.length)
    const number = findEpisode(name)
    if (!number) return stem
    const [before, after] = [name.slice(0, number.start), name.slice(number.end)]
    if (mayBeSize(number, extension) && !isShow(before, entries)) return stem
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
  return { apply: (row) => editTarget(row, 'stem', (stem) => tidy(stem, row)) }
}
