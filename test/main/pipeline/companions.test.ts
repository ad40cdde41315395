import { expect } from 'vitest'
import { type Sandbox, test } from '../../support/sandbox'

const rowsOf = (box: Sandbox, ...args: string[]) =>
  box.json(['rename', ...args]).rows.map(({ from, to, status }) => `${from} ${status === 'changed' ? to : status}`)
const counter = (fields: object) => ['--rule', JSON.stringify({ type: 'counter', ...fields })]

test('companions follow their main file, count once, and keep their endings', ({ box }) => {
  box.plant('I1.JPG', 'I1.NEF', 'I1.NEF.xmp', 'film.en.srt', 'film.mkv', 'film.0001.exr', 'show.nfo', 'show.e1.mkv')
  expect(
    rowsOf(box, '--companions', '--template', 'x{n}', '--rule', '{"type":"case","mode":"lower","target":"extension"}'),
  ).toEqual([
    'film.mkv x1.mkv',
    'film.en.srt x1.en.srt',
    'film.0001.exr x2.exr',
    'I1.NEF x3.nef',
    'I1.JPG x3.jpg',
    'I1.NEF.xmp x3.nef.xmp',
    'show.nfo x4.nfo',
    'show.e1.mkv x5.mkv',
  ])
})

test('they come along unless excluded, and a limit counts them once', ({ box }) => {
  box.plant('a.cr2', 'a.jpg', 'a.xmp', 'b.jpg')
  expect(
    rowsOf(box, '--companions', '--include', '*.jpg', '--exclude', '*.xmp', '--limit', '1', '--template', 'x'),
  ).toEqual(['a.cr2 x.cr2', 'a.jpg x.jpg'])
})

test('a conflict of one is a conflict of all', ({ box }) => {
  box.plant('a.jpg', 'a.en.srt', 'x.en.srt', 'x (2).jpg')
  const args = ['a.jpg', '--companions', '--template', 'x', '--on-conflict']
  expect(rowsOf(box, ...args, 'suffix')).toEqual(['a.jpg x (3).jpg', 'a.en.srt x (3).en.srt'])
  expect(rowsOf(box, ...args, 'skip')).toEqual(['a.jpg skipped', 'a.en.srt skipped'])
})

test('counters pass over taken names, a companion’s too', ({ box }) => {
  box.plant('a.jpg', 'a.xmp', 'b.jpg', 'c.jpg', 'p1.xmp', 'p3.jpg', 'p4.jpg')
  expect(
    rowsOf(box, 'a.jpg', 'b.jpg', 'c.jpg', 'p4.jpg', '--companions', '--template', 'p{n}', '--on-conflict', 'next'),
  ).toEqual(['a.jpg p2.jpg', 'a.xmp p2.xmp', 'b.jpg p4.jpg', 'c.jpg p5.jpg', 'p4.jpg p6.jpg'])
})

test('counters that restart go on where folders meet, and one that cannot help leaves the conflict', ({ box }) => {
  box.plant('d/a', 'd/b', 'e/a', 'e/b', 'f/a')
  const next = ['-r', '--into', 'out', '--on-conflict', 'next']
  expect(rowsOf(box, ...next, '--template', '{n reset=folder}').map((row) => row.slice(4))).toEqual([
    'out/1',
    'out/2',
    'out/3',
    'out/4',
    'out/5',
  ])
  expect(rowsOf(box, ...next, '--template', '{n modulo=2}').slice(2)).toEqual([
    'e/a conflict',
    'e/b conflict',
    'f/a conflict',
  ])
  expect(box.run(['rename', ...next, '--template', 'same']).status).toBe(1)
})

test('a counter starts past the numbers that other files have under the final name', ({ box }) => {
  box.plant('new.jpg', 'd/new.jpg', 'TRIP_007.jpg', 'TRIP_099.png', 'other_500.jpg', 'd/TRIP_2.jpg', 'd/TRIP_ix.jpg')
  const args = ['new.jpg', 'd/new.jpg', '--template', 'trip']
  const rule = { start: 'next', separator: '_', pad: 3 }
  expect(rowsOf(box, ...args, ...counter(rule), '--case', 'upper')).toEqual([
    'new.jpg TRIP_008.jpg',
    'd/new.jpg d/TRIP_009.jpg',
  ])
  expect(rowsOf(box, ...args, ...counter({ ...rule, reset: 'folder', step: 10 }), '--case', 'upper')).toEqual([
    'new.jpg TRIP_017.jpg',
    'd/new.jpg d/TRIP_012.jpg',
  ])
  expect(rowsOf(box, 'd/new.jpg', '--template', 'TRIP', ...counter({ ...rule, style: 'roman' }))).toEqual([
    'd/new.jpg d/TRIP_X.jpg',
  ])
  expect(rowsOf(box, ...args, ...counter(rule))[0]).toBe('new.jpg trip_001.jpg')
})

test('a Unicode form changes the bytes of a name, whatever rules follow', ({ box }) => {
  box.plant('e\u0301.txt')
  expect(box.apply('--rule', '{"type":"clean","unicode":"NFC"}')).toEqual({ '\u00e9.txt': 'e\u0301.txt' })
  expect(box.apply('--rule', '{"type":"clean","unicode":"NFD"}', '--case', 'upper')).toEqual({
    'E\u0301.txt': 'e\u0301.txt',
  })
})

test('a rule that writes a whole name gives the group its stem, and at most changes the case of the endings', ({
  box,
}) => {
  box.plant('a.CR2', 'a.JPG')
  const names = (rule: object) =>
    rowsOf(box, '--companions', '--rule', JSON.stringify(rule))
      .map((row) => row.slice(6))
      .join(' ')
  expect(names({ type: 'list', names: ['b.jpg'] })).toBe('b.CR2 b.JPG')
  expect(names({ type: 'list', text: 'a.JPG,b.JPG' })).toBe('b.CR2 b.JPG')
  expect(names({ type: 'template', text: '{name}.{ext | lower}' })).toBe('a.cr2 a.jpg')
  expect(names({ type: 'insert', text: '.bak', target: 'name' })).toBe('a.bak.CR2 a.bak.JPG')
  expect(names({ type: 'extension', set: 'jpeg' })).toBe('unchanged unchanged')
  expect(names({ type: 'extension', set: 'jpeg', when: '*.jpg' })).toBe('unchanged a.jpeg')
})

test('renumbering brings the other files of a frame along, or warns that they stay behind', ({ box }) => {
  box.plant('1-rgb.png', '1-meta.mat', '2-rgb.png', '2-meta.mat', 's.mov', 's.beauty.1.exr', 's.beauty.2.exr')
  const args = ['--include', '*.{png,exr}', '--rule', '{"type":"renumber","offset":5}']
  expect(rowsOf(box, '--companions', ...args).map((row) => row.split(' ')[1])).toEqual([
    '6-rgb.png',
    '6-meta.mat',
    '7-rgb.png',
    '7-meta.mat',
    's.beauty.6.exr',
    's.beauty.7.exr',
  ])
  expect(box.json(['rename', ...args]).warnings.join()).toContain('1-rgb.png and 1-meta.mat are one frame')
})
