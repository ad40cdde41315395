import fs from 'node:fs'
import { join } from 'node:path'
import { expect } from '@playwright/test'
import { test } from './app'

test('one name is typed, the rest follow, and the rename is undone @both', async ({ app }) => {
  app.plant('Invoice 3-14-2024 (copy).pdf', 'Invoice 4-5-2024.pdf', 'Receipt 12-25-2023.pdf', 'terms.pdf')
  const before = app.tree()
  const page = await app.open(app.folder)
  await page.locator('.invites .arrow + .name').click()
  await expect(app.field('New name for Invoice 3-14-2024 (copy).pdf')).toBeFocused()
  await page.keyboard.type('2024-03-14 Invoice\n')
  await expect(page.getByText('2 more files can be renamed the same way.')).toBeVisible()
  await expect(app.field('New name for Invoice 4-5-2024.pdf')).toHaveValue('2024-04-05 Invoice.pdf')
  await expect(page.locator('.learned b')).toHaveText([/Remove|Date/, /Remove|Date/])
  await expect(app.button('Rename 1 file')).toBeEnabled()
  await app.button('Apply to the rest').click()
  await expect(page.locator('.cards > li')).toHaveCount(2)
  await app.button('Undo an edit').click()
  await app.button('Apply to the rest').click()
  await app.button('Rename 3 files').click()
  await app.expectTree({
    '2024-03-14 Invoice.pdf': 'Invoice 3-14-2024 (copy).pdf',
    '2024-04-05 Invoice.pdf': 'Invoice 4-5-2024.pdf',
    '2023-12-25 Receipt.pdf': 'Receipt 12-25-2023.pdf',
    'terms.pdf': 'terms.pdf',
  })
  await app.button('Undo').click()
  await expect(page.getByText(/^Undid/)).toBeVisible()
  expect(app.tree()).toEqual(before)
})

test('an offer outlasts a sort, and comes back with the undo of a rename', async ({ app }) => {
  app.plant('draft 1.txt', 'draft 2.txt')
  await app.open(app.folder)
  await app.typeName('draft 1.txt', 'final 1')
  await app.button('Name').click()
  await app.expectNewNames('final 2.txt', 'final 1.txt')
  await app.button('Rename 1 file').click()
  await app.button('Undo').click()
  await app.button('Apply to the rest').click()
  await expect(app.button('Rename 2 files')).toBeEnabled()
})

test('correcting a row teaches again, on top of other rules', async ({ app }) => {
  app.plant('a 1.txt', 'a 5.txt', 'a 12.txt')
  await app.openWith([{ type: 'case', mode: 'upper' }])
  await app.typeName('a 1.txt', 'A-1')
  await app.expectNewNames('A-1.txt', 'A-5.txt', 'A-12.txt')
  await app.typeName('a 5.txt', 'A-2')
  await app.expectNewNames('A-1.txt', 'A-2.txt', 'A-3.txt')
  await app.button('Only these').click()
  await app.expectNewNames('A-1.txt', 'A-2.txt', 'A 12.txt')
})

test('a date that reads both ways marks the other rows', async ({ app }) => {
  app.plant('bill 03.03.2024.pdf', 'bill 04.05.2024.pdf')
  await app.open(app.folder)
  await app.typeName('bill 03.03.2024.pdf', 'bill 2024-03-03')
  await expect(app.row('bill 04.05.2024.pdf')).toContainText('Check this one')
})

test('a photo’s date, its folder and a counter are recognised, and a made-up name just stands', async ({ app }) => {
  for (const name of ['DSC_41.jpg', 'DSC_57.jpg']) fs.copyFileSync('test/media/photo.jpg', join(app.folder, name))
  await app.open(app.folder)
  await app.typeName('DSC_41.jpg', '2024-07-14 Trip 001')
  await app.expectNewNames('2024-07-14 Trip 001.jpg', '2024-07-14 Trip 002.jpg')
  await expect(app.page.locator('.learned')).toContainText(/Date taken.*Folder/)
  await app.typeName('DSC_41.jpg', 'sunset')
  await app.expectNewNames('sunset.jpg', 'DSC_57.jpg')
  await expect(app.button('Rename 1 file')).toBeEnabled()
  await expect(app.button('Apply to the rest')).toBeHidden()
})

test('a closed sequence shows what it would become', async ({ app }) => {
  app.plant(
    'a_draft_notes.txt',
    'b_draft_sky.0001.exr',
    'b_draft_sky.0002.exr',
    'b_draft_sky.0003.exr',
    'c_draft_notes.txt',
  )
  await app.open(app.folder)
  await app.typeName('a_draft_notes.txt', 'a_final_notes')
  await expect(app.page.locator('.offered .arrow + .name')).toHaveText([
    /^b_final_sky\..*exr\s+1–3$/,
    'c_final_notes.txt',
  ])
})

