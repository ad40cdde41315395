import { type BrowserWindow, screen } from 'electron'
import { attempt } from '../disk/errors'
import { openStore, readJson } from '../store/store'

const FILE = 'window.json'
const VERSION = 1

interface Bounds {
  width: number
  height: number
  x?: number
  y?: number
  isMaximized?: boolean
}

/** Where the window was last. Its place counts only if a screen is still there. */
export function lastBounds(): Bounds {
  const { version, x, y, width, height, isMaximized } = readJson(openStore(), FILE) ?? {}
  if (version !== VERSION || typeof width !== 'number' || typeof height !== 'number')
    return { width: 1280, height: 800 }
  const isOnScreen =
    typeof x === 'number' &&
    typeof y === 'number' &&
    screen
      .getAllDisplays()
      .some(
        ({ workArea: area }) =>
          x + width / 2 >= area.x && x + width / 2 < area.x + area.width && y >= area.y && y < area.y + area.height,
      )
  return { width, height, ...(isOnScreen && { x, y }), isMaximized: isMaximized === true }
}

export function keepBounds(window: BrowserWindow): void {
  attempt(() =>
    openStore().write(FILE, [
      JSON.stringify({ version: VERSION, ...window.getNormalBounds(), isMaximized: window.isMaximized() }),
    ]),
  )
}
