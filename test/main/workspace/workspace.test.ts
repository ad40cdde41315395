import fs from 'node:fs'
import { expect, vi } from 'vitest'
import { FolderCache } from '../../../src/main/disk/folder-cache'
import { Offer } from '../../../src/main/workspace/offer'
import { Sample } from '../../../src/shared/learn/sample'
import { type Sandbox, test } from '../../support/sandbox'
import { POSIX } from '../../support/systems'
import { openWorkspace } from '../../support/workspace'

// The reading thread exists only as built.
vi.mock('../../../src/main/metadata/start-reader', async () => {
  const { Worker } = await import('node:worker_threads')
  return { startReader: () => new Worker('./out/main/reader.js') }
})

async function opened(box: Sandbox, rule: unknown, paths = [box.folder]) {
  const window = openWorkspace(box, paths)
  await window.setRules(rule)
  return { ...window, revision: (await window.settled()).revision }
}

const SHIFT = { type: 'template', text: '{n start=2}' }

test('a second click on Rename does nothing, during the batch or after it', async ({ box }) => {
  box.plant('1', '2')
  const window = await opened(box, SHIFT)
  const outcomes = await Promise.all([window.calls.apply(window), window.calls.apply(window)])
  outcomes.push(await window.calls.apply(window), await window.rename())
  expect(outcomes.map(({ result }) => result)).toEqual(['done', 'refused', 'refused', 'refused'])
  expect(box.tree()).toEqual({ 2: '1', 3: '2' })
})

test('a preview from before an edit is refused, and one from before a search is not', async ({ box }) => {
  const before = box.plant('1')
  const window = await opened(box, SHIFT)
  await window.setRules({ type: 'counter' })
  const next = await window.settled()
  expect((await window.calls.apply(window)).result).toBe('refused')
  expect(box.tree()).toEqual(before)
  await window.edit({ type: 'setView', view: { search: 'x' } })
  expect((await window.calls.apply(next)).result).toBe('done')
})

test('a preview is refused once another process has swapped its files', async ({ box }) => {
  box.plant('ab', 'ba')
  const window = await opened(box, SHIFT)
  const swapped = box.apply('--regex', '(.)(.)', '$2$1')
  expect(await window.calls.apply(window)).toMatchObject({
    result: 'refused',
    message: expect.stringContaining('changed on disk'),
  })
  expect(box.tree()).toEqual(swapped)
})

test('a name taken in another folder since the preview rolls the batch back', async ({ box }) => {
  box.plant('a', 'b', 'sub/')
  const window = await opened(box, { type: 'template', text: 'sub/{name}' })
  fs.writeFileSync(box.path('sub/b'), 'newer')
  expect(await window.calls.apply(window)).toMatchObject({
    result: 'rolled-back',
    message: expect.stringMatching(/sub\/b: the name is taken/),
  })
  expect(box.tree()).toEqual({ a: 'a', b: 'b', 'sub/b': 'newer' })
})

test('files that were added one by one stay in the list under their new names', async ({ box }) => {
  box.plant('1', 'other')
  const window = await opened(box, SHIFT, [box.path('1')])
  await window.calls.apply(window)
  await window.settled()
  expect(window.calls.lines({ start: 0, count: 10 })).toMatchObject([{ name: '2' }])
})

test('a click on a row that has moved since ticks its file, and one on a row that is gone ticks nothing', async ({
  box,
}) => {
  box.plant('a', 'b', 'c')
  const window = await opened(box, SHIFT)
  const [a, b] = [await window.line('a'), await window.line('b')]
  await window.setOptions({ reverse: true, exclude: ['b'] })
  await window.settled()
  await window.edit({ type: 'tick', rows: a }, { type: 'tick', rows: b })
  expect(await window.lines()).toMatchObject([{ status: 'changed' }, { name: 'a', status: 'unticked' }])
})

test('the calls that each make one edit go by the numbers of the lines', async ({ box }) => {
  box.plant('a', 'b', 'c', 'd')
  const { calls, settled, newNames, setup } = openWorkspace(box, [])
  const rows = async (start: number) => {
    const { list, arrangement } = await settled()
    return { list, arrangement, lines: [[start, start + 1] as [number, number]] }
  }
  await calls.addPaths({ paths: [box.folder] })
  const stale = await rows(0)
  await calls.change({
    cards: [{ id: 'x', rule: { type: 'counter' } }],
    ordering: { ...setup().ordering, reverse: true },
  })
  await calls.tick({ ...(await rows(0)), ticked: false })
  await calls.remove(stale)
  await calls.remove(await rows(1))
  await calls.move({ ...(await rows(2)), before: 0 })
  expect(await newNames()).toEqual(['a1', 'd', 'b2'])
  await calls.typeName({ list: (await settled()).list, entry: 0, name: 'z' })
  await settled()
  expect(await calls.sortOnce({ by: 'newName', isReversed: false })).toMatchObject({ ordering: { sort: 'given' } })
  expect(await newNames()).toEqual(['b1', 'd', 'z'])
  await calls.reverseEdit({ direction: 'undo' })
  expect(await calls.texts({ ...(await rows(0)), what: 'name' })).toEqual(['a'])
})

