import { expect } from 'vitest'
import { type Sandbox, test } from '../../support/sandbox'
import { LINUX } from '../../support/systems'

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
  // Elsewhere the drive ignores case.
  expect(rowsOf(box, ...args, ...counter(rule))[0]).toBe(LINUX.isMet ? 'new.jpg trip_001.jpg' : 'new.jpg trip_008.jpg')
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

const newNames = (box: Sandbox, ...args: string[]) =>
  Object.fromEntries(box.json(['rename', '--companions', ...args]).rows.map(({ from, to }) => [from, to]))

test.for<[string, Record<string, string>]>([
  [
    'Takeout',
    {
      'A.jpg': 'N1.jpg',
      'A.jpg.json': 'N1.jpg.json',
      'A(1).jpg': 'N2.jpg',
      'A.jpg(1).json': 'N2.jpg.json',
      'A(2).jpg': 'N3.jpg',
      'A.jpg.supplemental-metadata(2).json': 'N3.jpg.supplemental-metadata.json',
      'A(3).jpg': 'N4.jpg',
      'A.jpg.suppl(3).json': 'N4.jpg.suppl.json',
      'A.jpg(4).json': 'N5.json',
    },
  ],
  [
    'darktable',
    { 'A.NEF': 'N1.NEF', 'A_01.NEF.xmp': 'N1_01.NEF.xmp', 'A_02.NEF': 'N2.NEF', 'A_02.NEF.xmp': 'N2.NEF.xmp' },
  ],
  [
    'Pixel',
    {
      'A.RAW-01.MP.COVER.jpg': 'N1.RAW-01.MP.COVER.jpg',
      'A.RAW-02.ORIGINAL.dng': 'N1.RAW-02.ORIGINAL.dng',
      'A.RAW-02.ORIGINAL.dng.xmp': 'N1.RAW-02.ORIGINAL.dng.xmp',
    },
  ],
  [
    'archives',
    {
      'A.part1.rar': 'N1.part1.rar',
      'A.part10.rar': 'N1.part10.rar',
      'B.7z.001': 'N2.7z.001',
      'B.7z.002': 'N2.7z.002',
    },
  ],
  [
    'extras',
    {
      'A.mkv': 'N1.mkv',
      'A-fanart.jpg': 'N1-fanart.jpg',
      'A-eng.sub': 'N1-eng.sub',
      'A-ger.mkv': 'N2.mkv',
      'A-ger.srt': 'N2.srt',
      'B.png': 'N3.png',
      'B-thumb.jpg': 'N4.jpg',
    },
  ],
  [
    'AppleDouble',
    { 'A.jpg': 'N1.jpg', '._A.jpg': '._N1.jpg', 'A.jpg.xmp': 'N1.jpg.xmp', '._A.jpg.xmp': '._N1.jpg.xmp' },
  ],
  ['frames without an extension', { 'shot.0001': 'N1.0001', 'shot.0002': 'N2.0002' }],
])('the family of %s takes one number, and stays as it is without a rule', ([, names], { box }) => {
  box.plant(...Object.keys(names))
  expect(newNames(box, '--template', 'N{n}')).toEqual(names)
  expect(newNames(box, '--replace', 'absent', 'x')).toEqual(
    Object.fromEntries(Object.keys(names).map((name) => [name, name])),
  )
})

test('affixes come through folders, suffixes, tables and changes of extensions', ({ box }) => {
  box.plant(
    'A.part1.rar',
    'A.part2.rar',
    'B(1).JPG',
    'B(1).MP4',
    'B.JPG(1).json',
    '._B(1).JPG',
    'out/A.part2.rar',
    'out/B(1).MP4',
  )
  const names = (...args: string[]) => Object.values(newNames(box, ...args)).join(' | ')
  expect(names('--into', 'out', '--on-conflict', 'suffix').replaceAll('out/', '')).toBe(
    'A (2).part1.rar | A (2).part2.rar | B(1) (2).MP4 | B(1) (2).JPG | B(1) (2).JPG.json | ._B(1) (2).JPG',
  )
  expect(names('--template', 'd/{original}x', '--rule', '{"type":"case","mode":"lower","target":"extension"}')).toBe(
    'd/Ax.part1.rar | d/Ax.part2.rar | d/B(1)x.mp4 | d/B(1)x.jpg | d/B(1)x.jpg.json | d/._B(1)x.jpg',
  )
  for (const text of ['A.part1.rar,C.part1.rar', 'A.part2.rar,C.part2.rar', 'A.part1.rar,C.rar'])
    expect(names('A.part1.rar', '--rule', JSON.stringify({ type: 'list', text }))).toBe('C.part1.rar | C.part2.rar')
})

