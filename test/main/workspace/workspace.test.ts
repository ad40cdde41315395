import fs from 'node:fs'
import { expect, vi } from 'vitest'
import { FolderCache } from '../../../src/main/disk/folder-cache'
import { Offer } from '../../../src/main/workspace/offer'
import { Workspace } from '../../../src/main/workspace/workspace'
import { Sample } from '../../../src/shared/learn/sample'
import { type Sandbox, test } from '../../support/sandbox'
import { POSIX } from '../../support/systems'

// The reading thread exists only as built.
vi.mock('../../../src/main/metadata/start-reader', async () => {
  const { Worker } = await import('node:worker_threads')
  return { startReader: () => new Worker('./out/main/reader.js') }
})

async function settled(workspace: Workspace) {
  await vi.waitUntil(() => workspace.snapshot().revision, { timeout: 10_000, interval: 5 })
  return workspace.snapshot().revision
}

async function opened(box: Sandbox, rule: unknown, paths = [box.folder]) {
  vi.stubEnv('NAMESAKE_HOME', box.home)
  const workspace = new Workspace(() => {})
  workspace.addPaths(paths)
  workspace.change({ cards: [{ id: 'only', rule }] })
  workspace.refresh()
  return { workspace, revision: await settled(workspace) }
}

const SHIFT = { type: 'template', text: '{n start=2}' }

test('a second click on Rename does nothing, during the batch or after it', async ({ box }) => {
  box.plant('1', '2')
  const { workspace, revision } = await opened(box, SHIFT)
  const outcomes = await Promise.all([workspace.apply(revision), workspace.apply(revision)])
  outcomes.push(await workspace.apply(revision), await workspace.apply(await settled(workspace)))
  expect(outcomes.map(({ result }) => result)).toEqual(['done', 'refused', 'refused', 'refused'])
  expect(box.tree()).toEqual({ 2: '1', 3: '2' })
})

test('a preview from before an edit is refused, and one from before a search is not', async ({ box }) => {
  const before = box.plant('1')
  const { workspace, revision } = await opened(box, SHIFT)
  workspace.change({ cards: [{ id: 'only', rule: { type: 'counter' } }] })
  const next = await settled(workspace)
  expect((await workspace.apply(revision)).result).toBe('refused')
  expect(box.tree()).toEqual(before)
  workspace.change({ view: { filter: 'all', search: 'x' } })
  expect((await workspace.apply(next)).result).toBe('done')
})

test('a preview is refused once another process has swapped its files', async ({ box }) => {
  box.plant('ab', 'ba')
  const { workspace, revision } = await opened(box, SHIFT)
  const swapped = box.apply('--regex', '(.)(.)', '$2$1')
  expect(await workspace.apply(revision)).toMatchObject({
    result: 'refused',
    message: expect.stringContaining('changed on disk'),
  })
  expect(box.tree()).toEqual(swapped)
})

test('a name taken in another folder since the preview rolls the batch back', async ({ box }) => {
  box.plant('a', 'b', 'sub/')
  const { workspace, revision } = await opened(box, { type: 'template', text: 'sub/{name}' })
  fs.writeFileSync(box.path('sub/b'), 'newer')
  expect(await workspace.apply(revision)).toMatchObject({
    result: 'rolled-back',
    message: expect.stringMatching(/sub\/b: the name is taken/),
  })
  expect(box.tree()).toEqual({ a: 'a', b: 'b', 'sub/b': 'newer' })
})

test('files that were added one by one stay in the list under their new names', async ({ box }) => {
  box.plant('1', 'other')
  const { workspace, revision } = await opened(box, SHIFT, [box.path('1')])
  await workspace.apply(revision)
  await settled(workspace)
  expect(workspace.lines(0, 10)).toMatchObject([{ name: '2', status: 'done' }])
})

test('a click on a row of an older list ticks nothing', async ({ box }) => {
  box.plant('a', 'b')
  const { workspace } = await opened(box, SHIFT)
  const { list, arrangement } = workspace.snapshot()
  expect(workspace.selected({ list, arrangement, lines: [[0, 1]] })).toMatchObject([{ name: 'a' }])
  workspace.change({ ordering: { sort: 'name', reverse: true, seed: 0 } })
  await settled(workspace)
  expect(workspace.selected({ list, arrangement, lines: [[0, 1]] })).toEqual([])
})

