import fs from 'node:fs'
import { brotliCompressSync, constants, deflateSync } from 'node:zlib'
import { zipSync } from 'fflate'
import { expect } from 'vitest'
import { type Sandbox, test } from '../../support/sandbox'
import { tiff } from '../../support/tiff'

type Part = string | Uint8Array

const sample = (name: string) => fs.readFileSync(`test/media/${name}`)
const bytes = (...parts: Part[]) =>
  Buffer.concat(parts.map((part) => (typeof part === 'string' ? Buffer.from(part, 'latin1') : part)))
const word = (value: number) => Buffer.from(value.toString(16).padStart(8, '0'), 'hex')
const chunk = (type: string, ...parts: Part[]) => bytes(word(bytes(...parts).length), type, ...parts, word(0))
const zTXt = (keyword: string, text: Part) => chunk('zTXt', `${keyword}\0\0`, deflateSync(text, { level: 1 }))
const profile = (name: string, content: Buffer) =>
  zTXt(
    `Raw profile type ${name}`,
    `\n${name}\n${content.length}\n${content.toString('hex').replace(/.{72}/g, '$&\n')}\n`,
  )
/** Its tags stand behind a long picture. */
const png = (...chunks: Buffer[]) =>
  bytes(sample('photo.png').subarray(0, 33), chunk('IDAT', Buffer.alloc(200_000)), ...chunks, chunk('IEND'))
const jxl = (type: string, packed: Buffer) =>
  bytes(sample('photo.jxl').subarray(0, 32), word(12 + packed.length), 'brob', type, packed, word(8), 'jxlc')

function pdf(metadata: Buffer) {
  const packed = deflateSync(metadata, { level: 1 })
  return bytes(
    '%PDF-1.5\n1 0 obj<</Type/Catalog/Pages 2 0 R/Metadata 4 0 R>>endobj\n2 0 obj<</Type/Pages/Kids[3 0 R]/Count 1>>endobj\n',
    `3 0 obj<</Type/Page/Parent 2 0 R>>endobj\n4 0 obj<</Type/Metadata/Subtype/XML/Filter/FlateDecode/Length ${packed.length}>>stream\n`,
    packed,
    '\nendstream endobj\ntrailer<</Root 1 0 R>>\n%%EOF',
  )
}

/** What a template gives for each file, or the reason why it gives nothing. */
function results(box: Sandbox, template: string, files: Record<string, Part>) {
  for (const [name, content] of Object.entries(files)) {
    fs.writeFileSync(box.path(name), content)
    fs.utimesSync(box.path(name), new Date(2020, 0, 2, 12), new Date(2020, 0, 2, 12))
  }
  const { rows } = box.json(['rename', '--template', `${template} #{n}`])
  return Object.fromEntries(rows.map(({ from, to, reason }) => [from, reason ?? to.split(' #')[0]]))
}

const each = (files: object, value: unknown) => Object.fromEntries(Object.keys(files).map((name) => [name, value]))

const EXIF = tiff({ 34665: [{ 36867: '2004:11:18 10:00:00' }] })
const XMP = `<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"><rdf:Description xmlns:xmp="http://ns.adobe.com/xap/1.0/" xmp:CreateDate="2004-11-18T10:00:00"/></rdf:RDF></x:xmpmeta>`
const IPTC = bytes('\x1c\x02\x37\0\x0820041118')

test('compressed tags are read, wherever they stand', ({ box }) => {
  const files = {
    'exif.png': png(profile('exif', bytes('Exif\0\0', EXIF))),
    'bare.png': png(profile('exif', EXIF)),
    'app1.png': png(profile('APP1', bytes('Exif\0\0', EXIF))),
    'xmp.png': png(profile('xmp', bytes(XMP))),
    'iptc.png': png(profile('iptc', IPTC)),
    '8bim.png': png(profile('8bim', bytes('8BIM\x04\x04\0\0', word(IPTC.length), IPTC, '\0'))),
    'itxt.png': png(chunk('iTXt', 'XML:com.adobe.xmp\0\x01\0en\0\0', deflateSync(XMP))),
    'plain.png': png(chunk('iTXt', 'XML:com.adobe.xmp\0\0\0\0\0', XMP)),
    'one.jxl': jxl('Exif', brotliCompressSync(bytes(word(0), EXIF))),
    'two.jxl': jxl('xml ', brotliCompressSync(XMP)),
  }
  expect(results(box, '{date}', files)).toEqual(each(files, '2004-11-18'))
})

test('a compressed text keeps its letters', ({ box }) => {
  const files = {
    'a.png': png(zTXt('Title', bytes('Café'))),
    'b.png': png(chunk('iTXt', 'Title\0\x01\0\0\0', deflateSync('Café'))),
  }
  expect(results(box, '{title}', files)).toEqual(each(files, 'Café'))
})

test('the date modified does not stand in for a date that may be lost', ({ box }) => {
  const photo = sample('photo.jpg')
  const damaged = {
    'a.jpg': photo.subarray(0, 60),
    'b.jpg': Buffer.from(photo).fill(0xfe, photo.indexOf('Exif') + 6, photo.indexOf('Exif') + 20),
    'c.jpg': Buffer.from(photo).fill(0, 0, 100),
    'd.png': png().subarray(0, 5000),
    'e.png': png(chunk('zTXt', 'Raw profile type exif\0\0junk')),
    'f.png': png(zTXt('XML:com.adobe.xmp', XMP.slice(0, -40))),
    'g.jxl': jxl('Exif', bytes('junk')),
    'h.tif': EXIF.subarray(0, -12),
    'i.heic': sample('photo.heic').subarray(0, 500),
    'j.mp4': sample('silent.mp4').subarray(0, 60),
  }
  const undated = {
    'k.png': png(),
    'l.mp4': sample('stretched.mp4'),
    'm.webp': sample('picture.webp'),
    'n.txt': 'The free world',
    'o.jpg': '',
  }
  expect(results(box, '{date}', { ...damaged, ...undated, 'p 2019-05-06.jpg': damaged['a.jpg'] })).toEqual({
    ...each(damaged, expect.stringContaining('damaged or cut off')),
    ...each(undated, '2020-01-02'),
    'p 2019-05-06.jpg': '2019-05-06',
  })
  expect(results(box, '{date from=name,taken,modified}', {})['a.jpg']).toContain('damaged')
  expect(results(box, '{date from=name,modified}', {})['a.jpg']).toBe('2020-01-02')
})

test('a file that inflates costs only its own row', ({ box }) => {
  const huge = Buffer.alloc(33 * 2 ** 20, 'a')
  const tooLarge = {
    'a.png': png(zTXt('Comment', huge)),
    'b.jxl': jxl('xml ', brotliCompressSync(huge, { params: { [constants.BROTLI_PARAM_QUALITY]: 1 } })),
    'c.epub': zipSync({ 'a.opf': huge.subarray(2 ** 24), 'b.opf': huge.subarray(2 ** 24) }, { level: 1 }),
  }
  expect(
    results(box, '{title}', { ...tooLarge, 'd.pdf': pdf(bytes(huge, huge)), 'e.pdf': sample('paper.pdf') }),
  ).toEqual({
    ...each(tooLarge, expect.stringContaining('larger than the limit of 32 MB')),
    'd.pdf': expect.stringContaining('needs more memory'),
    'e.pdf': 'On herons',
  })
})
