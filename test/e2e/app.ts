import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import { join, resolve } from 'node:path'
import {
  type Browser,
  test as base,
  chromium,
  type ElectronApplication,
  _electron as electron,
  expect,
  type Page,
} from '@playwright/test'
import { CLI, canTrace, environment, findOnPath, startServe, tampering } from '../support/command'
import { type Need, neededFor } from '../support/systems'
import { plant, readTree, removeFolder, temporaryFolder } from '../support/tree'

interface Host {
  page: Page
  /** Clicks a button that asks for paths, and chooses these. */
  choose(button: string, folder: string, names?: string[]): Promise<void>
  /** Does something that saves a file, and has it saved at this path. */
  save(act: () => Promise<void>, path: string): Promise<void>
  close(): Promise<void>
  electron?: ElectronApplication
}

export function electronCommand(args: string[]): string[] {
  const flags = process.getuid?.() === 0 ? ['--no-sandbox'] : []
  return [process.env.NAMESAKE_TEST_ELECTRON || require('electron'), resolve('.'), ...flags, ...args]
}

function control(page: Page, name: string) {
  return page.getByRole('button', { name }).or(page.getByRole('menuitem', { name }))
}

async function startElectron(launch: string[], home: string, cwd: string, env: Record<string, string>): Promise<Host> {
  const [executablePath, ...args] = electronCommand(launch)
  const app = await electron.launch({ executablePath, args, cwd, env: environment(home, { TMPDIR: cwd, ...env }) })
  const page = await app.firstWindow()
  return {
    page,
    async choose(button, folder, names) {
      // The system's own dialog cannot be driven, so it is told what the user picks.
      const filePaths = names?.map((name) => join(folder, name)) ?? [folder]
      await app.evaluate(({ dialog }, paths) => {
        dialog.showOpenDialog = async () => ({ canceled: false, filePaths: paths })
      }, filePaths)
      await control(page, button).click()
    },
    async save(act, path) {
      await app.evaluate(({ session }, savePath) => {
        globalThis.saved = new Promise((done) =>
          session.defaultSession.once('will-download', (_, item) => {
            item.setSavePath(savePath)
            item.once('done', () => done(undefined))
          }),
        )
      }, path)
      await act()
      await app.evaluate(() => globalThis.saved)
    },
    close: () => app.close(),
    electron: app,
  }
}

async function findChromium() {
  const installed = findOnPath('chromium', 'chromium-browser', 'google-chrome')
  return installed ?? (await import('@sparticuz/chromium')).default.executablePath()
}

/** One for all of a worker's tests, each of which has a context of its own. It ends with the worker. */
let browser: Browser | undefined

async function startBrowser(args: string[], home: string, cwd: string, env: Record<string, string>): Promise<Host> {
  const serve = await startServe(args, home, cwd, env)
  browser ??= await chromium.launch({
    executablePath: await findChromium(),
    args: ['--disable-gpu', '--disable-quic'],
    // Scrollbars take room on a user's screen, so they do here.
    ignoreDefaultArgs: ['--hide-scrollbars'],
  })
  // A browser lets a click write to the clipboard, but the headless shell has to be told.
  const context = await browser.newContext({ viewport: { width: 1280, height: 800 }, permissions: ['clipboard-write'] })
  const page = await context.newPage()
  await page.goto(serve.url)
  return {
    page,
    async choose(button, folder, names) {
      await control(page, button).click()
      await expect(page.getByLabel('Folder path')).not.toHaveValue('')
      await page.getByLabel('Folder path').fill(folder)
      await page.getByLabel('Folder path').press('Enter')
      for (const name of names ?? []) await page.getByRole('dialog').getByLabel(name).check()
      await page.getByRole('button', { name: /^Choose [t\d]/ }).click()
    },
    async save(act, path) {
      const [download] = await Promise.all([page.waitForEvent('download'), act()])
      await download.saveAs(path)
    },
    async close() {
      await context.close()
      await serve.stop()
    },
  }
}

/** A folder of real files, a fresh history, and the window on whichever host is under test. */
export class App {
  readonly scratch = temporaryFolder()
  readonly folder = join(this.scratch, 'Trip')
  readonly home = join(this.scratch, 'home')
  readonly errors: string[] = []
  readonly env: Record<string, string> = {}
  host: Host | undefined

  constructor(private readonly hostName: string) {
    plant(this.scratch, ['Trip/'])
  }

  get page() {
    if (!this.host) throw new Error('The app is not open')
    return this.host.page
  }

  /** Skips the test, with the reason, on any other system. */
  need({ isMet, what }: Need) {
    base.skip(!isMet, `needs ${what}`)
  }

  plant(...paths: string[]) {
    const needed = neededFor(paths)
    if (needed) this.need(needed)
    plant(this.folder, paths)
  }

  tree() {
    return readTree(this.folder)
  }

