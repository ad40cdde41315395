import { inGroups } from '../base/collections'
import type { Entry, Folder, Listed } from '../base/entry'
import type { Choosing } from '../base/settings'
import { type Guard, inSlices, SLICE, type Work } from '../base/work'
import { toNfc } from '../names/characters'
import { globMatcher } from '../names/glob'
import { canHaveExtension, splitName } from '../names/name'
import { compilePattern } from '../names/pattern'

type Test = (entry: Entry) => boolean

const NO_EXTENSION = '-?'

function extensionTest(skipExtensions: readonly string[]): (entry: Listed) => boolean {
  const skipped = new Set(
    skipExtensions.map((text) => (text === NO_EXTENSION ? '' : text.replace(/^\*?\./, '').toLowerCase())),
  )
  return (entry) => {
    if (!canHaveExtension(entry)) return true
    const extension = splitName(entry.name).extension.toLowerCase()
    // Skipping `gz` skips `tar.gz` too.
    return !skipped.has(extension) && !skipped.has(extension.slice(extension.indexOf('.') + 1))
  }
}

/** Compiles the filters on names. The result keeps the entries that pass them all. */
export function nameFilter(choosing: Choosing, guard: Guard): (entries: Entry[]) => Work<Entry[]> {
  const included = globMatcher(choosing.include)
  const excluded = globMatcher(choosing.exclude)
  const patterns = choosing.match.map((pattern) => compilePattern(pattern))
  const pathPatterns = (choosing.matchPath ?? []).map((pattern) => compilePattern(pattern))
  const tests: Test[] = []
  if (choosing.include.length > 0) tests.push(({ name, folder }) => included(name, folder.relative))
  if (choosing.exclude.length > 0) tests.push(({ name, folder }) => !excluded(name, folder.relative))
  if (patterns.length > 0) tests.push(({ name }) => patterns.some((pattern) => pattern.test(toNfc(name))))
  if (pathPatterns.length > 0)
    tests.push(({ name, folder }) => pathPatterns.some((pattern) => pattern.test(toNfc(folder.relative + name))))
  if (choosing.skipExtensions.length > 0) tests.push(extensionTest(choosing.skipExtensions))

  return function* (entries) {
    if (tests.length === 0) return entries
    const kept: Entry[] = []
    yield* inSlices(entries.length, (start, end) => {
      kept.push(...guard(() => entries.slice(start, end).filter((entry) => tests.every((test) => test(entry)))))
    })
    return kept
  }
}

/** Keeps the names of a folder that may come along as companions: all that are not excluded. */
export function companionFilter(
  { exclude, skipExtensions, links }: Choosing,
  guard: Guard,
): (listing: readonly Listed[], folder: Folder) => readonly Listed[] {
  const isExcluded = globMatcher(exclude)
  const hasWantedExtension = extensionTest(skipExtensions)
  return (listing, { relative }) => {
    const isWanted = (listed: Listed): boolean =>
      !isExcluded(listed.name, relative) && hasWantedExtension(listed) && (listed.kind !== 'link' || links !== 'skip')
    if (exclude.length + skipExtensions.length === 0 && links !== 'skip') return listing
    return [...inGroups(listing, SLICE)].flatMap((some) => guard(() => some.filter(isWanted)))
  }
}
