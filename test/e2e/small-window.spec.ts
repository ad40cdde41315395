import fs from 'node:fs'
import { join } from 'node:path'
import { expect, type Locator } from '@playwright/test'
import { test } from './app'

const SMALLEST = { width: 900, height: 600 }
const LONG = `${'Minutes of the annual general meeting, '.repeat(5)}final.pdf`

function expectWhole(element: Locator) {
  const overflow = (own: Element) => Math.max(own.scrollWidth - own.clientWidth, own.scrollHeight - own.clientHeight)
  return Promise.all([
    expect(element).toBeInViewport({ ratio: 1 }),
    expect.poll(() => element.evaluate(overflow)).toBe(0),
  ])
}

test('Help scrolls by wheel and by keyboard, and the other dialogs fit @browser', async ({ app }) => {
  app.plant('a.txt')
  app.run('rename', '.', '--case', 'upper', '--apply')
  const page = await app.openWith([{ type: 'counter' }])
  await page.setViewportSize(SMALLEST)
  await app.button('Help').click()
  await page.getByText('Tokens: the words').click()
  const last = page.getByText('Paste a column of new names')
  await expect(last).not.toBeInViewport()
  await page.keyboard.press('End')
  await expect(last).toBeInViewport()
  await page.mouse.wheel(0, -5000)
  await expect(page.getByText('Tokens: the words')).toBeInViewport()
  await page.keyboard.press('Escape')
  for (const open of [
    () => app.button('History').click(),
    () => app.button('Add files').click(),
    () => app.pickFromMenu('Presets', 'Save as a preset…'),
  ]) {
    await open()
    await expectWhole(page.getByRole('dialog'))
    await page.keyboard.press('Escape')
  }
})

test('a notice with buttons keeps room for its words @browser', async ({ app }) => {
  app.plant('a.txt', 'b.txt')
  const page = await app.openWith([{ type: 'counter' }])
  await page.setViewportSize(SMALLEST)
  await page.keyboard.press('ControlOrMeta+i')
  await app.button('Rename 2 files').click()
  await app.expectSuccess()
  fs.rmSync(join(app.folder, 'a1.txt'))
  await app.button('Undo').click()
  await expect(app.button('Go on without these files')).toBeInViewport({ ratio: 1 })
  expect((await page.locator('.banner-text').last().boundingBox()).width).toBeGreaterThan(240)
  await expect(page.locator('.footer')).toBeInViewport({ ratio: 1 })
})

test('a long name is read in full by keyboard, in a result and in History @browser', async ({ app }) => {
  app.plant(...Array.from({ length: 30 }, (_, index) => `a${index}.pdf`), LONG)
  const page = await app.openWith([{ type: 'template', text: 'x{n}' }])
  await page.setViewportSize(SMALLEST)
  await app.button('Rename 31 files').click()
  await app.expectSuccess()
  for (const place of [page.getByRole('main'), page.getByRole('dialog')]) {
    await place.getByRole('grid').press('End')
    await expectWhole(place.getByRole('definition').filter({ hasText: LONG }))
    await expect(place.getByRole('row', { selected: true })).toBeInViewport({ ratio: 0.9 })
    await page.keyboard.press('ArrowUp')
    await expect(place.getByRole('definition')).toHaveText(['a29.pdf', 'x30.pdf'])
    await page.keyboard.press('ControlOrMeta+Shift+h')
  }
})

test('the field shows the whole of a long name, in the last row too, and takes no line break @browser', async ({
  app,
}) => {
  app.plant(...Array.from({ length: 30 }, (_, index) => `a${index}.pdf`), LONG)
  const page = await app.open(app.folder)
  await page.setViewportSize(SMALLEST)
  await expect(app.field('Find')).toBeFocused()
  await page.getByRole('grid').press('End')
  await expect(app.row(LONG)).toBeVisible()
  await page.keyboard.press('F2')
  const field = app.field(`New name for ${LONG}`)
  await expectWhole(field)
  await page.keyboard.insertText('From a cell\n')
  await page.keyboard.type('!')
  await expect(field).toHaveValue('From a cell!.pdf')
  await field.fill(`New ${LONG}`)
  await expectWhole(field)
})
