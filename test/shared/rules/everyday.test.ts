import { describe, expect, it } from 'vitest'
import { renamed, renamedInTime } from '../../support/names'

const STAYS = Symbol('stays')
const each = (type: string, cases: [object, string, string | typeof STAYS][]) =>
  it.each(cases)('%j on %s', async (fields, name, result) =>
    expect(await renamedInTime([name], { type, ...fields })).toEqual([result === STAYS ? name : result]),
  )

describe('numbers', () =>
  each('numbers', [
    [{ add: -5 }, 'p010.mp3', 'p005.mp3'],
    [{ add: 1 }, 'x-9', 'x-10'],
    [{ add: 1 }, '99999999999999999999', '100000000000000000000'],
    [{ pad: 1, index: 'all' }, '007-000', '7-0'],
    [{ pad: 2, index: 3 }, '1 2', STAYS],
    [{ pad: 3, after: 'V', index: 1 }, 's1 v2 v3', 's1 v002 v3'],
    [{ pad: 'auto' }, '0007', '7'],
    [{ add: -4 }, '3', '! 3 minus 4 is below zero'],
  ]))

describe('date', () => {
  const TIME = { format: '%F %H%M%S' }
  each('date', [
    [{}, 'a 2024_3_4 b', 'a 2024-03-04 b'],
    [{}, '3-14-69', '1969-03-14'],
    [{}, '14.03.68.txt', '2068-03-14.txt'],
    [{}, '03.03.2024.txt', '2024-03-03.txt'],
    [{}, 'x14Mar2024', 'x2024-03-14'],
    [{}, '1st of Sept 2024', '2024-09-01'],
    [{}, '2024-Mar-14', '2024-03-14'],
    [{}, '01 14 03 2024', '01 2024-03-14'],
    [{}, 'Omar 14 2024', STAYS],
    [{}, 'March 2024', STAYS],
    [{}, '2023-02-29 1899-01-01 202403141', STAYS],
    [{}, 'app v1.2.10 at 10.1.12.30.txt', STAYS],
    [{ order: 'ymd' }, '24-03-14', '2024-03-14'],
    [{ order: 'dmy' }, '2024-03-04 x', STAYS],
    [{ order: 'dmy' }, '14032024', '2024-03-14'],
    [{ locale: 'de', format: '%-d %B %Y' }, '1. Okt. 2024 x', '1 Oktober 2024 x'],
    [{ locale: 'es' }, '14 de marzo de 2024', '2024-03-14'],
    [{ locale: 'pl' }, '14 marca 2024', '2024-03-14'],
    [TIME, 'PXL_20240314_153012345.jpg', 'PXL_2024-03-14 153012.jpg'],
    [{ format: '%F %T.%L' }, '20240314153012345.jpg', '2024-03-14 15:30:12.345.jpg'],
    [TIME, '2024-03-14 at 3.05.22\u202fPM.png', '2024-03-14 150522.png'],
    [TIME, 'IMG_20240314_0001', 'IMG_2024-03-14_0001'],
    [TIME, '2024-03-14 10-12 pages', STAYS],
    [{ at: 'start' }, 'IMG_20240314_153012', '2024-03-14 IMG_153012'],
    [{ at: 'start' }, 'Report (14.3.2024) final', '2024-03-14 Report final'],
    [{ at: 'end', separator: '_' }, '20240314 - Notes', 'Notes_2024-03-14'],
    [{ at: 'start', format: '%Y/%m/' }, 'Bill 20240314', '2024/03/Bill'],
    [{ format: '%G-W%V' }, '2021-01-03', '2020-W53'],
    [{ format: '%G-W%V' }, '2024-12-30', '2025-W01'],
  ])

  it('leaves a date in doubt when the names disagree', () =>
    expect(renamed(['14-3-2024', '3-14-2024', '3-4-2024'], { type: 'date' })).toEqual([
      '2024-03-14',
      '2024-03-14',
      expect.stringContaining('choose the order'),
    ]))

  it('spells a format without codes rightly', () =>
    expect(() => renamed(['a'], { type: 'date', format: 'yyyy-MM-dd hh.mm' })).toThrow('%Y-%m-%d %H.%M'))
})

describe('rearrange', () =>
  each('rearrange', [
    [{ separator: ' - ' }, 'a - b - c', 'b - c - a'],
    [{ separator: '_', order: '3,1', join: ' ' }, 'a_b_c', 'c a'],
    [{ separator: '_', order: '3,1' }, 'a_b', STAYS],
    [{ separator: ' ', order: '-1,1--2' }, 'a b c', 'c a b'],
  ]))

