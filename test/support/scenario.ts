import fc from 'fast-check'
import type { Entry } from '../../src/shared/base/entry'
import { nameOf, parentOf, relativePath } from '../../src/shared/base/paths'
import type { Mode, Policy } from '../../src/shared/base/settings'
import { complete } from '../../src/shared/base/work'
import { settleConflicts } from '../../src/shared/preview/conflicts'
import type { Preview } from '../../src/shared/preview/preview'
import type { WantedName } from '../../src/shared/preview/wanted-name'
import { ModelDisk } from './model-disk'
import type { Tree } from './tree'

// Few names, so that swaps, cycles, case-only changes and conflicts come up all the time.
const name = fc.constantFrom('a', 'b', 'c', 'A')
const path = fc.array(name, { minLength: 1, maxLength: 3 }).map((parts) => parts.join('/'))

const wanted = fc.oneof(
  { weight: 2, arbitrary: fc.constant(undefined) },
  { weight: 8, arbitrary: fc.record({ base: fc.constant('own'), path: name }) },
  { weight: 2, arbitrary: fc.record({ base: fc.constant('own'), path }) },
  { weight: 2, arbitrary: fc.record({ base: fc.constant('/one'), path }) },
  { weight: 1, arbitrary: fc.record({ base: fc.constant('/two'), path }) },
  { weight: 1, arbitrary: fc.record({ base: fc.nat(), path: name }) },
)

const anyBatches = fc.record({
  traits: fc.record({ ignoresCase: fc.boolean(), movesByLink: fc.boolean(), lacksFileIds: fc.boolean() }),
  paths: fc.array(fc.tuple(path, fc.constantFrom('', '', '', '/')), { minLength: 2, maxLength: 9, size: 'max' }),
  wantedNames: fc.array(wanted, { minLength: 12, maxLength: 12 }),
  mode: fc.constantFrom<Mode>('rename', 'rename', 'rename', 'rename', 'rename', 'copy', 'symlink', 'hardlink'),
  onConflict: fc.constantFrom<Policy>('skip', 'suffix'),
})

// Files that are renamed within several folders, which the engine shares out among threads.
export const batchesInLanes: typeof anyBatches = fc
  .tuple(anyBatches, fc.array(name, { minLength: 9, maxLength: 9 }))
  .map(([batch, names]) => ({
    ...batch,
    mode: 'rename',
    paths: ['a', 'b', 'c'].flatMap((folder) => ['a', 'b', 'c'].map((file): [string, ''] => [`${folder}/${file}`, ''])),
    wantedNames: [0, 3, 6].flatMap((start) => [
      undefined,
      ...names.slice(start, start + 3).map((path) => ({ base: 'own' as const, path })),
    ]),
  }))

export const scenarios = fc.oneof({ weight: 5, arbitrary: anyBatches }, { weight: 1, arbitrary: batchesInLanes })

export type Scenario = typeof scenarios extends fc.Arbitrary<infer Value> ? Value : never

function treeOf({ paths, traits }: Scenario) {
  const tree: Tree = {}
  const key = (text: string) => (traits.ignoresCase ? text.toLowerCase() : text).replace(/\/$/, '')
  for (const [relative, ending] of paths) {
    const parts = relative.split('/')
    const steps = parts.map(
      (_, index) => `/one/${parts.slice(0, index + 1).join('/')}${index < parts.length - 1 ? '/' : ending}`,
    )
    const clashes = steps.some((step) => Object.keys(tree).some((other) => other !== step && key(other) === key(step)))
    if (!clashes) for (const step of steps) tree[step] = step.endsWith('/') ? '' : `content of ${step}`
  }
  return tree
}

/** The tree that a preview promises, worked out from its rows alone. */
function promisedTree(before: Tree, preview: Preview, mode: Mode) {
  const rows = preview.entries.map((entry, index) => ({ ...preview.row(index), isFolder: entry.kind === 'folder' }))
  const changed = rows.filter(({ status }) => status === 'changed')
  const tree: Tree = mode === 'rename' ? { '/one/': '', '/two/': '' } : { ...before }
  function put(to: string, from: string, isFolder: boolean, content = before[from]) {
    tree[isFolder ? `${to}/` : to] = isFolder ? '' : content
    for (let folder = parentOf(to); folder !== '/'; folder = parentOf(folder)) tree[`${folder}/`] = ''
  }
  const contentsOf = (folder: string) => rows.filter(({ from }) => parentOf(from) === folder)
  function carry(row: (typeof rows)[number], to: string) {
    put(to, row.from, row.isFolder)
    for (const inner of contentsOf(row.from)) {
      const goesItsOwnWay = inner.status === 'changed' && (mode === 'rename' || inner.to.startsWith(`${to}/`))
      if (!goesItsOwnWay) carry(inner, `${to}/${nameOf(inner.from)}`)
    }
  }
  if (mode === 'rename') for (const row of contentsOf('/one')) if (row.status !== 'changed') carry(row, row.from)
  for (const row of changed) {
    if (mode === 'symlink') put(row.to, row.from, false, `-> ${relativePath(parentOf(row.to), row.from)}`)
    else carry(row, row.to)
  }
  return tree
}

/** A scenario's disk, the preview of its wanted names, and the trees before and after. */
export function stage(scenario: Scenario) {
  const start = treeOf(scenario)
  const freshDisk = () => new ModelDisk(scenario.traits, start)
  const disk = freshDisk()
  const reached = (folder: string) => ({ path: folder, shown: `${folder}/` })
  const entries = Object.keys(start).map((key): Entry => {
    const own = key.replace(/\/$/, '')
    return {
      folder: { ...reached(parentOf(own)), root: reached('/one'), relative: '' },
      name: nameOf(own),
      kind: own === key ? 'file' : 'folder',
    }
  })
  const wantedNames = entries.map((entry, index): WantedName | undefined => {
    const wanted = scenario.wantedNames[index]
    if (!wanted) return undefined
    const base =
      typeof wanted.base === 'number'
        ? entries[wanted.base % entries.length].folder
        : wanted.base === 'own'
          ? entry.folder
          : reached(wanted.base)
    return base.path === entry.folder.path && wanted.path === entry.name
      ? undefined
      : { base, path: wanted.path, endingLength: 0 }
  })
  const doing = { mode: scenario.mode, onConflict: scenario.onConflict, portable: false }
  const view = { contents: (folder: string) => disk.contents(folder), linkedFolder: () => undefined }
  const preview = complete(settleConflicts({ entries, wantedNames, doing, view }))
  const before = disk.tree()
  const isRunnable = !preview.isBlocked && preview.counts.changed > 0
  return {
    freshDisk,
    preview,
    before,
    isRunnable,
    after: isRunnable ? promisedTree(before, preview, scenario.mode) : before,
  }
}
