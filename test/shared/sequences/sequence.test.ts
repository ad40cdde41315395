import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { detectSequences, FrameSet, NOTATIONS, Sequence } from '../../../src/shared/sequences'

const READABLE = NOTATIONS.filter((notation) => notation !== 'seqls')
const detected = (names: string, options = {}) => {
  const { sequences, singles } = detectSequences(names.split(' '), options)
  return [...sequences.map((sequence) => sequence.format('braces')), ...singles].join(' ')
}

describe('a notation', () => {
  it.each([
    ['a.9-10#.exr', 'a.0009.exr a.0010.exr'],
    ['a.9-10##.exr', 'a.09.exr a.10.exr'],
    ['a.-1-0@@@.exr', 'a.-01.exr a.000.exr'],
    ['a-1-2%02d.exr', 'a-01.exr a-02.exr'],
    ['v2/a_v3.1,5$F.exr', 'v2/a_v3.1.exr v2/a_v3.5.exr'],
    ['a.1001<UDIM>.tx', 'a.1001.tx'],
    ['a.1-1.5x0.5@.@@.vdb', 'a.1.00.vdb a.1.50.vdb'],
    ['a.#.exr [8 to 12 by 2] - missing: [ 10 ]', 'a.8.exr a.12.exr'],
    ['icon{09-10}@2x.png', 'icon09@2x.png icon10@2x.png'],
    ['a.1,3,7@.exr  [step 2]', 'a.1.exr a.3.exr a.7.exr'],
  ])('%s', (text, paths) => expect(Sequence.parse(text).paths().join(' ')).toBe(paths))

  it.each([
    ['a.1-#.exr', '"1-"'],
    ['a.1-5x#.exr', '"1-5x"'],
    ['a.1-2x0.5#.exr', 'subframes need'],
    ['a.1-5%0999d.exr', 'padding of 999'],
    ['a.exr', 'not a sequence'],
  ])('%s is refused', (text, message) => expect(() => Sequence.parse(text)).toThrow(message))

  it('is written in every style', () => {
    const sequence = Sequence.parse('a.1-3,5#.exr')
    expect(NOTATIONS.map((notation) => sequence.format(notation))).toEqual([
      'a.1-3,5#.exr',
      'a.1-3,5%04d.exr',
      'a.1-3,5$F4.exr',
      'a.0001-0003,0005.exr',
      'a.####.exr [1 to 5 by 1] - missing: [ 4 ]',
      'a.{0001-0003,0005}.exr',
    ])
    expect(String(detectSequences(['take10-1.mov', 'take10-3.mov']).sequences[0])).toBe('take10-{1,3}.mov')
  })

  it('changes one part at a time', () => {
    const sequence = Sequence.parse('in/a.1-3#.bgeo.sc')
    expect([sequence.folder, sequence.name, sequence.extension, sequence.path(12), sequence.pattern('printf')]).toEqual(
      ['in/', 'a.', '.bgeo.sc', 'in/a.0012.bgeo.sc', 'in/a.%04d.bgeo.sc'],
    )
    expect(
      String(sequence.withFolder('out').withName('b_').withExtension('vdb').withFrames('7-9').withPadding(2)),
    ).toBe('out/b_7-9@@.vdb')
    expect([sequence.frameOf('in/a.0040.bgeo.sc'), sequence.frameOf('in/a.40.bgeo.sc')]).toEqual(['40', undefined])
    expect(Sequence.parse('a.1-2,8-9@.x').split().map(String)).toEqual(['a.1-2@.x', 'a.8-9@.x'])
  })
})

