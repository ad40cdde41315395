import fs from 'node:fs'
import { expect, vi } from 'vitest'
import { Offer } from '../../../src/main/workspace/offer'
import { type Sandbox, test } from '../../support/sandbox'
import { POSIX } from '../../support/systems'
import { openWorkspace } from '../../support/workspace'

const UPPER = { type: 'case', mode: 'upper' }
const COUNTER = { type: 'counter' }
const move = (box: Sandbox, from: string, to: string) => fs.renameSync(box.path(from), box.path(to))

test('a pasted name stays with its file through every sort, and goes with its rename', async ({ box }) => {
  box.plant('a.txt', 'b.txt', 'c.txt')
  const { edit, setOptions, rename, newNames, settled } = openWorkspace(box)
  await settled()
  await edit(
    { type: 'paste', text: 'New name\r\nz\r\nx.md\r\n"y, too"\r\n' },
    { type: 'showSorted', by: 'newName', isReversed: false },
  )
  expect(await newNames()).toEqual(['x.md', 'y, too.txt', 'z.txt'])
  await setOptions({ reverse: true })
  await rename()
  expect(box.tree()).toEqual({ 'z.txt': 'a.txt', 'x.md': 'b.txt', 'y, too.txt': 'c.txt' })
  await edit({ type: 'refresh' })
  expect(await settled()).toMatchObject({ typed: 0, cards: {}, counts: { changed: 0 } })
})

test.for([
  ['x\ny', ['a', 'x', 'y', 'd'], 'from b to c'],
  ['x\n\ny', ['a', 'x', 'c', 'y'], 'from b to d'],
  ['w\n#N/A\ny\nz', ['w', 'b', 'y', 'z'], '3 names for 4 files'],
  ['1\n2\n3\n4\n5', ['a', 'b', 'c', 'd'], 'Nothing was pasted: there are 5 names for 3 files from b down'],
] as const)('%j, pasted on the second of four rows, gives %j and says so', async ([text, names, words], { box }) => {
  box.plant('a', 'b', 'c', 'd')
  const { edit, select, newNames } = openWorkspace(box)
  await select('b')
  expect(await edit({ type: 'paste', text })).toMatchObject([{ message: expect.stringContaining(words) }])
  expect(await newNames()).toEqual(names)
})

test('a pasted table becomes a rule, and a column in its card gets the old names beside it', async ({ box }) => {
  box.plant('a.txt', 'b.txt')
  const { calls, edit, setRules, setOptions, newNames, settled } = openWorkspace(box)
  await settled()
  await edit({ type: 'paste', text: 'b.txt\ty\na.txt\tx' })
  expect([await newNames(), (await settled()).typed]).toEqual([['x.txt', 'y.txt'], 0])
  await setRules({ type: 'list', keepExtension: true, text: await calls.pairWithFiles({ text: 'one\ntwo, too' }) })
  await setOptions({ reverse: true })
  expect(await newNames()).toEqual(['two, too.txt', 'one.txt'])
})

test('a sort by new name changes no number until that is asked for', async ({ box }) => {
  box.plant('a', 'b', 'c')
  const { edit, setRules, newNames } = openWorkspace(box)
  await setRules(COUNTER)
  expect(await newNames()).toEqual(['a1', 'b2', 'c3'])
  await edit({ type: 'showSorted', by: 'newName', isReversed: true })
  expect(await newNames()).toEqual(['c3', 'b2', 'a1'])
  await edit({ type: 'keepShownOrder' })
  expect(await newNames()).toEqual(['c1', 'b2', 'a3'])
})

test('what a search finds stays put when the new names come to match it', async ({ box }) => {
  box.plant('beach', 'forest 1', 'town')
  const { edit, setRules, newNames, settled } = openWorkspace(box)
  await edit({ type: 'setView', view: { search: 'forest' } })
  await setRules({ type: 'template', text: 'Forest walk {n}' })
  expect([await newNames(), (await settled()).hiddenChanges]).toEqual([['Forest walk 2'], 2])
  await edit({ type: 'setView', view: { search: 'walk 3' } })
  expect([await newNames(), (await settled()).searchesNewNames]).toEqual([['Forest walk 3'], true])
})

