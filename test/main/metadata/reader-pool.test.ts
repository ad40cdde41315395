import { expect, it, vi } from 'vitest'
import { readInThread } from '../../../src/main/metadata/reader-pool'
import { LIMITS } from '../../../src/shared/base/limits'

// A real thread, with a reader that hangs on one file and crashes on another.
vi.mock('../../../src/main/metadata/start-reader', async () => {
  const { Worker } = await import('node:worker_threads')
  const reader = `const { parentPort } = require('node:worker_threads')
    parentPort.on('message', (requests) => parentPort.postMessage(requests.map(({ path }) => {
      while (path === 'hangs');
      if (path === 'crashes') throw new Error()
      return { answer: { text: path } }
    })))`
  return { startReader: () => new Worker(reader, { eval: true }) }
})

it('a file that hangs or breaks a reader costs only its own answer', async () => {
  Object.assign(LIMITS, { readingMilliseconds: 3000 })
  const readings = ['a', 'hangs', 'b', 'crashes', 'c'].map((path) =>
    readInThread(path, { kind: 'media' }, ({ answer }) => answer),
  )
  expect(await Promise.all(readings.map((reading) => reading.hurry()))).toEqual([
    { text: 'a' },
    { problem: expect.stringContaining('within 3 seconds') },
    { text: 'b' },
    { problem: expect.stringContaining('may be damaged') },
    { text: 'c' },
  ])
})
