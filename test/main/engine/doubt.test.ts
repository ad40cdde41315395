// The evidence misleads: a backup is copied back, a stored file is damaged, a folder is renamed, or a file is written to.
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { Engine } from '../../../src/main/engine/engine'
import type { Outcome } from '../../../src/shared/api/batch'
import { ExpectedError } from '../../../src/shared/base/errors'
import { nameOf, parentOf } from '../../../src/shared/base/paths'
import { complete } from '../../../src/shared/base/work'
import type { ModelDisk } from '../../support/model-disk'
import { type Act, attempt, expectNothingLost, legsOf, locked, RUNS, SEED } from '../../support/model-runs'
import {
  acrossVolumes,
  expectStrangersLeftAlone,
  filesOf,
  isHidden,
  pathsHolding,
  prepare,
  situations,
} from '../../support/model-situations'
import { type Scenario, scenarios } from '../../support/scenario'

// Files and folders that trade names are the ones that a backup writes into, and that get temporary names.
const trading = fc
  .tuple(scenarios, fc.shuffledSubarray(['a', 'b', 'c'], { minLength: 3 }), fc.constantFrom('', '/a', 'in/'))
  .map(([scenario, names, shape]): Scenario => {
    const wanted = names.map((path) => ({ base: 'own' as const, path }))
    return {
      ...scenario,
      mode: 'rename',
      paths: ['a', 'b', 'c'].map((name) => [shape === 'in/' ? `a/${name}` : name + shape, '']) as Scenario['paths'],
      wantedNames:
        shape === 'in/' ? [undefined, ...wanted] : wanted.flatMap((own) => (shape ? [own, undefined] : [own])),
    } as Scenario
  })
const withTrades = fc.oneof(
  situations,
  fc.tuple(situations, trading).map(([situation, scenario]) => ({ ...situation, scenario })),
)
const crashes = fc.tuple(withTrades, fc.nat()).map(([situation, moment]) => ({ ...situation, moment }))

const DAMAGES = {
  emptied: () => '',
  'cut off': (text: string, place: number) => text.slice(0, place % text.length),
  garbled: (text: string, place: number) =>
    `${text.slice(0, place % text.length)}#${text.slice((place % text.length) + 1)}`,
  deleted: () => undefined,
}
const damages = fc.record({ kind: fc.constantFrom(...Object.keys(DAMAGES)), place: fc.nat() })

function damage(disk: ModelDisk, file: string, { kind, place }: { kind: string; place: number }) {
  const text = DAMAGES[kind](disk.files.get(file), place)
  if (text === undefined) disk.files.delete(file)
  else disk.files.set(file, text)
}

/** Undefined if it ends with a message for the user. */
function tryTo(disk: ModelDisk, act: Act) {
  try {
    return attempt(disk, act)
  } catch (error) {
    if (error instanceof ExpectedError) return undefined
    throw error
  }
}

function expectHiddenFilesOnRecord(disk: ModelDisk, mayMissCopies = false) {
  const { batches, damaged, abandoned } = new Engine(disk, disk.store).list()
  if (batches.some(({ state }) => state === 'interrupted')) return
  const listed = [...damaged, ...abandoned.flatMap(({ parked }) => parked)].map(({ path }) => nameOf(path))
  const tree = disk.tree()
  const isOnlyCopy = (path: string) => tree[path].startsWith('content') && pathsHolding(tree, tree[path]).length === 1
  const paths = Object.keys(tree).filter((path) => !mayMissCopies || isOnlyCopy(path))
  expect(listed).toEqual(expect.arrayContaining(paths.flatMap((path) => path.split('/').filter(isHidden))))
}

const abandon: Act = (engine) => engine.recover('abandon', undefined)
const clear: Act = (engine) => engine.clear('1')

it('after a backup is copied back, no file loses a right name or gets that of another', () => {
  const property = fc.property(withTrades, fc.nat(), (situation, pick) => {
    const backups: (() => void)[] = []
    // A file that is halfway through a move by link has two names, and the backup would write two files into it.
    const scenario = { ...situation.scenario, traits: { ...situation.scenario.traits, movesByLink: false } }
    const { leg, disk, act, end } = prepare({ ...situation, scenario }, (earlier) => backups.push(earlier.backUp()))
    backups[pick % backups.length]()
    const found = disk.tree()
    attempt(disk, act)
    const now = disk.tree()
    const changing = filesOf(end.tree).filter((path) => leg.start.tree[path] !== leg.goal.tree[path])
    for (const path of changing) if (found[path] === end.tree[path]) expect(now[path]).toBe(found[path])
    for (const path of filesOf(now).filter((own) => now[own].startsWith('content') && !/recovered/.test(own))) {
      const names = [found, leg.start.tree, leg.goal.tree].flatMap((tree) => pathsHolding(tree, now[path]).map(nameOf))
      expect(names).toContain(nameOf(path))
    }
  })
  fc.assert(property, { seed: SEED, numRuns: RUNS * 10 })
})

