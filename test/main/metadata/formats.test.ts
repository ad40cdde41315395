import fs from 'node:fs'
import { strToU8, zipSync } from 'fflate'
import { expect } from 'vitest'
import { type Sandbox, test } from '../../support/sandbox'
import { POSIX } from '../../support/systems'
import { tiff } from '../../support/tiff'

/** The values of some tokens for one file, with `-` for none. */
function valuesOf(
  box: Sandbox,
  name: string,
  tokens: string,
  content: Uint8Array = fs.readFileSync(`test/media/${name}`),
  ...flags: string[]
) {
  fs.writeFileSync(box.path(name), content)
  const template = tokens
    .split(',')
    .map((token) => `{${token} | default -}`)
    .join(';')
  const [{ to, reason }] = box.json(['rename', name, '--template', template, ...flags], {
    env: { TZ: 'Asia/Tokyo' },
  }).rows
  return reason ?? to.replace(/\.\w+$/, '')
}

const FILM = 'date from=taken format=%F_%H,width,height,fps,duration'

test.for([
  ['film.avi', FILM, '2023-05-06_07;64;48;25;2'],
  ['film.mkv', `${FILM},title`, '2023-05-06_16;64;48;25;2;Harbour'],
  ['film.webm', FILM, '2023-05-06_16;64;48;25;2'],
  ['film.wmv', FILM, '2023-05-06_16;64;48;25;2'],
  ['film.m2ts', 'width,height,duration', '64;48;1'],
  ['turned.3gp', FILM, '2023-05-06_16;48;64;29.97;2'],
  ['turned.jpg', 'taken format=%F_%H%M%S,width,height,title,rating,make', '2006-10-29_062751;48;64;Blue hour;4;Canon'],
  ['photo.jxl', 'taken,camera,iso,title,width', '2024-07-14;Canon EOS R5;400;Harbour;64'],
  ['stretched.mp4', 'width,height', '64;36'],
  ['picture.webp', 'width,height', '16;12'],
  ['picture.bmp', 'width,height', '16;12'],
  ['song.opus', 'albumartist,disc,track,genre,composer,tag name=mood,year,duration', 'R.E.M.;2;7;Rock;Bo;calm;-;3'],
  ['song.ogg', 'duration', '3'],
  ['song.aac', 'duration', '3'],
  ['plain.mp3', 'duration', '3'],
  ['book.m4b', 'title,artist,albumartist,duration', 'Saga;Eli;Various Artists;3'],
])('%s', ([name, tokens, values], { box }) => {
  expect(valuesOf(box, name, tokens)).toBe(values)
})

const [KIND, WIDTH, HEIGHT, MAKE, MODEL, ORIENTATION, PARTS, EXIF, TAKEN, NOTE] = [
  254, 256, 257, 271, 272, 274, 330, 34665, 36867, 37500,
]
const PREVIEW = { [KIND]: [1], [WIDTH]: [160], [HEIGHT]: [106] }
const DATED = { [MODEL]: 'A2', [EXIF]: [{ [TAKEN]: '2004:11:18 23:14:58' }] }
const numbers = (...values: number[]) => Buffer.from(Uint32Array.from(values).buffer).swap32()

