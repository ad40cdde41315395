import { spawnSync } from 'node:child_process'
import { ROOT, run } from './tools.mjs'

/** Chromium refuses to run its sandbox as root. */
export const SANDBOX_FLAGS = process.getuid?.() === 0 ? ['--no-sandbox'] : []

export function hasDisplay() {
  return process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY)
}

/** The path of an Electron that starts here. Its package downloads it on first use, which fails offline. */
export function findElectron() {
  const found = spawnSync(process.execPath, ['-p', "require('electron')"], { cwd: ROOT, encoding: 'utf8' })
  const path = found.status === 0 ? found.stdout.trim().split('\n').at(-1) : undefined
  const starts =
    path &&
    run([path, '-e', '0'], { stdio: 'ignore', timeout: 30_000, env: { ...process.env, ELECTRON_RUN_AS_NODE: '1' } })
  return starts ? path : undefined
}

/** Electron's path, or undefined after a line that says why the browser has to do. */
export function electronForWindow() {
  const electron = hasDisplay() ? findElectron() : undefined
  const cause = hasDisplay() ? 'Electron cannot be downloaded or started here' : 'There is no display'
  if (!electron) console.error(`${cause}, so Namesake runs in your browser instead.`)
  return electron
}
