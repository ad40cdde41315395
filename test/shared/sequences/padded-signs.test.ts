import { expect, test } from 'vitest'
import { detectSequences } from '../../../src/shared/sequences/index'
import { renamed } from '../../support/names'

test.each([
  ['a.00-2.exr a.00-1.exr a.0000.exr', ['-2-0']],
  ['a.-100.exr a.0-99.exr', ['-100--99']],
  ['a_00-2.exr a_00-1.exr', ['-2--1']],
  ['a.exr.0-1 a.exr.000', ['-1-0']],
  ['a.00-1.left.v2.exr a.0000.left.v2.exr', ['-1-0']],
  ['a_00-15.exr a_00000.exr', ['-15,0']],
  ['page_00-1.tif page_00-2.tif page_01-1.tif page_01-2.tif', ['1-2', '1-2']],
  ['tile_0-0.png tile_0-1.png tile_0-2.png', ['0-2']],
  ['cam_00-15.jpg cam_00-30.jpg', ['15,30']],
  ['cam_00-1-5.jpg cam_00-1-6.jpg', ['5-6']],
  ['sh_00-1.0001.exr sh_00-1.0002.exr', ['1-2']],
  ['a_10-1.exr a_10-2.exr', ['1-2']],
])('%s are the frames %j', (text, frames) => {
  const names = text.split(' ')
  const { sequences } = detectSequences(names)
  expect(sequences.map((sequence) => sequence.frames.toString())).toEqual(frames)
  expect(sequences.flatMap((sequence) => sequence.paths())).toEqual(names)
})

test('a pattern and a template get the frame with its sign', () => {
  const names = ['c3_00-1.tif', 'c3_0000.tif']
  expect(renamed(names, { type: 'renumber', pattern: 'cam@.#', offset: 5 })).toEqual(['cam3.0004.tif', 'cam3.0005.tif'])
  expect(renamed(names, { type: 'template', text: 'x.{frame pad=3}' })).toEqual(['x.-01.tif', 'x.000.tif'])
})
