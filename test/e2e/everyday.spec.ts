import fs from 'node:fs'
import { join } from 'node:path'
import { expect } from '@playwright/test'
import { type App, test } from './app'

// Each job is done by clicking and by typing plain text.

const choose = (app: App, field: string, label: string) => app.field(field).selectOption({ label })

async function start(app: App, ...names: string[]) {
  app.plant(...names)
  await app.open(app.folder)
}

test('invoices get their date in front', async ({ app }) => {
  await start(app, 'Invoice 3-14-2024 (copy).pdf', 'Invoice 4-5-2024.pdf')
  await app.addRule('Remove')
  await choose(app, 'What to remove', 'Brackets and what is in them')
  await app.addRule('Date')
  await choose(app, 'Place', 'At the start')
  await expect(
    app.page.getByText('Read with the month first, since 3-14-2024 can be read in no other way.'),
  ).toBeVisible()
  await expect(app.page.locator('.example')).toHaveText('Invoice 3-14-2024.pdf→ 2024-03-14 Invoice.pdf')
  await app.button('Rename 2 files').click()
  await app.expectTree({
    '2024-03-14 Invoice.pdf': 'Invoice 3-14-2024 (copy).pdf',
    '2024-04-05 Invoice.pdf': 'Invoice 4-5-2024.pdf',
  })
})

test('a date that can be read both ways waits for its order', async ({ app }) => {
  await start(app, 'bill 03.04.2024.pdf')
  await app.addRule('Date')
  await expect(app.page.getByText(/^No name shows whether 03.04.2024/)).toBeVisible()
  await choose(app, 'Order in the old names', 'Day first: 14-03-2024')
  await choose(app, 'Write it as', '14 Mar 2024')
  await app.expectNewNames('bill 3 Apr 2024.pdf')
})

test('surnames go last', async ({ app }) => {
  await start(app, 'Smith, John.docx')
  await app.addRule('Rearrange')
  await app.expectNewNames('John Smith.docx')
})

test('brackets are stripped', async ({ app }) => {
  await start(app, 'Clip [1080p] (1).mp4')
  await app.addRule('Remove')
  await choose(app, 'What to remove', 'Brackets and what is in them')
  await app.expectNewNames('Clip.mp4')
  await app.field('(round)').uncheck()
  await app.expectNewNames('Clip (1).mp4')
})

test('tracks are padded', async ({ app }) => {
  await start(app, 'Track 1.mp3', 'Track 12.mp3')
  await app.addRule('Numbers')
  await app.expectNewNames('Track 01.mp3', 'Track 12.mp3')
})

test('page numbers go up by 5', async ({ app }) => {
  await start(app, 'page 1.tif', 'page 6.tif')
  await app.addRule('Numbers', { 'Add to the number': '5' })
  await choose(app, 'Digits', 'As they are')
  await app.button('Rename 2 files').click()
  await app.expectTree({ 'page 6.tif': 'page 1.tif', 'page 11.tif': 'page 6.tif' })
})

test('a season is tidied, with its subtitles', async ({ app }) => {
  const release = (episode: number) => `far.shore.s01e0${episode}.1080p.WEB-DL.DD5.1.x264-GRP`
  await start(app, `${release(1)}.mkv`, `${release(1)}.en.srt`, `${release(2)}.mkv`, 'far shore 1x02 HDTV.de.srt')
  await app.addRule('Episodes', { 'Name of the show': 'Show' })
  await app.button('Rename 4 files').click()
  await app.expectSuccess()
  expect(Object.keys(app.tree()).sort()).toEqual([
    'Show - S01E01.en.srt',
    'Show - S01E01.mkv',
    'Show - S01E02.de.srt',
    'Show - S01E02.mkv',
  ])
})

test('photos with and without Exif go into year and month folders', async ({ app }) => {
  app.plant('IMG-20220103-WA0007.jpg', 'scan.png', 'notes.txt')
  fs.copyFileSync('test/media/photo.jpg', join(app.folder, 'a.jpg'))
  fs.utimesSync(join(app.folder, 'scan.png'), new Date('2019-05-06'), new Date('2019-05-06'))
  await app.open(app.folder)
  await app.addRule('New name')
  await app.pickFromMenu('Date…', '2024/03/')
  await choose(app, 'Which files', 'Only photos')
  await expect(app.row('a.jpg')).toContainText('By the date taken')
  await expect(app.row('IMG-20220103-WA0007.jpg')).toContainText('By the date in its name')
  await app.row('scan.png').getByRole('button', { name: 'Only has a date modified' }).click()
  await expect(app.page.getByText('By the date modified, which may not be when it was taken')).toBeVisible()
  await expect(app.field('New name')).toHaveText('Date, like 2024/03/Name')
  await app.button('Move 3 files').click()
  await app.expectSuccess()
  expect(Object.keys(app.tree()).sort()).toEqual([
    '2019/05/scan.png',
    '2022/01/IMG-20220103-WA0007.jpg',
    '2024/07/a.jpg',
    'notes.txt',
  ])
})

