import { setImmediate } from 'node:timers/promises'
import { Cancelled } from '../../shared/base/errors'
import type { Progress, Work } from '../../shared/base/work'

const SLICE_MILLISECONDS = 8

export interface RunOptions {
  signal?: AbortSignal
  onProgress?: (progress: Progress) => void
}

function settledOrAborted(promise: Promise<unknown>, signal: AbortSignal | undefined): Promise<void> {
  return new Promise((resolve) => {
    const end = (): void => {
      signal?.removeEventListener('abort', end)
      resolve()
    }
    signal?.addEventListener('abort', end)
    promise.then(end)
  })
}

/**
 * Runs work in slices, with a turn of the event loop between them and at each new stage. System calls stay
 * synchronous, which is several times faster than a promise for each. A cancel is thrown into the work, once.
 */
export async function runWork<Result>(work: Work<Result>, { signal, onProgress }: RunOptions = {}): Promise<Result> {
  let progress: Progress | undefined
  let sliceEnd = performance.now() + SLICE_MILLISECONDS
  let isCancelThrown = false
  for (;;) {
    const cancelsNow: boolean = signal?.aborted === true && !isCancelThrown
    isCancelThrown ||= cancelsNow
    const step = cancelsNow ? work.throw(new Cancelled()) : work.next()
    if (step.done) return step.value
    if (step.value instanceof Promise) await (isCancelThrown ? step.value : settledOrAborted(step.value, signal))
    const reported = step.value instanceof Promise ? undefined : step.value
    const isNewStage = reported !== undefined && reported.label !== progress?.label
    progress = reported ?? progress
    if (!isNewStage && performance.now() < sliceEnd) continue
    if (progress) onProgress?.(progress)
    await setImmediate()
    sliceEnd = performance.now() + SLICE_MILLISECONDS
  }
}
