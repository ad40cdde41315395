import { describe, expect, test } from 'vitest'
import { runWork } from '../../../src/main/pipeline/run-work'
import { monthFormat } from '../../../src/shared/dates/date-format'
import { naturalKey, sortByKey, sortByName } from '../../../src/shared/names/natural-order'
import { ideasFor } from '../../../src/shared/presets/suggestions'
import { renamed, renamedInTime, stackOf } from '../../support/names'

const template = (text: string) => ({ type: 'template', text })

describe('the digits of every script', () => {
  test('give one order, by key and by comparison', () => {
    const names = ['p२', 'p3', 'p٤', 'p𝟓', 'p10', 'p1２', 'p２5', 'p１００', 'p２03'].map((stem) => `${stem}.txt`)
    for (const [place, one] of names.entries())
      for (const other of names.slice(place + 1))
        expect(sortByName([other, one].map((name) => ({ name, kind: 'file' })))[0].name).toBe(one)
    expect(sortByKey([...names].reverse(), (name) => naturalKey(name))).toEqual(names)
  })

  test.for<[object, string, string]>([
    [{ type: 'numbers', add: 1 }, '第３巻 第１２話', '第３巻 第13話'],
    [{ type: 'numbers', index: 2, pad: 3 }, '𝟏 a 𝟏𝟐 b 𝟑', '𝟏 a 012 b 𝟑'],
    [{ type: 'numbers', after: '٢-', add: 1 }, '٢-٩ ٣-٩', '٢-10 ٣-٩'],
    [{ type: 'date' }, '𝟕 ٢٠٢٤-٠٣-١٤ ٧', '𝟕 2024-03-14 ٧'],
    [template('{number} {number index=-1 add=1}'), 'पृष्ठ ३४ ۰۹', '34 10'],
    [template('{name | number}'), '００７', '7'],
    [{ type: 'clean', digits: true }, 'ＡＢｃ１２ 十一 カメラ！²', 'ABc12 十一 カメラ！²'],
  ])('%j reads %s', ([rule, before, after]) => {
    expect(renamed([before], rule)).toEqual([after])
  })

  test('are padded, and that is suggested', () => {
    const names = ['第１話.mkv', '第１０話.mkv']
    expect(renamed(names, { type: 'numbers', index: 'auto', pad: 'auto' })).toEqual(['第01話.mkv', '第10話.mkv'])
    expect(ideasFor(names, false).map(({ title }) => title)).toContain('Add zeros to the numbers')
  })

  test('make sequences, one for each script', () => {
    const names = ['a.１.png', 'a.２.png', 'a.٥.png', 'a.٦.png', 'b.１.png', 'b.2.png']
    const expected = ['a.11.png', 'a.12.png', 'a.15.png', 'a.16.png', 'b.１.png', 'b.2.png']
    expect(renamed(names, { type: 'renumber', offset: 10 })).toEqual(expected)
  })
})

test('arabic reads Chinese and Japanese numerals, and nothing that only looks like one', () => {
  const numerals = { 十: 10, 二十三: 23, 一百零五: 105, 百十: 110, 二〇二四: 2024, 一万二千: 12000, 廿一: 21, 零: 0 }
  expect(renamed(Object.keys(numerals), template('{name | arabic}'))).toEqual(Object.values(numerals).map(String))
  for (const name of renamed(['十十', '二三十', '十話', '万万'], template('{name | arabic}')))
    expect(name).toMatch(/^! /)
})

