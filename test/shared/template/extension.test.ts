import { expect, test } from 'vitest'
import { withExtension, withoutExtension } from '../../../src/renderer/rules/template/kept-extension'
import { renamed } from '../../support/names'

test.each([
  ['all/{name}', 'path', 'in/site.tar.gz', 'all/site.tar.gz'],
  ['all/{name}', 'path', 'in/notes.txt.bak', 'all/notes.txt.bak'],
  ['all/{name}', 'path', 'in/README', 'all/README'],
  ['all/{name}', 'path', 'in/v1.2/', 'all/v1.2'],
  ['all/{name} v1.2', 'path', 'a.pdf', 'all/a v1.2.pdf'],
  ['all/{name}.MD', 'path', 'a.txt', 'all/a.MD'],
  ['all/{name}.qzx', 'path', 'a.QZX', 'all/a.qzx'],
  ['all/{name}.qzx', 'path', 'a.txt', 'all/a.qzx.txt'],
  ['{ext}/{name}', 'path', 'a.txt', 'txt/a'],
  ['Trip {n}.JPG', 'stem', 'a.jpg', 'Trip 1.JPG'],
  ['{name} 2.tar.gz', 'stem', 'a.tar.gz', 'a 2.tar.gz'],
  ['{name}.jpg', 'stem', 'a.png', 'a.jpg.png'],
  ['{name} jpg', 'stem', 'a.jpg', 'a jpg.jpg'],
  ['old {name}', 'stem', 'a.jpg.jpg', 'old a.jpg.jpg'],
  ['Trip', 'name', 'a.jpg', 'Trip'],
])('%s on the %s of %s gives %s', (text, target, before, after) => {
  expect(renamed([before], { type: 'template', text, target })).toEqual([after])
})

test.each([
  ['{name}.{ext}', 'name', ' 2', 'a 2.jpg'],
  ['{name}.{ext}', 'name', '.jpg', 'a.jpg'],
  ['{name}.{ext}', 'name', '.jpg 2', 'a.jpg 2.jpg'],
  ['x/{name}.{ext}', 'path', ' 2', 'x/a 2.jpg'],
  ['x/{name}.{ext}', 'path', '.jpg', 'x/a.jpg'],
  ['x/{name}', 'path', ' v1.2', 'x/a v1.2.jpg'],
  ['{ext}/{name}.{ext}', 'path', ' 2', 'jpg/a 2.jpg'],
  ['{name}', 'stem', '.jpg', 'a.jpg'],
] as const)(
  'in the window, %s on the %s with "%s" typed after it has the extension once',
  (start, target, keys, after) => {
    const text = [...keys].reduce((own, key) => withExtension(withoutExtension(own, target) + key, own, target), start)
    expect(renamed(['a.jpg'], { type: 'template', text, target })).toEqual([after])
  },
)
