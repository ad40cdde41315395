import { expect } from 'vitest'
import { test } from '../../support/sandbox'

test('--example learns where it stands among the rules, and they can be given back', ({ box }) => {
  box.plant('IMG_1.jpg', 'IMG_7.jpg', 'notes.txt')
  const { rows, rules } = box.json([
    'rename',
    '--case',
    'lower',
    '--example',
    'IMG_7.jpg',
    'img 7.jpg',
    '--case',
    'title',
  ])
  expect(rows.map(({ to }) => to)).toEqual(['Img 1.jpg', 'Img 7.jpg', 'Notes.txt'])
  expect(rules.map(({ type }) => type)).toEqual(['case', 'replace', 'case'])
  expect(box.json(['rename', ...rules.flatMap((rule) => ['--rule', JSON.stringify(rule)])]).rows).toEqual(rows)
})

test('it names the rows that may be meant otherwise', ({ box }) => {
  box.plant('a 04.05.2024.txt', 'a 03.03.2024.txt', 'a 07.07.2024.txt')
  const args = ['rename', '*.txt', '--example', 'a 03.03.2024.txt', 'a 2024-03-03.txt']
  expect(box.json(args).unsure).toEqual(['a 04.05.2024.txt'])
  expect(box.run(args).stdout).toMatch(/Learned: .*"date".*\nCheck a 04.05.2024.txt\./)
})

test('an example for a companion names its whole group', ({ box }) => {
  box.plant('a1.cr2', 'a1.jpg', 'a2.cr2', 'a2.jpg')
  const { rows } = box.json(['rename', '--companions', '--example', 'a1.jpg', 'b1.jpg'])
  expect(rows.map(({ to }) => to)).toEqual(['b1.cr2', 'b1.jpg', 'b2.cr2', 'b2.jpg'])
})

test.for([
  [['--example', 'z', 'y'], 'not among the listed files'],
  [['-r', '--example', 'c', 'y'], 'several listed files'],
  [['--example', 'a'], 'takes two values'],
  [['--example', 'a', ''], 'No rules were found'],
  [['--example', 'a', 'north', '--example', 'b', 'kettle'], 'No rules were found'],
])('%j is bad input', ([args, cause], { box }) => {
  box.plant('a', 'b', 'x/c', 'y/c')
  const { status, stderr } = box.run(['rename', ...args, '--apply'])
  expect([status, stderr]).toEqual([2, expect.stringContaining(cause)])
})
