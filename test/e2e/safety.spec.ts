import fs from 'node:fs'
import { join } from 'node:path'
import { expect } from '@playwright/test'
import { plant, readTree } from '../support/tree'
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

test('an undo whose folder has moved offers to locate it', async ({ app }) => {
  app.plant('Trip/a.txt')
  app.run('rename', 'Trip', '--case', 'upper', '--apply')
  fs.renameSync(join(app.folder, 'Trip'), join(app.folder, 'Rome'))
  await app.open()
  await app.button('Undo rename').click()
  await app.button('Undo batch 1').click()
  await expect(app.page.getByRole('alert')).toContainText('Trip is not there')
  await app.host.choose('Locate…', join(app.folder, 'Rome'))
  await app.expectTree({ 'Rome/a.txt': 'Trip/a.txt' })
})

test('a batch whose folder is away waits without blocking, and is finished where the user locates it', async ({
  app,
}) => {
  app.plant(...Object.keys(OLD))
  app.interruptBatch(2)
  const moved = join(app.scratch, 'Rome')
  fs.renameSync(app.folder, moved)
  plant(app.scratch, ['Other/x'])
  await app.open(join(app.scratch, 'Other'))
  await expect(app.page.getByRole('alert')).toContainText('Trip is not there')
  await app.addRule('Insert', { Text: '!' })
  await app.button('Rename 1 file').click()
  await app.expectSuccess()
  await app.host.choose('Locate…', moved)
  await app.button('Finish').click()
  await expect(app.page.getByText(/^Finished batch 1/)).toBeVisible()
  expect(readTree(moved)).toEqual(NEW)
})

test('the window notices that the folder is back, and the history takes up what was abandoned', async ({ app }) => {
  app.plant(...Object.keys(OLD))
  app.interruptBatch(2)
  const moved = join(app.scratch, 'Rome')
  await app.open()
  await expect(app.button('Finish')).toBeVisible()
  fs.renameSync(app.folder, moved)
  await expect(app.button('Stop waiting')).toBeVisible()
  fs.renameSync(moved, app.folder)
  await expect(app.button('Finish')).toBeVisible()
  fs.renameSync(app.folder, moved)
  await app.button('Stop waiting').click()
  await expect(app.page.getByText('can be taken up again')).toBeVisible()
  fs.renameSync(moved, app.folder)
  await app.button('History').click()
  await app.field('Search by file name').fill('b.txt')
  await expect(app.page.locator('.history .batch-rows .name')).toHaveText(['b.txt', 'B.txt'])
  await app.button('Roll back').click()
  await app.expectTree(OLD)
})

async function startLongCopy(app: App) {
  // A sparse file costs nothing to make and a long time to copy.
  app.plant('a.txt', 'film.mov')
  fs.truncateSync(join(app.folder, 'film.mov'), 2 ** 36)
  await app.openWith([{ type: 'insert', text: ' copy' }])
  await app.chooseToDo('Copy')
  await app.button('Copy 2 files').click()
  await expect(app.page.getByRole('progressbar', { name: 'Copying' })).toBeVisible()
}

test('Cancel puts everything back @both', async ({ app }) => {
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
  await app.button('Undo rename').click()
  await expect(app.page.getByRole('alert')).toContainText('b.txt already exists')
  await app.button('Go on without these files').click()
  await expect(app.page.getByText(/^Undid /)).toBeVisible()
  expect(app.tree()).toEqual({ ...OLD, 'b.txt': 'newer', 'b2.txt': 'b.txt' })
  await app.button('History').click()
  const history = app.page.getByRole('dialog', { name: 'History' })
  await expect(history).toContainText('undone but for 1')
  await expect(history.getByRole('row').filter({ hasText: 'b2.txt' })).toContainText('Left out')
  await expect(history.getByRole('row').filter({ hasText: 'a2.txt' })).toContainText('Undone')
})

test('the page runs no script but its own @both', async ({ app }) => {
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
  await app.host.electron.evaluate(({ BrowserWindow }) => {
    const [{ webContents }] = BrowserWindow.getAllWindows()
    globalThis.isStopped = new Promise((tell) =>
      webContents.once('will-navigate', (event) => tell(event.defaultPrevented)),
    )
  })
  const seen = await app.page.evaluate((other) => {
    const found = {
      node: ['require', 'process', 'Buffer'].filter((name) => name in window),
      opened: window.open(other),
    }
    location.href = other
    return found
  }, `file://${app.folder}/other.html`)
  expect(seen).toEqual({ node: [], opened: null })
  expect(await app.host.electron.evaluate(() => globalThis.isStopped)).toBe(true)
  expect(await app.page.evaluate(() => location.href)).toBe(address)
})

test('a drop in a browser opens the picker, since it gives no path @browser', async ({ app }) => {
  app.plant('a.txt')
  await app.open()
  await app.drop(join(app.folder, 'a.txt'))
  await expect(app.page.getByRole('dialog')).toContainText('A browser does not tell where dropped files are')
})
