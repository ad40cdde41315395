import { at, range } from '../base/collections'
import { pathOf } from '../base/entry'
import { joinPath, nameOf, parentOf } from '../base/paths'
import { each, type Guard, inSlices, type Work } from '../base/work'
import { loadTransliteration } from '../names/ascii'
import { toNfc } from '../names/characters'
import type { DiskView } from '../preview/contents'
import type { Preview } from '../preview/preview'
import type { Convention } from './convention'

export interface Verdicts {
  passed: number
  /** The problem of each path that has one, by its place in the list. */
  problems: Map<number, string>
  /** The places of the required and the ignored files. */
  unchecked: Set<number>
  /** The required files that are absent, each with a path that lies beside it. */
  missing: { beside: number; name: string }[]
}

/** Checks absolute paths of files. `exists` tells whether a required file is there, listed or not. */
export function* checkNames(
  paths: readonly string[],
  convention: Convention,
  exists: (path: string) => boolean,
  guard: Guard,
): Work<Verdicts> {
  const { valid, known, required, isIgnored } = convention
  const verdicts: Verdicts = { passed: 0, problems: new Map(), unchecked: new Set(), missing: [] }
  const folders = new Map<string, number>()
  if (valid.some(({ folderOf }) => folderOf)) yield* loadTransliteration()

  function check(index: number): void {
    const path = at(paths, index)
    const name = toNfc(nameOf(path))
    if (required.includes(name) || isIgnored(name)) return void verdicts.unchecked.add(index)
    const folder = parentOf(path)
    const fits = valid.flatMap(({ pattern, folderOf }) => {
      const match = pattern.exec(name)
      return match ? [!folderOf || `/${toNfc(folder)}`.endsWith(`/${folderOf(match)}`)] : []
    })
    if (fits.length > 0) folders.set(folder, index)
    if (fits.includes(true)) verdicts.passed++
    else
      verdicts.problems.set(
        index,
        fits.length > 0
          ? 'wrong folder'
          : (known.find(({ pattern }) => pattern.test(name))?.problem ?? 'malformed name'),
      )
  }

  yield* inSlices(paths.length, (start, end) => guard(() => range(start, end).forEach(check)))
  for (const [folder, beside] of folders) {
    for (const name of required) if (!exists(joinPath(folder, name))) verdicts.missing.push({ beside, name })
  }
  return verdicts
}

/** Checks the names that a preview would leave on disk. The problems are by row. */
export function* checkPreview(
  preview: Preview,
  convention: Convention,
  view: DiskView,
  guard: Guard,
): Work<Verdicts & { absent: string[] }> {
  const rows = range(0, preview.entries.length).filter((row) => at(preview.entries, row).kind !== 'folder')
  const paths: string[] = []
  const vacated = new Set<string>()
  yield* each(rows, (row) => {
    const own = pathOf(at(preview.entries, row))
    const moves = preview.status(row) !== 'skipped'
    paths.push(moves ? preview.finalPath(row) : own)
    if (moves && preview.mode === 'rename') vacated.add(own)
  })
  const arriving = new Set(paths.map(toNfc))
  const exists = (path: string): boolean => arriving.has(toNfc(path)) || (isOnDisk(view, path) && !vacated.has(path))
  const verdicts = yield* checkNames(paths, convention, exists, guard)
  return {
    ...verdicts,
    problems: new Map([...verdicts.problems].map(([index, problem]) => [at(rows, index), problem])),
    absent: verdicts.missing.map(({ beside, name }) => preview.row(at(rows, beside)).to.replace(/[^/]*$/, () => name)),
  }
}

export function isOnDisk(view: DiskView, path: string): boolean {
  const contents = view.contents(parentOf(path))
  return !('problem' in contents) && [nameOf(path), nameOf(path).normalize('NFD')].some((name) => contents.find(name))
}
