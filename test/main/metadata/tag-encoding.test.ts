import fs from 'node:fs'
import iconv from 'iconv-lite'
import { expect } from 'vitest'
import { test } from '../../support/sandbox'

const SILENCE = Buffer.concat([Buffer.from('fff314c4', 'hex'), Buffer.alloc(20)])

function songWith(encoding: string, artist: string, title: string) {
  const frames = Object.entries({ TPE1: artist, TIT2: title }).map(([id, text]) => {
    const isUnicode = encoding === 'utf16'
    const bytes = iconv.encode(text, encoding)
    return Buffer.concat([Buffer.from(id), Buffer.of(0, 0, 0, bytes.length + 1, 0, 0, Number(isUnicode)), bytes])
  })
  const body = Buffer.concat(frames)
  const head = Buffer.concat([Buffer.from('ID3'), Buffer.of(3, 0, 0, 0, 0, body.length >> 7, body.length & 127)])
  return Buffer.concat([head, body, SILENCE, SILENCE, SILENCE])
}

test('a tag that claims to be Latin-1 is read in its true encoding, if that is clear', ({ box }) => {
  const songs = [
    ['windows-1251', 'Северный ветер', 'Я'],
    ['windows-1251', 'ДДТ', 'Осень'],
    ['gbk', '北方的风', '目录'],
    ['Shift_JIS', 'みなと', 'さあ'],
    ['utf8', 'Les Hérons', 'Voilà'],
    ['latin1', 'Möwenchor', 'Größe'],
    ['latin1', 'NESTLÉ®', 'Ég á líf'],
    ['utf16', 'Ïåðâûé', 'ñíåã'],
  ]
  for (const [place, [encoding, artist, title]] of songs.entries())
    fs.writeFileSync(box.path(`${place}.mp3`), songWith(encoding, artist, title))
  fs.writeFileSync(box.path('8.mp3'), songWith('EUC-KR', '바다소리', '그리운 날'))
  fs.writeFileSync(box.path('9.mp3'), songWith('windows-1253', 'Νίκος', 'Καλημέρα φίλε'))
  const names = box.json(['rename', '--template', '{artist} - {title}']).rows.map(({ to }) => to)
  expect(names.slice(0, songs.length)).toEqual(songs.map(([, artist, title]) => `${artist} - ${title}.mp3`))
  for (const name of names.slice(songs.length)) expect(name).toMatch(/^[ -ÿ]+$/)
})
