import type { Entry, Listed } from '../base/entry'
import type { Choosing } from '../base/settings'
import { type Guard, inSlices, type Work } from '../base/work'
import { toNfc } from '../names/characters'
import { globMatcher } from '../names/glob'
import { splitName } from '../names/name'
import { compilePattern } from '../names/pattern'

type Test = (entry: Listed) => boolean

const NO_EXTENSION = '-?'

function extensionTest(skipExtensions: readonly string[]): Test {
  const skipped = new Set(
    skipExtensions.map((text) => (text === NO_EXTENSION ? '' : text.replace(/^\*?\./, '').toLowerCase())),
  )
  return ({ name, kind }) => {
    if (kind === 'folder') return true
    const extension = splitName(name).extension.toLowerCase()
    // Skipping `gz` skips `tar.gz` too.
    return !skipped.has(extension) && !skipped.has(extension.slice(extension.indexOf('.') + 1))
  }
}

/** Compiles the filters on names. The result keeps the entries that pass them all. */
export function nameFilter(choosing: Choosing, guard: Guard): (entries: Entry[]) => Work<Entry[]> {
  const included = globMatcher(choosing.include)
  const excluded = globMatcher(choosing.exclude)
  const patterns = choosing.match.map((pattern) => compilePattern(pattern))
  const tests: Test[] = []
  if (choosing.include.length > 0) tests.push(({ name }) => included(name))
  if (choosing.exclude.length > 0) tests.push(({ name }) => !excluded(name))
  if (patterns.length > 0) tests.push(({ name }) => patterns.some((pattern) => pattern.test(toNfc(name))))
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

/** Whether an entry is not excluded by name. A companion comes along unless it is. */
export function exclusionTest({ exclude, skipExtensions }: Choosing): (entry: Listed) => boolean {
  const isExcluded = globMatcher(exclude)
  const hasWantedExtension = extensionTest(skipExtensions)
  return (entry) => !isExcluded(entry.name) && hasWantedExtension(entry)
}
