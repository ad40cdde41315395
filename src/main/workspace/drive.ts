import { setImmediate } from 'node:timers/promises'
import { Cancelled } from '../../shared/errors'
import type { Progress, Work } from '../../shared/work'

const SLICE_MILLISECONDS = 8

export interface Driving {
  signal?: AbortSignal
  onProgress?: (progress: Progress) => void
}

/**
 * Runs work in slices, with a turn of the event loop between them and at each new stage. System calls stay
 * synchronous, which is several times faster than a promise for each. A cancel is thrown into the work, once.
 */
export async function drive<Result>(work: Work<Result>, { signal, onProgress }: Driving = {}): Promise<Result> {
  let progress: Progress | undefined
  let sliceEnd = performance.now() + SLICE_MILLISECONDS
  let isCancelThrown = false
  for (;;) {
    const cancelsNow: boolean = signal?.aborted === true && !isCancelThrown
    isCancelThrown ||= cancelsNow
    const step = cancelsNow ? work.throw(new Cancelled()) : work.next()
    if (step.done) return step.value
    const isNewStage = step.value !== undefined && step.value.label !== progress?.label
    progress = step.value ?? progress
    if (!isNewStage && performance.now() < sliceEnd) continue
    if (progress) onProgress?.(progress)
    await setImmediate()
    sliceEnd = performance.now() + SLICE_MILLISECONDS
  }
}
