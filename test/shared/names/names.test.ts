import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { caseChanger } from '../../../src/shared/names/case'
import { byteLength } from '../../../src/shared/names/characters'
import { difference, inPieces } from '../../../src/shared/names/difference'
import { globMatcher } from '../../../src/shared/names/glob'
import { joinName, splitName } from '../../../src/shared/names/name'
import { naturalKey, sortByKey } from '../../../src/shared/names/natural-order'
import { compilePattern } from '../../../src/shared/names/pattern'
import { printable, printableJson } from '../../../src/shared/names/printable'
import { nameProblem } from '../../../src/shared/names/volume'
import { volume } from '../../support/model-disk'

describe('stem and extension', () => {
  it.each([
    ['report.final.pdf', 'report.final', 'pdf'],
    ['backup.TAR.ZST', 'backup', 'TAR.ZST'],
    ['smoke.0001.bgeo.sc', 'smoke.0001', 'bgeo.sc'],
    ['brain.nii.gz', 'brain', 'nii.gz'],
    ['notes.txt.gz', 'notes.txt', 'gz'],
    ['.profile', '.profile', ''],
    ['.eslintrc.json', '.eslintrc', 'json'],
    ['.tar.gz', '.tar', 'gz'],
    ['Dr. No', 'Dr. No', ''],
    ['etc.', 'etc.', ''],
    ['v1.0/readme', 'v1.0/readme', ''],
  ])('parts %s', (name, stem, extension) => expect(splitName(name)).toEqual({ stem, extension }))

  it('gives a folder no extension', () => expect(splitName('take.2', true).extension).toBe(''))

  it('joins to the same name again', () => {
    const names = fc.array(fc.constantFrom('a', '.', ' ', 'tar', 'gz', 'é')).map((parts) => parts.join(''))
    fc.assert(
      fc.property(names, (name) => joinName(splitName(name)) === name),
      { seed: 1, numRuns: 500 },
    )
  })
})

describe('natural order', () => {
  it.each([
    [['p2', 'P10', 'p100']],
    [['99999999999999999998', '99999999999999999999', '100000000000000000000']],
    [['x.png', 'x (2).png', 'x (10).png', 'x-1.png', 'x_1.png', 'x1.png', 'xa.png']],
    [['eagle', 'Éclair', 'edge', 'Łódź', 'Lyon', 'zoo']],
    [['0', '007', '7', '08']],
  ])('%j', (names) => expect(sortByKey([...names].reverse(), naturalKey)).toEqual(names))
})

describe('case', () => {
  it.each([
    ['title', "o'neil's (old) 2nd-take", "O'neil's (Old) 2nd-Take"],
    ['title', 'ΟΔΟΣ ﬁnal', 'Οδος Final'],
    ['sentence', '_THE big_DAY', '_The big_day'],
    ['snake', 'parseHTMLFile v2', 'parse_html_file_v2'],
    ['kebab', "Zoë's  BigDay (1)", "zoë's-big-day-(1)"],
    ['pascal', 'take 2 of.three', 'Take2OfThree'],
    ['camel', 'Old Maps/North Sea', 'oldMaps/northSea'],
    ['snake', '.Hidden File', '.hidden_file'],
  ] as const)('%s of %s', (mode, text, changed) => expect(caseChanger(mode)(text)).toBe(changed))
})

describe('globs', () => {
  it.each([
    ['*.{jpg,png}', 'A.PNG', true],
    ['* (1).*', 'scan (1).pdf', true],
    ['* (1).*', 'scan 1.pdf', false],
    ['*(old)*', 'new.txt', false],
    ['!draft*', '!draft.txt', true],
    ['[!a]*', 'b', true],
    ['[!a]*', 'a', false],
    ['a+b*', 'a+b.txt', true],
    ['*.txt', '\nline.txt', true],
    ['*', '.hidden', true],
    ['café*', 'cafe\u0301.txt', true],
    ['img_?.jpg', 'img_12.jpg', false],
  ])('%s on %j', (glob, name, matches) => expect(globMatcher([glob])(name)).toBe(matches))
})

