import fs from 'node:fs'
import { join } from 'node:path'
import { expect } from '@playwright/test'
import { test } from './app'

const FRAMES = ['aurora.0001.exr', 'aurora.0002.exr', 'aurora.0004.exr', 'aurora.0005.exr']

test('a sequence with a gap is one row, and is renumbered from 1001 and back', async ({ app }) => {
  app.plant(...FRAMES, 'IMG_4810.JPG', 'IMG_4811.JPG')
  const before = app.tree()
  await app.open()
  await app.addFolder()
  await app.expectNewNames('aurora.####.exr 1–5', 'IMG_4810.JPG', 'IMG_4811.JPG')
  await expect(app.row('aurora.####.exr 1–5')).toContainText('4 frames, 1 missing')
  await expect(app.page.locator('.strip .missing')).toHaveCount(1)
  await app.addRule('Renumber frames', { 'Start at': '1001' })
  await app.expectNewNames('aurora.####.exr 1001–1005', 'IMG_####.JPG 1001–1002')
  await app.field('Include IMG_####.JPG').uncheck()
  await app.button('Frames of aurora.####.exr').click()
  await expect(app.row('aurora.0004.exr')).toContainText('aurora.1004.exr')
  await app.button('Rename 4 files').click()
  await app.expectTree(
    Object.fromEntries(Object.keys(before).map((name) => [name.replace('aurora.0', 'aurora.1'), name])),
  )
  await app.button('Undo rename').click()
  await app.expectTree(before)
})

test('a problem in one frame shows on the row, and grouping can be switched off', async ({ app }) => {
  app.plant(...FRAMES)
  await app.openWith([{ type: 'renumber', frames: '1', offset: 1 }])
  await expect(app.row('aurora.####.exr 1–5')).toContainText('aurora.0002.exr already exists')
  await app.pickFromMenu('View', 'Nothing')
  await app.expectNewNames('aurora.0002.exr', ...FRAMES.slice(1))
})

test('the details of a sequence compare it with a range, and copy it @both', async ({ app }) => {
  app.plant(...FRAMES)
  fs.truncateSync(join(app.folder, 'aurora.0002.exr'))
  await app.open(app.folder)
  await app.button('4 frames, 1 missing, 1 empty').click()
  const details = app.page.getByRole('complementary', { name: 'Details' })
  await app.field('Expected frames').fill('2-7')
  await expect(details).toContainText(/Frames1-2,4-5.*Missing3Zero bytes2.*Not there3,6-7Extra1/)

  await app.field('Expected frames').fill('2-x')
  await expect(details.getByRole('alert')).toContainText('"2-x"')
  await app.button('printf').click()
  await app.expectPasted(join(app.folder, 'aurora.1-2,4-5%04d.exr').replaceAll('\\', '/'))
})

test('a selection expression picks frames, and its error shows at the field', async ({ app }) => {
  app.plant('01/1.png', '01/2.png', '02/1.png', '02/2.png')
  await app.open(app.folder)
  await app.button('Files in this folder').click()
  await app.field('Select frames').fill('2/3')
  await expect(app.page.getByRole('dialog').getByRole('alert')).toContainText('02 has no frame 3')
  await app.field('Select frames').fill('2/::-1; 1/1')
  await app.expectNewNames('2.png', '1.png', '1.png')
})
