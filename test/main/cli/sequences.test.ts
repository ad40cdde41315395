import fs from 'node:fs'
import { expect } from 'vitest'
import { test } from '../../support/sandbox'

const RENDER = ['r/a.0001.exr', 'r/a.0002.exr', 'r/a.0005.exr', 'r/notes.txt']

test('ls lists sequences and singles, and frames reads each line back', ({ box }) => {
  box.plant(...RENDER, 'r/odd_1.png', 'r/odd_3.png', 'r/odd_7.png', 'r/take10-1.mov', 'r/take10-3.mov')
  const lines = box.run(['ls', '-r', '--sequences-only']).stdout.trim().split('\n')
  expect(lines).toEqual(['r/a.1-2,5#.exr', 'r/odd_1,3,7@.png  [step 2]', 'r/take10-{1,3}.mov'])
  const { sequences, singles } = box.json(['ls', 'r', '--expand'])
  expect(lines.map((line) => box.json(['frames', line]).paths)).toEqual(sequences.map(({ files }) => files))
  expect(sequences[0]).toMatchObject({
    head: 'r/a.',
    tail: '.exr',
    padding: 4,
    frames: '1-2,5',
    step: 1,
    missing: '3-4',
    count: 3,
  })
  expect(singles).toEqual(['r/notes.txt'])
})

