import fs from 'node:fs'
import { join } from 'node:path'
import { expect } from '@playwright/test'
import { POSIX } from '../support/systems'
import { test } from './app'

test('photos are named by the date taken, with their companions', async ({ app }) => {
  app.plant('IMG_1.xmp', 'broken.jpg')
  fs.copyFileSync('test/media/photo.jpg', join(app.folder, 'IMG_1.jpg'))
  await app.open(app.folder, '--preset', 'Photos by date taken')
  await expect(app.row('IMG_1.xmp')).toContainText('2024-07-14 233005 IMG_1.xmpFollows IMG_1.jpg')
  await expect(app.row('broken.jpg')).toContainText('No date taken in this file')
  await app.field('Include broken.jpg').uncheck()
  await app.button('Rename 2 files').click()
  await app.expectSuccess()
  expect(Object.keys(app.tree())).toEqual(['2024-07-14 233005 IMG_1.jpg', '2024-07-14 233005 IMG_1.xmp', 'broken.jpg'])
})

test('the template field completes, points at a mistake, shows values, and knows other syntaxes', async ({ app }) => {
  app.plant('a.txt')
  fs.copyFileSync('test/media/song.mp3', join(app.folder, 'b.mp3'))
  await app.openWith([{ type: 'template', text: '' }])
  const field = app.field('New name')
  await field.pressSequentially('{par')
  await field.press('Enter')
  await expect(field).toHaveText('{parent}')
  await field.fill('{name} {nmae}')
  await expect(app.page.locator('mark.wrong')).toHaveText('{nmae}')
  await field.fill('')
  await app.row('b.mp3').click()
  await app.button('More…').click()
  await app.page.getByRole('menuitem', { name: 'Album {album} Night Drive' }).click()
  await expect(app.row('b.mp3')).toContainText('Night Drive.mp3')
  await field.fill('<:num 07:>.<:ext:>')
  await app.button('Use that syntax').click()
  await app.expectNewNames('07.txt', '08.mp3')
})

test('a file that is dropped on the template field joins the list, and its text stays out @electron', async ({
  app,
}) => {
  app.plant('a.txt', 'more/b.txt')
  await app.openWith([{ type: 'template', text: 'x {name}' }])
  const { x, y } = await app.field('New name').boundingBox()
  await app.dropAt({ x: x + 100, y: y + 10 }, [join(app.folder, 'more/b.txt')])
  await expect(app.button('Rename 2 files')).toBeEnabled()
  await app.expectNewNames('x a.txt', 'x b.txt')
  await expect(app.field('New name')).toHaveText('x Name')
})

test('the values of tokens are the same for a file with companions', async ({ app }) => {
  app.plant('film 7.mkv', 'film 7.srt')
  await app.openWith([{ type: 'template', text: '' }])
  await app.page.keyboard.press('Escape')
  await app.button('More…').click()
  for (const name of ['Name film 7', 'Extension mkv', 'Counter 001'])
    await expect(app.page.getByRole('menuitem', { name, exact: true })).toBeVisible()
})

test('a typed name wins over the rules until it is cleared', async ({ app }) => {
  app.plant('a.txt', 'b.txt')
  await app.openWith([{ type: 'insert', text: '1' }])
  await app.row('a.txt').click()
  await app.page.keyboard.press('F2')
  await expect(app.field('New name for a.txt')).toBeFocused()
  await app.page.keyboard.type('mine\n')
  await app.field('Text').fill('2')
  await app.expectNewNames('mine.txt', 'b2.txt')
  await app.button('Let the rules name a.txt again').click()
  await app.expectNewNames('a2.txt', 'b2.txt')
})

test('a pasted column names the rows, and the exported table loads again', async ({ app }) => {
  app.plant('a.txt', 'b.txt')
  await app.open(app.folder)
  await app.row('a.txt').click()
  await app.paste('=1+1\r\nZoë.txt\r\n')
  await expect(app.button('Rename 2 files')).toBeEnabled()
  const table = join(app.scratch, 'names.csv')
  await app.host.save(() => app.pickFromMenu('View', 'Export as CSV…'), table)
  expect(fs.readFileSync(table, 'utf8')).toContain('Trip/a.txt,Trip/=1+1.txt,changed')
  await app.button('Clear 2 typed').click()
  await app.addRule('List of names')
  await app.field('New names, or old and new names').fill('only one')
  await expect(app.page.getByRole('alert')).toContainText('1 name for 2 files')
  await app.host.choose('Load a table…', app.scratch, ['names.csv'])
  await app.expectNewNames('=1+1.txt', 'Zoë.txt')
})

