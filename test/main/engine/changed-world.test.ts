// The files or the volumes change between a crash and its recovery, or between a batch and its undo or redo.
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { below, nameOf, parentOf } from '../../../src/shared/base/paths'
import type { ModelDisk } from '../../support/model-disk'
import { attempt, expectAt, type Leg, legsOf, RUNS, SEED } from '../../support/model-runs'
import {
  expectStrangersLeftAlone,
  filesOf,
  isHidden,
  pathsHolding,
  prepare,
  situations,
} from '../../support/model-situations'
import { type Scenario, scenarios } from '../../support/scenario'

const edits = fc.array(
  fc.record({
    kind: fc.constantFrom('replace', 'delete', 'reuse a name', 'swap', 'wipe and reuse'),
    one: fc.nat(),
    other: fc.nat(),
  }),
  { minLength: 1, maxLength: 3 },
)
type Edit = (typeof edits extends fc.Arbitrary<infer Value> ? Value : never)[number]

function edit(disk: ModelDisk, { start, goal }: Leg, { kind, one, other }: Edit, turn: number) {
  const files = filesOf(disk.tree()).filter((path) => !isHidden(nameOf(path)))
  const isFree = (path: string) => !disk.facts(path) && disk.facts(parentOf(path))?.kind === 'folder'
  const free = filesOf({ ...start.tree, ...goal.tree }).filter(isFree)
  const [first, second] = [one, other].map((pick) => files[pick % files.length])
  if (kind === 'reuse a name' && free.length > 0) disk.put(free[one % free.length], `stranger ${turn}`)
  if (kind === 'replace' && first) disk.put(first, `stranger ${turn}`)
  if (kind === 'delete' && first) disk.removeFile(first)
  if (kind === 'swap' && first && first.split('/')[1] === second.split('/')[1]) disk.swap(first, second)
  if (kind === 'wipe and reuse')
    for (const [index, path] of files.entries())
      if (path.startsWith('/one/')) disk.put(path, `stranger ${turn}.${index}`)
}

it('files that were replaced, deleted, swapped or added cost no content, and no stranger moves unannounced', () => {
  const property = fc.property(situations, edits, (situation, changes) => {
    const { leg, disk, act } = prepare(situation)
    for (const [turn, change] of changes.entries()) edit(disk, leg, change, turn)
    const found = disk.tree()
    const outcome = attempt(disk, act)
    const now = disk.tree()
    const contents = Object.values(found).filter((content) => /^(content of|stranger)/.test(content))
    expect(Object.values(now)).toEqual(expect.arrayContaining(contents))
    expectStrangersLeftAlone(found, now, outcome)
    if (outcome.result === 'done') expect(Object.keys(now).filter(isHidden)).toEqual([])
  })
  fc.assert(property, { seed: SEED, numRuns: RUNS * 25 })
})

it('two renamed files that were swapped never get each other’s names', () => {
  const property = fc.property(scenarios, fc.nat(), fc.nat(), fc.boolean(), (scenario, one, other, partial) => {
    const { ready, start, goal } = legsOf({ ...scenario, mode: 'rename' })[1]
    const oldPathOf = (path: string) => pathsHolding(goal.tree, start.tree[path])[0]
    const renamed = filesOf(start.tree).filter(
      (path) => path.startsWith('/one/') && nameOf(oldPathOf(path)) !== nameOf(path),
    )
    const [first, second] = [one, other].map((pick) => renamed[pick % renamed.length])
    fc.pre(first !== second)
    const disk = ready()
    disk.swap(first, second)
    const outcome = attempt(disk, (engine) => engine.reverse('undo', undefined, { partial }))
    expect(outcome.problems.map(({ path }) => path)).toEqual(expect.arrayContaining([first, second]))
    expect(pathsHolding(disk.tree(), start.tree[second]).map(nameOf)).toEqual([nameOf(first)])
  })
  // Two folders have changed places, and the outer one cannot go back into the inner one, which has to stay.
  const turnedInsideOut: Scenario = {
    traits: { ignoresCase: false, movesByLink: false, lacksFileIds: false },
    paths: [
      ['b/a/a', ''],
      ['a', ''],
    ],
    wantedNames: [
      { base: 'own', path: 'a/a' },
      { base: '/one', path: 'a' },
      { base: '/one', path: 'a' },
      { base: 'own', path: 'b' },
    ],
    mode: 'rename',
    onConflict: 'suffix',
  }
  fc.assert(property, { seed: SEED, numRuns: RUNS * 3, examples: [[turnedInsideOut, 1, 0, false]] })
})

it('nothing moves while a volume is absent or another, and all goes through once it is back', () => {
  const leaves = fc.constantFrom('mount point' as const, 'another volume' as const)
  const property = fc.property(situations, fc.constantFrom('one', 'two'), leaves, (situation, name, left) => {
    const { leg, disk, act, end } = prepare(situation)
    fc.pre(Object.keys({ ...leg.start.tree, ...leg.goal.tree }).some((path) => below(`/${name}`, path)))
    const plugIn = disk.unplug(name, left)
    const found = disk.tree()
    const outcome = attempt(disk, act)
    expect(disk.tree()).toEqual(found)
    expect(outcome).toMatchObject({ result: 'refused', message: expect.stringContaining(`the drive at /${name}`) })
    plugIn()
    expect(attempt(disk, act)).toMatchObject({ result: 'done', problems: [], warnings: [] })
    expectAt(disk, end)
  })
  fc.assert(property, { seed: SEED, numRuns: RUNS * 10 })
})
