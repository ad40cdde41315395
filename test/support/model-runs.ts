import fc from 'fast-check'
import { expect } from 'vitest'
import { Engine } from '../../src/main/engine/engine'
import type { Outcome } from '../../src/shared/api/batch'
import { ExpectedError } from '../../src/shared/base/errors'
import { complete, type Work } from '../../src/shared/base/work'
import { Crash, type Fault, type ModelDisk } from './model-disk'
import { type Scenario, stage } from './scenario'
import type { Tree } from './tree'

export const SEED = Number(process.env.NAMESAKE_TEST_SEED ?? 20260712)
export const RUNS = Number(process.env.NAMESAKE_TEST_RUNS ?? 60)

export type Act = (engine: Engine) => Work<Outcome>
export type Sabotage = (disk: ModelDisk) => void

export function locked(disk: ModelDisk, act: Act) {
  const engine = new Engine(disk, disk.store)
  return engine.exclusively(0, () => act(engine))
}

/** Runs one action under a fault. Undefined if it died or gave up with an error. */
export function attempt(disk: ModelDisk, act: Act, fault?: Fault) {
  disk.fault = fault
  try {
    return complete(locked(disk, act))
  } catch (error) {
    if (fault && (error instanceof Crash || error instanceof ExpectedError)) return undefined
    throw error
  } finally {
    disk.restart()
  }
}

export function callsOf(disk: ModelDisk, act: Act) {
  complete(locked(disk, act))
  return disk.calls
}

export function expectNothingLost(disk: ModelDisk, contents: Tree) {
  expect(Object.values(disk.tree())).toEqual(expect.arrayContaining(Object.values(contents)))
}

export const stateOf = (disk: ModelDisk) => new Engine(disk, disk.store).list().batches[0]?.state
export const undo: Act = (engine) => engine.reverse('undo', undefined)
const redo: Act = (engine) => engine.reverse('redo', undefined)

/** The three actions of a scenario, each with a disk that is ready for it and the two ends that it may reach. */
export function legsOf(scenario: Scenario, sabotage?: Sabotage) {
  const { freshDisk, preview, before, after, isRunnable } = stage(scenario)
  fc.pre(isRunnable)
  const acts: Act[] = [(engine) => engine.apply(preview.change()), undo, redo]
  const ends = [
    { tree: before, state: undefined },
    { tree: after, state: 'done' },
    { tree: before, state: 'undone' },
    { tree: after, state: 'done' },
  ]
  return acts.map((act, index) => {
    /** `watch` sees the disk before each of the actions up to this one. */
    function ready(watch?: (disk: ModelDisk) => void) {
      const disk = freshDisk()
      for (const earlier of acts.slice(0, index)) {
        watch?.(disk)
        attempt(disk, earlier)
      }
      watch?.(disk)
      sabotage?.(disk)
      return disk
    }
    return { act, ready, start: ends[index], goal: ends[index + 1], contents: before }
  })
}

export type Leg = ReturnType<typeof legsOf>[number]

export function expectAt(disk: ModelDisk, end: Leg['goal']) {
  expect({ tree: disk.tree(), state: stateOf(disk) }).toEqual(end)
}
