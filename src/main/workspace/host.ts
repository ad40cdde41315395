import type { Launch } from './calls'
import createWorker from './worker?nodeWorker'

export interface WorkspaceHost {
  post(message: string): void
  /** Ends the workspace, after rolling back any batch that is running. */
  stop(): Promise<void>
}

// A million rows with a few rules need more than a thread gets by default.
const HEAP_MEGABYTES = 4096

/** Starts a workspace in its own thread, so that no scan, preview or batch ever holds up the window. */
export function startWorkspace(
  launch: Launch,
  onMessage: (message: string) => void,
  onCrash: () => void,
): WorkspaceHost {
  const worker = createWorker({ workerData: launch, resourceLimits: { maxOldGenerationSizeMb: HEAP_MEGABYTES } })
  const exited = new Promise<void>((resolve) => worker.once('exit', () => resolve()))
  worker.on('message', onMessage)
  worker.on('error', (error) => {
    console.error(error)
    onCrash()
  })
  return {
    post: (message) => worker.postMessage(message),
    stop() {
      worker.postMessage({ stop: true })
      return exited
    },
  }
}
