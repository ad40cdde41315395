import { expect, it } from 'vitest'
import { renamed, runStack, stackOf } from '../../support/names'

const SHOT = 's.01.x s.02.x s.05.x'
const renumbered = (names: string, fields: object) =>
  renamed(names.split(' '), { type: 'renumber', ...fields }).join(' ')

it.each([
  [SHOT, { start: 1001 }, 's.1001.x s.1002.x s.1005.x'],
  [SHOT, { offset: -3, pad: 3 }, 's.-02.x s.-01.x s.002.x'],
  [SHOT, { step: 1 }, 's.01.x s.02.x s.03.x'],
  [SHOT, { start: 10, step: 10, reverse: true, offset: 1 }, 's.31.x s.21.x s.11.x'],
  [SHOT, { frames: '2-', start: 7 }, 's.01.x s.07.x s.10.x'],
  [SHOT, { to: '9-8' }, 's.09.x s.08.x s.05.x'],
  ['a1 a2 b7 b8', { to: '5-x5' }, 'a5 a10 b15 b20'],
  ['a1 a2 lone7 none', { start: 3, singles: true }, 'a3 a4 lone3 none'],
  ['a1 a2 lone7', { start: 3 }, 'a3 a4 lone7'],
  ['a1.x a2.x', { pattern: 'b.x' }, 'b0001.x b0002.x'],
  ['a1.x a2.x', { pattern: 'b%02d.y', keepExtension: false }, 'b01.y b02.y'],
  ['c3_1.x c3_2.x', { pattern: '@@-#', start: 8 }, '03-0008.x 03-0009.x'],
  ['c3_1.x c3_2.x', { pattern: '#[2]_@[1]', pad: 2 }, '01_3.x 02_3.x'],
  ['a1.x a4.x', { pattern: 'b.{(@-2)/2}.{@[1]%3}' }, 'b.-1.1.x b.1.1.x'],
  ['a.0001 a.0002', { pattern: 'b.##' }, 'b.01 b.02'],
])('%s with %j', (names, fields, result) => expect(renumbered(names, fields)).toBe(result))

it.each([
  [{ offset: -5 }, 'would be read as a positive frame'],
  [{ pattern: '#_#' }, '2 places for numbers, and this name has 1'],
  [{ pattern: '#[2]' }, 'picks a number that this name does not have'],
  [{ pattern: '{#/0}' }, 'divides by zero'],
])('%j makes the rows invalid', (fields, reason) => expect(renumbered('a1 a2', fields)).toContain(reason))

it.each([
  [{ to: '1-x' }, '"to": "1-x"'],
  [{ frames: '1.5' }, 'whole frames'],
  [{ step: 0 }, 'cannot be zero'],
  [{ fill: 'loop' }, 'needs a range'],
  [{ pattern: 'a{#+}' }, 'not a calculation'],
  [{ to: '1-99999999', fill: 'hold' }, 'more than 2,000,000 files'],
])('%j is a mistake', (fields, message) => expect(() => renumbered(SHOT, fields)).toThrow(message))

it('sees the names as the earlier rules left them, and so does {frame}', () => {
  expect(renamed(['A1.x', 'a2.x'], { type: 'case', mode: 'lower' }, { type: 'renumber', offset: 1 })).toEqual([
    'a2.x',
    'a3.x',
  ])
  expect(renamed(['v2_07.x', 'v2_08.x', 'lone'], { type: 'template', text: '{frame}-{frame pad=3}' })).toEqual([
    '07-007.x',
    '08-008.x',
    '! This file has nothing to put in for {frame}',
  ])
})

it('warns when the files of one frame would part, and keeps them together with companions', () => {
  const names = ['1-rgb.png', '3-meta.mat', '3-rgb.png', '4-box.txt', '4-meta.mat', '4-rgb.png']
  const rules = [{ type: 'renumber', step: 1 }]
  const parted = stackOf(names)
  runStack(parted, rules)
  expect(parted.stages[0].active.warnings.join()).toContain('--companions')
  const together = stackOf(names)
  together.context.keepsCompanions = true
  expect(runStack(together, rules)).toEqual([
    '1-rgb.png',
    '2-meta.mat',
    '2-rgb.png',
    '3-box.txt',
    '3-meta.mat',
    '3-rgb.png',
  ])
  expect(together.stages[0].active.warnings).toEqual([])
})
