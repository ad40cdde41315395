import fs from 'node:fs'
import { join } from 'node:path'
import AxeBuilder from '@axe-core/playwright'
import { expect } from '@playwright/test'
import { RULE_TYPES } from '../../src/shared/rules/registry'
import { type App, test } from './app'

async function expectAccessible(app: App, state: string) {
  for (const colorScheme of ['light', 'dark'] as const) {
    await app.page.emulateMedia({ colorScheme })
    const { violations } = await new AxeBuilder({ page: app.page }).setLegacyMode().analyze()
    const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical')
    expect
      .soft(
        serious.flatMap(({ id, nodes }) => nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`)),
        `${state}, ${colorScheme}`,
      )
      .toEqual([])
  }
}

async function visit(app: App, state: string, open: () => Promise<unknown>) {
  await open()
  await expectAccessible(app, state)
  await app.page.keyboard.press('Escape')
}

test('axe finds nothing serious in the list, its menus and its dialogs @browser', async ({ app }) => {
  test.slow()
  app.plant('a.0001.exr', 'a.0003.exr', 'a.0004.exr', 'b.txt', 'B.txt', 'sub/c.txt')
  fs.copyFileSync('test/media/photo.jpg', join(app.folder, 'Photo.jpg'))
  await app.open()
  await expectAccessible(app, 'empty')
  await visit(app, 'picker', () => app.button('Add files').click())
  await app.addFolder()
  await expect(app.page.getByText('Suggested for these files')).toBeVisible()
  await expectAccessible(app, 'the start')
  await app.typeName('b.txt', 'new b')
  await expect(app.button('Apply to the rest')).toBeVisible()
  await expectAccessible(app, 'an offer')
  await app.button('Undo an edit').click()
  await app.addRule('Change case')
  await visit(app, 'what to list', async () => {
    await app.button('Files in this folder').click()
    await app.field('Include subfolders').check()
  })
  await app.pickFromMenu('View', 'Date column')
  await app.button('3 frames, 1 missing').click()
  await expect(app.field('Expected frames')).toBeVisible()
  await expectAccessible(app, 'a conflict and a sequence')
  await visit(app, 'typing a name', () => app.row('Photo.jpg').locator('.arrow + .name').dblclick())
  await visit(app, 'row menu', () => app.row('B.txt').click({ button: 'right' }))
  for (const name of ['Options', 'View', 'Add rule', 'Presets', 'Help'])
    await visit(app, name, () => app.button(name).click())
  await visit(app, 'question', () => app.pickFromMenu('Presets', 'Save as a preset…'))
  await visit(app, 'a dropdown', () => app.field('Change to').click())
  await app.pickFromMenu('Skip or add a suffix', 'Skip those files')
  await app.button('Rename 1 file').click()
  await expect(app.page.getByText('Renamed 1 file.')).toBeVisible()
  await expectAccessible(app, 'done')
  await visit(app, 'history', () => app.button('History').click())
})

test('axe finds nothing serious in the choice to copy, the tree of folders, or a result @browser', async ({ app }) => {
  app.plant(...Array.from('abcdefghijkl', (letter) => `${letter}.x${letter}`), 'xb/b.xb')
  const page = await app.openWith([{ type: 'template', text: '{ext}/{name}.{ext}' }])
  await app.pickFromMenu('Skip or add a suffix', 'Skip those files')
  await expect(page.getByRole('region', { name: 'Folders afterwards' })).toBeVisible()
  await visit(app, 'the panel and the tree', () => app.chooseToDo('Copy'))
  await app.button('Copy 11 files').click()
  await app.row('a.xa').filter({ hasText: 'Done' }).click()
  await expect(page.getByText('Skipped 1 file')).toBeVisible()
  await expectAccessible(app, 'a result')
})

test('axe finds nothing serious in any rule’s form, or in a recovery @browser', async ({ app }) => {
  test.slow()
  app.plant('a.txt')
  await app.open(app.folder)
  for (const index of RULE_TYPES.keys()) {
    await app.button('Add rule').click()
    await app.page.getByRole('dialog').getByRole('button').nth(index).click()
  }
  await app.page.evaluate(() => {
    for (const title of document.querySelectorAll<HTMLElement>('.card-title[aria-expanded=false]')) title.click()
  })
  for (const more of await app.page.getByText('More options').all()) await more.click()
  await app.field('Pattern').fill('(')
  await app.field('Use rule 2').click()
  await visit(app, 'forms', () => app.page.locator('.template-field').getByRole('textbox').pressSequentially('{n'))
  await visit(app, 'tokens', () => app.button('More…').click())
  await app.interruptBatch()
  await expect(app.button('Roll back')).toBeVisible()
  await expectAccessible(app, 'interrupted')
})
