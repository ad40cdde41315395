import { contextBridge, ipcRenderer, webUtils } from 'electron'
import type { Bridge } from '../../shared/api/calls'
import { CHANNELS } from './channels'

type DroppedFile = Parameters<typeof webUtils.getPathForFile>[0]

const bridge: Bridge = {
  post: (message) => ipcRenderer.send(CHANNELS.message, message),
  listen(onMessage, onClose) {
    ipcRenderer.on(CHANNELS.message, (_event, message) => onMessage(message))
    ipcRenderer.on(CHANNELS.closed, (_event, reason) => onClose(reason))
  },
  pick: (kind) => ipcRenderer.invoke(CHANNELS.pick, kind),
  show: (how, path) => ipcRenderer.invoke(CHANNELS.show, how, path),
  onAction: (perform) => void ipcRenderer.on(CHANNELS.action, (_event, action) => perform(action)),
  // Before Electron 29 there is no webUtils, and the file itself has its path.
  pathOf: (file) => webUtils?.getPathForFile(file as DroppedFile) ?? (file as { path?: string }).path ?? '',
}

contextBridge.exposeInMainWorld('namesake', bridge)
