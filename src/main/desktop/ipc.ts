import { type BrowserWindow, dialog, type IpcMainEvent, type IpcMainInvokeEvent, ipcMain } from 'electron'
import { WORKSPACE_STOPPED } from '../../shared/api'
import type { Launch } from '../workspace/calls'
import { startWorkspace, type WorkspaceHost } from '../workspace/host'
import { CHANNELS } from './channels'

/** Gives a window its workspace. Only that window's own top frame is heard; the workspace validates each call. */
export function connect(window: BrowserWindow, launch: Launch): WorkspaceHost {
  const { webContents } = window
  const isOwnPage = ({ sender, senderFrame }: IpcMainEvent | IpcMainInvokeEvent): boolean =>
    !webContents.isDestroyed() && sender === webContents && senderFrame === webContents.mainFrame
  const send = (channel: string, text: string): void => {
    if (!webContents.isDestroyed()) webContents.send(channel, text)
  }
  const workspace = startWorkspace(
    launch,
    (message) => send(CHANNELS.message, message),
    () => send(CHANNELS.closed, WORKSPACE_STOPPED),
  )

  ipcMain.on(CHANNELS.message, (event, message: unknown) => {
    if (isOwnPage(event) && typeof message === 'string') workspace.post(message)
  })
  ipcMain.handle(CHANNELS.pick, async (event, kind: unknown) => {
    if (!isOwnPage(event) || (kind !== 'folder' && kind !== 'files')) return []
    const { filePaths } = await dialog.showOpenDialog(window, {
      properties: [kind === 'folder' ? 'openDirectory' : 'openFile', 'multiSelections', 'createDirectory'],
    })
    return filePaths
  })
  return workspace
}
