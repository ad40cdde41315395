import fs from 'node:fs'
import { expect } from 'vitest'
import { test } from '../../support/sandbox'

test('lint finds each kind of problem with the example conventions', ({ box }) => {
  box.plant(
    'Lake/Season 1/Lake - S01E01 - Ice.mkv',
    'Lake/Season 1/Lake - S01E02.mkv',
    'Lake/Season 1/a.nfo',
    'Lake/Season 1/clip.mkv',
    'Big Lake/Season 1/Lake - S01E03 - Thaw.mkv',
    'Big Lake/Season 1/folder.jpg',
  )
  expect(box.run(['lint', '--convention', 'tv:episodes'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--init'),
  })
  box.run(['lint', '--init'])
  expect(box.json(['lint', '--convention', 'tv:episodes'])).toMatchObject({
    status: 1,
    passed: 1,
    problems: [
      { path: 'Big Lake/Season 1/Lake - S01E03 - Thaw.mkv', problem: 'wrong folder' },
      { path: 'Lake/Season 1/clip.mkv', problem: 'malformed name' },
      { path: 'Lake/Season 1/Lake - S01E02.mkv', problem: 'missing episode name' },
      { path: 'Lake/Season 1/folder.jpg', problem: 'missing file' },
    ],
  })
  fs.writeFileSync(`${box.home}/conventions.yaml`, 'mine: { any: . }')
  box.run(['lint', '--init'])
  expect(box.run(['lint', '--convention', 'mine:any']).status).toBe(0)
})

test.for<[string | Buffer, number, string]>([
  [Buffer.from('\ufeff{\r\n\t"a": { "b": "^x$" }\r\n}', 'utf16le'), 0, ''],
  ['a:\n  b: [x\n', 2, 'line 3'],
  ['a:\n  b: { vaild: x }', 2, 'Unknown field "vaild"'],
  ['a:\n  b: { valid: x, folder: "{show}" }', 2, 'No group for {show}'],
  ['a:\n  b: "("', 2, 'not a valid regular expression'],
])('a file of conventions is read, or refused with the cause: %#', ([content, status, message], { box }) => {
  box.plant('x')
  fs.writeFileSync(`${box.scratch}/c`, content)
  expect(box.run(['lint', '--convention', 'a:b', '--conventions', '../c'])).toMatchObject({
    status,
    stderr: expect.stringContaining(message),
  })
})

test('next gives one number to all its names, and moves older ones away as a batch', ({ box }) => {
  const before = box.plant('l/run_1.log', 'l/err_1.log', 'l/run_02.log', 'l/err_7.log', 'l/run_x.log')
  expect(box.run(['next', 'l', 'run_{:03}.log', 'err_{}.log']).stdout).toBe('l/run_008.log\nl/err_8.log\n')
  expect(box.run(['next', 'l', 'run_{}.log', '--keep', '1']).status).toBe(2)
  box.run(['next', 'l', 'run_{}.log', 'err_{}.log', '--keep', '2', '--into', 'old'])
  expect(Object.keys(box.tree()).filter((path) => path.startsWith('old'))).toEqual(['old/err_1.log', 'old/run_1.log'])
  box.run(['undo'])
  expect(box.tree()).toEqual(before)
})

test('processes that create at once each get a number of their own', async ({ box }) => {
  await Promise.all(
    [0, 1, 2, 3, 4, 5].map((turn) =>
      box.start(['next', '.', '--create', ...(turn % 2 ? ['a{}', 'b{}'] : ['b{}', 'a{}'])]),
    ),
  )
  const numbersOf = (letter: string) =>
    Object.keys(box.tree())
      .filter((name) => name[0] === letter)
      .map((name) => name.slice(1))
  expect(numbersOf('a')).toHaveLength(6)
  expect(numbersOf('b')).toEqual(numbersOf('a'))
})

test('lint gives a line for each sequence if asked', ({ box }) => {
  box.plant('a.0001.dpx', 'a.0002.dpx', 'a.0010.dpx', 'B.1.dpx', 'B.2.dpx', 'notes.txt')
  const args = ['lint', '--convention', '^[a-z]\\.000\\d\\.dpx$', '--sequences']
  expect(box.run(args).stdout.replace(/ {2,}/g, ' | ').split('\n')).toEqual([
    'a.1-2,10#.dpx | 2 passed, 1 failed: malformed name',
    'B.1-2@.dpx | 0 passed, 2 failed: malformed name',
    'notes.txt | malformed name',
    '2 passed, 4 problems.',
    '',
  ])
  expect(box.json(args).sequences[0]).toEqual({
    sequence: 'a.1-2,10#.dpx',
    passed: 2,
    failed: 1,
    problems: ['malformed name'],
  })
})
