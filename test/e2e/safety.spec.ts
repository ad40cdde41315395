import fs from 'node:fs'
import { join } from 'node:path'
import { expect } from '@playwright/test'
import { type App, test } from './app'

const OLD = { 'a.txt': 'a.txt', 'b.txt': 'b.txt', 'c.txt': 'c.txt' }
const NEW = { 'A.txt': 'a.txt', 'B.txt': 'b.txt', 'C.txt': 'c.txt' }

for (const [choice, tree] of [
  ['Finish', NEW],
  ['Roll back', OLD],
] as const) {
  test(`a batch that was killed is settled with ${choice}`, async ({ app }) => {
    app.plant(...Object.keys(OLD))
    app.interruptBatch(2)
    expect(Object.keys(app.tree()).sort()).toEqual(['A.txt', 'b.txt', 'c.txt'])
    await app.openWith([{ type: 'insert', text: '!' }])
    await expect(app.page.getByRole('alert')).toContainText('interrupted during batch 1 (rename of 3 files')
    await expect(app.button('Rename 3 files')).toBeDisabled()
    await app.button(choice).click()
    await app.expectTree(tree)
    await expect(app.button(choice)).toBeHidden()
  })
}

async function startLongCopy(app: App) {
  // A sparse file costs nothing to make and a long time to copy.
  app.plant('a.txt', 'film.mov')
  fs.truncateSync(join(app.folder, 'film.mov'), 2 ** 36)
  await app.openWith([{ type: 'insert', text: ' copy' }])
  await app.button('Options').click()
  await app.field('What to do with the files').selectOption('copy')
  await app.button('Copy 2 files').click()
  await expect(app.page.getByRole('progressbar', { name: 'Copying' })).toBeVisible()
}

test('Cancel puts everything back', async ({ app }) => {
  await startLongCopy(app)
  await app.button('Cancel').click()
  await expect(app.page.getByText('Cancelled. Everything was put back as it was.')).toBeVisible()
  expect(fs.readdirSync(app.folder).sort()).toEqual(['a.txt', 'film.mov'])
})

test('closing in the middle of a batch puts everything back @electron', async ({ app }) => {
  await startLongCopy(app)
  await app.host.electron.evaluate(({ dialog }) => {
    dialog.showMessageBox = async (_, { buttons }) => ({ response: buttons.indexOf('Put back and close') })
  })
  await app.close()
  expect(fs.readdirSync(app.folder).sort()).toEqual(['a.txt', 'film.mov'])
})

test('an undo that would replace a file is refused, and offers the rest', async ({ app }) => {
  app.plant(...Object.keys(OLD))
  await app.openWith([{ type: 'insert', text: '2' }])
  await app.button('Rename 3 files').click()
  await expect(app.page.getByText('Renamed 3 files.')).toBeVisible()
  fs.writeFileSync(join(app.folder, 'b.txt'), 'newer')
  await app.button('Undo…').click()
  await expect(app.page.getByRole('alert')).toContainText('b.txt already exists')
  await app.button('Do the rest').click()
  await expect(app.page.getByText(/^Undid /)).toBeVisible()
  expect(app.tree()).toEqual({ ...OLD, 'b.txt': 'newer', 'b2.txt': 'b.txt' })
})

test('the page runs no script but its own', async ({ app }) => {
  await app.open()
  const hasRun = await app.page.evaluate(() => {
    document.head.append(Object.assign(document.createElement('script'), { text: 'window.hasRun = true' }))
    return 'hasRun' in window
  })
  expect(hasRun).toBe(false)
})

test('the page has no Node, opens no window and goes nowhere @electron', async ({ app }) => {
  app.plant('other.html')
  await app.open()
  const address = app.page.url()
  const seen = await app.page.evaluate((other) => {
    const found = {
      node: ['require', 'process', 'Buffer'].filter((name) => name in window),
      opened: window.open(other),
    }
    location.href = other
    return found
  }, `file://${app.folder}/other.html`)
  expect(seen).toEqual({ node: [], opened: null })
  await app.page.waitForTimeout(300)
  expect(await app.page.evaluate(() => location.href)).toBe(address)
})

test('a drop in a browser opens the picker, since it gives no path @browser', async ({ app }) => {
  app.plant('a.txt')
  await app.open()
  await app.drop(join(app.folder, 'a.txt'))
  await expect(app.page.getByRole('dialog')).toContainText('A browser does not tell where dropped files are')
})
