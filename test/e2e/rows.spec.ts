import fs from 'node:fs'
import { join } from 'node:path'
import { expect } from '@playwright/test'
import { test } from './app'

test('hidden rows that would be renamed are told of, and can be left out', async ({ app }) => {
  app.plant('a.cr2', 'a.xmp', 'b.txt', 'c.txt')
  await app.openWith([{ type: 'insert', text: '1' }])
  await app.field('Search the list').fill('xmp')
  await expect(app.page.getByText('2 files not shown will be renamed too.')).toBeVisible()
  await app.button('Rename only those shown').click()
  await app.button('Rename 2 files').click()
  await app.expectTree({ 'a1.cr2': 'a.cr2', 'a1.xmp': 'a.xmp', 'b.txt': 'b.txt', 'c.txt': 'c.txt' })
})

test('conflicts and files without a value are settled apart, and fit the smallest window', async ({ app }) => {
  app.plant('plain.jpg')
  for (const name of ['a.jpg', 'b.jpg']) fs.copyFileSync('test/media/photo.jpg', join(app.folder, name))
  const page = await app.openWith([{ type: 'template', text: '{taken}' }])
  await page.setViewportSize({ width: 900, height: 600 })
  await app.row('plain.jpg').click()
  await page.keyboard.press('ControlOrMeta+i')
  await expect(page.getByRole('heading', { name: 'plain.jpg' })).toBeVisible()
  await expect(page.getByText('1 file cannot get a new name. No date taken in this file')).toBeVisible()
  await app.row('plain.jpg').locator('.status button').click()
  await expect(page.getByRole('dialog', { name: 'Status' })).toHaveText('No date taken in this file')
  await page.keyboard.press('Escape')
  const overflowing = () =>
    page
      .locator('body, .toolbar, .rules, .main, .list-bar, .files, .footer, .footer-line, .details')
      .evaluateAll((all) => all.filter((one) => one.scrollWidth > one.clientWidth).map(({ className }) => className))
  expect(await overflowing()).toEqual([])
  await app.pickFromMenu('Skip or add a suffix', 'Skip those files')
  await expect(page.getByText('1 file will be skipped.')).toBeVisible()
  await expect(app.button('Rename 1 file')).toBeDisabled()
  await app.pickFromMenu('Skip those files', 'Add a suffix')
  await app.button('Skip it').click()
  await expect(app.button('Rename 2 files')).toBeEnabled()
  await page.keyboard.press('ControlOrMeta+i')
  const bar = await page.locator('.list-bar').boundingBox()
  await app.typeName('a.jpg', 'sunset')
  await expect(app.button('Clear 1 typed')).toBeVisible()
  expect((await page.locator('.list-bar').boundingBox()).height).toBe(bar.height)
  expect(await overflowing()).toEqual([])
})

test('a sequence’s row says what will be', async ({ app }) => {
  app.plant('a.0001.exr', 'a.0002.exr', 'a.0007.exr', 'Track 1.mp3', 'Track 2.mp3', 'Track 3.mp3', 'Track 12.mp3')
  await app.openWith([{ type: 'renumber', frames: '1-3', pad: 2, when: '*.mp3' }])
  await expect(app.button(/^4 files, 3 will change/)).toBeVisible()
  await app.openWith([{ type: 'renumber', offset: 10, when: '*.exr' }])
  await expect(app.button('Rename 3 files')).toBeEnabled()
  await expect(app.button('3 frames, 4 missing')).toBeVisible()
  await app.openWith([{ type: 'renumber', step: 1, when: '*.exr' }])
  await expect(app.button('3 frames, gaps closed')).toBeVisible()
})

test('a sequence’s row gives the whole range when only some frames move', async ({ app }) => {
  app.plant('a.0001.exr', 'a.0002.exr', 'a.0003.exr', 'a.0007.exr')
  await app.openWith([{ type: 'renumber', frames: '1-2', offset: 100 }])
  await expect(app.button('Rename 2 files')).toBeEnabled()
  await app.expectNewNames('a.####.exr 3–102')
  await app.openWith([{ type: 'renumber', step: 1 }])
  await expect(app.button('4 frames, gaps closed')).toBeVisible()
  await app.expectNewNames('a.####.exr 1–4')
})

test('names are drawn as they are written', async ({ app }) => {
  const hebrew = `${'שלום עולם '.repeat(10)}סוף.txt`
  app.plant('1x03', hebrew)
  await app.openWith([{ type: 'replace', find: '1x03', with: '1x04' }])
  await expect(app.row(hebrew).locator('.name').first().locator('> span')).toHaveText([hebrew])
  // The font's × is wider than its x, and a zero-width non-joiner keeps it from choosing the ×.
  const [plain, parted] = await app
    .row('1x03')
    .locator('.name > span')
    .first()
    .evaluate((name) =>
      ['1x03', '1\u200cx\u200c03'].map((text) => {
        const probe = name.appendChild(Object.assign(document.createElement('span'), { textContent: text }))
        Object.assign(probe.style, { display: 'inline-block', fontKerning: 'none', fontSize: '100px' })
        return probe.offsetWidth
      }),
    )
  expect(plain).toBe(parted)
})

