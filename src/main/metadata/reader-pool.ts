import type { Answer, Question } from '../../shared/base/facts'
import { LIMITS } from '../../shared/base/limits'
import { OUT_OF_MEMORY } from './memory-limit'
import type { StampedAnswer } from './stamp'
import { startReader } from './start-reader'

// Tags are read on other threads: several files at once, and a reader that hangs or crashes can be ended.

export interface Request {
  path: string
  question: Question
}

interface Job extends Request {
  finish(stamped: StampedAnswer): void
  /** Set once it has been in a thread that failed. */
  isAlone?: boolean
}

export interface PendingReading {
  /** Moves it to the front of the queue. */
  hurry(): Promise<Answer>
}

// More than the cores, since on a card or a network drive they mostly wait.
const MOST_THREADS = 4
const FILES_PER_MESSAGE = 128
/** A thread takes about this long to start, so another is only worth it for a queue that lasts longer. */
const PATIENCE_MILLISECONDS = 80

const BROKEN = 'Its tags cannot be read; the file may be damaged'
const TOO_LARGE = 'Reading its tags needs more memory than one file may take; the file may be damaged'

const queue: Job[] = []
const threads = new Set<ReaderThread>()
let isDispatchDue = false

class ReaderThread {
  jobs: Job[] = []
  private readonly worker = startReader()
  private timer: NodeJS.Timeout | undefined

  constructor() {
    this.worker.on('message', (answers: StampedAnswer[]) => this.take(answers))
    this.worker.on('error', (error) =>
      this.fail(Object(error).code === 'ERR_WORKER_OUT_OF_MEMORY' ? TOO_LARGE : BROKEN),
    )
    this.worker.on('exit', (code) => this.fail(code === OUT_OF_MEMORY ? TOO_LARGE : BROKEN))
  }

  give(jobs: Job[]): void {
    this.jobs = jobs
    this.worker.ref()
    this.worker.postMessage(jobs.map(({ path, question }): Request => ({ path, question })))
    this.timer = setTimeout(
      () => this.fail(`Its tags could not be read within ${LIMITS.readingMilliseconds / 1000} seconds`),
      LIMITS.readingMilliseconds,
    )
  }

  /** A thread that has met slow files answers for the first few, and the others wait their turn again. */
  private take(answers: readonly StampedAnswer[]): void {
    if (!threads.has(this)) return
    clearTimeout(this.timer)
    const jobs = this.jobs.splice(0)
    queue.unshift(...jobs.splice(answers.length))
    this.worker.unref()
    dispatch()
    for (const [turn, job] of jobs.entries()) job.finish(answers[turn] ?? { answer: {} })
  }

  private fail(problem: string): void {
    if (!threads.delete(this)) return
    clearTimeout(this.timer)
    this.worker.terminate()
    this.worker.unref()
    const [first, second] = this.jobs
    // Which of several it was shows when each is tried alone.
    if (second) queue.unshift(...this.jobs.map((job) => Object.assign(job, { isAlone: true })))
    else first?.finish({ answer: { problem } })
    dispatch()
  }
}

function nextJobs(): Job[] {
  const share = Math.min(FILES_PER_MESSAGE, Math.ceil(queue.length / threads.size))
  const alone = queue.slice(0, share).findIndex(({ isAlone }) => isAlone)
  return queue.splice(0, alone < 0 ? share : Math.max(1, alone))
}

let growth: NodeJS.Timeout | undefined

function dispatch(): void {
  isDispatchDue = false
  if (queue.length > 0 && threads.size === 0) threads.add(new ReaderThread())
  for (const thread of threads) if (thread.jobs.length === 0 && queue.length > 0) thread.give(nextJobs())
  if (growth || queue.length === 0 || threads.size >= MOST_THREADS) return
  growth = setTimeout(() => {
    growth = undefined
    if (queue.length > 0) threads.add(new ReaderThread())
    dispatch()
  }, PATIENCE_MILLISECONDS).unref()
}

/** Queues a question about a file's tags. */
export function readInThread(
  path: string,
  question: Question,
  keep: (stamped: StampedAnswer) => Answer,
): PendingReading {
  let tell: ((answer: Answer) => void) | undefined
  let answered: Promise<Answer> | undefined
  const job: Job = {
    path,
    question,
    finish(stamped) {
      const answer = keep(stamped)
      tell?.(answer)
    },
  }
  queue.push(job)
  // Once all that is asked for in this turn has been queued.
  if (!isDispatchDue) queueMicrotask(dispatch)
  isDispatchDue = true
  return {
    hurry() {
      const place = queue.indexOf(job)
      if (place > 0) queue.unshift(...queue.splice(place, 1))
      answered ??= new Promise((resolve) => {
        tell = resolve
      })
      return answered
    },
  }
}
