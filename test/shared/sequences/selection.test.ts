import { expect, it } from 'vitest'
import { complete } from '../../../src/shared/base/work'
import { selectFrames } from '../../../src/shared/sequences/selection'
import { parseSelectionFile } from '../../../src/shared/sequences/selection-syntax'
import { entriesOf } from '../../support/names'

const frames = (folder: string, numbers: number[]) =>
  numbers.flatMap((number) => [`${folder}/0${number}-rgb.png`, `${folder}/0${number}-z.png`])
const FILES = [
  ...frames('set/001', [1, 2, 3, 5, 6]),
  ...frames('set/002', [1, 2, 3]),
  'set/002/04-rgb.png',
  'extra/01-note.txt',
  ...frames('extra', [1, 2, 3]),
]
const select = (...expressions: string[]) =>
  complete(selectFrames(entriesOf(FILES), expressions)).map(({ folder, name }) => folder.shown + name)
const brief = (...expressions: string[]) =>
  select(...expressions)
    .filter((path) => path.endsWith('rgb.png'))
    .map((path) => path.replace(/set\/00|0(?=\d-)|-rgb.png/g, ''))
    .join(' ')

it.each([
  ['[2,1]/[3,1]', '2/3 2/1 1/3 1/1'],
  ['1/2:6', '1/2 1/3 1/5'],
  ['1/1::2', '1/1 1/3 1/5'],
  ['1/1:6:-2', '1/5 1/3 1/1'],
  ['set/1', '1/1 2/1'],
  ['*/2', '1/2 2/2 extra/2'],
  [':2/ [1, 2]', '1/1 1/2'],
])('%s', (expression, result) => expect(brief(expression)).toBe(result))

it('brings all the files of a frame, once', () => {
  expect(select('extra/1', 'extra/:2')).toEqual(['extra/01-note.txt', 'extra/01-rgb.png', 'extra/01-z.png'])
})

it.each([
  ['1/4', 'set/001 has no frame 4'],
  ['1/1:4', 'no frame 4'],
  ['3/1', 'no folder 3'],
  ['nowhere/1', 'no folder "nowhere"'],
  ['2/*', 'Frame 4 of set/002 lacks its #-z.png'],
  ['1/::0', 'is zero'],
  ['1/a', '"a" in 1/a'],
  ['7', 'FOLDERS/FRAMES'],
])('%s is refused', (expression, message) => expect(() => select(expression)).toThrow(message))

it('reads a file as people save it, and names the line of a mistake', () => {
  expect(parseSelectionFile('Training frames\r\n\r\n 1/2 ;\r\n"2/[1,3]",\r\n# later\r\n*/1 # all')).toEqual([
    '1/2',
    '2/[1,3]',
    '*/1',
  ])
  expect(() => parseSelectionFile('1/2\n\n1/x')).toThrow('Line 3')
})
