import { join } from 'node:path'
import { app, BrowserWindow, nativeTheme } from 'electron'
import { lastBounds } from './bounds'

const COPYING: string = 'clipboard-sanitized-write'

/** Opens the window, sandboxed and isolated. It shows its own page and nothing else. */
export function openWindow(): BrowserWindow {
  const { isMaximized, ...bounds } = lastBounds()
  const window = new BrowserWindow({
    title: 'Namesake',
    ...bounds,
    minWidth: 860,
    minHeight: 540,

    backgroundColor: nativeTheme.shouldUseDarkColors ? '#17181b' : '#ffffff',
    webPreferences: {
      preload: join(__dirname, '../preload/preload.js'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  })
  if (isMaximized) window.maximize()
  const { webContents } = window
  const developmentPage = app.isPackaged ? undefined : process.env.ELECTRON_RENDERER_URL
  webContents.setWindowOpenHandler(() => ({ action: 'deny' }))
  // A reload of the page itself is how the development server applies some edits.
  webContents.on('will-navigate', (event, url) => url !== webContents.getURL() && event.preventDefault())
  webContents.on('will-attach-webview', (event) => event.preventDefault())
  webContents.session.setPermissionRequestHandler((_contents, permission, grant) => grant(permission === COPYING))
  webContents.session.setPermissionCheckHandler((_contents, permission) => permission === COPYING)
  if (developmentPage) window.loadURL(developmentPage)
  else window.loadFile(join(__dirname, '../renderer/index.html'))
  return window
}
