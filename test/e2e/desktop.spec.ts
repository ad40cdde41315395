import { spawn } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import { join } from 'node:path'
import { expect } from '@playwright/test'
import { environment } from '../support/command'
import { electronCommand, test } from './app'

test('rows are selected, moved, dragged, copied and removed', async ({ app }) => {
  app.plant('a', 'b', 'c', 'd')
  await app.openWith([{ type: 'counter' }])
  const { keyboard } = app.page
  await app.row('a').click()
  await keyboard.press('Shift+ArrowDown')
  await keyboard.press('F10')
  await app.expectNewNames('c1', 'a2', 'b3', 'd4')
  await keyboard.press('F10')
  await app.expectNewNames('c1', 'd2', 'a3', 'b4')
  await app.row('d').dragTo(app.row('c'), { targetPosition: { x: 200, y: 3 } })
  await app.expectNewNames('d1', 'c2', 'a3', 'b4')
  await app.row('b').click({ modifiers: ['ControlOrMeta'] })
  await keyboard.press('F11')
  await app.expectNewNames('c1', 'a2')
  await app.row('a').click({ button: 'right' })
  await app.page.getByRole('menuitem', { name: 'Copy the path' }).click()
  await app.expectPasted(join(app.folder, 'a'))
  await keyboard.press('F12')
  await expect(app.button('Trip')).toBeVisible()
})

test('the whole job is done from the keyboard, where Ctrl+Z moves no file unasked', async ({ app }) => {
  app.plant('a1', 'a2')
  await app.open(app.folder)
  const { keyboard } = app.page
  await app.expectNewNames('a1', 'a2')
  await keyboard.press('ControlOrMeta+r')
  await expect(app.field('Find')).toBeFocused()
  for (const key of ['a', 'Tab', 'b']) await keyboard.press(key)
  await app.page.getByRole('grid').focus()
  await keyboard.press('End')
  await expect(app.row('a2')).toHaveAttribute('aria-selected', 'true')
  await keyboard.press('Space')
  await expect(app.button('Rename 1 file')).toBeEnabled()
  await keyboard.press('F8')
  await app.expectTree({ b1: 'a1', a2: 'a2' })
  await app.field('Replace with').press('ControlOrMeta+z')
  await expect(app.button('Undo batch 1')).toBeVisible()
  await app.page.keyboard.press('Escape')
  await expect(app.field('Replace with')).toHaveValue('b')
  expect(app.tree()).toEqual({ b1: 'a1', a2: 'a2' })
})

test('the details explain a name rule by rule, and the rules and layout come back', async ({ app }) => {
  fs.copyFileSync('test/media/photo.jpg', join(app.folder, 'a.jpg'))
  await app.openWith([
    { type: 'insert', text: 'x' },
    { type: 'replace', find: 'q' },
    { type: 'case', mode: 'upper' },
  ])
  await app.pickFromMenu('View', 'Size column')
  await app.pickFromMenu('View', 'Details of the selected row')
  await app.open()
  await app.button('Trip').click()
  await expect(app.row('a.jpg')).toContainText(/AX\.jpg.*\d+ B/)
  await app.row('a.jpg').click()
  const details = app.page.getByRole('complementary', { name: 'Details' })
  await expect(details.locator('.step-name')).toHaveText(['ax.jpg', 'No change', 'AX.jpg'])
  await expect(details).toContainText('Canon EOS R5')
  await expect(details.locator('img')).toHaveJSProperty('naturalWidth', 64)
})

test('panes and columns are resized, and keep their widths', async ({ app }) => {
  app.plant('a.txt')
  await app.open(app.folder)
  const widthOf = async (selector: string) => Math.round((await app.page.locator(selector).boundingBox()).width)
  async function dragBy(label: string, distance: number) {
    const { x, y, width, height } = await app.field(label).boundingBox()
    await app.page.mouse.move(x + width / 2, y + height / 2)
    await app.page.mouse.down()
    await app.page.mouse.move(x + width / 2 + distance, y + height / 2, { steps: 4 })
    await app.page.mouse.up()
  }
  await dragBy('Width of the rules', 60)
  await expect.poll(() => widthOf('.rules')).toBeGreaterThan(400)
  const before = await widthOf('.name-header')
  await dragBy('Width of the first column', -80)
  await expect.poll(() => widthOf('.name-header')).toBeLessThan(before - 60)
  const widths = [await widthOf('.rules'), await widthOf('.name-header')]
  await app.open(app.folder)
  await expect
    .poll(
      async () =>
        Math.abs((await widthOf('.rules')) - widths[0]) + Math.abs((await widthOf('.name-header')) - widths[1]),
    )
    .toBeLessThan(4)
})

test('stored rules that the window cannot draw are no dead end', async ({ app }) => {
  fs.mkdirSync(app.home)
  fs.writeFileSync(
    join(app.home, 'settings.json'),
    JSON.stringify({ version: 1, rules: [{ type: 'template', text: 7 }] }),
  )
  await app.launch()
  await app.button('Load it without the rules').click()
  await expect(app.button('Add rule')).toBeVisible()
})

