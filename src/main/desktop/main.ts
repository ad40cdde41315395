import { join, resolve } from 'node:path'
import { app } from 'electron'
import { connect } from './ipc'
import { parseLaunch } from './launch'
import { openWindow } from './window'

// With NAMESAKE_HOME, everything that the app stores goes there, Chromium's profile too.
if (process.env.NAMESAKE_HOME) app.setPath('userData', join(resolve(process.env.NAMESAKE_HOME), 'window'))

app.whenReady().then(() => {
  const workspace = connect(openWindow(), parseLaunch(process.argv.slice(1), process.defaultApp === true))
  app.on('window-all-closed', () => app.quit())
  app.once('will-quit', (event) => {
    event.preventDefault()
    workspace.stop().then(() => app.quit())
  })
})
