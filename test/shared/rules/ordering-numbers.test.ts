import { expect, test } from 'vitest'
import { renamed } from '../../support/names'

const AUTO = { type: 'numbers', index: 'auto', pad: 'auto' }

// Each ° is a zero that is added.
test.each([
  '°1 - Intro|°2 - Song 2|10 - Room 7',
  'Ch.°°1|Ch.°°5.1|Ch.°11.5|Ch.102',
  'Camp 2024 day °1 1080p|Camp 2024 day 11 1080p|notes',
  'Camp 2024 day °1|Camp 2024 day 11|Tax 2023',
  'Show S1E°2|Show S2E10|Show S10E°3',
  'Show 1x°2|Show 2x10',
  'Season 1 Episode °2|Season 2 Episode 10',
  'Staffel 1 Folge °2|Staffel 2 Folge 10',
  'Шоу 1 сезон °2 серия|Шоу 2 сезон 10 серия',
  '第1季第°2集|第2季第10集',
  'Season °1|Season 10',
  'Ann °1|Bo 12',
  'a°1|b12',
  'Ann 2024 °1|Bo 2024 12',
  'Track °1|Track 12|Bonus °3|My 3D model|Python 3.9|IMG_0042|IMG_0043|20240314_101500|2024 plan',
  'page °°°7|page 1000|page 2000',
  'Track °1|Track 12|a (2)|50%|1,000 words|v1.2.3|v1.2.4|Bo - °3 - Song 3|w.00-1|w.0000',
  'x °°°1|x 1001',
  'Track 1',
])('the number that orders %s', (text) => {
  const names = (zero: string) => text.split('|').map((stem) => `${stem.replaceAll('°', zero)}.dat`)
  expect(renamed(names(''), AUTO)).toEqual(names('0'))
  expect(renamed(names('0'), AUTO)).toEqual(names('0'))
})

test('it goes with add, after and a fixed width', () => {
  const names = ['v1 p1 of 9.txt', 'v2 p2 of 9.txt']
  expect(renamed(names, { ...AUTO, add: 8 })).toEqual(['v09 p1 of 9.txt', 'v10 p2 of 9.txt'])
  expect(renamed(names, { ...AUTO, after: 'p', pad: 3 })).toEqual(['v1 p001 of 9.txt', 'v2 p002 of 9.txt'])
})