describe('detection', () => {
  it.each([
    ['a.098.x a.099.x a.100.x a.1000.x', 'a.{098-100,1000}.x'],
    ['a08 a004 a009', 'a{004,009} a08'],
    ['s.-002.vdb s.0001.vdb', 's.{-002,0001}.vdb'],
    ['s.-0002.vdb s.0001.vdb', 's.{-0002,0001}.vdb'],
    ['f-8.jpg f-9.jpg', 'f-{8-9}.jpg'],
    ['c.mp3 c.mp4', 'c.mp3 c.mp4'],
    ['shot.0001 shot.0002', 'shot.{0001-0002}'],
    ['v1.1.x v2.1.x v3.1.x v1.2.x', 'v1.{1-2}.x v{2-3}.1.x'],
    ['a1b1c a1b2c a2b1c a2b2c', 'a1b{1-2}c a2b{1-2}c'],
    ['a1b1c a1b2c a2b1c a3b1c', 'a{1-3}b1c a1b2c'],
    ['x/a1 y/a2', 'x/a1 y/a2'],
  ])('%s', (names, result) => expect(detected(names)).toBe(result))

  it('follows its options', () => {
    expect(detected('a1 a2 b1 b2 b3', { min: 3 })).toBe('b{1-3} a1 a2')
    expect(detected('a1 A2', { ignoreCase: true })).toBe('a{1-2}')
    expect(detected('s.1.00.x s.1.50.x v01.0001.x v01.0002.x', { subframes: true })).toBe(
      's.{1.00,1.50}.x v01.{0001-0002}.x',
    )
    expect(detected('v1.1.x v2.1.x v1.2.x', { pattern: 'versions' })).toBe('v{1-2}.1.x v1.2.x')
    expect(detected('v1.1.x v2.1.x v1.2.x', { allGroupings: true })).toBe('v{1-2}.1.x v1.{1-2}.x')
    expect(() => detected('a1', { pattern: '\\d+' })).toThrow('(?<frame>')
  })

  const piece = fc.constantFrom(
    'a',
    'v',
    '.',
    '_',
    '-',
    ',',
    'x',
    ' ',
    '0',
    '1',
    '2',
    '01',
    '02',
    '10',
    '001',
    '-01',
    '-001',
  )
  const name = fc
    .tuple(fc.array(piece, { minLength: 1, maxLength: 4 }), fc.constantFrom('.exr', '.mp4', '', '@2x.png'))
    .map(([pieces, tail]) => pieces.join('') + tail)
  const numbered = fc.tuple(
    fc.array(piece, { maxLength: 3 }),
    fc.array(fc.constantFrom('1', '2', '7', '10', '01', '02', '-1', '-01', '-02', '-002', '100', '0'), {
      maxLength: 6,
    }),
    piece,
  )
  const lists = fc
    .tuple(fc.array(name, { maxLength: 30 }), fc.array(numbered, { maxLength: 4 }))
    .map(([names, families]) => [
      ...new Set([
        ...names,
        ...families.flatMap(([head, numbers, tail]) => numbers.map((number) => `${head.join('')}${number}${tail}.x`)),
      ]),
    ])

  it('puts each file in exactly one place, whatever the order, and what it prints reads back', () => {
    fc.assert(
      fc.property(
        lists.chain((names) => fc.tuple(fc.constant(names), fc.shuffledSubarray(names, { minLength: names.length }))),
        ([names, shuffled]) => {
          const { sequences, singles } = detectSequences(names)
          expect([...sequences.flatMap((sequence) => sequence.paths()), ...singles].sort()).toEqual([...names].sort())
          expect(detectSequences(shuffled).sequences.map(String)).toEqual(sequences.map(String))
          for (const sequence of sequences)
            for (const notation of READABLE)
              expect(Sequence.parse(sequence.format(notation)).paths()).toEqual(sequence.paths())
        },
      ),
      { seed: 24, numRuns: 1500 },
    )
  })

  it('reads back a sequence of any padding', () => {
    fc.assert(
      fc.property(
        fc.array(fc.integer({ min: -30, max: 3000 }), { minLength: 1 }),
        fc.integer({ min: 1, max: 6 }),
        fc.constantFrom(...READABLE),
        (frames, width, notation) => {
          const sequence = Sequence.parse('d/shot_v2.#.exr').withPadding(width).withFrames(FrameSet.of(frames))
          expect(Sequence.parse(sequence.format(notation)).paths()).toEqual(sequence.paths())
        },
      ),
      { seed: 25, numRuns: 500 },
    )
  })
})

it.each([
  ['/r/v2/bar.0012.exr', '/r/v2/bar.12#.exr'],
  ['take3_left.mov', 'take3@_left.mov'],
  ['shot.0007', 'shot.7#'],
])('reads the path of one frame: %s', (path, text) => {
  const sequence = Sequence.parse(path)
  expect([sequence.format(), sequence.paths()]).toEqual([text, [path]])
})
