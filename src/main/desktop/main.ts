import { join, resolve } from 'node:path'
import { app, type BrowserWindow, dialog } from 'electron'
import { isReadableAsFile } from '../disk/text-file'
import type { Launch } from '../workspace/calls'
import type { WorkspaceHost } from '../workspace/host'
import { keepBounds } from './bounds'
import { connect } from './ipc'
import { parseLaunch } from './launch'
import { setMenu } from './menu'
import { openWindow } from './window'

// With NAMESAKE_HOME, everything that the app stores goes there, Chromium's profile too.
if (process.env.NAMESAKE_HOME) app.setPath('userData', join(resolve(process.env.NAMESAKE_HOME), 'window'))

function askBeforeClosing(window: BrowserWindow, workspace: WorkspaceHost): void {
  window.on('close', async (event) => {
    keepBounds(window)
    const { runningBatch } = workspace
    if (!runningBatch) return
    event.preventDefault()
    const { response } = await dialog.showMessageBox(window, {
      type: 'question',
      message: 'A batch is still running.',
      detail: 'If you close now, it is stopped and every file is put back as it was.',
      buttons: ['Keep going', 'Put back and close'],
      defaultId: 0,
      cancelId: 0,
      // A batch that has ended cannot be put back by closing, so the question goes and the outcome shows.
      signal: runningBatch,
    })
    if (response === 1) window.destroy()
  })
}

function start(launch: Launch): void {
  const window = openWindow()
  const workspace = connect(window, { ...launch, mayRunCommands: true })
  setMenu(window)
  askBeforeClosing(window, workspace)
  app.on('window-all-closed', () => app.quit())
  app.once('will-quit', (event) => {
    event.preventDefault()
    workspace.stop().then(() => app.exit(0))
  })
  openLater = (second) => {
    workspace.open(second)
    if (window.isMinimized()) window.restore()
    window.focus()
  }
}

const launch = parseLaunch(process.argv.slice(1), process.defaultApp === true)
let openLater = ({ paths }: Launch): void => void launch.paths.push(...paths)

// The first window has another working folder, and Chromium reorders the arguments that it passes on.
const { preset } = launch
const handedOver: Launch = {
  paths: launch.paths.map((path) => resolve(path)),
  preset: preset && isReadableAsFile(preset) ? resolve(preset) : preset,
}

if (app.requestSingleInstanceLock(handedOver)) {
  app.on('second-instance', (_event, _args, _folder, second) => openLater(second as Launch))
  app.on('open-file', (event, path) => {
    event.preventDefault()
    openLater({ paths: [path] })
  })
  app.whenReady().then(() => start(launch))
} else app.quit()