test('rows appear while the scan is still running, and stopping it keeps what was found', async ({ box }) => {
  box.plant(...Array.from({ length: 60 }, (_, index) => `${index}/a`))
  // A slow volume.
  const { list } = FolderCache.prototype
  const slowed = vi.spyOn(FolderCache.prototype, 'list').mockImplementation(function (folder) {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 100)
    return list.call(this, folder)
  })
  box.cleanups.push(() => slowed.mockRestore())
  const window = openWorkspace(box)
  await window.setOptions({ recursive: true })
  await window.setRules(SHIFT)
  await vi.waitUntil(
    () => window.calls.lines({ start: 0, count: 9 }).some((line) => 'newName' in line && line.newName === '2'),
    {
      timeout: 10_000,
      interval: 1,
    },
  )
  expect(window.snapshot()).toMatchObject({ scanning: expect.anything(), revision: undefined })
  await window.calls.cancel({})
  await window.settled()
  const { stopped, listed, counts } = window.snapshot()
  expect([stopped, listed < 60, counts.changed]).toEqual(['scan', true, listed])
})

test('the files of the rows in view are read first, and the reading can be stopped', async ({ box }) => {
  box.need(POSIX)
  box.plant(...Array.from({ length: 200 }, (_, index) => `${index + 1}`))
  const window = openWorkspace(box, [box.folder], true)
  await window.setRules({ type: 'template', text: `x{command run="sh -c 'sleep 0.05; cat $0'"}` })
  await window.settled()
  expect(window.snapshot().cards[0].error.needsConsent).toBe(true)
  await window.edit({ type: 'runCommands' })
  await vi.waitUntil(() => window.calls.lines({ start: 199, count: 1 })[0].newName === 'x200', {
    timeout: 20_000,
    interval: 5,
  })
  expect(window.calls.lines({ start: 150, count: 1 })).toMatchObject([{ status: 'pending' }])
  await window.calls.cancel({})
  expect(window.snapshot()).toMatchObject({ stopped: 'reading', revision: undefined })
})

test('a glob that backtracks costs only its own card, also where it decides what is grouped', async ({ box }) => {
  box.plant(`${'a'.repeat(60)}.txt`)
  const window = await opened(box, { type: 'renumber', when: '*a*a*a*a*a*a*a*a*a*a*a*a*b' })
  expect(window.snapshot().cards[0].error.message).toContain('takes too long')
})

test('what is learned while a name is typed is used for that name, and for no other', async ({ box }) => {
  box.plant('a 1.txt', 'a 2.txt')
  const window = await opened(box, { type: 'case', mode: 'upper' })
  const { list } = window.snapshot()
  const samples = vi.spyOn(Sample, 'of')
  for (const [expected, typed, runs] of [
    ['B 1.txt', 'B 1.txt', 1],
    ['C 1.txt', 'D 1.txt', 2],
  ] as const) {
    samples.mockClear()
    await window.calls.expectName({ list, entry: 0, name: expected })
    await window.type('a 1.txt', typed)
    await window.settled()
    expect(window.calls.lines({ start: 1, count: 1 })[0].offered).toBe(typed.replace('1', '2'))
    expect(samples).toHaveBeenCalledTimes(runs)
  }
  samples.mockRestore()
})

test('on a long list an offer starts with the rows near the example, and then reaches all', async ({ box }) => {
  box.plant(...Array.from({ length: 3000 }, (_, index) => `${index % 2 ? 'note' : 'a'} ${7000 + index * 7}.txt`))
  const window = await opened(box, { type: 'case', mode: 'upper' })
  const offered = (line: number) => window.calls.lines({ start: line, count: 1 })[0].offered
  const seen: unknown[] = []
  const spy = vi.spyOn(Offer.prototype, 'coverAll').mockImplementationOnce(function (this: Offer) {
    seen.push(offered(1), offered(1200))
    spy.mockRestore()
    return this.coverAll()
  })
  await window.edit({ type: 'typeName', line: { index: 0 }, name: 'Page 0001.txt' })
  await window.settled()
  expect(seen).toEqual(['Page 0002.txt', undefined])
  expect([offered(1), offered(1200)]).toEqual(['Page 0002.txt', 'Page 1201.txt'])
})

test.for([
  ['in front', { type: 'insert', text: 'Rome ', at: 'start' }],
  ['behind', { type: 'insert', text: ' 2024' }],
] as const)('a made-up name brings no offer to take away what a rule puts %s', async ([, rule], { box }) => {
  box.plant('beach.jpg', 'dog.jpg', 'garden.jpg')
  const window = await opened(box, rule)
  await window.edit({ type: 'typeName', line: { index: 0 }, name: 'sunset.jpg' })
  await window.settled()
  expect(window.calls.lines({ start: 0, count: 1 })).toMatchObject([{ newName: 'sunset.jpg' }])
  expect(window.snapshot().offer).toBeUndefined()
})

test('a whole new name brings an offer where other files share the old one', async ({ box }) => {
  box.plant('draft.txt', 'old draft.txt')
  const window = await opened(box, { type: 'case', mode: 'lower' })
  await window.edit({ type: 'typeName', line: { index: 0 }, name: 'final.txt' })
  await window.settled()
  expect(window.calls.lines({ start: 1, count: 1 })).toMatchObject([{ offered: 'old final.txt' }])
})