test('a name that is left untouched just as the offer comes does not count as typed', async ({ app }) => {
  app.plant('draft 1.txt', 'draft 2.txt')
  const page = await app.open(app.folder)
  await app.row('draft 1.txt').locator('.arrow + .name').dblclick()
  await expect(app.field('New name for draft 1.txt')).toBeFocused()
  // An observer runs right after the rows are drawn, sooner than any click could be timed.
  await page.evaluate(() => {
    new MutationObserver((_, observer) => {
      if (!document.querySelector('.files .offered input')) return
      observer.disconnect()
      document.querySelector<HTMLElement>('.search input').focus()
    }).observe(document.body, { subtree: true, attributes: true })
  })
  await page.keyboard.type('final 1\n')
  await expect(app.row('draft 2.txt')).toContainText('Suggested')
  await expect(app.field('Search the list')).toBeFocused()
  await app.button('Apply to the rest').click()
  await app.expectNewNames('final 1.txt', 'final 2.txt')
  await expect(app.button(/^Let the rules name/)).toHaveCount(0)
})

for (const how of ['click', 'dblclick', 'F2'] as const)
  test(`a sequence in the first row invites typing, over its first frame (${how})`, async ({ app }) => {
    app.plant('shot.1001.exr', 'shot.1002.exr', 'shot.1003.exr')
    const page = await app.open(app.folder)
    if (how === 'F2') {
      await page.locator('.invites .name').first().click()
      await page.keyboard.press('F2')
    } else await page.locator('.invites .arrow + .name')[how]()
    await page.keyboard.type('sky_v2.1001\n')
    await app.button('Apply to the rest').click()
    await app.button(/^Rename 3 /).click()
    await app.expectTree({
      'sky_v2.1001.exr': 'shot.1001.exr',
      'sky_v2.1002.exr': 'shot.1002.exr',
      'sky_v2.1003.exr': 'shot.1003.exr',
    })
  })

test('a name that is typed with its extension gets it once', async ({ app }) => {
  app.plant('draft 1.PDF', 'draft 2.PDF', 'scan.tif.tif')
  await app.open(app.folder)
  await app.typeName('draft 1.PDF', 'final 1.PDF')
  await app.expectNewNames('final 1.PDF', 'final 2.PDF', 'scan.tif.tif')
  await app.button('Only this one').click()
  await app.expectNewNames('final 1.PDF', 'draft 2.PDF', 'scan.tif.tif')
  await app.typeName('draft 2.PDF', 'notes.pdf')
  await app.typeName('scan.tif.tif', 'map.tif')
  await app.expectNewNames('final 1.PDF', 'notes.pdf', 'map.tif.tif')
})

for (const how of ['click', 'dblclick'] as const)
  test(`a typed name opens again for a correction (${how})`, async ({ app }) => {
    app.plant('draft 1.txt', 'draft 2.txt')
    const page = await app.open(app.folder)
    await app.typeName('draft 1.txt', 'my fnial 1')
    await expect(app.row('draft 1.txt')).toContainText('Your example')
    await app.row('draft 1.txt').locator('.arrow + .name')[how]({ delay: 50 })
    await expect(app.field('New name for draft 1.txt')).toBeFocused()
    await page.keyboard.type('my final 1\n')
    await page.keyboard.press('Escape')
    await app.expectNewNames('my final 1.txt', 'my final 2.txt')
  })

test('an open offer is the one next step, also where the example takes another file’s name', async ({ app }) => {
  app.plant('page 1.tif', 'page 2.tif', 'page 6.tif')
  const page = await app.open(app.folder)
  await app.typeName('page 1.tif', 'page 6')
  await expect(page.getByText('The name you typed is in use until the rest are renamed.')).toBeVisible()
  await expect(app.row('page 1.tif')).toContainText('Your example')
  await expect(page.getByRole('radio', { name: 'Problems 0' })).toBeVisible()
  await expect(app.button('Skip or add a suffix')).toBeHidden()
  await app.button('Only this one').click()
  await expect(app.button('Skip or add a suffix')).toBeVisible()
  await app.field('Include page 6.tif').uncheck()
  await app.typeName('page 2.tif', 'page 7')
  await expect(page.getByRole('radio', { name: 'Problems 1' })).toBeVisible()
  await app.field('Include page 6.tif').check()
  await app.button('Clear 2 typed').click()
  await app.typeName('page 1.tif', 'leaf 1')
  await expect(page.getByText('The names in blue are not used yet.')).toBeVisible()
  await expect(page.locator('.button.primary')).toHaveText(['Apply to the rest'])
})

test('the footer says how to end typing, and speaks of no rules where there are none', async ({ app }) => {
  app.plant('a.txt')
  const page = await app.open(app.folder)
  await page.locator('.invites .arrow + .name').click()
  await expect(page.getByText('Press Enter when done, or Esc to stop.')).toBeVisible()
  await expect(app.row('a.txt')).toContainText('Then press Enter')
  await page.keyboard.type('b\n')
  await app.button('Rename 1 file').click()
  await app.button('Go on with these').click()
  await expect(app.row('b.txt')).toContainText('Unchanged')
})
