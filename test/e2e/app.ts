import fs from 'node:fs'
import { join, resolve } from 'node:path'
import { test as base, chromium, _electron as electron, expect, type Page } from '@playwright/test'
import { environment, findOnPath, startServe } from '../support/command'
import { plant, readTree, removeFolder, temporaryFolder } from '../support/tree'

interface Host {
  page: Page
  /** Clicks a button that asks for paths, and chooses these. */
  choose(button: string, folder: string, names?: string[]): Promise<void>
  close(): Promise<void>
}

async function startElectron(args: string[], home: string, cwd: string): Promise<Host> {
  const executablePath = process.env.NAMESAKE_TEST_ELECTRON || require('electron')
  const flags = process.getuid?.() === 0 ? ['--no-sandbox'] : []
  const app = await electron.launch({
    executablePath,
    args: [resolve('.'), ...flags, ...args],
    cwd,
    env: environment(home, { TMPDIR: cwd }),
  })
  const page = await app.firstWindow()
  return {
    page,
    async choose(button, folder, names) {
      // The system's own dialog cannot be driven, so it is told what the user picks.
      const filePaths = names?.map((name) => join(folder, name)) ?? [folder]
      await app.evaluate(({ dialog }, paths) => {
        dialog.showOpenDialog = async () => ({ canceled: false, filePaths: paths })
      }, filePaths)
      await page.getByRole('button', { name: button }).click()
    },
    close: () => app.close(),
  }
}

async function findChromium() {
  const installed = findOnPath('chromium', 'chromium-browser', 'google-chrome')
  return installed ?? (await import('@sparticuz/chromium')).default.executablePath()
}

async function startBrowser(args: string[], home: string, cwd: string): Promise<Host> {
  const serve = await startServe(args, home, cwd)
  const browser = await chromium.launch({
    executablePath: await findChromium(),
    args: ['--disable-gpu', '--disable-quic'],
  })
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } })
  await page.goto(serve.url)
  return {
    page,
    async choose(button, folder, names) {
      await page.getByRole('button', { name: button }).click()
      await page.getByLabel('Folder path').fill(folder)
      await page.getByLabel('Folder path').press('Enter')
      for (const name of names ?? []) await page.getByRole('dialog').getByLabel(name).check()
      await page.getByRole('button', { name: /^Choose [t\d]/ }).click()
    },
    async close() {
      await browser.close()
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
  host: Host | undefined

  constructor(private readonly hostName: string) {
    plant(this.scratch, ['Trip/'])
  }

  get page() {
    if (!this.host) throw new Error('The app is not open')
    return this.host.page
  }

  plant(...paths: string[]) {
    plant(this.folder, paths)
  }

  tree() {
    return readTree(this.folder)
  }

  async open(...args: string[]) {
    await this.close()
    this.host = await (this.hostName === 'electron' ? startElectron : startBrowser)(args, this.home, this.scratch)
    this.page.on('pageerror', (error) => this.errors.push(String(error)))
    await expect(this.button('Add folder')).toBeVisible()
    return this.page
  }

  /** Opens the window on the folder, with a preset of these rules. */
  openWith(rules: object[], ...args: string[]) {
    const preset = join(this.scratch, 'preset.json')
    fs.writeFileSync(preset, JSON.stringify({ version: 1, rules }))
    return this.open(this.folder, '--preset', preset, ...args)
  }

  async close() {
    await this.host?.close()
    this.host = undefined
  }

  /** Drops paths on the window as the system does. Only Electron is told where they are. */
  async drop(...files: string[]) {
    const session = await this.page.context().newCDPSession(this.page)
    for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
      await session.send('Input.dispatchDragEvent', {
        type,
        x: 700,
        y: 300,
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
    return this.page.getByRole('row').filter({ has: this.page.getByRole('cell', { name, exact: true }) })
  }

  async addRule(title: string, fields: Record<string, string> = {}) {
    await this.button('Add rule').click()
    await this.page.getByRole('menuitem', { name: title, exact: true }).click()
    for (const [label, value] of Object.entries(fields)) await this.field(label).fill(value)
  }

  async pickFromMenu(button: string | RegExp, item: string) {
    await this.button(button).click()
    await this.page.getByRole('menu').getByText(item, { exact: true }).click()
  }

  async expectNewNames(...names: string[]) {
    await expect(this.page.locator('.files .arrow + .name')).toHaveText(names)
  }

  async expectTree(tree: Record<string, string>) {
    await expect.poll(() => this.tree()).toEqual(tree)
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
