import fs from 'node:fs'
import { join } from 'node:path'
import { expect } from '@playwright/test'
import { type App, test } from './app'

// What goes wrong only between the user's hands and the page.

async function startTyping(app: App, name: string, text: string) {
  await app.row(name).locator('.arrow + .name').dblclick()
  await expect(app.field(`New name for ${name}`)).toBeFocused()
  await app.page.keyboard.type(text)
}

for (const how of ['F8', 'ControlOrMeta+Enter', 'a click', 'Enter and F8'])
  test(`a name that is still being typed is in the rename (${how})`, async ({ app }) => {
    app.plant('a.txt', 'b.txt')
    const { keyboard } = await app.openWith([{ type: 'insert', text: '1', when: 'b*' }])
    await startTyping(app, 'a.txt', 'mine')
    if (how === 'a click') await app.button('Rename 2 files').click()
    else for (const key of how.split(' and ')) await keyboard.press(key)
    await app.expectTree({ 'mine.txt': 'a.txt', 'b1.txt': 'b.txt' })
  })

test('files that come on disk leave the typing, the selection and the details with their file @both', async ({
  app,
}) => {
  app.plant('m.txt', 'n.txt')
  const page = await app.open(app.folder)
  await page.keyboard.press('ControlOrMeta+i')
  await startTyping(app, 'm.txt', 'half')
  app.plant('a.txt', 'b.txt')
  await expect(app.row('b.txt')).toBeVisible()
  await page.keyboard.type(' done')
  await expect(page.getByRole('row', { selected: true })).toContainText('m.txt')
  await expect(page.getByRole('heading', { name: 'm.txt' })).toBeVisible()
  await page.keyboard.press('F8')
  await app.expectTree({ 'a.txt': 'a.txt', 'b.txt': 'b.txt', 'half done.txt': 'm.txt', 'n.txt': 'n.txt' })
})

test('when the file under the field goes, the next keys name no other', async ({ app }) => {
  app.plant('a.txt', 'b.txt')
  const page = await app.open(app.folder)
  await startTyping(app, 'a.txt', 'half')
  fs.rmSync(join(app.folder, 'a.txt'))
  await expect(page.getByRole('alert')).toContainText('a.txt is no longer in the list')
  await page.getByRole('grid').press('d')
  await expect(page.getByRole('alert')).toContainText(/a\.txt is no longer in the list.*No row takes that name/)
  await app.expectNewNames('b.txt')
})

test('the typing goes with a file that another program renames, and ends where its row has gone', async ({ app }) => {
  app.plant('b.txt', 'c.txt')
  const { keyboard } = await app.open(app.folder)
  await startTyping(app, 'c.txt', 'Pi')
  fs.renameSync(join(app.folder, 'c.txt'), join(app.folder, 'a.txt'))
  await expect(app.field('New name for a.txt')).toBeFocused()
  await keyboard.type('nk\nBrown')
  await expect(app.page.getByRole('alert')).toContainText('Another program renamed this file to a.txt')
  await keyboard.press('F8')
  await app.expectTree({ 'Pink.txt': 'c.txt', 'b.txt': 'b.txt' })
})

test('an offer that comes late replaces no letter, not even one that left the name as it was', async ({ app }) => {
  app.plant('a.txt', 'b.txt', 'c.txt')
  const { keyboard } = await app.open(app.folder)
  await startTyping(app, 'a.txt', 'apple\nb')
  await expect(app.button('Apply to the rest')).toBeVisible()
  await keyboard.type('erry')
  await keyboard.press('F8')
  await app.expectTree({ 'apple.txt': 'a.txt', 'berry.txt': 'b.txt', 'c.txt': 'c.txt' })
})

test('a name that is typed just as it was offered is in the rename', async ({ app }) => {
  app.plant('apple', 'banana', 'cherry')
  const { keyboard } = await app.open(app.folder)
  await startTyping(app, 'apple', 'Trip 1\n')
  await expect(app.field('New name for banana')).toHaveValue('Trip 2')
  await keyboard.type('Trip 2')
  await keyboard.press('F8')
  await app.expectTree({ 'Trip 1': 'apple', 'Trip 2': 'banana', cherry: 'cherry' })
})

