import type { Setup } from '../../shared/api/setup'
import type { Suggestion } from '../../shared/api/views'
import { at, spread } from '../../shared/base/collections'
import type { Entry } from '../../shared/base/entry'
import { nameOf } from '../../shared/base/paths'
import type { Work } from '../../shared/base/work'
import { isOfKind } from '../../shared/names/file-types'
import { joinName, splitName } from '../../shared/names/name'
import { ideasFor } from '../../shared/presets/suggestions'
import { newStack } from '../pipeline/naming'
import { nameEntries } from '../pipeline/pipeline'
import { type Display, dateSourceOf } from './lines'

const SAMPLE_SIZE = 200
const MOST_SUGGESTIONS = 4

/** Entries from all along the list, each with its companions. */
function sampleOf(entries: readonly Entry[]): Entry[] {
  const picked = spread(entries.length, SAMPLE_SIZE).map((index) => at(entries, index))
  return [...new Set(picked.map((entry) => entry.main ?? entry))].flatMap((main) => [main, ...(main.companions ?? [])])
}

/** Tries each idea on a sample of the ticked files, after the rules that there are, and gives the first few that change a name. */
export function* suggestionsFor({ ticked }: Display, { cards, choosing, doing }: Setup): Work<Suggestion[]> {
  const { cache } = ticked.listing
  const { entries } = ticked.stack.context
  const sample = sampleOf(entries)
  const stack = newStack(sample, cache, { keepsCompanions: choosing.companions, doing })
  function* namesWith(rules: readonly unknown[]): Work<(string | undefined)[]> {
    yield* nameEntries(stack, [...cards, ...rules.map((rule) => ({ rule }))])
    yield* stack.fillAll()
    return sample.map((_, row) => {
      const name = stack.finalName(row)
      return name.problem ? undefined : (name.folder ?? '') + joinName(name)
    })
  }
  const present = yield* namesWith([])
  const ideas = ideasFor(
    present.flatMap((name) => (name === undefined ? [] : nameOf(name))),
    cards.length > 0,
  )
  const suggestions: Suggestion[] = []
  for (const idea of ideas) {
    const changes = (yield* namesWith(idea.rules)).flatMap((after, row) => {
      const before = present[row]
      return before === undefined || after === undefined || after === before
        ? []
        : [{ row, example: { before, after } }]
    })
    const { about } = idea
    const fitting = changes.filter(({ example }) => !about || isOfKind(splitName(example.before).extension, [about]))
    // Downloads and scans have only the date modified, which is no reason to treat them as photos.
    const example = fitting.find(({ row }) => dateSourceOf(stack, row) !== 'modified')?.example
    const count = Math.round((changes.length * entries.length) / sample.length)
    if (example) suggestions.push({ ...idea, example, count, isEstimate: sample.length < entries.length })
    if (suggestions.length === MOST_SUGGESTIONS) break
  }
  return suggestions
}