test('rows appear while the scan is still running, and stopping it keeps what was found', async ({ box }) => {
  box.plant(...Array.from({ length: 60 }, (_, index) => `${index}/a`))
  vi.stubEnv('NAMESAKE_HOME', box.home)
  // A slow volume.
  const { list } = FolderCache.prototype
  const slowed = vi.spyOn(FolderCache.prototype, 'list').mockImplementation(function (folder) {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 100)
    return list.call(this, folder)
  })
  box.cleanups.push(() => slowed.mockRestore())
  const workspace = new Workspace(() => {})
  workspace.addPaths([box.folder])
  workspace.change({ cards: [{ id: 'only', rule: SHIFT }], choosing: { ...workspace.setup.choosing, recursive: true } })
  await vi.waitUntil(() => workspace.lines(0, 9).some((line) => 'newName' in line && line.newName === '2'), {
    timeout: 10_000,
    interval: 1,
  })
  expect(workspace.snapshot()).toMatchObject({ scanning: expect.anything(), revision: undefined })
  await workspace.cancel()
  await settled(workspace)
  const { stopped, listed, counts } = workspace.snapshot()
  expect([stopped, listed < 60, counts.changed]).toEqual(['scan', true, listed])
})

test('the files of the rows in view are read first, and the reading can be stopped', async ({ box }) => {
  box.need(POSIX)
  box.plant(...Array.from({ length: 200 }, (_, index) => `${index + 1}`))
  vi.stubEnv('NAMESAKE_HOME', box.home)
  const workspace = new Workspace(() => {}, true)
  workspace.addPaths([box.folder])
  workspace.change({
    cards: [{ id: 'only', rule: { type: 'template', text: `x{command run="sh -c 'sleep 0.05; cat $0'"}` } }],
  })
  workspace.refresh()
  await settled(workspace)
  expect(workspace.snapshot().cards.only.error.needsConsent).toBe(true)
  workspace.runCommands()
  await vi.waitUntil(() => workspace.lines(199, 1)[0].newName === 'x200', { timeout: 20_000, interval: 5 })
  expect(workspace.lines(150, 1)).toMatchObject([{ status: 'pending' }])
  await workspace.cancel()
  expect(workspace.snapshot()).toMatchObject({ stopped: 'reading', revision: undefined })
})

test('a glob that backtracks costs only its own card, also where it decides what is grouped', async ({ box }) => {
  box.plant(`${'a'.repeat(60)}.txt`)
  const { workspace } = await opened(box, { type: 'renumber', when: '*a*a*a*a*a*a*a*a*a*a*a*a*b' })
  expect(workspace.snapshot().cards.only.error.message).toContain('takes too long')
})

test('what is learned while a name is typed is used for that name, and for no other', async ({ box }) => {
  box.plant('a 1.txt', 'a 2.txt')
  const { workspace } = await opened(box, { type: 'case', mode: 'upper' })
  const { list } = workspace.snapshot()
  const samples = vi.spyOn(Sample, 'of')
  for (const [expected, typed, runs] of [
    ['B 1.txt', 'B 1.txt', 1],
    ['C 1.txt', 'D 1.txt', 2],
  ] as const) {
    samples.mockClear()
    await workspace.expectName(list, 0, expected)
    workspace.typeName(list, 0, typed)
    await settled(workspace)
    expect(workspace.lines(1, 1)[0].offered).toBe(typed.replace('1', '2'))
    expect(samples).toHaveBeenCalledTimes(runs)
  }
  samples.mockRestore()
})

test('on a long list an offer starts with the rows near the example, and then reaches all', async ({ box }) => {
  box.plant(...Array.from({ length: 3000 }, (_, index) => `${index % 2 ? 'note' : 'a'} ${7000 + index * 7}.txt`))
  const { workspace } = await opened(box, { type: 'case', mode: 'upper' })
  const offered = (line: number) => workspace.lines(line, 1)[0].offered
  const seen: unknown[] = []
  const spy = vi.spyOn(Offer.prototype, 'coverAll').mockImplementationOnce(function (this: Offer) {
    seen.push(offered(1), offered(1200))
    spy.mockRestore()
    return this.coverAll()
  })
  workspace.typeName(workspace.snapshot().list, 0, 'Page 0001.txt')
  await settled(workspace)
  expect(seen).toEqual(['Page 0002.txt', undefined])
  expect([offered(1), offered(1200)]).toEqual(['Page 0002.txt', 'Page 1201.txt'])
})

test.for([
  ['in front', { type: 'insert', text: 'Rome ', at: 'start' }],
  ['behind', { type: 'insert', text: ' 2024' }],
] as const)('a made-up name brings no offer to take away what a rule puts %s', async ([, rule], { box }) => {
  box.plant('beach.jpg', 'dog.jpg', 'garden.jpg')
  const { workspace } = await opened(box, rule)
  workspace.typeName(workspace.snapshot().list, 0, 'sunset.jpg')
  await settled(workspace)
  expect(workspace.lines(0, 1)).toMatchObject([{ newName: 'sunset.jpg' }])
  expect(workspace.snapshot().offer).toBeUndefined()
})

test('a whole new name brings an offer where other files share the old one', async ({ box }) => {
  box.plant('draft.txt', 'old draft.txt')
  const { workspace } = await opened(box, { type: 'case', mode: 'lower' })
  workspace.typeName(workspace.snapshot().list, 0, 'final.txt')
  await settled(workspace)
  expect(workspace.lines(1, 1)).toMatchObject([{ offered: 'old final.txt' }])
})
