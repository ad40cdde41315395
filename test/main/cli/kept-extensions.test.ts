import { expect } from 'vitest'
import { test } from '../../support/sandbox'

const list = (fields: object) => ['--rule', JSON.stringify({ type: 'list', keepExtension: true, ...fields })]

test('a new name gets the extension unless it has its own or a known one', ({ box }) => {
  box.plant('a.jpg', 'b.PNG', 'c.jpeg', 'd.pdf', 'e.qzx', 'f.tar.gz', 'g', 'h.htm')
  const names = ['Harbour', 'Pier.png', 'Dune.JPG', 'Plan v1.2', 'Model.QZX', 'St. Anne', 'Plain', 'index.html']
  expect(box.json(['rename', ...list({ names })]).rows.map(({ to }) => to)).toEqual([
    'Harbour.jpg',
    'Pier.png',
    'Dune.JPG',
    'Plan v1.2.pdf',
    'Model.QZX',
    'St. Anne.tar.gz',
    'Plain',
    'index.html',
  ])
})

test.for<[string, string[], string, string[], string[]?]>([
  ['a stem names every file that has it', ['1.jpg', '1.wav', '10.jpg'], '1,Ann', ['Ann.jpg', 'Ann.wav', '10.jpg']],
  ['a whole name is no stem', ['a.jpg', 'a.jpg.bak'], 'a.jpg,x', ['x.jpg', 'a.jpg.bak']],
  ['a stem may have folders', ['d/1.jpg', 'e/1.jpg'], 'e\\1,x', ['d/1.jpg', 'e/x.jpg'], ['-r']],
  ['a stem may start above the added folder', ['d/1.jpg', 'e/1.jpg'], 'e/1,x', ['e/x.jpg'], ['e']],
  ['two lines may agree', ['1.jpg'], '1,x\n1.jpg,x.jpg', ['x.jpg']],
  ['line numbers are not the old names', ['1.jpg', '2.jpg'], '1,2.jpg,x\n2,1.jpg,y', ['y.jpg', 'x.jpg']],
  ['a heading is no stem', ['a.txt', 'New.txt'], 'New,Old\nx,a', ['x.txt', 'New.txt']],
  ['a comma in a new name parts nothing', ['a.jpg', 'Rome.jpg'], 'Oslo\nRome, Italy', ['Oslo.jpg', 'Rome, Italy.jpg']],
  ['a companion names its group', ['a.nef', 'a.xmp'], 'a.xmp,v1.2', ['v1.2.nef', 'v1.2.xmp'], ['--companions']],
  ['companions keep their own', ['a.nef', 'a.jpg'], 'a,x.jpg', ['x.nef', 'x.jpg'], ['--companions']],
  ['an earlier rule’s extension is kept', ['a.jpeg'], 'a,x', ['x.jpg'], ['--rule', '{"type":"extension","set":"jpg"}']],
])('%s', ([, files, text, names, flags = []], { box }) => {
  box.plant(...files)
  expect(box.json(['rename', ...flags, ...list({ text })]).rows.map(({ to }) => to)).toEqual(names)
})

test('a stem that names no file is reported, on the first line too', ({ box }) => {
  box.plant('2.jpg')
  expect(box.run(['rename', ...list({ text: '1,Ann\n2,Bo' })]).stderr).toContain('Line 1: no listed file is named 1')
})
