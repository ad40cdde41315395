import { randomUUID } from 'node:crypto'
import { attempt } from '../disk/errors'
import { openStore, readJson } from '../store/store'
import type { Launch } from '../workspace/launch'

// What no window took in this time belongs to a click that the user has long given up on.
const STALE_MILLISECONDS = 120_000

/**
 * Where a launch leaves its paths for the window that is open already. Chromium's own message between the two only
 * says to look here: it is cut off at 32 KB in some versions, and given up when the window is slow to answer.
 */
export class Inbox {
  private readonly store

  constructor(folder: string) {
    this.store = openStore(folder)
  }

  /** Gives a name to withdraw it by, or undefined if it could not be written. */
  leave(launch: Launch): string | undefined {
    const name = `${Date.now()}-${randomUUID()}.json`
    return attempt(() => {
      this.store.write(name, [JSON.stringify(launch)])
      return name
    })
  }

  withdraw(name: string): void {
    attempt(() => this.store.remove(name))
  }

  /** Empties it, and gives the launches, oldest first. */
  take(): Launch[] {
    const names = attempt(() => this.store.list('')) ?? []
    return names.sort().flatMap((name) => {
      const isStale = Date.now() - Number.parseInt(name, 10) > STALE_MILLISECONDS
      const isBeingWritten = !isStale && !name.endsWith('.json')
      if (isBeingWritten) return []
      const { paths, preset } = (!isStale && readJson(this.store, name)) || {}
      this.withdraw(name)
      if (!Array.isArray(paths)) return []
      return { paths: paths.map(String), preset: typeof preset === 'string' ? preset : undefined }
    })
  }
}