test.for<[string, Buffer, string, string]>([
  [
    'a.nef',
    tiff({ ...PREVIEW, [ORIENTATION]: [8], [PARTS]: [PREVIEW, { [KIND]: [0], [WIDTH]: [3040], [HEIGHT]: [2014] }] }),
    'width,height',
    '2014;3040',
  ],
  ['cut.nef', tiff(PREVIEW), 'width,height', '-;-'],
  ['a.cr2', tiff({ [WIDTH]: [1536], [HEIGHT]: [1024], [EXIF]: [{ 40962: [3456], 40963: [2304] }] }), 'width', '3456'],
  ['a.rw2', tiff({ 4: [6], 5: [8], 6: [2742], 7: [3656] }, 'IIU\0'), 'width,height', '3648;2736'],
  [
    'a.mrw',
    Buffer.concat([Buffer.from('\0MRM'), numbers(0), Buffer.from('\0TTW'), numbers(0), tiff(DATED)]),
    'camera,taken',
    'A2;2004-11-18',
  ],
  [
    'big.tif',
    Buffer.from(
      '49492b00080000001000000000000000 0200000000000000 0001030001000000000000004000000000000000 0101030001000000000000003000000000000000 0000000000000000'.replaceAll(
        ' ',
        '',
      ),
      'hex',
    ),
    'width,height',
    '64;48',
  ],
  [
    'a.psd',
    Buffer.concat([Buffer.from('8BPS\0\x01\0\0\0\0\0\0\0\x03'), numbers(4, 8), Buffer.alloc(20)]),
    'width,height',
    '8;4',
  ],
  ['high.tif', tiff({ [EXIF]: [{ 34855: [65_535], 34866: [102_400] }] }), 'iso,exif tag=ISO', '102400;102400'],
  ['higher.tif', tiff({ [EXIF]: [{ 34855: [65_535] }] }), 'iso', '-'],
  ['low.tif', tiff({ [EXIF]: [{ 34855: [200], 34866: [160] }] }), 'iso', '200'],
  [
    'junk.tif',
    tiff({ [MODEL]: 'Gemini\0H\x01junk', [EXIF]: [{ [TAKEN]: '2023:02:30 10:00:00' }] }),
    'camera,taken',
    'Gemini;-',
  ],
  [
    'nikon.tif',
    tiff({
      [MAKE]: 'NIKON',
      [EXIF]: [
        { [NOTE]: Buffer.concat([Buffer.from('Nikon\0\x02\x10\0\0'), tiff({ 2: [0, 200], 132: [18, 70, 4, 5] })]) },
      ],
    }),
    'iso,lens',
    '200;18-70mm f_4-5',
  ],
  [
    'canon.tif',
    tiff({
      [MAKE]: 'Canon',
      [EXIF]: [{ [NOTE]: Buffer.concat([tiff({ 149: 'EF50mm' }).subarray(8), Buffer.from('II*\0\x08\0\0\0')]) }],
    }),
    'lens',
    'EF50mm',
  ],
])('%s', ([name, content, tokens, values], { box }) => {
  expect(valuesOf(box, name, tokens, content)).toBe(values)
})

test('several artists are joined, and a slash parts none', ({ box }) => {
  const frame = (id: string, text: string) =>
    Buffer.concat([Buffer.from(id), numbers(text.length + 1), Buffer.from(`\0\0\0${text}`)])
  const frames = Buffer.concat([
    frame('TPE1', 'AC/DC'),
    frame('TPE1', 'Bo'),
    frame('TCOM', 'A / B'),
    frame('TYER', 'soon'),
  ])
  const content = Buffer.concat([
    Buffer.from('ID3\x03\0\0'),
    numbers(frames.length),
    frames,
    fs.readFileSync('test/media/plain.mp3'),
  ])
  expect(valuesOf(box, 'a.mp3', 'artist,composer,year', content)).toBe('AC_DC, Bo;A _ B;-')
})

const zipOf = (files: Record<string, string>) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, xml]) => [name, strToU8(xml)])))
const PDF = fs.readFileSync('test/media/paper.pdf')

test.for<[string, Uint8Array, string]>([
  ['a.pdf', PDF, 'On herons;Ada Berg;1'],
  ['cut.pdf', PDF.subarray(0, 40), '-;-;-'],
  [
    'a.docx',
    zipOf({
      'docProps/core.xml': '<dc:title>R&amp;D</dc:title><dc:creator>Ada</dc:creator>',
      'docProps/app.xml': '<Pages>12</Pages>',
    }),
    'R&D;Ada;12',
  ],
  [
    'a.odt',
    zipOf({
      'meta.xml':
        '<dc:title/><meta:initial-creator>Ada</meta:initial-creator><dc:creator>Bo</dc:creator><s meta:page-count="3"/>',
    }),
    '-;Ada;3',
  ],
  [
    'a.epub',
    zipOf({ 'b/c.opf': '<dc:title id="t">Saga</dc:title><dc:creator>Ada</dc:creator><dc:creator>Bo</dc:creator>' }),
    'Saga;Ada, Bo;-',
  ],
])('%s', ([name, content, values], { box }) => {
  expect(valuesOf(box, name, 'title,author,pages', content)).toBe(values)
})

test('a character that is forbidden becomes _, and only where it is', ({ box }) => {
  box.need(POSIX)
  fs.copyFileSync('test/media/song.opus', box.path('a.opus'))
  const path = (...flags: string[]) => box.json(['rename', '--preset', 'Music into album folders', ...flags]).rows[0].to
  expect(path()).toBe('R.E.M./Why: "Now"?/2-07 Ada - One.opus')
  expect(path('--portable')).toBe('R.E.M_/Why_ _Now__/2-07 Ada - One.opus')
})
