import { availableParallelism } from 'node:os'
import { join } from 'node:path'
import { Worker } from 'node:worker_threads'
import { MoverMemory } from './mover-memory'

/** Another thread that makes some moves in order, until it fails or is stopped. */
export interface Mover {
  readonly done: number
  /** Returns once no move is under way and none will follow. Gives the failure of the move after the last one done, if it had one. */
  stop(): unknown
}

// Starting a thread costs about as much as this many moves on a fast disk.
const MOVES_PER_THREAD = 3000
const MOST_THREADS = 4

/** How many threads are worth having for a batch. At least two, since on a network volume they mostly wait. */
export function threadsFor(moves: number): number {
  return Math.max(1, Math.min(MOST_THREADS, Math.max(2, availableParallelism()), Math.floor(moves / MOVES_PER_THREAD)))
}

export function startMover(moves: readonly { from: string; to: string }[]): Mover {
  const progress = new MoverMemory()
  // One text crosses to the thread much faster than a list of objects.
  const paths = moves.map(({ from, to }) => `${from}\0${to}`).join('\0')
  // A thread that does not start has made no move, and its caller makes them all.
  new Worker(join(__dirname, 'mover.js'), { workerData: { paths, memory: progress.memory } })
    .on('error', () => undefined)
    .unref()
  return {
    get done() {
      return progress.done
    },
    stop: () => progress.close(),
  }
}
