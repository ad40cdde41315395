import { expect } from '@playwright/test'
import { test } from './app'

test('the focus goes to the list when a remedy, a rename or an undo takes its control away @both', async ({ app }) => {
  app.plant('a.txt', 'b.txt')
  const page = await app.openWith([
    { type: 'replace', find: 'a', with: 'c' },
    { type: 'regex', pattern: 'b', with: '' },
  ])
  const list = page.getByRole('grid', { name: 'Files', exact: true })
  await app.button('Skip it').press('Enter')
  await expect(list).toBeFocused()
  await page.keyboard.press('F8')
  await expect(page.getByRole('grid', { name: 'Files of batch 1' })).toBeFocused()
  await app.button('Undo rename').press('Enter')
  await expect(app.button('Undo rename')).toBeDisabled()
  await expect(page.getByRole('grid')).toBeFocused()
})

test('the focus returns from a dialog, and stays among the rules when one goes', async ({ app }) => {
  app.plant('a.txt')
  const page = await app.openWith([{ type: 'case', mode: 'upper' }, { type: 'counter' }])
  for (const name of ['History', 'Help']) {
    await app.button(name).press('Enter')
    await expect(page.getByRole('dialog')).toBeVisible()
    await page.keyboard.press('Escape')
    await expect(app.button(name)).toBeFocused()
  }
  await app.pickFromMenu('Presets', 'Save as a preset…')
  await app.button('Cancel').click()
  await expect(app.button('Presets')).toBeFocused()
  await app.pickFromMenu('Actions for rule 2', 'Delete')
  await expect(app.button('Add rule')).toBeFocused()
  await app.button('Undo an edit').press('Enter')
  await app.button('Redo an edit').press('Enter')
  await expect(app.button('Add rule')).toBeFocused()
})

test('Backspace brings back a field that was scrolled away, and removes no row', async ({ app }) => {
  app.plant(...Array.from({ length: 200 }, (_, index) => `file ${index + 1}`))
  const page = await app.open(app.folder)
  await app.row('file 2').locator('.arrow + .name').dblclick()
  await app.field('New name for file 2').fill('mine')
  await page.getByRole('grid').evaluate((list) => list.scrollTo(0, list.scrollHeight))
  await expect(page.getByRole('grid')).toBeFocused()
  await page.keyboard.press('Backspace')
  await expect(app.row('file 2')).toBeInViewport()
  await page.keyboard.press('F8')
  await app.expectSuccess()
  expect(app.tree().mine).toBe('file 2')
})

test('Esc closes a dropdown, and leaves the panel around it open @browser', async ({ app }) => {
  const page = await app.open()
  await app.button('Options').click()
  const dropdown = page.getByRole('dialog').getByRole('combobox').first()
  await dropdown.click()
  await expect(page.getByRole('option').first()).toBeVisible()
  await page.keyboard.press('Escape')
  await expect(dropdown).toBeFocused()
})
