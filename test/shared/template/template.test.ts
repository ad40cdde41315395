import { describe, expect, it } from 'vitest'
import { templateInWords } from '../../../src/shared/template/in-words'
import { renamed } from '../../support/names'

const render = (text: string, path = 'Day 1/my photo.JPG') => renamed([path], { type: 'template', text })[0]

describe('a template', () => {
  it.each([
    ['{root}-{parent}-{parent up=3}', 'Trip-Day 1-home.JPG'],
    ['{ name|snake | upper }', 'MY_PHOTO.JPG'],
    ['{name}.{ext | lower}', 'my photo.jpg'],
    ['{now}', '2026-07-12.JPG'],
    ['{modified format="%d %b %Y"}', '05 Mar 2024.JPG'],
    ["{modified format='%Y/%m'}/{name}", '2024/03/my photo.JPG'],
    ['{modified format=%F_%H%M shift=+1h30m}', '2024-03-06_0037.JPG'],
    ['{modified shift=-1w}', '2024-02-27.JPG'],
    ['{n start=-1 pad=3}{n style=alpha}', '-01a.JPG'],
    ['{{{n}}}}}', '{1}}.JPG'],
    ['{created}', '! This file has nothing to put in for {created}'],
    ['{parent up=9 | default no folder | title}', 'No Folder.JPG'],
    ['a{created | default ""}', 'a.JPG'],
  ])('%s', (text, name) => expect(render(text)).toBe(name))

  it('leaves no dot for an empty extension', () => expect(render('{name}.{ext}', 'LICENSE')).toBe('LICENSE'))

  it.each([
    ['ab{nome}', 'Unknown token "nome" at position 3'],
    ['{toString}', 'Unknown token "toString"'],
    ['{name | loud}', 'Unknown filter "loud" at position 9'],
    ['x{name', 'A { is never closed at position 2'],
    ['{a{b}}', 'never closed'],
    ['x}', 'A } has no { before it at position 2'],
    ['{}', "A token's name is missing"],
    ['{n pda=3}', 'Unknown option "pda"'],
    ['{n pad=}', 'A value is missing'],
    ['{n pad=999}', 'from 0 to 255'],
    ['{now format=%Y %m}', 'needs quotes'],
    ['{now format="%Y}', 'A quote is never closed'],
    ['{now format=%Q}', 'Wrong value "%Q"'],
    ['{now shift=soon}', 'such as +2h'],
  ])('%s is refused', (text, message) => expect(() => render(text)).toThrow(message))
})

it.each([
  ['{date format=%Y/%m}/{name}.{ext}', '[Date, like 2024/03]/[Name].[Extension]'],
  ['{parent up=2} {n pad=3 start=7 reset=folder} {{x}}', '[Folder above] [Counter from 007 in each folder] {x}'],
  ['{albumartist | default {artist}} {title | lower}', '[Album artist, or else Artist] [Title in lower case]'],
  ['{number} {number index=2 pad=3} {track}', '[First number] [Number 2 in the name] [Track]'],
  ['{taken format=YYYY} {constructor}', '{taken format=YYYY} {constructor}'],
  ['{taken shift=+2h}-{n step=5}-{name | chars 1-3}', '{taken shift=+2h}-{n step=5}-{name | chars 1-3}'],
  ['{command run="head -n 1"}', '{command run="head -n 1"}'],
  ['{name', undefined],
])('puts %s into words', (text, words) => expect(templateInWords(text)).toBe(words))