test('a destination and a way with conflicts that were set by hand end with their job', async ({ box }) => {
  box.plant('one/a', 'two/b', 'three/c')
  const { edit, setOptions, rename, settled, setup } = openWorkspace(box, [box.path('one')])
  const options = { into: box.path('out'), onConflict: 'suffix', mode: 'copy' } as const
  await setOptions(options)
  await rename()
  await edit({ type: 'addPaths', paths: [box.path('two')] })
  expect([(await settled()).counts.changed, setup().doing]).toEqual([
    0,
    { mode: 'rename', onConflict: 'stop', portable: false },
  ])
  await setOptions(options)
  await edit({ type: 'removePaths' }, { type: 'addPaths', paths: [box.path('three')] })
  expect((await settled()).counts.changed).toBe(0)
})

test('a preset’s options come and go with its rules, also over a restart, and its name with an undo', async ({
  box,
}) => {
  box.plant('a')
  box.run(['presets', 'Archive', '--save', '--case', 'upper', '--mode', 'copy', '--into', 'out', '--reverse'])
  const first = openWorkspace(box)
  await first.setOptions({ hidden: true })
  await first.edit({ type: 'loadPreset', name: 'Archive' }, { type: 'undo' })
  expect(first.setup()).toMatchObject({ cards: [], preset: undefined, doing: { mode: 'rename' } })
  await first.edit({ type: 'redo' })
  first.workspace.settings.flush()
  expect(openWorkspace(box).setup()).toMatchObject({
    doing: { mode: 'copy', into: 'out' },
    ordering: { reverse: true },
  })
  await first.edit({ type: 'loadPreset', name: 'Pad numbers' })
  expect(first.setup()).toMatchObject({
    doing: { mode: 'rename' },
    ordering: { reverse: false },
    choosing: { hidden: true },
  })
  await first.edit({ type: 'undo' })
  await first.edit({ type: 'deleteCard', id: first.setup().cards[0].id })
  expect([first.setup().doing.into, first.setup().preset]).toEqual([undefined, undefined])
})

test('the selection stays with its files through a change on disk, a sort and quick moves', async ({ box }) => {
  box.plant('b', 'c', 'd', 'e')
  const { edit, select, lines, followDisk, settled, setOptions } = openWorkspace(box)
  const shown = async () =>
    (await lines()).map(({ name, isSelected }) => (isSelected ? name.toUpperCase() : name)).join('')
  await select('b')
  await select('c', 'extend')
  box.plant('a')
  await followDisk()
  expect([await shown(), (await settled()).cursor]).toEqual(['aBCde', { key: box.path('c'), index: 2 }])
  await setOptions({ reverse: true })
  expect(await shown()).toBe('edCBa')
  const up = { type: 'nudgeSelected', side: 'above' } as const
  await edit(up, up, up, { type: 'nudgeSelected', side: 'below' })
  expect(await shown()).toBe('eCBda')
})

test('a typed name goes with its file when another program renames that, and stays when it is saved anew', async ({
  box,
}) => {
  box.plant('a', 'b', 'c')
  const { type, followDisk, rename } = openWorkspace(box)
  await type('a', 'first')
  await type('c', 'third')
  for (const [from, to] of ['at', 'ba', 'tb']) move(box, from, to)
  fs.writeFileSync(box.path('draft'), 'saved')
  move(box, 'draft', 'c')
  await followDisk()
  await rename()
  expect(box.tree()).toEqual({ first: 'a', a: 'b', third: 'saved' })
})

test('new frames of an unticked sequence come unticked, and an empty frame is watched until it is written', async ({
  box,
}) => {
  box.plant('a.1.exr', 'a.2.exr', 'b.1.exr', 'b.2.exr')
  fs.truncateSync(box.path('b.2.exr'))
  const { calls, edit, line, lines, followDisk } = openWorkspace(box)
  await edit({ type: 'tick', rows: await line('a.#.exr') })
  await edit({ type: 'setOptions', options: { portable: true } })
  box.plant('a.3.exr', 'b.3.exr')
  await followDisk()
  await edit({ type: 'undo' })
  expect((await lines()).map(({ ticked }) => ticked)).toEqual([0, 3])
  const emptyCount = async () => (await calls.sequence({ ...(await lines())[1], expected: '' })).emptyCount
  expect(await emptyCount()).toBe(1)
  fs.writeFileSync(box.path('b.2.exr'), 'pixels')
  await followDisk()
  expect(await emptyCount()).toBe(0)
})

