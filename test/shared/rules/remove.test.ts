import { expect, test } from 'vitest'
import { renamed } from '../../support/names'

test.each([
  [{ text: '1080p' }, 'Film.1080p.mkv', 'Film.mkv'],
  [{ text: '1080p' }, 'Film.1080p.WEB.mkv', 'Film.WEB.mkv'],
  [{ text: 'www' }, 'www.Film.mkv', 'Film.mkv'],
  [{ text: 'old' }, 'old_a.old b.txt', '_a. b.txt'],
  [{ before: '.', target: 'name' }, 'a.b.txt', 'b.txt'],
  [{ before: '.', target: 'name' }, 'a.txt', 'txt'],
  [{ text: 'old' }, '.old-notes', '.-notes'],
  [{ after: 'S01' }, 'Show.S01E02.mkv', 'Show.mkv'],
  [{ before: ']' }, '[x].Film.mkv', 'Film.mkv'],
  [{ brackets: '[', target: 'name' }, 'Film - [x].mkv', 'Film.mkv'],
  [{ brackets: '[', target: 'name' }, '[x].mkv', '.mkv'],
  [{ brackets: '[', target: 'path' }, 'Show.[x]/[y].Film.mkv', 'Show/Film.mkv'],
  [{ brackets: '[(' }, 'a.[x].(y).b[z]c.txt', 'a.bc.txt'],
  [{ copyMarks: true, target: 'name' }, 'a - Copy.txt', 'a.txt'],
  [{ copyMarks: true, target: 'path' }, 'Copy of Trip (1)/a (2).txt', 'Trip/a.txt'],
])('remove %j makes of %s %s', (fields, before, after) => {
  expect(renamed([before], { type: 'remove', ...fields })).toEqual([after])
})
