import fs from 'node:fs'
import { expect } from 'vitest'
import { need, type Sandbox, test } from '../../support/sandbox'
import { POSIX, possibleHere } from '../../support/systems'
import { withoutPrivilege } from '../../support/volumes'

const TREE = possibleHere([
  'b.txt',
  'A.JPG',
  'README',
  '.env',
  'link -> sub',
  'sub/c.txt',
  'sub/deep/d.tar.gz',
  '.config/e',
  'odd [1]/f (1).txt',
])
const listed = (box: Sandbox, args: string[], input?: string | Buffer) =>
  box.json(['rename', ...args], { input }).rows.map(({ from }) => from)

test.for([
  [[], ['A.JPG', 'b.txt', 'link', 'README']],
  [
    ['--kind', 'folders', '-r', '--hidden'],
    ['.config', 'odd [1]', 'sub', 'sub/deep'],
  ],
  [
    ['--min-depth', '1', '--max-depth', '1'],
    ['odd [1]/f (1).txt', 'sub/c.txt'],
  ],
  [
    ['-r', '--match', '^[A-Z]', '--match', 'gz$', '--exclude', 'read*'],
    ['A.JPG', 'sub/deep/d.tar.gz'],
  ],
  [['-r', '--skip-ext', '.TXT,gz,-?'], ['A.JPG']],
  [['-r', '--exclude-dir', 'SUB', '--kind', 'all', '--no-links', '--include', '[os]*'], ['odd [1]']],
  [
    ['sub/c.txt', '.env', './b.txt'],
    ['.env', 'b.txt', 'sub/c.txt'],
  ],
  [['s?b/d??p/*'], ['sub/deep/d.tar.gz']],
  [['{s?b,o?d}/*.txt'], ['sub/c.txt']],
  [['--self', 'sub/'], ['sub']],
  [['--self', '.'], ['../work']],
  [['link'], ['link']],
  [['link/', 'sub'], ['link/c.txt']],
  [['-r', '--follow-links', '--include', 'c*'], ['sub/c.txt']],
  [['odd [1]/* (1).txt'], ['odd [1]/f (1).txt']],
  [['-r', '--include', 'SUB/*'], ['sub/c.txt']],
  [['-r', '--include', 'sub/**', '--exclude-dir', 'sub/deep'], ['sub/c.txt']],
  [['-r', '--match-path', '^sub/.*/'], ['sub/deep/d.tar.gz']],
  [['sub', '-r', '--match-path', '^deep/'], ['sub/deep/d.tar.gz']],
  [['--reverse', '--limit', '1'], ['README']],
])('%j', ([args, rows], { box }) => {
  if ([...args, ...rows].some((word) => word.startsWith('link'))) box.need(POSIX)
  box.plant(...TREE)
  expect(listed(box, args)).toEqual(rows)
})

test('a piped folder stands for itself, if folders are wanted', ({ box }) => {
  box.plant(...TREE)
  expect(listed(box, ['--stdin'], '.\nsub\nb.txt\n')).toEqual(['b.txt'])
  expect(listed(box, ['--stdin', '--kind', 'all'], '.\nsub\nb.txt\n')).toEqual(['b.txt', 'sub'])
  expect(listed(box, ['--stdin'], '')).toEqual([])
})

test('a name that is not UTF-8 can be piped, and named in a shell', ({ box }) => {
  box.plant('d\udce9/f\udcff', 'other')
  expect(listed(box, ['-0'], Buffer.from('d\xe9/f\xff\0', 'latin1'))).toEqual(['d\udce9/f\udcff'])
  expect(box.json(['rename'], { under: ['sh', '-c', '"$@" d*', 'sh'] }).rows[0].from).toBe('d\udce9/f\udcff')
})

test('an unreadable folder is a problem, and the scan goes on', ({ box, skip }) => {
  const under = withoutPrivilege()
  need(skip, under, 'a way to drop the rights of root')
  box.plant('a/x', 'locked/y', 'z/z')
  fs.chmodSync(box.path('locked'), 0)
  box.cleanups.push(() => fs.chmodSync(box.path('locked'), 0o755))
  expect(box.json(['rename', '-r'], { under })).toMatchObject({
    status: 1,
    rows: [{ from: 'a/x' }, { from: 'z/z' }],
    errors: [{ path: 'locked', reason: expect.stringContaining('permission denied') }],
  })
})

test("Namesake's own history is not listed, and its folder cannot be renamed", ({ box }) => {
  box.home = box.path('data/history')
  box.plant('a', 'data/')
  box.apply('-r', '--case', 'upper')
  expect(listed(box, ['-r'])).toEqual(['A'])
  expect(box.run(['rename', '--kind', 'folders', '--case', 'upper', '--apply'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('keeps its history'),
  })
  expect(box.states()).toEqual(['done'])
})

test.for(['first', 'links', 'links/second'])('%s, on the way to the history, cannot be renamed', (path, { box }) => {
  const before = box.plant('first -> links/second', 'links/second -> ../../outside', 'other')
  fs.mkdirSync(box.path('../outside'))
  box.home = box.path('first/history')
  const { status, stderr } = box.run(['rename', 'other', path, '--self', '--case', 'upper', '--apply'])
  expect([status, stderr, box.tree()]).toEqual([2, expect.stringContaining('keeps its history'), before])
})

test.for<[string, string | Buffer]>([
  ['quotes, spaces and blank lines', ' "a b.jpg" \r\n  \r\n""\r\né.jpg\t\r\n'],
  ['a byte-order mark', "\ufeff'a b.jpg'\né.jpg"],
  ['UTF-16', Buffer.from('\ufeffa b.jpg\r\né.jpg\r\n', 'utf16le')],
  ['UTF-16 without a mark', Buffer.from('a b.jpg\r\né.jpg\r\n', 'utf16le')],
  ['CR alone', 'a b.jpg\ré.jpg\r'],
  ['a star', 'a*\n*.jpg'],
])('a piped list may have %s', ([, input], { box }) => {
  box.plant('a b.jpg', 'é.jpg')
  expect(listed(box, ['--stdin'], input)).toEqual(['a b.jpg', 'é.jpg'])
})

test('a piped path is taken as it stands first, and is no glob without a star', ({ box }) => {
  box.plant('"q"', 'q', 'photo1.jpg')
  expect(listed(box, ['--stdin'], '"q"\n')).toEqual(['"q"'])
  for (const input of ['photo[1].jpg', 'photo?.jpg', 'photo{1,2}.jpg'])
    expect(box.run(['rename', '--stdin'], { input })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(input),
    })
  expect(box.run(['rename', '-0'], { input: ' q\0' }).status).toBe(2)
})

test.for([
  ['f{1..1500}.jpg', 'f5 f1500'],
  ['f{1..100000}*', 'f5 f1500 f1501'],
  ['f{0001..1500}.jpg', 'f0005 f1500'],
  ['f{1501..1..2}.{jpg,png}', 'f5 f1501'],
  ['f{1..20}.jpg', 'f5'],
])('the range in %s counts numbers, in a path and in --include', ([glob, stems], { box }) => {
  box.plant('f5.jpg', 'f0005.jpg', 'f1500.jpg', 'f1501.jpg', 'fx.jpg')
  for (const args of [[glob], ['--include', glob]])
    expect(listed(box, args).join(' ').replaceAll('.jpg', '')).toBe(stems)
})