describe('dates', () => {
  test.for([
    '3. Mai 2024',
    '3. Mai 24',
    '3Mai2024',
    '2024-Mai-03',
    '3 de mayo del 2024',
    'mayo 3, 2024',
    '3_de_maio_de_2024',
    '3 mag 2024',
    '3 maja 2024',
    '3 МАЯ 2024',
    '2024年5月3日',
    '２０２４年５月３日',
    '2024년 5월 3일',
  ])('%s is read', (date) => {
    expect(renamed([`x ${date} y.pdf`], { type: 'date' })).toEqual(['x 2024-05-03 y.pdf'])
  })

  test('the months that Intl writes are read in each of the languages', () => {
    for (const locale of ['de', 'fr', 'es', 'it', 'pt', 'nl', 'pl', 'ru'])
      for (const month of ['long', 'short'] as const)
        for (let index = 0; index < 12; index++) {
          const day = new Date(Date.UTC(2024, index, 14))
          const name = new Intl.DateTimeFormat(locale, { day: 'numeric', month, timeZone: 'UTC' }).format(day)
          expect(renamed([`${name} 2024.pdf`], { type: 'date' })).toEqual([`${day.toISOString().slice(0, 10)}.pdf`])
        }
  })

  test.for([
    '3 Okt 24',
    '3 out of 2000',
    '2 set 10',
    'Set 2 2024',
    '2024 set 1',
    'Echo Dot 3rd Gen 2018',
    'MP3 set 2024',
    'v1.2 out 2024',
    'Wallpaper 3 Mars 1920x1080',
    '04 Mars 12',
    'Mars 3 1971',
    'Bruno Mars 2024',
    'Chess set 2024',
    'Night.Out.2024',
    'Rio de Janeiro 2016',
    'Vista al mar 2024',
    'Nueva marca 2024',
    '5 Marco 2024',
    '5 Maisons 2024',
    '2024 March for Science',
    '30. Februar 2024',
    '2024年2月30日',
    'Januar-März 2024',
    '𠮷田 2024',
  ])('%s holds none', (stem) => {
    expect(renamed([`${stem}.pdf`], { type: 'date', months: true })).toEqual([`${stem}.pdf`])
  })

  test('a word does not take the year of a date in numbers', () => {
    expect(
      renamed(['Take 2 out 2024-03-14', 'Mai 2024-03-14'], { type: 'date', months: true, format: '%y%m%d' }),
    ).toEqual(['Take 2 out 240314', 'Mai 240314'])
  })

  test.for([
    ['de', '03.04.2024', '2024-04-03'],
    ['en-US', '03.04.2024', '2024-03-04'],
    ['ja', '03-04-05', '2003-04-05'],
    ['ja', '03.04.2024', '! 03.04.2024 could have the day or the month first; choose the order'],
    ['xx', '03.04.2024', '! 03.04.2024 could have the day or the month first; choose the order'],
    ['hr', '5. listopada 2024', '2024-10-05'],
    ['de', '5 juin 2024', '2024-06-05'],
    ['fr', 'Mars 2024', '2024-03'],
  ])('with the locale %s, %s is %s', ([locale, before, after]) => {
    expect(renamed([`${before}.a`], { type: 'date', locale, months: true })[0].replace(/\.a$/, '')).toBe(after)
  })

  test("the list's order comes before the locale's, and tokens take a locale too", () => {
    expect(renamed(['3-14-2024', '4-5-2024'], { type: 'date', locale: 'de' })).toEqual(['2024-03-14', '2024-04-05'])
    expect(renamed(['4-5-2024'], template('{date from=name locale=de format="%-d. %B"}'))).toEqual(['4. Mai'])
    expect(renamed(['März'], template('{name | month %B locale=fr}'))).toEqual(['mars'])
    expect(() => renamed(['a'], template('{now locale="no such"}'))).toThrow('a language tag')
  })

  test('a month is a date only if asked for', () => {
    const names = ['Lohn Januar 2024', '2024年3月', 'marzo de 2024', '2024 Oktober Miete']
    expect(renamed(names, { type: 'date' })).toEqual(names)
    expect(renamed(names, { type: 'date', months: true })).toEqual([
      'Lohn 2024-01',
      '2024-03',
      '2024-03',
      '2024-10 Miete',
    ])
  })

  test.for([
    ['%F %H%M', '%Y-%m'],
    ['%d.%m.%Y', '%m.%Y'],
    ['%m-%d-%Y', '%m-%Y'],
    ['%B %-d, %Y', '%B %Y'],
    ['%A, %-d de %B de %Y', '%B de %Y'],
    ['%Y/%m-%d/', '%Y/%m/'],
    ['[%F (%a)]', '[%Y-%m]'],
    ['%Y年%m月%d日', '%Y年%m月'],
    ['%Y%m%d', '%Y%m'],
  ])('%s is %s for a month', ([format, expected]) => {
    expect(monthFormat(format)).toBe(expected)
  })

  test.for([
    ['2024-03-05 a la(s) 3.15.30\u202fp.\u00a0m.', '151530'],
    ['2024-03-05, às 15.15.30', '151530'],
    ['2024-03-05 at 3.15.30 p.m.', '151530'],
    ['5 марта 2024 г. в 15.15', '151500'],
    ['2024-03-05 um 12.15.30 vorm.', '001530'],
    ['2024-03-05 晚上8.15.30', '201530'],
    ['2024-03-05 中午12.15.30', '121530'],
    ['2024年3月5日午後3時15分', '151500'],
    ['2024-03-05 오전 12.15.30', '001530'],
    ['2024-03-05 à 3.15 amis', '031500 amis'],
  ])('the time of %s is %s', ([stem, time]) => {
    expect(renamed([`${stem}.png`], { type: 'date', format: '%F %H%M%S' })).toEqual([`2024-03-05 ${time}.png`])
  })

  test('Unix time is read in pictures and films, from 2005 until now', () => {
    const read = (name: string) => renamed([name], template('{date from=name zone=UTC format=%F_%H | default none}'))[0]
    expect(['mmexport1686830400123.jpg', '1686830400.mp4'].map(read)).toEqual([
      '2023-06-15_12.jpg',
      '2023-06-15_12.mp4',
    ])
    const others = ['1686830400.pdf', '1086091200.jpg', '1900000000.jpg', 'c0ffee1686830400abcdef0123456abc.jpg']
    for (const name of others) expect(read(name)).toMatch(/^none\./)
  })
})

