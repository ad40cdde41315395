import { expect } from '@playwright/test'
import { POSIX } from '../support/systems'
import { test } from './app'

test('the list has one type size, and a name has the room of a status that says nothing new', async ({ app }) => {
  app.plant('a.txt', 'b.txt', `a ${'longer '.repeat(8)}.txt`, `a ${'longest '.repeat(25)}.txt`, 's.1.exr', 's.2.exr')
  const page = await app.openWith([{ type: 'replace', find: 'a', with: 'c' }])
  const status = app.row('a.txt').getByRole('gridcell', { name: 'Will change' })
  await expect(status).toBeAttached()
  expect((await status.boundingBox()).width).toBe(0)
  const [name, heading] = [
    app.row('a.txt').locator('.arrow + .name'),
    page.getByRole('columnheader', { name: 'Status' }),
  ]
  const [own, column] = [await name.boundingBox(), await heading.boundingBox()]
  expect(own.x + own.width).toBeCloseTo(column.x + column.width, 0)
  const sizes = await page
    .locator('.table-body span')
    .evaluateAll((all) => all.map((one) => getComputedStyle(one).fontSize))
  expect(new Set(sizes).size).toBe(1)
})

test('dropdowns and scrollbars take the colours of the theme @both', async ({ app }) => {
  app.plant('a.txt')
  const page = await app.openWith([{ type: 'case', mode: 'upper' }])
  const thumbs = new Set()
  for (const colorScheme of ['light', 'dark'] as const) {
    await page.emulateMedia({ colorScheme })
    const fill = await app.button('Add folder').evaluate((button) => getComputedStyle(button).backgroundColor)
    await expect(app.field('Change to')).toHaveCSS('background-color', fill)
    await expect(app.field('Change to')).not.toHaveCSS('appearance', 'auto')
    thumbs.add(
      await page
        .getByRole('grid')
        .evaluate((list) => getComputedStyle(list, '::-webkit-scrollbar-thumb').backgroundColor),
    )
  }
  expect(thumbs.size).toBe(2)
})

for (const act of ['Copy', 'Link']) {
  test(`${act} strikes out no original, in the preview, the result or History`, async ({ app }) => {
    if (act === 'Link') app.need(POSIX)
    app.plant('old.txt', 'old.1.exr', 'old.2.exr')
    const page = await app.openWith([{ type: 'replace', find: 'old', with: 'new' }])
    await expect(page.locator('del')).toHaveCount(3)
    await app.chooseToDo(act)
    await expect(page.locator('del')).toHaveCount(0)
    await app.button(`${act} 3 files`).click()
    await app.expectSuccess()
    for (const place of [page.getByRole('main'), page.getByRole('dialog')]) {
      await expect(place.locator('ins')).toHaveCount(3)
      await expect(place.locator('del')).toHaveCount(0)
      await expect(place.getByRole('columnheader')).toContainText(['Original', act])
      await page.keyboard.press('ControlOrMeta+Shift+h')
    }
  })
}
