import { isAbsolute, normalize } from 'node:path'
import { type BrowserWindow, type IpcMainEvent, type IpcMainInvokeEvent, ipcMain, shell } from 'electron'
import { WORKSPACE_STOPPED } from '../../shared/api/calls'
import { startWorkspace, type WorkspaceHost } from '../workspace/host'
import type { Launch } from '../workspace/launch'
import { CHANNELS } from './channels'
import { pathPicker, placeExports } from './dialogs'

/** Gives a window its workspace. Only that window's own top frame is heard; the workspace validates each call. */
export function connect(window: BrowserWindow, launch: Launch): WorkspaceHost {
  const { webContents } = window
  const isOwnPage = ({ sender, senderFrame }: IpcMainEvent | IpcMainInvokeEvent): boolean =>
    !webContents.isDestroyed() && sender === webContents && senderFrame === webContents.mainFrame
  const send = (channel: string, text: string): void => {
    if (!webContents.isDestroyed()) webContents.send(channel, text)
  }
  const workspace = startWorkspace(launch, {
    onMessage: (message) => send(CHANNELS.message, message),
    onRestart: () => webContents.isDestroyed() || webContents.reload(),
    onGiveUp: () => send(CHANNELS.closed, WORKSPACE_STOPPED),
    onProgress: (progress) => window.isDestroyed() || window.setProgressBar(progress ?? -1),
  })
  webContents.on(
    'render-process-gone',
    (_event, { reason }) => reason === 'clean-exit' || reason === 'launch-failed' || webContents.reload(),
  )

  ipcMain.handle(CHANNELS.show, (event, how: unknown, path: unknown) => {
    if (!isOwnPage(event) || typeof path !== 'string' || !isAbsolute(path)) return 'That is not a path'
    return how === 'open' ? shell.openPath(normalize(path)) : (shell.showItemInFolder(normalize(path)) ?? '')
  })
  ipcMain.on(CHANNELS.message, (event, message: unknown) => {
    if (isOwnPage(event) && typeof message === 'string') workspace.post(message)
  })
  const pick = pathPicker(window, workspace)
  ipcMain.handle(CHANNELS.pick, (event, kind: unknown) =>
    isOwnPage(event) && (kind === 'folder' || kind === 'files') ? pick(kind) : [],
  )
  placeExports(window)
  return workspace
}
