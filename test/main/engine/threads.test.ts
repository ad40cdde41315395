import { once } from 'node:events'
import fs from 'node:fs'
import { resolve } from 'node:path'
import { Worker } from 'node:worker_threads'
import { expect } from 'vitest'
import { MoverMemory } from '../../../src/main/disk/mover-memory'
import { canTrace, tampering } from '../../support/command'
import { need, type Sandbox, test } from '../../support/sandbox'

// Enough for a second thread. Each folder is one long chain of names, so order matters within it.
function shifting(box: Sandbox) {
  const paths = ['a', 'b'].flatMap((folder) => Array.from({ length: 3200 }, (_, index) => `${folder}/${index + 1}`))
  const after = Object.fromEntries(
    paths.map((path) => [path.replace(/\d+/, (number) => String(Number(number) + 1)), path]),
  )
  return {
    before: box.plant(...paths),
    after,
    args: ['rename', '-r', '--template', '{n start=2 reset=folder}', '--apply'],
  }
}

const movedIn = (tree: Record<string, string>, folder: string) =>
  Object.entries(tree).filter(([path, content]) => path[0] === folder && path !== content).length

/** Holds each thread at its thousandth move, so that neither can finish before the other has started. */
async function killOnceBothHaveMoved(box: Sandbox, args: string[]) {
  const child = box.spawn(args, tampering('delay_enter=600s:when=1000'), { detached: true })
  const closed = once(child, 'close')
  try {
    await expect
      .poll(() => ['a', 'b'].filter((folder) => fs.existsSync(box.path(`${folder}/3201`))), { timeout: 30_000 })
      .toEqual(['a', 'b'])
  } finally {
    process.kill(-child.pid, 'SIGKILL')
    await closed
  }
}

test('a batch that is killed while two threads move is finished, and then undone', async ({ box, skip }) => {
  need(skip, canTrace(), 'strace')
  const { before, after, args } = shifting(box)
  await killOnceBothHaveMoved(box, args)
  const halfway = box.tree()
  for (const folder of ['a', 'b']) expect(movedIn(halfway, folder)).toBeGreaterThan(0)
  expect(halfway).not.toEqual(after)
  expect(box.run(['recover', '--finish']).status).toBe(0)
  expect(box.tree()).toEqual(after)
  expect(box.run(['undo']).status).toBe(0)
  expect(box.tree()).toEqual(before)
})

test('a move that fails on the second thread takes back what both have done', ({ box, skip }) => {
  need(skip, canTrace(), 'strace')
  const { before, args } = shifting(box)
  const { status, stderr } = box.run(args, { under: [...tampering('error=EIO:when=1'), '-P', box.path('b/3201')] })
  expect([status, stderr]).toEqual([1, expect.stringMatching(/b\/3200 to .*EIO.*put back/)])
  expect(box.tree()).toEqual(before)
})

test('a thread that starts too late loads no addon, which would abort a process that is ending', async ({ box }) => {
  box.plant('a')
  async function loadsAddon(board: MoverMemory) {
    const script = `require(${JSON.stringify(resolve('out/main/mover.js'))})
      require('node:worker_threads').parentPort.postMessage(Object.keys(require.cache))`
    const workerData = { paths: `${box.path('a')}\0${box.path('b')}`, memory: board.memory }
    const worker = new Worker(script, { eval: true, workerData })
    const [[loaded]] = await Promise.all([once(worker, 'message'), once(worker, 'exit')])
    return loaded.some((path) => path.endsWith('.node'))
  }
  const closed = new MoverMemory()
  closed.close()
  expect([await loadsAddon(closed), box.tree()]).toEqual([false, { a: 'a' }])
  expect([await loadsAddon(new MoverMemory()), box.tree()]).toEqual([true, { b: 'a' }])
})