test('Ctrl+Z on the way down the list goes back to the row that it clears', async ({ app }) => {
  app.plant('a.txt', 'b.txt', 'c.txt', 'd.txt')
  const { keyboard } = await app.open(app.folder)
  await startTyping(app, 'a.txt', 'Apple\nBananna\n')
  await keyboard.press('ControlOrMeta+z')
  await keyboard.type('Banana\nCherry\n')
  await keyboard.press('F8')
  await app.expectTree({ 'Apple.txt': 'a.txt', 'Banana.txt': 'b.txt', 'Cherry.txt': 'c.txt', 'd.txt': 'd.txt' })
})

test('Ctrl+Z after a rename asks to undo that, and leaves the rules alone', async ({ app }) => {
  app.plant('a')
  const { keyboard } = await app.openWith([{ type: 'case', mode: 'upper' }])
  await app.button('Rename 1 file').click()
  await expect(app.page.getByRole('heading', { name: /1 file renamed/ })).toBeVisible()
  await keyboard.press('ControlOrMeta+z')
  await app.button('Undo batch 1').click()
  await app.expectTree({ a: 'a' })
  await app.expectNewNames('A')
})

test('the keys after a click on Copy name the new folder', async ({ app }) => {
  app.plant('a')
  const page = await app.open(app.folder)
  await app.button('Where to').click()
  await page.getByRole('radio', { name: 'Copy' }).click()
  await page.keyboard.type('Backup')
  await page.keyboard.press('F8')
  await app.expectTree({ a: 'a', 'Backup/a': 'a' })
})

test('names are typed straight onto a row and down the list, past sidecars, and none onto the last twice @both', async ({
  app,
}) => {
  app.plant('a.jpg', 'b.jpg', 'b.xmp', 'c.jpg', 'c.xmp', 'd.jpg')
  const page = await app.open(app.folder)
  await app.row('b.jpg').locator('.name').first().click()
  await page.keyboard.type('Aunt May\nDog')
  await page.keyboard.press('ArrowDown')
  await page.keyboard.type('Cat\nOne more\nAnother\n')
  await expect(page.getByRole('alert')).toContainText('No row takes that name')
  await app.expectNewNames('a.jpg', 'Aunt May.jpg', 'Aunt May.xmp', 'Dog.jpg', 'Dog.xmp', 'Cat.jpg')
})

test('Enter on an offered name keeps it, and Ctrl+Z in the next field takes it back', async ({ app }) => {
  app.plant('apple', 'banana', 'cherry', 'date')
  const { keyboard } = await app.open(app.folder)
  await startTyping(app, 'apple', 'Trip 1\n')
  await expect(app.field('New name for banana')).toHaveValue('Trip 2')
  await keyboard.type('\nOdd one\n')
  await expect(app.button('Clear 3 typed')).toBeVisible()
  await keyboard.press('ControlOrMeta+z')
  await expect(app.button('Clear 2 typed')).toBeVisible()
  await keyboard.press('F8')
  await app.expectTree({ 'Trip 1': 'apple', 'Trip 2': 'banana', cherry: 'cherry', date: 'date' })
})

test('the first click on Rename counts in a window of 1,000 pixels', async ({ app }) => {
  app.plant('a')
  const page = await app.openWith([{ type: 'case', mode: 'upper' }])
  await page.setViewportSize({ width: 1000, height: 700 })
  await page.reload()
  await app.button('Rename 1 file').click({ delay: 30 })
  await app.expectTree({ A: 'a' })
})

test('Apply to the rest takes the name that is still being typed as an example too', async ({ app }) => {
  app.plant('a 1', 'a 5', 'a 12')
  const page = await app.open(app.folder)
  await startTyping(app, 'a 1', 'b 1\n')
  await expect(app.field('New name for a 5')).toHaveValue('b 5')
  await page.keyboard.type('b 2')
  await app.button('Apply to the rest').click()
  await expect(app.button('Rename 3 files')).toBeEnabled()
  await app.expectNewNames('b 1', 'b 2', 'b 3')
})

test('each of some quick F10s moves the row', async ({ app }) => {
  app.plant('a', 'b', 'c', 'd', 'e')
  const page = await app.open(app.folder)
  await app.row('a').locator('.name').first().click()
  await page.evaluate(() => {
    for (const key of ['F10', 'F10', 'F10']) dispatchEvent(new KeyboardEvent('keydown', { key }))
  })
  await app.expectNewNames('b', 'c', 'd', 'a', 'e')
  await expect(page.getByRole('row', { selected: true })).toHaveText(/^a/)
  await page.getByRole('grid').evaluate((grid) => {
    for (const key of ['F9', 'F9', 'ArrowUp', 'Delete'])
      grid.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }))
  })
  await app.expectNewNames('a', 'c', 'd', 'e')
})

