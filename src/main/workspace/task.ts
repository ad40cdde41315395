import { Cancelled } from '../../shared/base/errors'
import type { Progress, Work } from '../../shared/base/work'
import { runWork } from '../pipeline/run-work'

/** A slot for one piece of work at a time. Starting the next cancels the last. */
export class Task {
  /** Set for as long as the work runs. */
  progress: Progress | undefined
  private controller: AbortController | undefined

  constructor(
    private readonly label: string,
    private readonly onProgress: () => void,
  ) {}

  get isRunning(): boolean {
    return this.progress !== undefined
  }

  /** Gives undefined if the work ended by being cancelled. */
  async run<Result>(work: Work<Result>): Promise<{ result: Result } | undefined> {
    this.cancel()
    const controller = new AbortController()
    this.controller = controller
    this.progress = { label: this.label, done: 0 }
    const onProgress = (progress: Progress): void => {
      if (this.controller !== controller) return
      this.progress = progress
      this.onProgress()
    }
    try {
      return { result: await runWork(work, { signal: controller.signal, onProgress }) }
    } catch (error) {
      if (error instanceof Cancelled) return undefined
      throw error
    } finally {
      if (this.controller === controller) this.progress = undefined
    }
  }

  cancel(): void {
    this.controller?.abort()
  }
}
