import { byteReader } from '../../src/main/disk/code-pages'
import { runWork } from '../../src/main/pipeline/run-work'
import type { Entry, Folder } from '../../src/shared/base/entry'
import { nameOf } from '../../src/shared/base/paths'
import { complete } from '../../src/shared/base/work'
import { loadTransliteration } from '../../src/shared/names/ascii'
import { joinName } from '../../src/shared/names/name'
import { RuleStack } from '../../src/shared/stack/stack'

await runWork(loadTransliteration())

const NOW = Date.UTC(2026, 6, 12, 9, 30)
export const MODIFIED = Date.UTC(2024, 2, 5, 23, 7, 8)

/** Entries below an added folder `/home/Trip`. A path that ends in a slash is a folder. */
export function entriesOf(paths: readonly string[]): Entry[] {
  const root = { path: '/home/Trip', shown: '' }
  const folders = new Map<string, Folder>()
  return paths.map((given) => {
    const path = given.replace(/\/$/, '')
    const relative = path.slice(0, path.lastIndexOf('/') + 1)
    if (!folders.has(relative))
      folders.set(relative, { path: `${root.path}/${relative}`.slice(0, -1), shown: relative, root, relative })
    return { folder: folders.get(relative), name: nameOf(path), kind: path === given ? 'file' : 'folder' }
  })
}

export function stackOf(paths: readonly string[], readStats = () => ({ size: 1, modified: MODIFIED })) {
  return new RuleStack({
    entries: entriesOf(paths),
    now: NOW,
    seed: '1',
    flagNote: (flag) => ` (${flag})`,
    byteReader,
    hasWindowsNames: () => false,
    readStats,
    guard: (run) => run(),
    keepsCompanions: false,
    namesBeside: () => [],
  })
}

export function runStack(stack: RuleStack, rules: readonly unknown[]) {
  stack.setRules(rules)
  complete(stack.prepare())
  complete(stack.fillAll())
  return stack.context.entries.map((_, index) => {
    const name = stack.names.at(index)
    return name.problem ? `! ${name.problem}` : (name.folder ?? '') + joinName(name)
  })
}

/** Like `renamed`, for rules that load something first. */
export async function renamedInTime(paths: readonly string[], ...rules: unknown[]) {
  const stack = stackOf(paths)
  stack.setRules(rules)
  await runWork(stack.prepare())
  return namesOf(stack, rules)
}

/** The names that rules give, or `! reason` for an invalid row. A mistake in a rule is thrown. */
export function renamed(paths: readonly string[], ...rules: unknown[]) {
  return namesOf(stackOf(paths), rules)
}

function namesOf(stack: RuleStack, rules: readonly unknown[]) {
  const names = runStack(stack, rules)
  const mistake = stack.stages.find(({ error }) => error)?.error
  if (mistake) throw mistake
  return names
}