test('a new list card keeps the extensions until that is unticked', async ({ app }) => {
  app.plant('a.txt')
  await app.open(app.folder)
  await app.addRule('List of names')
  await app.field('New names, or old and new names').fill('Plan')
  await app.expectNewNames('Plan.txt')
  await app.page.getByLabel('Keep each file’s extension').uncheck()
  await app.expectNewNames('Plan')
  await expect(app.row('a.txt')).toContainText('Loses its extension')
})

test('a preset is saved, renamed, exported, deleted and imported @both', async ({ app }) => {
  app.plant('a.txt')
  await app.openWith([{ type: 'case', mode: 'upper' }])
  await app.pickFromMenu('Presets', 'Save as a preset…')
  await app.field('Preset name').fill('Loud')
  await app.button('Save').click()
  await app.pickFromMenu('Presets: Loud', 'Change its name…')
  await app.field('Preset name').fill('Shout')
  await app.button('Change the name').click()
  await app.host.save(() => app.pickFromMenu('Presets: Shout', 'Export…'), join(app.scratch, 'Kept.json'))
  await app.pickFromMenu('Presets: Shout', 'Delete it…')
  await app.button('Delete').click()
  await app.pickFromMenu('Presets', 'Clear the rules')
  await app.expectNewNames('a.txt')
  await app.button('Presets').click()
  await app.host.choose('Import…', app.scratch, ['Kept.json'])
  await app.expectNewNames('A.txt')
  expect(fs.readdirSync(join(app.home, 'presets'))).toEqual(['Kept.json'])
})

test('a preset that copies says so above the main button', async ({ app }) => {
  app.plant('a.txt')
  app.run('presets', 'Archive', '--save', '--case', 'upper', '--mode', 'copy', '--into', join(app.scratch, 'out'))
  await app.open(app.folder)
  await app.pickFromMenu('Presets', 'Archive')
  await expect(app.page.getByText('The files stay. Copies will be made in')).toContainText(join(app.scratch, 'out'))
  await expect(app.button('Copy 1 file')).toBeEnabled()
  await app.button('Keep them in place').click()
  await expect(app.button('Rename 1 file')).toBeEnabled()
})

test('a convention shows which new names would break it', async ({ app }) => {
  app.plant('a.txt', 'b.md')
  fs.mkdirSync(app.home)
  fs.writeFileSync(
    join(app.home, 'conventions.yaml'),
    "notes: { loud: { valid: '^[A-Z]+\\.txt$', required: [index.txt] } }",
  )
  await app.openWith([{ type: 'case', mode: 'upper' }])
  await app.button('Options').click()
  await app.field('Check the new names against').selectOption('notes:loud')
  await expect(app.page.getByRole('alert')).toContainText(
    '1 new name would break the convention. 1 required file is missing.Trip/index.txt',
  )
  await app.closePanel()
  await app.button('Show it').click()
  await app.expectNewNames('B.md')
  await expect(app.row('b.md')).toContainText('malformed name')
})

const LOGGING = `{command run="sh -c 'echo >> runs; echo told'"}`

test('a command runs on a click, and never on loading or typing @electron', async ({ app }) => {
  app.need(POSIX)
  app.plant('a.txt')
  const runs = () => fs.readFileSync(join(app.scratch, 'runs'), { flag: 'a+' }).length
  await app.openWith([{ type: 'template', text: LOGGING }])
  await expect(app.button('Run it')).toBeVisible()
  expect(runs()).toBe(0)
  await app.button('Run it').click()
  await app.expectNewNames('told.txt')
  await app.field('New name').fill(`x${LOGGING}`)
  await app.expectNewNames('xtold.txt')
  await app.field('New name').fill(LOGGING.replace('told', 'more'))
  await expect(app.button('Run it')).toBeVisible()
  expect(runs()).toBe(1)
})

test('a command is refused @browser', async ({ app }) => {
  app.plant('a.txt')
  await app.openWith([{ type: 'template', text: LOGGING }])
  await expect(app.page.getByRole('alert')).toContainText('cannot run a program in the browser')
  expect(fs.existsSync(join(app.scratch, 'runs'))).toBe(false)
})

test('the details show what a film and a PDF have, and where a date came from', async ({ app }) => {
  fs.copyFileSync('test/media/film.mkv', join(app.folder, 'a.mkv'))
  fs.copyFileSync('test/media/paper.pdf', join(app.folder, 'b.pdf'))
  const page = await app.openWith([{ type: 'template', text: '{title}' }])
  await app.expectNewNames('Harbour.mkv', 'On herons.pdf')
  await app.row('a.mkv').click()
  await page.keyboard.press('ControlOrMeta+i')
  await expect(page.getByText('2023-05-06 07:08:09, UTC, from the file’s header')).toBeVisible()
  await expect(page.getByText('64 × 48')).toBeVisible()
  await app.button('More…').click()
  await expect(page.getByRole('menuitem', { name: /^Best known date.*2023-05-06 \(taken\)/ })).toBeVisible()
})