  async launch(...args: string[]) {
    await this.close()
    this.host = await (this.hostName === 'electron' ? startElectron : startBrowser)(
      args,
      this.home,
      this.scratch,
      this.env,
    )
    this.page.on('pageerror', (error) => this.errors.push(String(error)))
  }

  async open(...args: string[]) {
    await this.launch(...args)
    await expect(this.button('Add folder')).toBeVisible()
    return this.page
  }

  /** Opens the window on the folder, with a preset of these rules. */
  openWith(rules: object[], ...args: string[]) {
    const preset = join(this.scratch, 'preset.json')
    fs.writeFileSync(preset, JSON.stringify({ version: 1, rules }))
    return this.open(this.folder, '--preset', preset, ...args)
  }

  /** Has the command line put the folder's names in upper case, and kills it at a move. */
  interruptBatch(move = 1) {
    base.skip(!canTrace() && !process.env.NAMESAKE_TEST_EVERYTHING, 'needs strace')
    const [strace, ...args] = [...tampering(`signal=KILL:when=${move}`), process.execPath, CLI]
    spawnSync(strace, [...args, 'rename', this.folder, '--case', 'upper', '--apply'], { env: environment(this.home) })
  }

  run(...args: string[]) {
    expect(spawnSync(process.execPath, [CLI, ...args], { cwd: this.folder, env: environment(this.home) }).status).toBe(
      0,
    )
  }

  async close() {
    await this.host?.close()
    this.host = undefined
  }

  /** Drops paths on the window as the system does. Only Electron is told where they are. */
  drop(...files: string[]) {
    return this.dropAt({ x: 700, y: 300 }, files)
  }

  async dropAt({ x, y }: { x: number; y: number }, files: string[]) {
    const session = await this.page.context().newCDPSession(this.page)
    for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
      await session.send('Input.dispatchDragEvent', {
        type,
        x,
        y,
        data: { items: [], files, dragOperationsMask: 1 },
      })
    }
  }

  /** Adds the folder the way this host's users would. */
  async addFolder() {
    await (this.hostName === 'electron' ? this.drop(this.folder) : this.host?.choose('Add folder', this.folder))
  }

  button(name: string | RegExp) {
    return this.page.getByRole('button', { name, exact: true })
  }

  field(label: string) {
    return this.page.getByLabel(label, { exact: true })
  }

  row(name: string) {
    return this.page.getByRole('row').filter({ has: this.page.getByRole('gridcell', { name, exact: true }) })
  }

  async addRule(title: string, fields: Record<string, string> = {}) {
    await this.button('Add rule').click()
    await this.page.getByRole('dialog').getByRole('button', { name: title, exact: true }).click()
    for (const [label, value] of Object.entries(fields)) await this.field(label).fill(value)
  }

  async typeName(name: string, stem: string) {
    await this.row(name).locator('.arrow + .name').dblclick()
    await expect(this.field(`New name for ${name}`)).toBeFocused()
    await this.page.keyboard.type(`${stem}\n`)
    await this.page.keyboard.press('Escape')
  }

  async pickFromMenu(button: string | RegExp, item: string) {
    await this.button(button).click()
    await this.page.locator('[role^=menuitem]', { hasText: item }).click()
  }

  /** Waits for the focus to return to the panel's button, which would close any menu opened sooner. */
  async closePanel() {
    await this.page.keyboard.press('Escape')
    await expect(this.page.locator('.toolbar button:focus')).toBeVisible()
  }

  /** Opens the choice beside the main button, and picks Move, Copy or Link. */
  async chooseToDo(act: string) {
    await this.button(/^Where to/).click()
    await this.page.getByRole('radio', { name: act, exact: true }).check()
  }

  async paste(text: string) {
    await this.page.evaluate((own) => {
      const clipboardData = new DataTransfer()
      clipboardData.setData('text/plain', own)
      document.activeElement.dispatchEvent(
        new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }),
      )
    }, text)
  }

  async expectNewNames(...names: string[]) {
    await expect(this.page.locator('.files .arrow + .name')).toHaveText(names)
  }

  /** Pastes into the search box, which is the one way to read the clipboard that needs no permission. */
  async expectPasted(text: string) {
    await expect(this.page.getByText(/^Copied/)).toBeVisible()
    await this.field('Search the list').press('ControlOrMeta+v')
    await expect(this.field('Search the list')).toHaveValue(text)
    await this.field('Search the list').fill('')
  }

  /** The files look done while the batch still syncs, and a window that is closed then stops to ask. */
  async expectSuccess() {
    await expect(this.page.locator('.banner.success').first()).toBeVisible()
  }

  async expectTree(tree: Record<string, string>) {
    await this.expectSuccess()
    expect(this.tree()).toEqual(tree)
  }
}

export const test = base.extend<{ app: App }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads the fixtures that it needs from this pattern
  app: async ({}, use, { project }) => {
    const app = new App(project.name)
    await use(app)
    await app.close()
    removeFolder(app.scratch)
    expect(app.errors).toEqual([])
  },
})