describe('clean', () => {
  test('spells German as German does', () => {
    const rule = { type: 'clean', accents: true, locale: 'de-CH' }
    expect(renamed(['Ärger GRÖßE Öl Café Ü'], rule)).toEqual(['Aerger GROESSE Oel Cafe Ue'])
  })

  test.for([
    ['windows-1251', 'Ïåðâûé ñíåã 2', 'Первый снег 2'],
    ['windows-1251', 'Ìèð', 'Мир'],
    ['windows-1251', 'ÐŸÑ€Ð¸', 'При'],
    ['windows-1250', 'Ma³gorzata Dvoøák', 'Małgorzata Dvořák'],
    ['gbk', '»áÒé¼ÇÂ¼', '会议记录'],
    ['Shift_JIS', 'ƒeƒXƒg', 'テスト'],
  ])('repairs %s: %s', async ([encoding, before, after]) => {
    expect(await renamedInTime([before], { type: 'clean', decode: true, encoding })).toEqual([after])
  })

  test.for(['windows-1251', 'windows-1250', 'gbk', 'Shift_JIS'])(
    'leaves Western names alone with %s',
    async (encoding) => {
      const names = [
        'Café',
        'à',
        'Größe',
        'ÄÖÜ',
        'Smørrebrød',
        'Coração',
        '«Été»',
        'Don’t',
        '5 m³ ½',
        'Þórður',
        'Привет',
      ]
      expect(await renamedInTime(names, { type: 'clean', decode: true, encoding })).toEqual(names)
    },
  )

  test('warns once before it spells Japanese as Chinese', async () => {
    async function warnings(names: string[], fields: object) {
      const stack = stackOf(names)
      stack.setRules([{ type: 'clean', ascii: true, ...fields }])
      await runWork(stack.prepare())
      return stack.stages.flatMap((stage) => stage.active.warnings)
    }
    expect(await warnings(['a', '東京.txt', '大阪.txt'], {})).toEqual([
      expect.stringMatching(/東京\.txt.*Chinese.*Japanese/),
    ])
    expect(await warnings(['カメラ', 'Москва'], {})).toEqual([])
    for (const fields of [{ ascii: false }, { locale: 'zh' }, { when: '*.jpg' }])
      expect(await warnings(['東京.txt'], fields)).toEqual([])
  })
})
