import { expect } from 'vitest'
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

test('a batch that is killed while two threads move is finished, and then undone', ({ box, skip }) => {
  need(skip, canTrace(), 'strace')
  const { before, after, args } = shifting(box)
  box.run(args, { under: tampering('signal=KILL:when=3000') })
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
