import { messageOf } from '../../shared/base/errors'
import type { Progress } from '../../shared/base/work'
import { areSame } from './kept'
import type { LivePreview } from './live-preview'
import { inputsOf } from './preview-inputs'
import type { Scanned } from './scanner'
import type { State } from './state/state'
import { Task } from './task'

const POLL_MILLISECONDS = 4

/** Runs the preview whenever its inputs change, in place of the one before. */
export class Previewing {
  /** The user has stopped the reading of files. The next edit starts it again. */
  isStopped = false
  /** A fault of Namesake's own. It costs this preview, and not the user's work. */
  failure: string | undefined
  private readonly task: Task
  private inputs: unknown[] | undefined

  constructor(
    private readonly live: LivePreview,
    onProgress: () => void,
    private readonly onEnd: () => void,
  ) {
    this.task = new Task('Checking names', onProgress)
  }

  /** Set while files' contents are being read. */
  get reading(): Progress | undefined {
    return this.task.progress?.total === undefined ? undefined : this.task.progress
  }

  want(state: State, scanned: Scanned, isComplete: boolean): void {
    const inputs = inputsOf(state, scanned, isComplete)
    if (areSame(this.inputs, Object.values(inputs))) return
    this.inputs = Object.values(inputs)
    this.isStopped = false
    this.failure = undefined
    this.task.run(this.live.update(inputs)).then(
      (ended) => ended && this.onEnd(),
      (error) => {
        console.error(error)
        this.failure = `Namesake could not work out the new names: ${messageOf(error)}. Undo your last change.`
        this.onEnd()
      },
    )
  }

  /** Waits until the preview has come so far, but not for files to be read. */
  async until(point: LivePreview['reached'][number]): Promise<void> {
    while (this.task.isRunning && !this.reading && !this.live.reached.includes(point))
      await new Promise((resolve) => setTimeout(resolve, POLL_MILLISECONDS))
  }

  stop(): void {
    if (!this.task.isRunning) return
    this.task.cancel()
    this.isStopped = this.live.settled === undefined
    this.onEnd()
  }

  abandon(): void {
    this.task.cancel()
    this.inputs = undefined
  }
}
