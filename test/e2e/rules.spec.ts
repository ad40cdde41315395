import { expect } from '@playwright/test'
import { RULE_TYPES } from '../../src/shared/rules/registry'
import { test } from './app'

test('each rule has a form that changes the names', async ({ app }) => {
  app.plant('my trip 12-31.jpeg')
  await app.open(app.folder)
  await app.addRule('Regex', { Pattern: '(\\d+)-(\\d+)', Replacement: '$2.$1' })
  await app.expectNewNames('my trip 31.12.jpeg')
  await app.addRule('Remove')
  await app.field('What to remove').selectOption('positions')
  await app.field('To').fill('3')
  await app.expectNewNames('trip 31.12.jpeg')
  await app.addRule('Insert', { Text: 'our ' })
  await app.addRule('Change case')
  await app.field('Change to').selectOption('title')
  await app.expectNewNames('Our Trip 31.12.jpeg')
  await app.addRule('New name', { 'New name': '{name} in ' })
  await app.button('Folder').click()
  await app.addRule('Counter', { Start: '7', Digits: '2' })
  await app.addRule('Extension', { 'New extension': 'jpg' })
  await app.expectNewNames('Our Trip 31.12 in Trip_07.jpg')
})

test('rules are switched off, reordered and deleted', async ({ app }) => {
  app.plant('a.txt')
  await app.openWith([
    { type: 'insert', text: 'x' },
    { type: 'case', mode: 'upper' },
  ])
  await app.expectNewNames('AX.txt')
  await app.pickFromMenu('Actions for rule 2', 'Move up')
  await app.expectNewNames('Ax.txt')
  await app.button('Reorder rule 1').hover()
  await app.page.mouse.down()
  await app.page.mouse.move(30, 330, { steps: 8 })
  await app.page.mouse.up()
  await app.expectNewNames('AX.txt')
  await app.page.getByRole('switch', { name: 'Use rule 2' }).uncheck()
  await app.expectNewNames('ax.txt')
  await app.pickFromMenu('Actions for rule 1', 'Delete')
  await app.expectNewNames('a.txt')
})

test('a mistake and a runaway pattern show on their card, and the list stays', async ({ app }) => {
  const name = `${'a'.repeat(60)}!.txt`
  app.plant(name)
  await app.openWith([
    { type: 'regex', pattern: '(' },
    { type: 'extension', set: 'md' },
  ])
  const card = app.page.getByRole('listitem', { name: 'Rule 1: Regex' })
  await expect(card.getByRole('alert')).toContainText('unterminated group')
  await app.expectNewNames(name.replace('txt', 'md'))
  await expect(app.button('Rename 1 file')).toBeDisabled()
  await app.field('Pattern').fill('^(a+)+$')
  await expect(card.getByRole('alert')).toContainText('takes too long')
  await app.field('Pattern').fill('a+')
  await app.expectNewNames('!.md')
  await expect(card.getByRole('alert')).toBeHidden()
})

test('an open card lands where it is dropped, and the very next click counts', async ({ app }) => {
  app.plant('a.txt')
  const page = await app.openWith([{ type: 'insert', text: 'x' }, { type: 'case', mode: 'upper' }, { type: 'counter' }])
  const titles = page.locator('.card-title b')
  await app.button(/^1 Insert/).click()
  await app.button(/^3 Counter/).click()
  const { x, y } = await app.button('Reorder rule 1').boundingBox()
  await app.button('Reorder rule 3').hover()
  await page.mouse.down()
  await page.mouse.move(x + 12, y + 12, { steps: 8 })
  await page.evaluate(() => {
    const use = document.querySelector<HTMLElement>('[aria-label="Use rule 2"]')
    addEventListener('pointerup', () => setTimeout(() => use.click()), { once: true })
  })
  await page.mouse.up()
  await expect(titles).toHaveText(['Counter', 'Insert', 'Change case'])
  await app.expectNewNames('a1x.txt')

  await app.button('Reorder rule 1').press('Space')
  await expect(page.locator('.card.dragged')).toBeVisible()
  const secondTop = async () => (await page.locator('.cards > li').nth(1).boundingBox()).y
  // The library starts to listen for keys a moment after the lift.
  await page.evaluate(() => new Promise((done) => setTimeout(done)))
  await page.keyboard.press('ArrowDown')
  await expect.poll(secondTop).toBeLessThan(y)
  await page.keyboard.press('Space')
  await expect(titles).toHaveText(['Insert', 'Counter', 'Change case'])
})

test('Enter in Add rule takes the rule whose title was typed', async ({ app }) => {
  const page = await app.open()
  await app.button('Add rule').click()
  const titles = await page
    .locator('.purposes button')
    .evaluateAll((all) => all.map((one) => one.childNodes[1].textContent))
  expect(titles).toHaveLength(RULE_TYPES.length)
  for (const title of titles) {
    await app.field('Search the rules').fill(title)
    await expect(page.locator('.purposes [data-highlighted]')).toHaveAccessibleName(title)
  }
  await app.field('Search the rules').fill('numbers')
  await page.keyboard.press('Enter')
  await expect(page.locator('.card-title b')).toHaveText(['Numbers'])
})

test('Backspace empties a number field, and an undo fills it again', async ({ app }) => {
  app.plant('abcd.txt')
  const { keyboard } = await app.openWith([{ type: 'insert', text: '-', at: 2 }])
  const field = app.field('Before character')
  await field.press('End')
  await keyboard.press('Backspace')
  await app.expectNewNames('-abcd.txt')
  await expect(field).toHaveValue('')
  await keyboard.type('3')
  await app.expectNewNames('ab-cd.txt')
  await keyboard.press('ControlOrMeta+z')
  await expect(field).toHaveValue('2')
})
