import type { Launch } from './launch'
import { memoryLimit } from './memory'
import createWorker from './worker?nodeWorker'

/** What the worker tells its host, beside the text that is meant for the window. */
export interface WorkerStatus {
  paths: string[]
  recentFolders: readonly string[]
  /** How far a running batch has come, from 0 to 1. */
  progress: number | undefined
}

/** What a host tells the worker, beside the window's text. */
export type Order = { stop: true } | { open: Launch }

export interface HostEvents {
  onMessage(message: string): void
  /** The worker died and another has taken its place, so the page must load again. */
  onRestart(): void
  /** It died again and again. */
  onGiveUp(): void
  onProgress?(progress: WorkerStatus['progress']): void
}

export interface WorkspaceHost {
  /** Set while a batch runs, and aborted when it ends. */
  readonly runningBatch: AbortSignal | undefined
  /** What has been added to the list, oldest first. */
  readonly paths: readonly string[]
  /** Newest first, and from earlier starts too. */
  readonly recentFolders: readonly string[]
  post(message: string): void
  /** Adds the paths of a second launch. */
  open(launch: Launch): void
  /** Ends the workspace, after rolling back any batch that is running. */
  stop(): Promise<void>
}

const MEMORY = memoryLimit(process.env.NAMESAKE_MEMORY, 'electron' in process.versions)
const MOST_CRASHES = 2
const CALM_MILLISECONDS = 30_000

/** Starts a workspace in its own thread, so that no scan, preview or batch ever holds up the window. */
export function startWorkspace(launch: Launch, events: HostEvents): WorkspaceHost {
  let { paths } = launch
  let recentFolders: readonly string[] = []
  let batch: AbortController | undefined
  let isStopping = false

  function noteProgress(progress: WorkerStatus['progress']): void {
    if (progress === undefined) {
      batch?.abort()
      batch = undefined
    } else batch ??= new AbortController()
    events.onProgress?.(progress)
  }

  function start(own: Launch): { post(message: string | Order): void; exited: Promise<void> } {
    const startedAt = Date.now()
    const worker = createWorker({ workerData: own, resourceLimits: { maxOldGenerationSizeMb: MEMORY.megabytes } })
    worker.on('message', (message: string | WorkerStatus) => {
      if (typeof message === 'string') return events.onMessage(message)
      paths = message.paths
      recentFolders = message.recentFolders
      noteProgress(message.progress)
    })
    worker.on('error', (error) => {
      console.error(error)
      const crashes = Date.now() - startedAt < CALM_MILLISECONDS ? (own.crashes ?? 0) + 1 : 1
      noteProgress(undefined)
      if (isStopping || crashes > MOST_CRASHES) return events.onGiveUp()
      const crashAdvice = 'code' in error && error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? MEMORY.advice : undefined
      current = start({ ...launch, preset: undefined, paths, crashes, crashAdvice })
      events.onRestart()
    })
    return {
      post: (message) => worker.postMessage(message),
      exited: new Promise((resolve) => worker.once('exit', () => resolve())),
    }
  }

  let current = start(launch)
  return {
    get runningBatch() {
      return batch?.signal
    },
    get paths() {
      return paths
    },
    get recentFolders() {
      return recentFolders
    },
    post: (message) => current.post(message),
    open: (second) => current.post({ open: second }),
    stop() {
      isStopping = true
      current.post({ stop: true })
      return current.exited
    },
  }
}
