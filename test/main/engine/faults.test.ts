import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { Engine } from '../../../src/main/engine/engine'
import type { Outcome } from '../../../src/shared/batch'
import { Cancelled, ExpectedError } from '../../../src/shared/errors'
import { complete, type Work } from '../../../src/shared/work'
import { Crash, type Fault, type ModelDisk } from '../../support/model-disk'
import { batchesInLanes, type Scenario, scenarios, stage } from '../../support/scenario'
import type { Tree } from '../../support/tree'

const SEED = Number(process.env.NAMESAKE_TEST_SEED ?? 20260712)
const RUNS = Number(process.env.NAMESAKE_TEST_RUNS ?? 60)

type Act = (engine: Engine) => Work<Outcome>
type Sabotage = (disk: ModelDisk) => void

function locked(disk: ModelDisk, act: Act) {
  const engine = new Engine(disk, disk.store)
  return engine.exclusively(0, () => act(engine))
}

/** Runs one action under a fault. Undefined if it died or gave up with an error. */
function attempt(disk: ModelDisk, act: Act, fault?: Fault) {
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

function callsOf(disk: ModelDisk, act: Act) {
  complete(locked(disk, act))
  return disk.calls
}

function expectNothingLost(disk: ModelDisk, contents: Tree) {
  expect(Object.values(disk.tree())).toEqual(expect.arrayContaining(Object.values(contents)))
}

const stateOf = (disk: ModelDisk) => new Engine(disk, disk.store).list().batches[0]?.state
const undo: Act = (engine) => engine.reverse('undo', undefined, false)
const redo: Act = (engine) => engine.reverse('redo', undefined, false)

/** The three actions of a scenario, each with a disk that is ready for it and the two ends that it may reach. */
function legsOf(scenario: Scenario, sabotage?: Sabotage) {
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
    function ready() {
      const disk = freshDisk()
      for (const earlier of acts.slice(0, index)) attempt(disk, earlier)
      sabotage?.(disk)
      return disk
    }
    return { act, ready, start: ends[index], goal: ends[index + 1], contents: before }
  })
}

type Leg = ReturnType<typeof legsOf>[number]

function expectAt(disk: ModelDisk, end: Leg['goal']) {
  expect({ tree: disk.tree(), state: stateOf(disk) }).toEqual(end)
}

function expectAtAnEnd(disk: ModelDisk, { start, goal }: Leg) {
  expectAt(disk, stateOf(disk) === goal.state ? goal : start)
}

/** After any fault the disk is at one end, or a recovery takes it to the end that is asked for. */
function settle(disk: ModelDisk, leg: Leg, settlement: 'finish' | 'rollback') {
  expectNothingLost(disk, leg.contents)
  if (stateOf(disk) !== 'interrupted') return expectAtAnEnd(disk, leg)
  expect(attempt(disk, undo)?.result).toBe('interrupted')
  expect(attempt(disk, (engine) => engine.recover(settlement, false))).toMatchObject({ result: 'done', problems: [] })
  expectAt(disk, settlement === 'finish' ? leg.goal : leg.start)
}

function faultAtEveryStep(kind: Fault['kind'], sabotage?: Sabotage) {
  return fc.property(scenarios, fc.nat(2), (scenario, which) => {
    const leg = legsOf(scenario, sabotage)[which]
    // One past the last call, for a power cut right after success.
    for (let at = callsOf(leg.ready(), leg.act); at >= 0; at--) {
      for (const settlement of ['finish', 'rollback'] as const) {
        const disk = leg.ready()
        const outcome = attempt(disk, leg.act, { at, kind })
        if (outcome?.result === 'done') expectAt(disk, leg.goal)
        if (outcome?.result === 'rolled-back') expectAt(disk, leg.start)
        if (outcome?.result === 'interrupted') expect(stateOf(disk)).toBe('interrupted')
        settle(disk, leg, settlement)
      }
    }
  })
}