test('an offer that fails is absent, and costs nothing else', async ({ box }) => {
  box.plant('a 1', 'a 2')
  const { type, newNames, settled } = openWorkspace(box)
  const spies = [
    vi.spyOn(Offer, 'from').mockImplementation(() => JSON.parse('{')),
    vi.spyOn(console, 'error').mockReturnValue(),
  ]
  box.cleanups.push(...spies.map((spy) => () => spy.mockRestore()))
  await type('a 1', 'b 1')
  expect(await settled()).toMatchObject({ offer: undefined, error: undefined, mayBeApplied: true })
  expect([spies[0].mock.calls.length, (await newNames())[1]]).toEqual([1, 'a 2'])
})

test('a typed backslash is text', async ({ box }) => {
  box.need(POSIX)
  box.plant('one (a).txt', 'two (b).txt')
  const { type, newNames } = openWorkspace(box)
  await type('one (a).txt', 'a\\.txt')
  expect((await newNames())[0]).toBe('a\\.txt')
})

test('Apply to the rest, straight after a name, takes the offer that comes of it', async ({ box }) => {
  box.plant('a 1', 'a 2')
  const { edit, line, newNames } = openWorkspace(box)
  await edit({ type: 'typeName', line: await line('a 1'), name: 'b 1' }, { type: 'answerOffer', isAccepted: true })
  expect(await newNames()).toEqual(['b 1', 'b 2'])
})

test('the redo of an unrelated batch leaves the list, its rules and its typed names as they are', async ({ box }) => {
  box.plant('other/x', 'a', 'b')
  box.apply('other', '--case', 'upper')
  box.run(['undo'])
  const { calls, type, setRules, newNames, settled } = openWorkspace(box)
  await setRules(UPPER)
  await type('a', 'mine')
  expect(await calls.reverse({ direction: 'redo', id: '1', partial: false })).toMatchObject({ result: 'done' })
  expect([await newNames(), (await settled()).result]).toEqual([['mine', 'B'], undefined])
})

test('rules that were made or edited on the sample stay for real files, and an undo brings back the rest', async ({
  box,
}) => {
  box.plant('a')
  const { edit, setup, settled } = openWorkspace(box, [])
  await edit({ type: 'trySample' })
  const { cards } = setup()
  await edit(
    { type: 'setRule', id: cards[2].id, rule: UPPER },
    { type: 'addCards', cards: [{ id: 'own', rule: COUNTER }] },
  )
  await edit({ type: 'addPaths', paths: [box.folder] })
  expect([setup().cards.map(({ rule }) => rule), (await settled()).listed]).toEqual([[UPPER, COUNTER], 1])
  await edit({ type: 'undo' })
  expect(setup().cards).toHaveLength(cards.length + 1)
})

test('to clear the list can be undone, with its typed names', async ({ box }) => {
  box.plant('a')
  const { edit, type, newNames } = openWorkspace(box)
  await type('a', 'mine')
  await edit({ type: 'removePaths' })
  await edit({ type: 'undo' })
  expect(await newNames()).toEqual(['mine'])
})

test('a result comes from the record: it is exported with its old names, tells of skipped files, and ends any filter', async ({
  box,
}) => {
  box.plant('a', 'b', 'taken')
  const { calls, edit, type, setOptions, rename, settled, setup, newNames } = openWorkspace(box)
  await type('a', 'new')
  await type('b', 'taken')
  await edit({ type: 'setView', view: { filter: 'problems' } })
  await setOptions({ onConflict: 'skip' })
  expect((await rename()).skipped).toEqual({ count: 1, first: [{ path: 'work/b', reason: 'taken already exists' }] })
  expect([(await settled()).result, setup().view.filter]).toMatchObject([{ id: '1', count: 1 }, 'all'])
  expect(atob((await calls.exportPreview({})).base64)).toContain('\r\na,new,')
  await edit({ type: 'refresh' })
  expect(await newNames()).toEqual(['taken', 'new', 'taken'])
})

test('a result ends when the command line undoes its batch', async ({ box }) => {
  box.plant('a')
  const { setRules, rename, followDisk, settled } = openWorkspace(box)
  await setRules(UPPER)
  await rename()
  await settled()
  box.run(['undo'])
  await followDisk()
  expect(await settled()).toMatchObject({ result: undefined, isResting: false })
})

