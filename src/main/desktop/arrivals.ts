import { join, resolve } from 'node:path'
import { app } from 'electron'
import { isReadableAsFile } from '../disk/text-file'
import type { Launch } from '../workspace/launch'
import { Inbox } from './inbox'
import { joinLaunches } from './launch'

// Explorer starts the app once for each selected item, and Finder sends an event for each. One scan does for many.
const GATHER_MILLISECONDS = 200

/** The window that is open has another working folder. */
function fromAnywhere({ paths, preset }: Launch): Launch {
  return {
    paths: paths.map((path) => resolve(path)),
    preset: preset && isReadableAsFile(preset) ? resolve(preset) : preset,
  }
}

/** Brings every launch of the app, and every file from Finder, to one window. */
export class Arrivals {
  private readonly inbox = new Inbox(join(app.getPath('userData'), 'launches'))
  private readonly waiting: Launch[] = []
  private open: ((launch: Launch) => void) | undefined
  private timer: NodeJS.Timeout | undefined

  /** True if this process is to open the window. Otherwise another has it, and has been given the launch. */
  claimWindow(launch: Launch): boolean {
    const handedOver = fromAnywhere(launch)
    const isEmpty = launch.paths.length === 0 && launch.preset === undefined
    const left = isEmpty ? undefined : this.inbox.leave(handedOver)
    if (!app.requestSingleInstanceLock(left ? { paths: [] } : handedOver)) return false
    if (left) this.inbox.withdraw(left)
    this.waiting.push(launch)
    app.on('second-instance', (_event, _args, _folder, second) => this.add((second as Launch | null) ?? { paths: [] }))
    app.on('open-file', (event, path) => {
      event.preventDefault()
      this.add({ paths: [path] })
    })
    return true
  }

  /** All that has come so far, as one launch. */
  take(): Launch {
    return joinLaunches([...this.waiting.splice(0), ...this.inbox.take()])
  }

  /** Passes on whatever comes from now on. */
  listen(open: (launch: Launch) => void): void {
    this.open = open
  }

  /** Lets the next launch open a window of its own, while this process may still be rolling a batch back. */
  close(): void {
    this.open = undefined
    app.releaseSingleInstanceLock()
  }

  private add(launch: Launch): void {
    this.waiting.push(launch)
    if (!this.open) return
    this.timer ??= setTimeout(() => {
      this.timer = undefined
      this.open?.(this.take())
    }, GATHER_MILLISECONDS)
  }
}
