import { expect } from '@playwright/test'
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
  // The drag library swallows clicks for a moment after a drop.
  await expect(() => app.page.getByRole('switch', { name: 'Use rule 2' }).uncheck()).toPass()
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
