import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import type { Outcome } from '../../../src/shared/api/batch'
import { Cancelled } from '../../../src/shared/base/errors'
import { complete } from '../../../src/shared/base/work'
import type { Fault, ModelDisk } from '../../support/model-disk'
import {
  type Act,
  attempt,
  callsOf,
  expectAt,
  expectNothingLost,
  type Leg,
  legsOf,
  locked,
  RUNS,
  type Sabotage,
  SEED,
  stateOf,
  undo,
} from '../../support/model-runs'
import { batchesInLanes, type Scenario, scenarios, stage } from '../../support/scenario'

function expectAtAnEnd(disk: ModelDisk, { start, goal }: Leg) {
  expectAt(disk, stateOf(disk) === goal.state ? goal : start)
}

/** After any fault the disk is at one end, or a recovery takes it to the end that is asked for. */
function settle(disk: ModelDisk, leg: Leg, settlement: 'finish' | 'rollback') {
  expectNothingLost(disk, leg.contents)
  if (stateOf(disk) !== 'interrupted') return expectAtAnEnd(disk, leg)
  expect(attempt(disk, undo)?.result).toBe('interrupted')
  expect(attempt(disk, (engine) => engine.recover(settlement, undefined))).toMatchObject({
    result: 'done',
    problems: [],
  })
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
        const recover: Act = (engine) => engine.recover(tried, undefined)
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
      wantedNames: [undefined, { base: 'own', path: 'A' }, { base: 'own', path: 'b/a/a' }],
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
