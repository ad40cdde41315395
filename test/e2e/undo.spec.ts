import { join } from 'node:path'
import { expect } from '@playwright/test'
import { test } from './app'

test('files that are added after a rename start a new list, with the same rules', async ({ app }) => {
  app.plant('a.txt', 'more/b.txt')
  await app.openWith([{ type: 'insert', text: '1' }])
  await app.button('Rename 1 file').click()
  await app.expectSuccess()
  await app.field('Text').fill('2')
  await app.host.choose('Add folder', join(app.folder, 'more'))
  await app.expectNewNames('b2.txt')
})

test('the sample’s files, rules and settings go when real files come', async ({ app }) => {
  app.plant('IMG_1.jpg', 'sub/b.txt')
  await app.open()
  await app.button('Try it on sample files').click()
  await expect(app.row('IMG_4810.JPG')).toBeVisible()
  await app.addFolder()
  await app.expectNewNames('IMG_1.jpg')
  await expect(app.button('Files in this folder')).toBeVisible()
  await expect(app.page.locator('.cards > li')).toHaveCount(0)
})

test('a rename shows old and new names with Undo, which brings back what was typed', async ({ app }) => {
  app.plant('a.txt', 'b.txt')
  const before = app.tree()
  await app.openWith([{ type: 'insert', text: '1' }])
  await app.typeName('a.txt', 'mine')
  await app.button('Rename 2 files').click()
  await expect(app.row('a.txt')).toHaveText('a.txtmine.txtDone')
  await expect(app.page.getByRole('heading', { name: '2 files renamed in Trip' })).toBeVisible()
  await app.button('Undo').click()
  await app.expectNewNames('mine.txt', 'b1.txt')
  await expect(app.row('a.txt')).toContainText('Typed by you')
  expect(app.tree()).toEqual(before)
})

test('a result keeps the order of its preview, and the next edit brings the list back', async ({ app }) => {
  app.plant('a 2.cr2', 'a 2.xmp', 'b.txt', 'c 1.txt')
  await app.openWith([{ type: 'rearrange', separator: ' ' }])
  await app.button('Rename 3 files').click()
  await expect(app.page.locator('.batch-rows .arrow + .name')).toHaveText(['2 a.cr2', '2 a.xmp', '1 c.txt'])
  await app.field('Use rule 1').click()
  await app.expectNewNames('1 c.txt', '2 a.cr2', '2 a.xmp', 'b.txt')
})

test('files that a rename moves out of the list are still shown, old to new', async ({ app }) => {
  app.plant('a.md', 'b.md', 'c.txt', 'd.doc')
  const page = await app.openWith([{ type: 'template', text: '{ext}/{name}.{ext}' }])
  await expect(page.getByText('This moves 4 files into 3 folders.')).toBeVisible()
  await expect(page.getByRole('region', { name: 'Folders afterwards' }).getByRole('listitem')).toHaveText([
    'Trip',
    'doc1 file',
    'md2 files',
    'txt1 file',
  ])
  await app.button('Move 4 files').click()
  await expect(page.locator('.banner.success')).toHaveText('Moved 4 files into 3 folders.Undo')
  await expect(page.getByRole('grid', { name: 'Files of batch 1' })).toContainText('a.mdmd/a.mdDone')
  await expect(page.getByRole('main').getByRole('button', { name: /^Undo/ })).toHaveCount(1)
  await app.button('Undo').click()
  await app.expectNewNames('md/a.md', 'md/b.md', 'txt/c.txt', 'doc/d.doc')
  await app.typeName('d.doc', 'e')
  await app.button('Rename 4 files').click()
  await expect(page.getByText('Renamed 4 files. Moved 3 files into 2 folders.')).toBeVisible()
})

test('Ctrl+Z and Ctrl+Shift+Z go through rules, ticks, order and typed names @both', async ({ app }) => {
  app.plant('a', 'b', 'c')
  const { keyboard } = await app.openWith([{ type: 'counter' }])
  const edits: [() => Promise<unknown>, ...string[]][] = [
    [() => app.field('Start').pressSequentially('100'), 'a100', 'b101', 'c102'],
    [() => app.field('Include a').uncheck(), 'a', 'b100', 'c101'],
    [
      () =>
        app
          .row('c')
          .click()
          .then(() => keyboard.press('F9')),
      'a',
      'c100',
      'b101',
    ],
    [() => app.typeName('b', 'mine'), 'a', 'c100', 'mine'],
    [() => app.pickFromMenu('Actions for rule 1', 'Delete'), 'a', 'c', 'mine'],
  ]
  const states = [['a1', 'b2', 'c3'], ...edits.map(([, ...names]) => names)]
  for (const [edit, ...names] of edits) {
    await edit()
    await app.expectNewNames(...names)
  }
  for (const names of states.slice(0, -1).reverse()) {
    await keyboard.press('ControlOrMeta+z')
    await app.expectNewNames(...names)
  }
  await expect(app.button('Undo an edit')).toBeDisabled()
  for (const names of states.slice(1)) {
    await keyboard.press('ControlOrMeta+Shift+z')
    await app.expectNewNames(...names)
  }
  expect(Object.keys(app.tree())).toEqual(['a', 'b', 'c'])
})

test('Ctrl+Z in the search box undoes only the typing there @both', async ({ app }) => {
  app.plant('a')
  await app.openWith([{ type: 'insert', text: '1' }])
  await app.field('Text').fill('2')
  await app.field('Search the list').pressSequentially('x')
  await app.page.keyboard.press('ControlOrMeta+z')
  await app.expectNewNames('a2')
  await expect(app.field('Search the list')).toHaveValue('')
})

test('the undo of a batch whose files are not in view says what and where, and asks', async ({ app }) => {
  app.plant('old/a.txt', 'new/b.txt')
  app.run('rename', 'old', '--case', 'upper', '--apply')
  await app.open(join(app.folder, 'new'))
  await app.button('Undo rename').click()
  await expect(app.page.getByRole('dialog')).toContainText(/Batch 1 renamed 1 file in .*old, .*a.txt became A.txt/)
  await app.button('Cancel').click()
  expect(app.tree()).toHaveProperty(['old/A.txt'])
  await app.button('Undo rename').click()
  await app.button('Undo batch 1').click()
  await app.expectTree({ 'old/a.txt': 'old/a.txt', 'new/b.txt': 'new/b.txt' })
})