test('the history is searched by name, and cleared', async ({ app }) => {
  app.plant('first.txt', 'other.txt')
  await app.openWith([{ type: 'counter', at: 'whole' }])
  await app.button('Rename 2 files').click()
  await app.expectTree({ '1.txt': 'first.txt', '2.txt': 'other.txt' })
  await app.button('History').click()
  await app.field('Search by file name').fill('2.TXT')
  await expect(app.page.locator('.history .batch-rows .name')).toHaveText(['other.txt', '2.txt'])
  await app.button('Clear this and older batches…').click()
  await app.button('Clear').click()
  await expect(app.page.getByText('The history is empty')).toBeVisible()
})

test('a search of the history says when it shows only some matches, and when there are none', async ({ app }) => {
  app.plant(...Array.from({ length: 501 }, (_, index) => `scan ${index}.pdf`))
  await app.openWith([{ type: 'case', mode: 'upper' }])
  await app.button('Rename 501 files').click()
  await expect(app.page.getByText('Renamed 501 files.').first()).toBeVisible()
  await app.button('History').click()
  await app.field('Search by file name').fill('scan')
  await expect(app.page.getByText('The first 500 matches')).toBeVisible()
  await app.field('Search by file name').fill('scam')
  await expect(app.page.getByText('No file has had “scam” in its name')).toBeVisible()
})

test('a workspace that dies is started again, with the list, and says so', async ({ app }) => {
  app.plant('a1', 'a2')
  app.env.NAMESAKE_MEMORY = '48'
  await app.openWith([{ type: 'renumber', to: '1-2', fill: 'hold' }])
  await expect.poll(() => fs.existsSync(join(app.home, 'settings.json'))).toBe(true)
  await app.field('Or take numbers from').fill('1-1999999')
  await expect(app.page.getByRole('alert')).toContainText('has started again')
  await expect(app.page.getByRole('alert')).toContainText('used up its 48 MB of memory')
  await app.expectNewNames('a1', 'a2')
  await expect(app.field('Use rule 1')).not.toBeChecked()
})

test('a second launch opens its paths in the first window, whose size and menu work @electron', async ({ app }) => {
  app.plant('a.txt')
  await app.open()
  const [command, ...args] = electronCommand(['Trip'])
  await once(spawn(command, args, { cwd: app.scratch, env: environment(app.home), stdio: 'ignore' }), 'exit')
  await app.expectNewNames('a.txt')
  await app.host.electron.evaluate(({ BrowserWindow, Menu }) => {
    BrowserWindow.getAllWindows()[0].setSize(1000, 700)
    Menu.getApplicationMenu().getMenuItemById('addReplace').click()
  })
  await expect(app.field('Find')).toBeVisible()
  await expect.poll(() => app.page.evaluate(() => window.outerWidth)).toBe(1000)
  await app.open()
  expect(await app.page.evaluate(() => window.outerWidth)).toBe(1000)
})

test('the window takes its size from a file of version 1 @electron', async ({ app }) => {
  fs.cpSync('test/formats/1/window.json', join(app.home, 'window.json'))
  await app.open()
  expect(await app.page.evaluate(() => [window.outerWidth, window.outerHeight])).toEqual([1040, 720])
})

test('a row is opened and shown in the file manager, and a failure is told @electron', async ({ app }) => {
  app.plant('a.txt')
  await app.open(app.folder)
  const { electron } = app.host
  await electron.evaluate(({ shell }) => {
    globalThis.handed = []
    shell.showItemInFolder = (path) => void globalThis.handed.push(['show', path])
    shell.openPath = async (path) => globalThis.handed.push(['open', path]) && 'No program takes it'
  })
  for (const name of ['Show in the file manager', 'Open']) {
    await app.row('a.txt').click({ button: 'right' })
    await app.page.getByRole('menuitem', { name, exact: true }).click()
  }
  const path = join(app.folder, 'a.txt')
  await expect(app.page.getByText(`Could not open ${path}: No program takes it`)).toBeVisible()
  expect(await electron.evaluate(() => globalThis.handed)).toEqual([
    ['show', path],
    ['open', path],
  ])
})

test('closing asks only while a batch runs, and progress reaches the task bar @electron', async ({ app }) => {
  app.plant('a.txt')
  await app.openWith([{ type: 'case', mode: 'upper' }])
  const { electron } = app.host
  await electron.evaluate(({ BrowserWindow, dialog }) => {
    const [window] = BrowserWindow.getAllWindows()
    const { showMessageBox } = dialog
    globalThis.withdrawn = []
    // The real box opens, and nobody answers it.
    dialog.showMessageBox = async (parent, options) => {
      const answer = await showMessageBox(parent, options)
      globalThis.withdrawn.push(options.message)
      return answer
    }
    // The first word of progress is the moment to try closing.
    window.setProgressBar = (progress) => {
      if (progress < 0) return
      window.setProgressBar = () => undefined
      window.close()
    }
  })
  await app.button('Rename 1 file').click()
  await expect(app.page.getByText('Renamed 1 file.')).toBeVisible()
  expect(app.tree()).toEqual({ 'A.txt': 'a.txt' })
  await expect.poll(() => electron.evaluate(() => globalThis.withdrawn)).toEqual(['A batch is still running.'])
})