describe('whichever stored file is damaged', () => {
  it('nothing is lost, and no stranger moves unannounced', () => {
    const property = fc.property(withTrades, damages, fc.nat(), (situation, harm, pick) => {
      for (const file of prepare(situation).disk.files.keys()) {
        const { disk, act } = prepare(situation)
        damage(disk, file, harm)
        const files = filesOf(disk.tree()).filter((path) => !isHidden(path))
        if (files.length > 0) disk.put(files[pick % files.length], 'stranger')
        const found = disk.tree()
        const outcome = tryTo(disk, act)
        const contents = Object.values(found).filter((content) => /^(content of|stranger)/.test(content))
        expect(Object.values(disk.tree())).toEqual(expect.arrayContaining(contents))
        expectStrangersLeftAlone(found, disk.tree(), outcome ?? ({} as Outcome))
      }
    })
    fc.assert(property, { seed: SEED, numRuns: RUNS * 3 })
  })

  it('every hidden file stays on record', () => {
    const property = fc.property(crashes, damages, (situation, harm) => {
      for (const file of prepare(situation).disk.files.keys()) {
        const { disk, act } = prepare(situation)
        damage(disk, file, harm)
        for (const next of [act, abandon, clear]) {
          tryTo(disk, next)
          expectHiddenFilesOnRecord(disk)
        }
      }
    })
    fc.assert(property, { seed: SEED, numRuns: RUNS * 3 })
  })

  it('of a later batch that has nothing to do with it, a batch is undone', () => {
    const later: Act = (engine) => engine.apply({ mode: 'rename', count: 1, items: [{ from: '/two/x', to: '/two/y' }] })
    const property = fc.property(scenarios, damages, (scenario, harm) => {
      const { ready, goal } = legsOf(scenario)[1]
      for (const record of ['batch', 'items', 'fingerprints']) {
        const disk = ready()
        disk.put('/two/x', 'later')
        attempt(disk, later)
        damage(disk, `history/2.${record}.jsonl`, harm)
        expect(tryTo(disk, (engine) => engine.reverse('undo', '1'))).toMatchObject({ result: 'done', warnings: [] })
        expect(disk.tree()).toEqual({ ...goal.tree, '/two/y': 'later' })
      }
    })
    fc.assert(property, { seed: SEED, numRuns: RUNS })
  })
})

it('a hidden file whose folder was renamed stays on record through a recovery and a clearing', () => {
  const property = fc.property(crashes, fc.nat(), fc.boolean(), fc.boolean(), (situation, pick, isReused, givesUp) => {
    const { leg, disk, act } = prepare({ ...situation, partial: true })
    const folders = Object.keys(disk.tree())
      .filter(isHidden)
      .map((path) => parentOf(path.slice(0, path.indexOf('.namesake-') + 1)))
      .filter((folder) => parentOf(folder) !== '/')
    fc.pre(folders.length > 0)
    const folder = folders[pick % folders.length]
    disk.move(folder, `/${folder.split('/')[1]}/renamed`)
    // Without ids, two folders cannot be told apart.
    if (isReused && !disk.traits.lacksFileIds) disk.makeFolder(folder)
    for (const next of [givesUp ? abandon : act, abandon, clear]) {
      tryTo(disk, next)
      // Without ids, a copy that is not in a folder does not show whether that is the right folder.
      expectHiddenFilesOnRecord(disk, disk.traits.lacksFileIds)
    }
    expectNothingLost(disk, leg.contents)
  })
  fc.assert(property, { seed: SEED, numRuns: RUNS * 2, maxSkipsPerRun: 1000 })
})

it('a write to a file at any pause of a batch is kept, and leaves no file hidden', () => {
  const changes = fc.constantFrom(
    (content: string) => `${content}, and more`,
    () => 'written anew',
  )
  const batches = fc.oneof(scenarios, acrossVolumes, acrossVolumes)
  const property = fc.property(batches, fc.nat(2), fc.nat(), changes, (scenario, which, pick, change) => {
    const leg = legsOf(scenario)[which]
    const files = filesOf(leg.start.tree).filter((path) => leg.start.tree[path].startsWith('content'))
    fc.pre(files.length > 0)
    const path = files[pick % files.length]
    const pauses = [...locked(leg.ready(), leg.act)].length
    for (let pause = 1; pause <= pauses; pause++) {
      const disk = leg.ready()
      const write = disk.open(path)
      const work = locked(disk, leg.act)
      for (let turn = 0; turn < pause; turn++) work.next()
      const written = write(change)
      const isStillThere = Object.values(disk.tree()).includes(written)
      complete(work)
      const others = Object.values(leg.contents).filter((content) => content !== leg.start.tree[path])
      expect(Object.values(disk.tree())).toEqual(expect.arrayContaining(isStillThere ? [...others, written] : others))
      expect(Object.keys(disk.tree()).filter(isHidden)).toEqual([])
    }
  })
  fc.assert(property, { seed: SEED, numRuns: RUNS })
})
