import fs from 'node:fs'
import { join } from 'node:path'
import { expect } from '@playwright/test'
import { POSIX } from '../support/systems'
import { test } from './app'

test('a folder is added, renamed by a typed rule, and restored after a restart @both', async ({ app }) => {
  app.plant('IMG_1.jpg', 'IMG_2.jpg', 'IMG_10.jpg', 'notes.txt')
  const before = app.tree()
  await app.open()
  await expect(app.page).toHaveTitle(/^Namesake/)
  await app.addFolder()
  await app.addRule('Replace')
  await expect(app.field('Find')).toBeFocused()
  await app.page.keyboard.type('IMG_')
  await app.expectNewNames('1.jpg', '2.jpg', '10.jpg', 'notes.txt')
  await app.page.keyboard.press('Tab')
  await app.page.keyboard.type('Rome ')
  await app.expectNewNames('Rome 1.jpg', 'Rome 2.jpg', 'Rome 10.jpg', 'notes.txt')
  await expect(app.row('IMG_1.jpg').locator('del')).toHaveText('IMG_')
  await expect(app.row('IMG_1.jpg').locator('ins')).toHaveText('Rome ')
  expect(app.tree()).toEqual(before)

  await app.button('Rename 3 files').click()
  const after = {
    'Rome 1.jpg': 'IMG_1.jpg',
    'Rome 2.jpg': 'IMG_2.jpg',
    'Rome 10.jpg': 'IMG_10.jpg',
    'notes.txt': 'notes.txt',
  }
  await app.expectTree(after)
  await expect(app.row('Rome 10.jpg')).toContainText('Done')

  await app.open()
  await app.button('History').click()
  await expect(app.row('IMG_10.jpg')).toContainText('Rome 10.jpg')
  await app.button('Undo this batch').click()
  await app.expectTree(before)
  await app.button('Redo this batch').click()
  await app.expectTree(after)
  await app.page.keyboard.press('Escape')
  await app.button('Undo rename').click()
  await app.button('Undo batch 1').click()
  await expect(app.page.getByText(/^Undid/)).toBeVisible()
  await app.expectTree(before)
})

test('paths and a preset are taken at launch, and a shift is no conflict', async ({ app }) => {
  app.plant('1.txt', '2.txt', '3.txt')
  await app.openWith([{ type: 'counter', at: 'whole', start: 2 }])
  await expect(app.field('Start')).toHaveValue('2')
  await app.button('Rename 3 files').dblclick()
  await expect(app.page.getByText('Renamed 3 files.')).toBeVisible()
  expect(app.tree()).toEqual({ '2.txt': '1.txt', '3.txt': '2.txt', '4.txt': '3.txt' })
})

test('the sample files come with rules that can be applied', async ({ app }) => {
  await app.open()
  await app.button('Try it on sample files').click()
  await expect(app.row('IMG_4810.JPG')).toContainText('Bergen 001.jpg')
  await app.button(/^Rename \d\d files$/).click()
  await expect(app.page.getByText(/^Renamed \d\d files\.$/)).toBeVisible()
})

test('files and folders are added with the buttons, and taken off again @both', async ({ app }) => {
  app.plant('a.txt', 'b.txt', 'sub/c.txt')
  await app.open()
  await app.host?.choose('Add files', app.folder, ['b.txt'])
  await app.expectNewNames('b.txt')
  await app.host?.choose('Add folder', join(app.folder, 'sub'))
  await app.expectNewNames('b.txt', 'c.txt')
  await app.button('Take b.txt off the list').click()
  await app.expectNewNames('c.txt')
})

test('a conflict blocks the button until it is skipped or given a suffix', async ({ app }) => {
  app.plant('a1.txt', 'a2.txt', 'b1.txt')
  await app.openWith([{ type: 'remove', chars: 'digits' }])
  await expect(app.row('a2.txt')).toContainText('Same new name as a1.txt')
  await expect(app.button('Rename 2 files')).toBeDisabled()
  await app.page.getByRole('radio', { name: 'Problems 1' }).check()
  await app.expectNewNames('a.txt')
  await app.page.getByRole('radio', { name: 'All 3' }).check()
  await app.pickFromMenu('Skip or add a suffix', 'Skip those files')
  await expect(app.button('Rename 2 files')).toBeEnabled()
  await app.pickFromMenu('Skip those files', 'Add a suffix: (2), (3)')
  await app.button('Rename 3 files').click()
  await app.expectTree({ 'a.txt': 'a1.txt', 'a (2).txt': 'a2.txt', 'b.txt': 'b1.txt' })
})

test('files are copied into another folder, and undo removes the copies', async ({ app }) => {
  app.plant('a.txt', 'out/')
  await app.openWith([{ type: 'case', mode: 'upper' }])
  await app.chooseToDo('Copy')
  await app.host?.choose('Choose…', join(app.folder, 'out'))
  await expect(app.button('Where to: To out')).toBeVisible()
  await app.button('Copy 1 file').click()
  await app.expectTree({ 'a.txt': 'a.txt', 'out/A.txt': 'a.txt' })
  await app.button('Undo rename').click()
  await app.expectTree({ 'a.txt': 'a.txt', 'out/': '' })
})

test('links are made, symbolic and hard', async ({ app }) => {
  app.need(POSIX)
  app.plant('a.txt')
  await app.openWith([{ type: 'template', text: 'soft/{name}' }])
  await app.chooseToDo('Link')
  await app.button('Link 1 file').click()
  await app.expectTree({ 'a.txt': 'a.txt', 'soft/a.txt': '-> ../a.txt' })
  await app.field('New name').fill('hard')
  await app.chooseToDo('Link')
  await app.field('Make hard links').check()
  await app.button('Link 1 file').click()
  await app.expectSuccess()
  expect(fs.statSync(join(app.folder, 'a.txt')).nlink).toBe(2)
})
