import fs from 'node:fs'
import { expect } from 'vitest'
import { SHIPPED_PRESETS } from '../../../src/shared/presets/shipped-presets'
import { type Sandbox, test } from '../../support/sandbox'
import { LINUX } from '../../support/systems'

const rule = (fields: object) => ['--rule', JSON.stringify(fields)]
const rowsOf = (box: Sandbox, ...args: string[]) =>
  box.json(['rename', ...args]).rows.map(({ to, status }) => (status === 'changed' ? to : status))

test.for([...SHIPPED_PRESETS.keys()])(
  'the preset %s changes something, and nothing the second time',
  (name, { box }) => {
    box.plant(
      'Café%2520 & Co_1.txt',
      'track 1.txt',
      'track 12.txt',
      's.0001.exr',
      's.0002.exr',
      'Far.Shore.1x02.Rain.720p.mkv',
      'Far.Shore.1x02.Rain.720p.en.srt',
    )
    for (const [file, source] of Object.entries({
      'A.JPG': 'photo.jpg',
      'b.mov': 'phone.mov',
      'c.mp3': 'song.mp3',
      'd.pdf': 'paper.pdf',
    }))
      fs.copyFileSync(`test/media/${source}`, box.path(file))
    const before = box.tree()
    const once = box.apply('-r', '--preset', name)
    expect(once).not.toEqual(before)
    expect(box.apply('-r', '--preset', name)).toEqual(once)
  },
)

test('no preset in the menu has a regular expression', () => {
  const offered = [...SHIPPED_PRESETS.values()].filter(({ isSuperseded }) => !isSuperseded)
  expect(offered.flatMap(({ rules }) => rules.map(({ type }) => type))).not.toContain('regex')
})

test('Photos by date keeps companions, takes a date from the name, and leaves the rest', ({ box }) => {
  box.plant('a.xmp', 'IMG-20220103-WA7.webp', 'undated.avi', 'undated.srt', '20200101.pdf')
  fs.copyFileSync('test/media/photo.jpg', box.path('a.jpg'))
  expect(rowsOf(box, '--preset', 'Photos by date')).toEqual([
    'unchanged',
    '2024-07-14 23.30.05 a.jpg',
    '2024-07-14 23.30.05 a.xmp',
    '2022-01-03 IMG-20220103-WA7.webp',
    'skipped',
    'skipped',
  ])
  expect(rowsOf(box, '--preset', 'Photos by date', '--no-companions', '--on-invalid', 'stop').slice(2)).toEqual([
    'unchanged',
    '2022-01-03 IMG-20220103-WA7.webp',
    'invalid',
    'unchanged',
  ])
})

