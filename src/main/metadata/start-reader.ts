import { join } from 'node:path'
import type { Worker } from 'node:worker_threads'
import { LIMITS } from '../../shared/base/limits'

/** Starts `reader-thread.ts`, which is built as a file of its own. */
export function startReader(): Worker {
  const threads: typeof import('node:worker_threads') = require('node:worker_threads')
  return new threads.Worker(join(__dirname, 'reader.js'), {
    resourceLimits: { maxOldGenerationSizeMb: LIMITS.readerHeapMegabytes },
  })
}