test('a system file is no companion', ({ box }) => {
  box.plant('desktop.png', 'desktop.ini')
  expect(newNames(box, '--template', 'x')).toEqual({ 'desktop.png': 'x.png' })
})

test.for([
  [['a.cr2', 'a.xmp'], ['--template', 'x{n}'], 1],
  [['a.cr2', 'a.xmp'], ['--include', '*.cr2', '--template', 'x'], 1],
  [['a.cr2', 'a.xmp'], ['a.cr2', '--into', 'out'], 1],
  [['a.part1.rar', 'a.part2.rar'], ['--template', 'x{n}'], 1],
  [['a.jpg', '._a.jpg'], ['--template', 'x'], 1],
  [['a.cr2', 'a.xmp'], ['--case', 'upper'], 0],
  [['a.cr2', 'a.xmp'], ['a.cr2', '--template', 'x', '--mode', 'copy'], 0],
  [['d/a.cr2', 'd/a.xmp'], ['-r', '--kind', 'all', '--exclude', '*.xmp', '--replace', 'd', 'e'], 0],
  [['a.doc', 'a.pdf'], ['--template', 'x{n}'], 0],
] as const)('separating is warned of: %j', ([files, args, count], { box }) => {
  box.plant(...files)
  expect(box.json(['rename', ...args]).warnings).toEqual(Array(count).fill(expect.stringContaining('--companions')))
})

test('a template that ends in the extension of one companion doubles that of none', ({ box }) => {
  box.plant('a.CR2', 'a.jpg', 'a.xmp')
  expect(rowsOf(box, '--companions', '--template', 'Trip {n}.jpg')).toEqual([
    'a.CR2 Trip 1.CR2',
    'a.jpg Trip 1.jpg',
    'a.xmp Trip 1.xmp',
  ])
})

test('subtitles without a film keep their language, and count once for each stem', ({ box }) => {
  const names = {
    'a.chs&eng.ass': 'x1.chs&eng.ass',
    'a.en.forced.srt': 'x1.en.forced.srt',
    'b.zh-Hans.vtt': 'x2.zh-Hans.vtt',
    'c.srt': 'x3.srt',
    'c.de.srt': 'x3.de.srt',
    'd.English.idx': 'x4.English.idx',
    'd.English.sub': 'x4.English.sub',
    'e.01.pt_BR.srt': 'x5.pt_BR.srt',
    'e.02.简体.ass': 'x6.简体.ass',
    'Film.GERMAN.mkv': 'x7.mkv',
    'Film.GERMAN.srt': 'x7.srt',
    'Let.It.Be.srt': 'x8.srt',
    'notes.en.txt': 'x9.txt',
    'Rocky.II.srt': 'x10.srt',
    'the.art.of.war.srt': 'x11.srt',
  }
  box.plant(...Object.keys(names))
  expect(rowsOf(box, '--companions', '--template', 'x{n}').sort()).toEqual(
    Object.entries(names)
      .map((pair) => pair.join(' '))
      .sort(),
  )
})

test('a subtitle without a film takes a suffix before its language, and can be an example', ({ box }) => {
  box.plant('ep1 raw.de.srt', 'ep1 raw.en.srt', 'ep2 raw.en.srt')
  expect(rowsOf(box, '--companions', '--template', 'x', '--on-conflict', 'suffix')).toContain(
    'ep2 raw.en.srt x (2).en.srt',
  )
  for (const language of ['de', 'en'])
    expect(rowsOf(box, '--companions', '--example', `ep1 raw.${language}.srt`, `01 Show.${language}.srt`)).toEqual([
      'ep1 raw.de.srt 01 Show.de.srt',
      'ep1 raw.en.srt 01 Show.en.srt',
      'ep2 raw.en.srt 02 Show.en.srt',
    ])
  expect(box.run(['rename', '--companions', '--example', 'ep2 raw.en.srt', 'ep2.fr.srt']).status).toBe(2)
})