test('a preset keeps its options, and refuses unknown ones', ({ box }) => {
  box.run(['presets', 'mine', '--save', '--preset', 'Photos by date', '--sort', 'taken', '--on-conflict', 'next'])
  expect(JSON.parse(box.run(['presets', 'mine']).stdout).options).toEqual({
    companions: true,
    sort: 'taken',
    onConflict: 'next',
    onInvalid: 'skip',
  })
  fs.writeFileSync(box.path('p.json'), '{"version":1,"rules":[],"options":{"apply":true}}')
  expect(box.run(['rename', '--preset', 'p.json'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('"options" may hold'),
  })
})

test.for([
  [
    ['--on-invalid', 'skip'],
    ['c', 'conflict', 'skipped', 'conflict'],
  ],
  [
    ['--on-invalid', 'stop', '--on-conflict', 'skip'],
    ['c', 'skipped', 'invalid', '3'],
  ],
  [
    ['--on-invalid', 'skip', '--on-conflict', 'suffix'],
    ['c', 'c (2)', 'skipped', '3 (2)'],
  ],
] as const)('conflicts and invalid names are settled apart: %j', ([flags, rows], { box }) => {
  box.plant('1', '2', '3', '4')
  expect(rowsOf(box, ...rule({ type: 'list', names: ['c', 'c', 'x'.repeat(300), '3'] }), ...flags)).toEqual(rows)
})

test('a counter for each name goes by the folder where files end up', ({ box }) => {
  box.plant('x/a.jpg', 'x/a.xmp', 'y/a.jpg', 'y/b.jpg', 'out/b7.jpg')
  const args = ['x', 'y', '--companions', ...rule({ type: 'counter', reset: 'name' })]
  expect(rowsOf(box, ...args)).toEqual(['x/a1.jpg', 'x/a1.xmp', 'y/a1.jpg', 'y/b1.jpg'])
  expect(rowsOf(box, ...args, '--into', 'out')).toEqual(['out/a1.jpg', 'out/a1.xmp', 'out/a2.jpg', 'out/b1.jpg'])
  expect(rowsOf(box, 'y', '--into', 'out', ...rule({ type: 'counter', reset: 'name', start: 'next' }))).toEqual([
    'out/a1.jpg',
    'out/b8.jpg',
  ])
})

test('a zone shifts a film’s header time, and never a camera’s clock', ({ box }) => {
  for (const name of ['phone.mov', 'photo.jpg', 'silent.mp4']) fs.copyFileSync(`test/media/${name}`, box.path(name))
  const hours = (token: string) =>
    box
      .json(['rename', '--template', `{${token} format=%H}`], { env: { TZ: 'Asia/Tokyo' } })
      .rows.map(({ to }) => to)
      .join()
  expect(hours('taken')).toBe('07.mov,23.jpg,07.mp4')
  expect(hours('date')).toBe('07.mov,23.jpg,16.mp4')
  expect(hours('taken zone=Europe/Rome')).toBe('07.mov,23.jpg,09.mp4')
})

test('random names come again with a seed, and only then', ({ box }) => {
  box.plant('a')
  const name = (...args: string[]) => rowsOf(box, '--template', '{uuid}', ...args)[0]
  expect(name('--seed', '5')).toBe(name('--seed', '5'))
  expect(new Set([name('--seed', '5'), name('--seed', '6'), name(), name()]).size).toBe(4)
})

test('an editor gets the new names, and what it saves is taken', ({ box }) => {
  box.need({ ...LINUX, what: 'GNU sed' })
  const before = box.plant('a.jpg', 'a.xmp', 'line\nbreak', 'z.txt')
  const edit = (EDITOR: string) =>
    box.run(['rename', '--edit', '--companions', '--replace', 'z', 'y', '--apply'], { env: { VISUAL: '', EDITOR } })
  for (const [editor, cause] of [
    ['false', 'ended with 1'],
    ['sed -i 1d', '2 lines for 3 names'],
    ['no-such-editor', 'Cannot run'],
  ])
    expect(edit(editor)).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) })
  expect(box.tree()).toEqual(before)
  expect(edit("sed -i -e 's/^a/b c/' -e 's,^y,d/y,' -e 's/$/\\r/'").status).toBe(0)
  expect(Object.keys(box.tree()).sort()).toEqual(['b c.jpg', 'b c.xmp', 'd/y.txt', 'line\nbreak'])
})

test.for([
  [
    'return [typeof require, typeof process, typeof fetch, typeof std, folder].join()',
    0,
    'undefined,undefined,undefined,undefined,work.txt',
  ],
  ['const name = 7; return name', 0, '7.txt'],
  ['if (index > 0) return "x"', 0, 'unchanged'],
  ['\nthrow new Error("no luck")', 1, 'Line 2 of the script: no luck'],
  ['return {}', 1, 'must return a text'],
  ['const f = () => f(); f()', 1, 'stack overflow'],
  ['let a\nlet b = ;', 2, 'Line 2 of the script'],
  ['for (;;) try { for (;;) {} } catch {}', 2, 'was stopped'],
  ['/(a+)+b/.test("a".repeat(99))', 2, 'was stopped'],
  ['const all = []; for (;;) all.push(new ArrayBuffer(1e7))', 2, 'memory'],
  ['const all = []; for (;;) all.push({ all })', 2, 'was stopped'],
] as const)('the script %j', ([code, status, text], { box }) => {
  box.plant('a.txt')
  const result = box.run(['rename', ...rule({ type: 'script', code })])
  expect([result.status, result.stdout + result.stderr]).toEqual([status, expect.stringContaining(text)])
})
