import { Cancelled } from './errors'

export interface Progress {
  label: string
  done: number
  /** Absent when the end is not known yet. */
  total?: number
}

/** A long task that pauses often, so that whoever drives it can answer messages, show progress, or cancel it. */
export type Work<Result = void> = Generator<Progress | Promise<unknown> | undefined, Result, void>

/** Runs a user's pattern or script under a time limit, and throws an InputError past it, with `complaint` if given. */
export type Guard = <Result>(run: () => Result, complaint?: string) => Result

export const SLICE = 2000

/** Covers 0 to `length` in slices, with a pause after each. */
export function* inSlices(length: number, visit: (start: number, end: number) => void): Work {
  for (let start = 0; start < length; start += SLICE) {
    visit(start, Math.min(length, start + SLICE))
    yield
  }
}

/** Visits each element, with a pause now and then. */
export function each<Element>(list: readonly Element[], visit: (element: Element, index: number) => void): Work {
  return inSlices(list.length, (start, end) => {
    for (let index = start; index < end; index++) visit(list[index] as Element, index)
  })
}

/** Waits for a promise in the middle of work. Whoever drives the work resumes it once the promise has settled. */
export function* awaited<Result>(promise: Promise<Result>): Work<Result> {
  let outcome: (() => Result) | undefined
  yield promise.then(
    (result) => {
      outcome = () => result
    },
    (error) => {
      outcome = () => {
        throw error
      }
    },
  )
  if (!outcome) throw new Error('Work that waits was resumed too soon')
  return outcome()
}

/** Runs work that never waits to its end, without pausing. */
export function complete<Result>(work: Work<Result>): Result {
  for (;;) {
    const step = work.next()
    if (step.done) return step.value
  }
}

/** The same work, deaf to cancelling: for what must not be left half done. */
export function* uninterrupted<Result>(work: Work<Result>): Work<Result> {
  for (;;) {
    const step = work.next()
    if (step.done) return step.value
    try {
      yield step.value
    } catch (error) {
      if (!(error instanceof Cancelled)) throw error
    }
  }
}