test('a double click acts once: on a tick, on a row’s X, in the picker and on Roll back @browser', async ({ app }) => {
  app.plant('a', 'b', 'c', 'one/two/x')
  const page = await app.open(app.folder)
  const twice = { delay: 60 }
  await app.field('Include c').dblclick(twice)
  await app.button('Remove a from the list').dblclick(twice)
  await expect(app.row('c')).toContainText('Left out')
  await app.expectNewNames('b', 'c')

  await app.button('Add folder').click()
  await app.button('Trip').click()
  await app.button('one').dblclick(twice)
  await app.button('Choose this folder').click()
  await expect(page.locator('.chip')).toHaveText(['Trip', 'one'])

  app.interruptBatch(2)
  await app.button('Roll back').dblclick(twice)
  await expect(page.locator('.banner')).toHaveText([/^Rolled back/])
})

test('shortcuts work on a Russian keyboard', async ({ app }) => {
  app.plant('a', 'b')
  const page = await app.open(app.folder)
  const press = (key: string, code: string) =>
    page
      .getByRole('grid')
      .dispatchEvent('keydown', { key, code, [process.platform === 'darwin' ? 'metaKey' : 'ctrlKey']: true })
  await app.field('Include a').uncheck()
  await press('я', 'KeyZ')
  await expect(app.field('Include a')).toBeChecked()
  await press('ф', 'KeyA')
  await expect(page.getByRole('row', { selected: true })).toHaveCount(2)
})

test('a preset is replaced only after a question, and an undone one is no longer the current', async ({ app }) => {
  app.plant('a')
  app.run('presets', 'Loud', '--save', '--case', 'upper')
  const saved = () => JSON.parse(fs.readFileSync(join(app.home, 'presets/Loud.json'), 'utf8')).rules[0].type
  const page = await app.openWith([{ type: 'counter' }])
  await app.pickFromMenu('Presets', 'Loud')
  await app.expectNewNames('A')
  await page.keyboard.press('ControlOrMeta+z')
  await app.pickFromMenu('Presets', 'Save as a preset…')
  await expect(app.field('Preset name')).toHaveValue('')
  await app.field('Preset name').fill('loud')
  await app.button('Save').click()
  await expect(page.getByRole('heading', { name: 'Replace the preset “Loud”?' })).toBeVisible()
  expect(saved()).toBe('case')
  await app.button('Replace').click()
  await expect(app.button('Presets: Loud')).toBeVisible()
  expect(saved()).toBe('counter')
})

test('files are moved into a new folder, and the result tells of one that was skipped', async ({ app }) => {
  app.plant('a.txt', 'b.txt', 'Old/b.txt')
  const page = await app.open(app.folder)
  await app.chooseToDo('Move')
  await expect(app.field('Or a new folder in Trip')).toBeFocused()
  await page.keyboard.type('Old')
  await page.keyboard.press('Escape')
  await app.button('Skip or add a suffix').click()
  await expect(page.getByRole('menuitemradio')).toHaveText([/^Stop/, /^Skip/, /^Add a suffix/])
  await page.getByRole('menuitemradio', { name: 'Skip those files' }).click()
  await app.button('Move 1 file').click()
  await expect(page.getByRole('alert')).toContainText(/Moved 1 file into another folder. Skipped 1 file:Trip.b.txt/)
  expect(app.tree()).toEqual({ 'Old/a.txt': 'a.txt', 'b.txt': 'b.txt', 'Old/b.txt': 'Old/b.txt' })
})

test('the details end with the suffix of the final name', async ({ app }) => {
  app.plant('a', 'b')
  const page = await app.openWith([{ type: 'template', text: 'same' }])
  await app.pickFromMenu('Skip or add a suffix', 'Add a suffix')
  await app.row('b').locator('.name').first().click()
  await page.keyboard.press('ControlOrMeta+i')
  await expect(page.locator('.steps li').last()).toHaveText('In the endsame (2)')
})
