import { parentPort } from 'node:worker_threads'
import { codeOf } from '../disk/errors'
import { type OpenFile, openFile, unreadable } from './open-file'
import { readTags } from './read-tags'
import type { Request } from './reader-pool'
import { type StampedAnswer, stampOf } from './stamp'

// Short, since the rows in view may be waiting behind these.
const TURN_MILLISECONDS = 30

// Libraries remark on damaged files, which would end up in the command's output.
for (const method of ['log', 'info', 'warn', 'error'] as const) console[method] = () => undefined

async function answer({ path, question }: Request): Promise<StampedAnswer> {
  let file: OpenFile | undefined
  try {
    file = openFile(path)
    return { answer: file ? await readTags(file, question) : {}, stamp: stampOf(file) }
  } catch (error) {
    // A damaged file has no values. A disk that fails is another matter.
    return codeOf(error) ? { answer: unreadable(error) } : { answer: {}, stamp: stampOf(file) }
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
