import fs from 'node:fs'
import { join } from 'node:path'
import { expect } from '@playwright/test'
import { test } from './app'

test('sorting, unticking and removing change the numbers, and searching does not', async ({ app }) => {
  app.plant('a.txt', 'bbb.txt', 'cc.txt')
  await app.openWith([{ type: 'counter' }])
  await app.expectNewNames('a1.txt', 'bbb2.txt', 'cc3.txt')
  await app.field('Search the list').fill('CC')
  await app.expectNewNames('cc3.txt')
  await app.field('Search the list').fill('')
  await app.pickFromMenu('Sort by name', 'Size')
  await app.expectNewNames('a1.txt', 'cc2.txt', 'bbb3.txt')
  await app.field('Include a.txt').uncheck()
  await app.expectNewNames('a.txt', 'cc1.txt', 'bbb2.txt')
  await app.button('Remove cc.txt from the list').click()
  await app.expectNewNames('a.txt', 'bbb1.txt')
  await app.button('Rename 1 file').click()
  await app.expectTree({ 'a.txt': 'a.txt', 'bbb1.txt': 'bbb.txt', 'cc.txt': 'cc.txt' })
})

test('subfolders, folders, hidden files and patterns are chosen', async ({ app }) => {
  app.plant('.hidden.jpg', 'a.jpg', 'b.tmp', 'sub/c.jpg')
  await app.open(app.folder)
  await app.expectNewNames('a.jpg', 'b.tmp')
  await app.button('Files in this folder').click()
  await app.field('Include subfolders').check()
  await app.field('Include hidden files').check()
  await app.field('Only names like').fill('*.JPG, sub')
  await app.field('Leave out names like').fill('a.*')
  await app.expectNewNames('.hidden.jpg', 'c.jpg')
  await app.page.getByRole('radio', { name: 'Folders' }).check()
  await app.expectNewNames('sub')
})

test('the list follows the disk', async ({ app }) => {
  app.plant('a.txt')
  await app.open(app.folder)
  await app.expectNewNames('a.txt')
  app.plant('b.txt')
  fs.unlinkSync(join(app.folder, 'a.txt'))
  await app.expectNewNames('b.txt')
})

test('odd names stay text, and are renamed byte for byte @both', async ({ app }) => {
  const names = ['<img src=x onerror=alert(1)>', 'app.asar', 'caf\udce9', 'line\nbreak', 'photo\u202egpj']
  app.plant(...names)
  await app.openWith([{ type: 'insert', text: '_', at: 'start' }])
  await app.expectNewNames(
    '_<img src=x onerror=alert(1)>',
    '_app.asar',
    '_caf\\xe9',
    '_line\\nbreak',
    '_photo\\u202egpj',
  )
  await app.button('Rename 5 files').click()
  await app.expectTree(Object.fromEntries(names.map((name) => [`_${name}`, name])))
})

test('a long list draws only what is in view, and scrolls to its last row', async ({ app }) => {
  app.plant(...Array.from({ length: 5000 }, (_, index) => `file ${index + 1}.txt`))
  await app.openWith([{ type: 'replace', find: 'file', with: 'scan' }])
  await expect(app.button('Rename 5,000 files')).toBeEnabled()
  await app.page.getByRole('grid', { name: 'Files' }).press('End')
  await expect(app.row('scan 5000.txt')).toBeInViewport()
  expect(await app.page.getByRole('row').count()).toBeLessThan(150)
})

test('what belongs to a program is left alone, and companions stay together until that is switched off', async ({
  app,
}) => {
  app.plant('a.cr2', 'a.xmp', 'Thumbs.db', 'Photos Library.photoslibrary/originals/b.jpg')
  const page = await app.openWith([{ type: 'template', text: 'Trip {n}' }])
  await app.expectNewNames('Trip 1.cr2', 'Trip 1.xmp')
  await app.button('Files in this folder').click()
  await app.field('Include subfolders').check()
  await app.field('Keep companions together').uncheck()
  await app.closePanel()
  await expect(page.getByText(/^Left alone.*Photos Library.photoslibrary and Thumbs.db/)).toBeVisible()
  await app.expectNewNames('Trip 1.cr2', 'Trip 2.xmp')
  await app.button('Keep them together').click()
  await app.button('Include anyway').click()
  await app.expectNewNames('Trip 1.cr2', 'Trip 1.xmp', 'Trip 2.db', 'Trip 3.jpg')
  await expect(page.getByText(/^Left alone/)).toBeHidden()
})
