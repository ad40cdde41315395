import fs from 'node:fs'
import { join } from 'node:path'
import { expect } from '@playwright/test'
import { test } from './app'

test('with no rules, typing goes straight into Find', async ({ app }) => {
  app.plant('draft one.txt')
  await app.open()
  await app.addFolder()
  await expect(app.field('Find')).toBeFocused()
  await app.page.keyboard.type('DRAFT')
  await app.page.keyboard.press('Tab')
  await app.page.keyboard.type('final')
  await app.expectNewNames('final one.txt')
  await expect(app.page.getByRole('listitem', { name: 'Rule 1: Replace' })).toBeVisible()
})

test('suggestions come with a count and an example, and a click makes them rules', async ({ app }) => {
  app.plant('Invoice 3-14-2024 (copy).pdf', 'Invoice 4-5-2024.pdf', 'terms.pdf')
  await app.open(app.folder)
  await expect(app.page.getByRole('region', { name: 'Suggestions' }).getByRole('button')).toHaveText([
    'Put the date first2 filesInvoice 3-14-2024 (copy).pdf→ 2024-03-14 Invoice (copy).pdf',
    'Remove copy marks1 fileInvoice 3-14-2024 (copy).pdf→ Invoice 3-14-2024.pdf',
    'New name and a number3 filesInvoice 3-14-2024 (copy).pdf→ Trip 1.pdf',
  ])
  await app.button(/^Put the date first/).click()
  await app.expectNewNames('2024-03-14 Invoice (copy).pdf', '2024-04-05 Invoice.pdf', 'terms.pdf')
  await expect(app.field('Place')).toHaveValue('start')
  await app.button('Remove copy marks 1 file 2024-03-14 Invoice (copy).pdf → 2024-03-14 Invoice.pdf').click()
  await app.expectNewNames('2024-03-14 Invoice.pdf', '2024-04-05 Invoice.pdf', 'terms.pdf')
  await expect(app.page.locator('.suggestions')).toBeHidden()
})

test('each kind of file gets its suggestion, and a long list an estimate', async ({ app }) => {
  const kinds = {
    'Add zeros to the numbers2 files.*Track 01.mp3': ['Track 1.mp3', 'Track 2.mp3', 'Track 12.mp3'],
    'Tidy the episodes.*Far Shore - S01E02.mkv': ['far.shore.s01e02.720p.mkv'],
    'Number the frames from 1001.*a.1001.exr': ['a.0001.exr', 'a.0002.exr'],
    'Repair codes.*my file.txt': ['my%20file.txt'],
    'Remove .tags.*Clip.mkv': ['Clip [1080p].mkv'],
    'Put the first name first.*John Smith.doc': ['Smith, John.doc'],
    'Remove copy marks2 files': ['a copy.txt', 'b - Copy.txt', 'c copyright.txt'],
    'New name and a numberabout 1,000 files': Array.from({ length: 1000 }, (_, index) => `x${index + 1000}`),
    'Start photos with their date1 file': [],
  }
  await app.open()
  for (const [index, [words, names]] of Object.entries(kinds).entries()) {
    app.plant(`${index}/`, ...names.map((name) => `${index}/${name}`))
    if (names.length === 0) fs.copyFileSync('test/media/photo.jpg', join(app.folder, `${index}/photo.jpg`))
    await app.page.keyboard.press('F12')
    await app.host.choose('Add folder', join(app.folder, String(index)))
    await expect(app.page.locator('.suggestions .card').first()).toHaveText(new RegExp(`^${words}`))
  }
})

test('folders by month are suggested only where a photo has a date of its own', async ({ app }) => {
  app.plant('clip.mp4', 'page.tif')
  await app.open(app.folder)
  const titles = app.page.locator('.suggestions b')
  await expect(titles).toHaveText(['New name and a number'])
  fs.copyFileSync('test/media/photo.jpg', join(app.folder, 'photo.jpg'))
  await app.page.keyboard.press('F5')
  await expect(app.button(/^Move photos into year and month folders/)).toContainText('2024/07/photo.jpg')
})

test('films are not offered what photos are', async ({ app }) => {
  app.plant('Ferry 2024-03-14.mkv', 'Pier 2024-03-15.mp4')
  await app.open(app.folder)
  await expect(app.page.locator('.suggestions b')).toHaveText(['Put the date first', 'New name and a number'])
})

for (const [title, field, value, names, newNames] of [
  ['Add zeros', 'Which number', 'auto', ['2 - Song 2.mp3', '10 - Hall.mp3'], ['02 - Song 2.mp3', '10 - Hall.mp3']],
  [
    'Remove copy marks',
    'What to remove',
    'copyMarks',
    ['A - Copy.txt', 'B - Copyright.txt'],
    ['A.txt', 'B - Copyright.txt'],
  ],
] as const)
  test(`the card of “${title}” shows what it takes`, async ({ app }) => {
    app.plant(...names)
    await app.open(app.folder)
    await app.button(new RegExp(`^${title}`)).click()
    await expect(app.field(field)).toHaveValue(value)
    await app.expectNewNames(...newNames)
  })

test('the first name is put first only in people’s names, until that is unticked', async ({ app }) => {
  app.plant('Budget, final 2024.txt', 'Smith, John.txt')
  await app.open(app.folder)
  await app.button(/^Put the first name first/).click()
  await app.expectNewNames('Budget, final 2024.txt', 'John Smith.txt')
  await app.page.getByLabel('Only people’s names').uncheck()
  await app.expectNewNames('final 2024 Budget.txt', 'John Smith.txt')
})

test('rules are grouped, and found by everyday words', async ({ app }) => {
  await app.open()
  await app.button('Add rule').click()
  const choices = app.page.getByRole('dialog')
  await expect(choices.getByRole('heading', { name: 'Tidy up' })).toBeVisible()
  await app.field('Search the rules').fill('add a prefix')
  await expect(choices.getByRole('button')).toHaveText(['Insertnotes → old notes'])
  await app.field('Search the rules').fill('zeros')
  await app.page.keyboard.press('Enter')
  await expect(app.page.getByRole('listitem', { name: 'Rule 1: Numbers' })).toBeVisible()
})

test('several folders, or one without files, bring the offer to rename folders', async ({ app }) => {
  app.plant('a/1.txt', 'b/2.txt')
  await app.openWith([{ type: 'insert', text: 'x' }])
  await app.button('Rename the folders themselves').click()
  await app.expectNewNames('ax', 'bx')
  await app.open(join(app.folder, 'a'), join(app.folder, 'b'))
  await app.button('Rename the folders themselves').click()
  await app.button('Rename 2 folders').click()
  await expect(app.page.getByText('Renamed 2 folders.')).toBeVisible()
  expect(app.tree()).toEqual({ 'ax/1.txt': 'a/1.txt', 'bx/2.txt': 'b/2.txt' })
  await app.button('History').click()
  await expect(app.button(/^Renamed 2 folders Batch 1 /)).toBeVisible()
})

test('Help explains tokens', async ({ app }) => {
  await app.open()
  await app.button('Help').click()
  await app.page.getByText(/^Tokens/).click()
  await expect(app.page.getByText('{taken}', { exact: true })).toBeVisible()
})