describe('episode', () =>
  each('episode', [
    [{}, '[Grp] Mr. Heron s1.e2 [720p].mkv', 'Mr. Heron - S01E02.mkv'],
    [{}, 'Top_Gear_4x4_S01E02.mkv', 'Top Gear 4x4 - S01E02.mkv'],
    [{}, 'S01E05-720p.mkv', 'S01E05.mkv'],
    [{}, 'a.S01E05-06.x.pt-BR.forced.srt', 'a - S01E05-E06.pt-BR.forced.srt'],
    [{}, 'a 1x01-1x02.avi', 'a - S01E01-E02.avi'],
    [{}, 'a.S01E01E02E03.avi', 'a - S01E01-E03.avi'],
    [{}, 'a.S01E01.WEB.srt', 'a - S01E01.srt'],
    [{}, 'film 1920x1080 16x9 64x64 5.1x264 10x15cm 102 [12E45678].mkv', STAYS],
    [{ titles: true }, 'a.S01E02.The.Web.of.War.1080p.x264-G.mkv', 'a - S01E02 - The Web of War.mkv'],
    [{ titles: true }, 'a.S01E02.Art.of.War.srt', 'a - S01E02 - Art of War.srt'],
    [{ titles: true }, 'a.S01E02.PROPER.720p.mkv', 'a - S01E02.mkv'],
    [{ titles: true }, 'a - S01E02 - Home (Part 1).en.srt', STAYS],
    [{ numberOnly: true }, 'a.s1x2.DD5.1.x264.mkv', 'a.S01E02.DD5.1.x264.mkv'],
  ]))

describe('remove', () => {
  each('remove', [
    [{ brackets: '(' }, 'a (b (c) d) [e] (f', 'a [e] (f'],
    [{ brackets: '[' }, 'two  spaces ', STAYS],
    [{ after: ' - ' }, 'a - b - c', 'a'],
    [{ text: 'copy' }, 'a Copy b', 'a b'],
  ])
  it('takes text or positions, not both', () =>
    expect(() => renamed(['a'], { type: 'remove', before: 'a', from: 2 })).toThrow('does not go with "from"'))
})

describe('replace with wildcards', () =>
  each('replace', [
    [{ find: '-*', wildcards: true }, 'a-b-c', 'a'],
    [{ find: '[?]', with: '_', wildcards: true }, '[😀][ab]', '_[ab]'],
    [{ find: '(*)', wildcards: true, occurrence: 'last' }, '(a)x(b)', '(a)x'],
    [{ find: '*' }, 'a*b', 'ab'],
  ]))

describe('case', () =>
  each('case', [
    [{ mode: 'title', keepCapitals: true }, 'ALL OF IT', 'All Of It'],
    [{ mode: 'lower', keepCapitals: true }, 'The BBC’s (HD) A', 'the BBC’s (HD) a'],
    [{ mode: 'title', minor: true }, 'a band - the end of it to', 'A Band - The End of It To'],
  ]))

describe('clean', () =>
  each('clean', [
    [{ decode: true }, 'a%2Fb%2520c&#x2F;%00%E9&bogus;', 'a_b c_%00%E9&bogus;'],
    [{ decode: true }, 'itâ€™s ÐŸÑ€Ð¸ ÃƒÂ©', 'it’s При é'],
    [{ decode: true }, '„Gruß“ «\u00a0café\u00a0» SÃO', STAYS],
    [{ decode: true, encoding: 'Shift_JIS' }, '\udc83e\udc83X\udc83g', 'テスト'],
    [{ decode: true, encoding: 'windows-1251' }, 'é \udcec\udce8\udcf0', 'é мир'],
    [{ accents: true }, 'Łódź Việt ß ά が', 'Lodz Viet ß ά が'],
    [{ forbidden: '' }, 'a?b:c', 'abc'],
  ]))

describe('template', () =>
  each('template', [
    [{ text: '{number add=5}' }, 'p007', '012'],
    [{ text: '{number | default no {frame | default {parent}} | upper}' }, 'a', 'NO TRIP'],
    [{ text: '{number | default {frame} | default x}' }, 'a', 'x'],
    [{ text: '{number | default {frame}}' }, 'a', '! This file has nothing to put in for {frame}'],
    [{ text: '{date from=name format="%F at %H.%M"}' }, 'IMG-20220103-WA7', '2022-01-03'],
    [{ text: '{date from=name,modified}' }, '3-4-2020', '2024-03-05'],
    [{ text: '{date from=name order=dmy}' }, '3-4-2020', '2020-04-03'],
    [{ text: '{modified zone=Asia/Kathmandu format=%d_%H%M%z}' }, 'a', '06_0452+0545'],
  ]))

it('a counter starts again for each name, in the folder that the rule gives', () =>
  expect(
    renamed(['x/a1', 'x/b1', 'y/a1', 'x/a2'], { type: 'template', text: '{name | chars 1} {n reset=name}' }),
  ).toEqual(['a 1', 'b 1', 'a 1', 'a 2']))

it('random values differ by row and by token, and have their form', () => {
  const names = renamed(
    Array.from({ length: 3000 }, (_, index) => `f${index}`),
    { type: 'template', text: '{random} {random} {uuid}' },
  )
  expect(new Set(names.flatMap((name) => name.split(' '))).size).toBe(9000)
  for (const name of names)
    expect(name).toMatch(/^[a-z\d]{8} [a-z\d]{8} [\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/)
})