test('a preset brings its options, so a photo without a date blocks nothing', async ({ app }) => {
  await start(app, 'IMG_20220103_101500.jpg', 'undated.jpg')
  await app.pickFromMenu('Presets', 'Photos by date')
  await expect(app.row('undated.jpg')).toContainText('Skipped: No date is known')
  await expect(app.button('Rename 1 file')).toBeEnabled()
})

test('chips are separated from their neighbours, and Find says when case is why nothing matched', async ({ app }) => {
  await start(app, 'IMG.jpg')
  await app.addRule('New name')
  await app.button('Counter').click()
  await app.button('Folder').click()
  await app.expectNewNames('IMG 001 Trip.jpg')
  await app.addRule('Replace', { Find: 'img', 'Replace with': 'Rome' })
  await app.expectNewNames('Rome 001 Trip.jpg')
  await app.field('Ignore case').uncheck()
  await app.button('Ignore case').click()
  await app.expectNewNames('Rome 001 Trip.jpg')
})

test('a template reads as words, and its date and counter are changed without codes', async ({ app }) => {
  app.plant('IMG_20220103.jpg')
  const page = await app.openWith([{ type: 'template', text: '{date format=%Y/%m}/{name}' }])
  const field = app.field('New name')
  await field.getByText('Date, like 2024/03').click()
  expect(await app.field('Write the date as').evaluate((own) => own.contains(document.activeElement))).toBe(true)
  await page.keyboard.press('Escape')
  await choose(app, 'Write the date as', '14 Mar 2024')
  await app.expectNewNames('3 Jan 2022 IMG_20220103.jpg')
  await choose(app, 'Write the date as', '2024/03 March/ (months by name)')
  await field.press('End')
  await field.press('Backspace')
  await page.keyboard.type('Rome')
  await app.button('Counter').click()
  await app.field('Count from').fill('7')
  await choose(app, 'Write numbers as', '01')
  await app.expectNewNames('2022/01 January/Rome 07.jpg')
  await expect(field).toHaveText('Date, like 2024/03 March/Rome Counter from 07')
  await field.press('ArrowLeft')
  await page.keyboard.type('no. ')
  await app.field('Show codes').check()
  await expect(field).toHaveText('{date format="%Y/%m %B"}/Rome no. {n pad=2 start=7}')
  await field.press('ControlOrMeta+z')
  await expect(field).not.toContainText('no.')
})

test('the extension stays when the template of a preset is typed over, or makes folders by type', async ({ app }) => {
  app.plant('IMG_20220103.jpg')
  const page = await app.open(app.folder, '--preset', 'Photos into year and month folders')
  await app.field('New name').fill('')
  await page.keyboard.type('Rome')
  await app.expectNewNames('Rome.jpg')
  await app.pickFromMenu('Actions for rule 1', 'Delete')
  await app.addRule('New name')
  await app.field('New name').press('Home')
  await page.keyboard.type('/')
  await page.keyboard.press('Home')
  await app.pickFromMenu('More…', 'Extension')
  await app.expectNewNames('jpg/IMG_20220103.jpg')
  await page.keyboard.press('End')
  await page.keyboard.type(' {par\n')
  await expect(app.field('New name')).toHaveText('{ext}/{name} {parent}.{ext}')
})

test('a script shows its mistakes at their lines, and one without an end costs only its card', async ({ app }) => {
  await start(app, 'a.txt')
  await app.addRule('Script')
  const code = app.field('JavaScript that returns the new name')
  await code.fill('const x = 1\nreturn (\n')
  await expect(app.page.getByRole('alert')).toContainText('of the script')
  await code.fill('const x = 1\nreturn nmae\n')
  await expect(app.page.locator('.script-field .wrong')).toHaveText('return nmae')
  await code.fill('for (;;) {}')
  await expect(app.page.getByRole('alert')).toContainText('was stopped')
  await code.fill('return name + count')
  await app.expectNewNames('a1.txt')
})
