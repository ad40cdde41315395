import { InputError, messageOf } from '../../shared/base/errors'
import type { Choosing } from '../../shared/base/settings'
import { complete, type Progress, type Work } from '../../shared/base/work'
import { emptyScan, type Scan } from '../disk/scan'
import type { FactCache } from '../metadata/fact-cache'
import { chooseEntries, type DiskCache, narrowEntries, newDiskCache } from '../pipeline/choosing'
import { areSame } from './kept'
import type { AddedPaths } from './state/added-paths'
import { Task } from './task'

// A scan that ends sooner is shown whole.
const PARTIAL_MILLISECONDS = 150
// Enough to scroll through while the rest is being found.
const FIRST_ENTRIES = 5000

/** What was found on disk. It never changes. */
export interface Scanned {
  version: number
  scan: Scan
  cache: DiskCache
  /** Why nothing is listed. */
  error?: InputError
  /** The user has stopped the scan before its end. */
  isStopped?: boolean
  /** Frames that were shown as empty. To write one does not change its folder, so they are watched apart. */
  emptyFrames: Set<string>
}

interface Wanted {
  added: AddedPaths
  choosing: Choosing
}

/** Reads the added paths whenever they or the choices change, and holds the last that was found. */
export class Scanner {
  scanned: Scanned
  /** Whether `scanned` is all that is wanted. It stays so while a change on disk is only being followed. */
  isComplete = true
  private readonly task: Task
  private inputs: unknown[] | undefined
  private wanted: Wanted | undefined
  private growing: Pick<Scanned, 'scan' | 'cache'> | undefined
  private versions = 0

  constructor(
    private readonly facts: FactCache,
    private readonly events: { onProgress(): void; onScanned(earlier: Scanned): void },
  ) {
    this.task = new Task('Reading folders', events.onProgress)
    this.scanned = this.numbered({ scan: emptyScan(), cache: newDiskCache(facts) })
  }

  get progress(): Progress | undefined {
    return this.task.progress
  }

  /** `refreshes` counts the times that the same paths are to be read again. */
  want(added: AddedPaths, choosing: Choosing, refreshes: number): void {
    const inputs = [added, JSON.stringify(choosing), refreshes]
    if (areSame(this.inputs, inputs)) return
    const isOtherList = !areSame(this.inputs?.slice(0, 2), inputs.slice(0, 2))
    this.inputs = inputs
    this.wanted = { added, choosing }
    this.isComplete = false
    this.rescan(isOtherList)
  }

  /** With `showsEarly`, a long scan's first entries replace the list. Without, the old list stays in view until the end. */
  async rescan(showsEarly = false): Promise<void> {
    const { wanted } = this
    if (!wanted) return
    const growing = { scan: emptyScan(), cache: newDiskCache(this.facts) }
    this.growing = growing
    const timer = showsEarly
      ? setInterval(() => this.showFirst(growing) && clearInterval(timer), PARTIAL_MILLISECONDS)
      : undefined
    const { added, choosing } = wanted
    await this.end(growing, chooseEntries(added.sources(choosing.self), choosing, growing.cache.folders, growing.scan))
    clearInterval(timer)
  }

  /** Ends the scan, and lists what it has found by then. */
  stop(): void {
    const { growing } = this
    if (growing) this.end(growing, this.foundSoFar(growing), true)
  }

  /** Ends the scan without a result. The next `want` reads the same paths again. */
  abandon(): void {
    this.inputs = this.inputs?.slice(0, 2)
    this.growing = undefined
    this.task.cancel()
  }

  private numbered(found: Omit<Scanned, 'version' | 'emptyFrames'>): Scanned {
    return { ...found, version: ++this.versions, emptyFrames: new Set() }
  }

  private *foundSoFar({ scan, cache }: Pick<Scanned, 'scan' | 'cache'>, most?: number): Work<Scan> {
    const choosing = this.wanted?.choosing
    // A selection is checked against whole folders, so a part would only raise false alarms.
    if (!choosing || choosing.select.length > 0) return { ...scan, entries: [] }
    return { ...scan, entries: yield* narrowEntries(scan.entries.slice(0, most), choosing, cache.folders) }
  }

  /** Says whether there is no more to try. */
  private showFirst(growing: Pick<Scanned, 'scan' | 'cache'>): boolean {
    if (growing !== this.growing) return true
    try {
      const scan = complete(this.foundSoFar(growing, FIRST_ENTRIES))
      if (scan.entries.length > 0) this.take({ ...growing, scan })
      return scan.entries.length > 0
    } catch {
      // The scan's own end reports it.
      return true
    }
  }

  private async end(growing: Pick<Scanned, 'scan' | 'cache'>, work: Work<Scan>, isStopped = false): Promise<void> {
    const found = await this.task.run(work).then(
      (ended) => ended && { scan: ended.result, isStopped },
      (error) => ({ scan: emptyScan(), error: error instanceof InputError ? error : new InputError(messageOf(error)) }),
    )
    if (!found || growing !== this.growing) return
    this.growing = undefined
    this.isComplete = true
    this.take({ ...growing, ...found })
  }

  private take(found: Omit<Scanned, 'version' | 'emptyFrames'>): void {
    const earlier = this.scanned
    this.scanned = this.numbered(found)
    this.events.onScanned(earlier)
  }
}
