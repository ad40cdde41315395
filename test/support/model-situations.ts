import fc from 'fast-check'
import { expect } from 'vitest'
import type { Outcome } from '../../src/shared/api/batch'
import { isWithin, nameOf } from '../../src/shared/base/paths'
import type { ModelDisk } from './model-disk'
import { type Act, attempt, callsOf, legsOf, stateOf } from './model-runs'
import { type Scenario, scenarios } from './scenario'
import type { Tree } from './tree'

export const isHidden = (path: string) => path.includes('.namesake-')
export const filesOf = (tree: Tree) => Object.keys(tree).filter((path) => !path.endsWith('/'))
export const pathsHolding = (tree: Tree, content: string) => Object.keys(tree).filter((path) => tree[path] === content)

// Moves to the other volume are where the engine deletes, so they come up more often here.
export const acrossVolumes = scenarios.map(
  (scenario): Scenario => ({
    ...scenario,
    wantedNames: scenario.wantedNames.map((wanted) => wanted && { ...wanted, base: '/two' }),
  }),
)

export const situations = fc.record({
  scenario: fc.oneof(scenarios, acrossVolumes),
  which: fc.nat(2),
  moment: fc.option(fc.nat(), { freq: 3, nil: undefined }),
  settlement: fc.constantFrom('finish' as const, 'rollback' as const),
  partial: fc.boolean(),
})
export type Situation = typeof situations extends fc.Arbitrary<infer Value> ? Value : never

/** A disk after a crash with its recovery, or one after a batch with its undo or redo. */
export function prepare(
  { scenario, which, moment, settlement, partial }: Situation,
  watch?: (disk: ModelDisk) => void,
) {
  const leg = legsOf(scenario)[moment === undefined ? 1 + (which % 2) : which]
  const disk = leg.ready(watch)
  if (moment === undefined) {
    const act: Act = (engine) => engine.reverse(which % 2 ? 'redo' : 'undo', undefined, { partial })
    return { leg, disk, act, end: leg.goal }
  }
  attempt(disk, leg.act, { at: moment % callsOf(leg.ready(), leg.act), kind: 'crash' })
  fc.pre(stateOf(disk) === 'interrupted')
  const act: Act = (engine) => engine.recover(settlement, undefined, { partial })
  return { leg, disk, act, end: settlement === 'finish' ? leg.goal : leg.start }
}

/** A file that the batch does not know may go along with its folder. Any other move of it must be told of. */
export function expectStrangersLeftAlone(found: Tree, now: Tree, { warnings = [] }: Outcome) {
  const hasFolders = Object.keys(found).some((path) => /^\/\w+\/.+\/$/.test(path))
  for (const [path, content] of Object.entries(found).filter(([, content]) => content.startsWith('stranger'))) {
    const paths = pathsHolding(now, content)
    const isCarried = hasFolders && paths.some((other) => nameOf(other) === nameOf(path))
    // A warning about one of the stored files is about the whole batch.
    const isToldOf = warnings.some(
      ({ path }) => isWithin('/home', path) || paths.some((other) => isWithin(path, other)),
    )
    expect(now[path] === content || isCarried || isToldOf, `${path} moved to ${paths}`).toBe(true)
  }
}