test('ls shows gaps, sizes and empty frames', ({ box }) => {
  box.plant(...RENDER)
  fs.truncateSync(box.path('r/a.0002.exr'))
  expect(box.run(['ls', 'r', '--missing', '--notation', 'printf']).stdout).toBe('r/a.3-4%04d.exr\n')
  expect(box.run(['ls', 'r', '--long']).stdout).toMatch(/^3 +24 B +\d{4}-.+ r\/a\.1-2,5#\.exr +missing 3-4; empty 2\n/)
  expect(box.json(['ls', '--stdin', '--step', '2'], { input: './x/1\nx/7\n' }).sequences).toMatchObject([
    { head: 'x/', step: 2, missing: '3,5' },
  ])
})

test('frames combines ranges in the order written, and refuses what it cannot expand', ({ box }) => {
  expect(box.run(['frames', '-2-6', '--minus', '0-3', '--union', '2', '--normalize']).stdout).toBe('-2--1,2,4-6\n')
  expect(box.run(['frames', '1-1000000000', '--count']).stdout).toBe('1000000000\n')
  expect(box.run(['frames', '1-1000000000'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('"1-1000000000" is too large'),
  })
  expect(box.run(['frames', 'a.#.exr']).status).toBe(2)
})

test('check compares a range, a pattern or one file with the disk', ({ box }) => {
  box.plant(...RENDER, 'r/a.3.exr')
  fs.truncateSync(box.path('r/a.0005.exr'))
  expect(box.json(['check', 'r/a.2-6#.exr'])).toEqual({
    status: 1,
    found: '2,5',
    missing: '3-4,6',
    extra: '1',
    empty: '5',
  })
  expect(box.json(['check', 'r/a.1-2#.exr']).status).toBe(0)
  for (const text of ['r/a.0002.exr', 'r/a.#.exr'])
    expect(box.json(['check', text])).toMatchObject({ found: '1-2,5', missing: '3-4' })
  expect(box.run(['check', 'r/a.0001.exr', '--step', '2', '--show', 'missing']).stdout).toBe('r/a.0003.exr\n')
  expect(box.run(['check', 'r/notes.txt']).status).toBe(2)
})

test('a range is filled with copies that later rules name too, and undo removes them', ({ box }) => {
  const before = box.plant('a1.x', 'a2.x')
  const fill = ['--rule', '{"type":"renumber","to":"1-5","fill":"loop","pattern":"b@"}', '--case', 'upper']
  expect(box.run(['rename', ...fill])).toMatchObject({ status: 2, stderr: expect.stringContaining('--mode copy') })
  expect(box.apply(...fill, '--mode', 'copy')).toEqual({
    ...before,
    'B1.x': 'a1.x',
    'B2.x': 'a2.x',
    'B3.x': 'a1.x',
    'B4.x': 'a2.x',
    'B5.x': 'a1.x',
  })
  box.run(['undo'])
  expect(box.tree()).toEqual(before)
})

test('a selection gives the rows their order', ({ box }) => {
  box.plant('d/1/1.png', 'd/1/2.png', 'd/2/1.png', 'd/2/2.png')
  expect(box.json(['rename', '--select', '*/2', '--template', '{parent}-{frame}']).rows.map(({ to }) => to)).toEqual([
    'd/1/1-2.png',
    'd/2/2-2.png',
  ])
  expect(box.apply('--select', '2/::-1', '--select', '1/1', '--template', 'n{n}', '--into', 'out')).toEqual({
    'd/1/2.png': 'd/1/2.png',
    'd/2/': '',
    'out/n1.png': 'd/2/2.png',
    'out/n2.png': 'd/2/1.png',
    'out/n3.png': 'd/1/1.png',
  })
})

test('ls keeps each folder of a long list whole and in order, however it is reached', ({ box }) => {
  const folders = ['s', 's/2', 's/2/deep', 's/10']
  box.plant(...folders.flatMap((folder) => Array.from({ length: 400 }, (_, n) => `${folder}/a.${1001 + n}.exr`)))
  const lines = (args: string[], input?: string) =>
    box
      .run(['ls', '-r', ...args], { input })
      .stdout.trim()
      .split('\n')
  const whole = folders.map((folder) => `${folder}/a.1001-1400#.exr`)
  expect(lines(['s'])).toEqual(whole)
  expect(lines(['s/10/a.1400.exr', 's/2', 's'])).toEqual(whole)
  expect(lines(['s', '--exclude', '*.1400.*'])).toEqual(whole.map((line) => line.replace('1400', '1399')))
  expect(lines(['s', '--stdin'], 's/10/a.1401.exr\n').at(-1)).toBe('s/10/a.1001-1401#.exr')
})

test('a shuffle of selected frames keeps the files of each together', ({ box }) => {
  const frames = [1, 2, 3, 4, 5, 6, 7, 8]
  box.plant(...frames.flatMap((frame) => [`7/${frame}-color.png`, `7/${frame}-meta.mat`]))
  const order = box
    .json(['rename', '--select', '7/*', '--sort', 'shuffle', '--seed', '1'])
    .rows.map(({ from }) => Number(from[2]))
  const firsts = order.filter((_, row) => row % 2 === 0)
  expect(order).toEqual(firsts.flatMap((frame) => [frame, frame]))
  expect(firsts).not.toEqual(frames)
  expect(firsts.sort()).toEqual(frames)
})

test('check with a pattern looks only at the names that it would write', ({ box }) => {
  box.plant('f.00001.ext', 'f.00002.ext', 'f.00003.ext', 'f.00004.ext', 'f.0005.ext', 'f.0006.ext', 'f.0008.ext')
  expect(box.json(['check', 'f.%04d.ext'])).toMatchObject({ status: 1, found: '5-6,8', missing: '7' })
  expect(box.json(['check', 'f.00001-00004.ext'])).toMatchObject({ status: 0, found: '1-4' })
  expect(box.run(['check', 'f.%03d.ext'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('f.1-4@@@@@.ext'),
  })
})

test('ls takes several patterns as alternatives', ({ box }) => {
  box.plant('a.1.exr', 'a.2.exr', 'b_v1.ma', 'b_v2.ma', 'c1.txt', 'c2.txt', 'take1x', 'take2x')
  const { sequences } = box.json(['ls', '--pattern', 'frames', '--pattern', 'versions', '--pattern', '(?<frame>\\d)x'])
  expect(sequences.map(({ head }) => head)).toEqual(['a.', 'b_v', 'take'])
})

test.for([
  ['a.0001-0005x2,0010.exr', 'a.0001.exr a.0003.exr a.0005.exr a.0010.exr'],
  ['d/b-9-11.tar.gz', 'd/b-9.tar.gz d/b-10.tar.gz d/b-11.tar.gz'],
  ['c.-002--001.vdb', 'c.-002.vdb c.-001.vdb'],
  ['shot_010-0001.exr', 'shot_010-0001.exr'],
  ['1.5-4x2', '1.5 3.5'],
])('frames reads %s', ([text, lines], { box }) => {
  expect(box.run(['frames', text]).stdout.trim().split('\n').join(' ')).toBe(lines)
})

test('Maya’s negative frames are listed, checked and renumbered with the others', ({ box }) => {
  box.plant('w_0-10.tif', 'w_00-2.tif', 'w_00-1.tif', 'w_0000.tif', 'w_0001.tif')
  expect(box.run(['ls']).stdout.trim()).toBe('w_-10,-2-1#.tif')
  for (const text of ['w_-10-1#.tif', 'w_#.tif', 'w_00-2.tif', 'w_0001.tif'])
    expect(box.json(['check', text])).toMatchObject({ found: '-10,-2-1', missing: '-9--3', extra: '' })
  expect(box.run(['check', 'w_-3-1#.tif', '--show', 'missing']).stdout).toBe('w_00-3.tif\n')
  expect(box.json(['frames', 'w_00-2.tif'])).toMatchObject({ frames: ['-2'], paths: ['w_00-2.tif'] })
  box.plant('w_00-2.txt')
  expect(box.apply('--companions', '--rule', '{"type":"renumber","offset":1}')).toEqual({
    'w_00-9.tif': 'w_0-10.tif',
    'w_00-1.tif': 'w_00-2.tif',
    'w_00-1.txt': 'w_00-2.txt',
    'w_0000.tif': 'w_00-1.tif',
    'w_0001.tif': 'w_0000.tif',
    'w_0002.tif': 'w_0001.tif',
  })
})
