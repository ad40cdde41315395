import { parentPort } from 'node:worker_threads'
import { ExpectedError } from '../../shared/base/errors'
import { codeOf } from '../disk/errors'
import { limitMemory, startCountingMemory } from './memory-limit'
import { type OpenFile, openFile, unreadable } from './open-file'
import { readTags } from './read-tags'
import type { Request } from './reader-pool'
import { type StampedAnswer, stampOf } from './stamp'

// Short, since the rows in view may be waiting behind these.
const TURN_MILLISECONDS = 30

// Libraries remark on damaged files, which would end up in the command's output.
for (const method of ['log', 'info', 'warn', 'error'] as const) console[method] = () => undefined

limitMemory()

async function answer({ path, question }: Request): Promise<StampedAnswer> {
  let file: OpenFile | undefined
  try {
    file = openFile(path)
    startCountingMemory(file?.size ?? 0)
    return { answer: file ? await readTags(file, question) : {}, stamp: stampOf(file) }
  } catch (error) {
    if (error instanceof ExpectedError) return { answer: { problem: error.message }, stamp: stampOf(file) }
    // A damaged file has no values. A disk that fails is another matter.
    return codeOf(error) ? { answer: unreadable(error) } : { answer: { isDamaged: true }, stamp: stampOf(file) }
  } finally {
    file?.close()
  }
}

parentPort?.on('message', async (requests: Request[]) => {
  const answers: StampedAnswer[] = []
  const end = performance.now() + TURN_MILLISECONDS
  for (const request of requests) {
    answers.push(await answer(request))
    if (performance.now() > end) break
  }
  parentPort?.postMessage(answers)
})