test('a long name and its status take two lines, and are read in full', async ({ app }) => {
  const name = 'Letter from the bank 14.03.2024.jpg'
  app.plant(name)
  const page = await app.openWith([{ type: 'template', text: '{date} {name}' }])
  await page.setViewportSize({ width: 1000, height: 600 })
  await expect(app.row(name)).toContainText('By the date in its name')
  expect((await app.row(name).locator('.arrow + .name').boundingBox()).height).toBe(30)
  const isCut = (cell: Element) => cell.scrollWidth > cell.clientWidth || cell.scrollHeight > cell.clientHeight + 1
  for (const cell of await app.row(name).locator('.name, .status span').all())
    expect(await cell.evaluate(isCut)).toBe(false)
})

test('a click on a header sorts, and the next reverses', async ({ app }) => {
  app.plant('a', 'bbb', 'cc')
  await app.open(app.folder)
  await app.button('Name').click()
  await app.expectNewNames('cc', 'bbb', 'a')
  await app.pickFromMenu('View', 'Size column')
  await app.button('Size').click()
  await app.expectNewNames('a', 'cc', 'bbb')
  await app.addRule('Replace', { Find: 'a', 'Replace with': 'z' })
  await expect(app.button('Rename 1 file')).toBeEnabled()
  for (const [column, ...names] of [
    ['new name', 'bbb', 'cc', 'z'],
    ['status', 'z', 'cc', 'bbb'],
    ['status', 'bbb', 'cc', 'z'],
  ]) {
    await app.button(`Sort by ${column}`).click()
    await app.expectNewNames(...names)
  }
})

test('pictures show thumbnails in the list', async ({ app }) => {
  fs.copyFileSync('test/media/photo.jpg', join(app.folder, 'a.jpg'))
  await app.open(app.folder)
  await app.pickFromMenu('View', 'Thumbnails of pictures')
  await expect(app.row('a.jpg').locator('img')).not.toHaveJSProperty('naturalWidth', 0)
})

test('a box stays unticked when rows from before the click come after it', async ({ app }) => {
  app.plant('a', 'b', 'c')
  const page = await app.open(app.folder)
  await expect(app.row('b')).toContainText('Unchanged')
  await page.evaluate(() => {
    const [a, b] = document.querySelectorAll<HTMLInputElement>('.table-body [type=checkbox]')
    const undo = document.querySelector<HTMLButtonElement>('.edit-buttons button')
    // Undo wakes with the news of the first click, and that news sends for the rows.
    new MutationObserver(() => {
      if (globalThis.seen) globalThis.seen.push(b.checked)
      else if (!undo.disabled) {
        globalThis.seen = []
        b.click()
      }
    }).observe(document.body, { subtree: true, attributes: true })
    a.click()
  })
  await expect(app.row('b')).toContainText('Left out')
  expect(new Set(await page.evaluate(() => globalThis.seen))).toEqual(new Set([false]))
  await app.button('Undo an edit').click()
  await expect(app.field('Include b')).toBeChecked()
})

test('Enter and Tab go on to the next name that can be typed', async ({ app }) => {
  app.plant('a', 'b', 'c', 'd')
  const { keyboard } = await app.open(app.folder)
  await app.field('Include b').uncheck()
  await app.row('a').locator('.arrow + .name').dblclick()
  for (const [name, typed, key] of [
    ['a', 'one', 'Enter'],
    ['c', 'two', 'Tab'],
    ['d', 'three', 'Enter'],
  ]) {
    await expect(app.field(`New name for ${name}`)).toBeFocused()
    await keyboard.type(typed)
    await keyboard.press(key)
  }
  await app.expectNewNames('one', 'b', 'two', 'three')
})

test('a camera’s thumbnail of an upright photo is shown upright', async ({ app }) => {
  const wide = fs.readFileSync('test/media/photo.jpg')
  const hex = (text: string) => Buffer.from(text.replaceAll(' ', ''), 'hex')
  const word = (value: number) => value.toString(16).padStart(4, '0')
  // Orientation 6 in the first directory; the place and length of the thumbnail in the second.
  const tags = hex(`457869660000 4d4d002a00000008 0001 0112 0003 00000001 00060000 0000001a`)
  const place = hex(`0002 0201 0004 00000001 00000038 0202 0004 00000001 0000${word(wide.length)} 00000000`)
  const start = hex(`ffd8 ffe1 ${word(2 + tags.length + place.length + wide.length)}`)
  fs.writeFileSync(join(app.folder, 'a.jpg'), Buffer.concat([start, tags, place, wide, hex('ffd9')]))
  const page = await app.open(app.folder)
  await app.pickFromMenu('View', 'Thumbnails of pictures')
  const shape = () =>
    page.locator('.row-picture').evaluate((image: HTMLImageElement) => image.naturalHeight / image.naturalWidth)
  await expect.poll(shape).toBeGreaterThan(1)
})