describe('random batches on a model disk', () => {
  it('give the tree that the preview promised, which undo takes back and redo brings again', () => {
    const property = fc.property(scenarios, (scenario) => {
      for (const leg of legsOf(scenario)) {
        const disk = leg.ready()
        expect(attempt(disk, leg.act)).toMatchObject({ result: 'done', problems: [] })
        expectAt(disk, leg.goal)
      }
    })
    fc.assert(property, { seed: SEED, numRuns: RUNS * 15 })
  })

  it.each(['crash', 'power cut', 'error', 'outage'] as const)('lose nothing at any step: %s', (kind) => {
    fc.assert(faultAtEveryStep(kind), { seed: SEED + kind.length, numRuns: RUNS })
  })

  it('include some that run on several threads', () => {
    const started = fc
      .sample(batchesInLanes, { seed: SEED, numRuns: 10 })
      .map(stage)
      .filter(({ isRunnable }) => isRunnable)
      .map(({ freshDisk, preview }) => {
        const disk = freshDisk()
        complete(locked(disk, (engine) => engine.apply(preview.change())))
        return disk.threadsStarted
      })
    expect(started).toContain(2)
  })

  it('lose nothing when the recovery is cut short too, at any of its steps', () => {
    const kind = fc.constantFrom<Fault['kind']>('crash', 'power cut', 'error')
    const settlement = fc.constantFrom('finish' as const, 'rollback' as const)
    const property = fc.property(
      scenarios,
      fc.nat(2),
      fc.nat(),
      kind,
      settlement,
      settlement,
      (scenario, which, moment, second, tried, final) => {
        const leg = legsOf(scenario)[which]
        const first: Fault = { at: moment % callsOf(leg.ready(), leg.act), kind: 'crash' }
        function crashed() {
          const disk = leg.ready()
          attempt(disk, leg.act, first)
          return disk
        }
        const recover: Act = (engine) => engine.recover(tried, false)
        for (let at = callsOf(crashed(), recover); at >= 0; at--) {
          const disk = crashed()
          attempt(disk, recover, { at, kind: second })
          settle(disk, leg, final)
        }
      },
    )
    // The crash leaves an unlink unsynced in a folder that holds nothing of the batch any more.
    const emptiesItsFolder: Scenario = {
      traits: { ignoresCase: false, movesByLink: true },
      paths: [['b/a/a', '']],
      wishes: [undefined, { base: 'own', path: 'A' }, { base: 'own', path: 'b/a/a' }],
      mode: 'rename',
      onConflict: 'skip',
    }
    const examples = [0, 1, 2, 3, 4, 5, 6].map((moment) => [
      emptiesItsFolder,
      1,
      moment,
      'power cut',
      'finish',
      'finish',
    ])
    fc.assert(property, { seed: SEED, numRuns: RUNS * 2, examples })
  })

  it('roll back when cancelled at any pause, or else complete', () => {
    const property = fc.property(scenarios, fc.nat(2), (scenario, which) => {
      const leg = legsOf(scenario)[which]
      const pauses = [...locked(leg.ready(), leg.act)].length
      for (let pause = 1; pause <= pauses; pause++) {
        const disk = leg.ready()
        const work = locked(disk, leg.act)
        for (let turn = 0; turn < pause; turn++) work.next()
        let outcome: Outcome | undefined
        try {
          const step = work.throw(new Cancelled())
          outcome = step.done ? step.value : complete(work)
        } catch (error) {
          expect(error).toBeInstanceOf(Cancelled)
        }
        expectAt(disk, outcome?.result === 'done' ? leg.goal : leg.start)
      }
    })
    fc.assert(property, { seed: SEED, numRuns: RUNS / 2 })
  })
})

describe('the same check catches an engine that', () => {
  const sabotages: [string, Fault['kind'], Sabotage][] = [
    ['does not record the end of phase one', 'crash', (disk) => Object.assign(disk.store, { append() {} })],
    ['does not sync folders', 'power cut', (disk) => Object.assign(disk, { syncFolder() {} })],
  ]
  it.each(sabotages)('%s', (_, kind, sabotage) => {
    const { failed, errorInstance } = fc.check(faultAtEveryStep(kind, sabotage), {
      seed: SEED,
      numRuns: 200,
      endOnFailure: true,
    })
    expect(failed).toBe(true)
    expect(errorInstance).toMatchObject({ name: 'AssertionError' })
  })
})