describe('patterns as people type them', () => {
  it.each([
    ['^\\_\\#\\-\\ $', '_#- '],
    ['^[\\w-.]+$', 'a-b.c'],
    ['^[a\\-z]$', '-'],
    ['^\\[\\d+]$', '[12]'],
    ['^{x}$', '{x}'],
    ['^\\p{Lu}{2}$', 'ÉÅ'],
    ['^.$', '😀'],
    ['^\\\\-$', '\\-'],
  ])('%s matches %s', (pattern, text) => expect(compilePattern(pattern).test(text)).toBe(true))

  it('names the cause of a broken one', () =>
    expect(() => compilePattern('[a')).toThrow(/"\[a".*unterminated character class/))
})

describe('what a volume allows', () => {
  it.each(['a<b', 'a\\b', 'a\tb', 'end.', 'end ', 'NUL', 'com1.tar.gz', 'aux .txt', 'x\udce9'])(
    '%j is not portable',
    (name) => {
      expect(nameProblem(name, volume(), false)).toBeUndefined()
      expect(nameProblem(name, volume(), true)).toContain('on Windows')
      expect(nameProblem(name, volume({ windowsNames: true }), false)).toContain('on this drive')
    },
  )

  it.each(['', '.', '..', 'a\0b', 'x\ud83d'])('%j is valid nowhere', (name) =>
    expect(nameProblem(name, volume(), false)).toBeDefined(),
  )

  it('lets names through that only start like a device', () =>
    expect(nameProblem('console.log', volume(), true)).toBeUndefined())

  it('measures length in the unit of the volume', () => {
    expect(byteLength('é語😀\udce9')).toBe(10)
    expect(nameProblem('é'.repeat(128), volume(), false)).toContain('256 bytes')
    expect(nameProblem('é'.repeat(128), volume({ nameUnit: 'characters' }), false)).toBeUndefined()
  })
})

describe('names as text', () => {
  const hostile = 'a\x1b[2J\n\u202egpj\u009b\udce9'

  it('spells out what could steer a terminal', () =>
    expect(printable(`${hostile}😀`)).toBe('a\\x1b[2J\\n\\u202egpj\\u009b\\xe9😀'))

  it('writes JSON that is plain and loses nothing', () => {
    expect(printableJson(hostile)).toMatch(/^[ -~]+$/)
    expect(JSON.parse(printableJson(hostile))).toBe(hostile)
  })
})

describe('differences', () => {
  const marked = (spans) => spans.map(({ text, changed }) => (changed ? `[${text}]` : text)).join('')

  it.each([
    ['IMG_4810.JPG', 'Rome_4810.jpg', '[IMG]_4810.[JPG]', '[Rome]_4810.[jpg]'],
    ['take 19.wav', 'take 20.wav', 'take [19].wav', 'take [20].wav'],
    ['a b', 'c d', '[a b]', '[c d]'],
    ['Show.1x03.720p.HDTV.mkv', 'Show - S01E03.mkv', 'Show[.1x03.720p.HDTV].mkv', 'Show[ - S01E03].mkv'],
    ['Smith, John', 'John Smith', '[Smith, ]John', 'John[ Smith]'],
    ['Li, Kimberly', 'Kimberly Li', '[Li, ]Kimberly', 'Kimberly[ Li]'],
    ['Invoice 3-14-2024', '2024-03-14 Invoice', 'Invoice[ 3-14-2024]', '[2024-03-14 ]Invoice'],
    ['a_b_c', 'a b c', 'a[_]b[_]c', 'a[ ]b[ ]c'],
  ])('%s to %s', (before, after, removed, added) => {
    const spans = difference(before, after)
    expect([marked(spans.before), marked(spans.after)]).toEqual([removed, added])
  })

  it('always spells both names in full', () => {
    const name = fc.string({ unit: 'grapheme' }).map((text) => text.normalize('NFC'))
    const whole = (spans) => spans.map(({ text }) => text).join('')
    const property = fc.property(name, name, (before, after) => {
      const spans = difference(before, after)
      expect([whole(spans.before), whole(spans.after)]).toEqual([before, after])
    })
    fc.assert(property, { seed: 2 })
  })
})

it('parts a long name where it changes, and before its ending', () => {
  const { after } = difference(
    'holiday in the far north 2026 and its long tail 0042.jpg',
    'holiday in the far north 1999 and its long tail 0042.jpg',
  )
  expect(inPieces(after).map((piece) => piece.map(({ text }) => text).join(''))).toEqual([
    'holiday in the far north ',
    '1999 and its ',
    'long tail 0042.jpg',
  ])
})