test('after Locate the list is of the folder where it is now, and its other batches are found there', async ({
  box,
}) => {
  box.plant('Trip/a', 'Trip/b')
  const { type, rename, edit, undoBatch, lines, settled } = openWorkspace(box, [box.path('Trip')])
  await type('a', 'first')
  await rename()
  await edit({ type: 'refresh' })
  await type('b', 'second')
  await rename()
  move(box, 'Trip', 'Rome')
  expect(await undoBatch('2', box.path('Rome'))).toMatchObject({ result: 'done' })
  expect((await settled()).chips).toMatchObject([{ label: 'Rome' }])
  expect(await undoBatch('1')).toMatchObject({ result: 'done' })
  expect(await lines()).toMatchObject([
    { name: 'a', newName: 'first' },
    { name: 'b', newName: 'second' },
  ])
})

test('the folders that files go into are given as a tree', async ({ box }) => {
  box.plant('a.md', 'b.md', 'c.txt', 'docs/txt/')
  const { setRules, settled } = openWorkspace(box)
  await setRules({ type: 'template', text: 'docs/{ext}/all/{name}.{ext}' })
  expect((await settled()).moves.tree.map(({ name, depth, count, isNew }) => [name, depth, count, isNew])).toEqual([
    ['docs', 0, 0, false],
    ['md', 1, 0, true],
    ['all', 2, 2, true],
    ['txt', 1, 0, false],
    ['all', 2, 1, true],
  ])
})

test('advice in the window names no flag of the command line', async ({ box }) => {
  box.plant('1-color.png', '2-color.png', '1-meta.mat', '2-meta.mat')
  const { setRules, setOptions, settled } = openWorkspace(box)
  await setOptions({ companions: false })
  await setRules({ type: 'renumber', offset: 5, when: '*.png' }, { type: 'renumber', to: '1-9', fill: 'loop' })
  const { error, cards } = await settled()
  expect([error, cards[0].warnings[0]]).toEqual([
    expect.stringMatching(/Copy or link instead$/),
    expect.stringMatching(/together prevents that$/),
  ])
})

test.for([
  ['tick', 'b', 'b final'],
  ['remove', 'b', 'b final'],
  ['tick', 'b', 'sub/b'],
] as const)(
  'a file that is left out (%s) stays so when another program moves %s to %s',
  async ([type, from, to], { box }) => {
    box.plant('a', 'b', 'sub/c')
    const { edit, select, setRules, setOptions, settled, rename } = openWorkspace(box)
    await setOptions({ recursive: true })
    await setRules(UPPER)
    await select(from)
    await edit({ type, rows: 'selected' })
    await select('a')
    move(box, from, to)
    await edit({ type: 'refresh' })
    await settled()
    await rename()
    expect(box.tree()).toEqual({ A: 'a', [to]: 'b', 'sub/C': 'sub/c' })
  },
)

test('no undo after a rename brings back the options of an earlier list', async ({ box }) => {
  box.plant('a')
  const { edit, setRules, setOptions, settled, rename, newNames } = openWorkspace(box)
  await setOptions({ mode: 'copy' })
  await edit({ type: 'removePaths' }, { type: 'addPaths', paths: [box.folder] })
  await setRules(UPPER)
  await rename()
  await edit({ type: 'undo' }, { type: 'undo' })
  await setRules(COUNTER)
  await settled()
  expect(await newNames()).toEqual(['A1'])
  await rename()
  expect(box.tree()).toEqual({ A1: 'a' })
})

test('files that a batch or its undo names like an unticked one stay ticked', async ({ box }) => {
  box.plant('f1', 'f2', 'f3')
  const { calls, edit, select, setRules, settled, rename, newNames } = openWorkspace(box)
  await setRules({ type: 'replace', find: 'f', with: 'g' })
  await select('f2')
  await edit({ type: 'tick', rows: 'selected' })
  await rename()
  await settled()
  await calls.reverse({ direction: 'undo', id: '1', partial: false })
  await settled()
  expect(await newNames()).toEqual(['g1', 'f2', 'g3'])
})

test('an undo puts the cursor on the file that lost its typed name, and a redo takes it off', async ({ box }) => {
  box.plant('a', 'b')
  const { edit, select, settled } = openWorkspace(box)
  await select('b')
  await edit({ type: 'typeName', line: { index: 0 }, name: 'x' }, { type: 'undo' })
  expect((await settled()).cursor?.key).toMatch(/a$/)
  await edit({ type: 'redo' })
  expect((await settled()).cursor?.key).toBeUndefined()
})
