import fs from 'node:fs'
import { join } from 'node:path'
import { describe, expect } from 'vitest'
import { need, type Sandbox, test } from '../../support/sandbox'
import { LINUX, POSIX } from '../../support/systems'

function expectRefusal(box: Sandbox, args: string[], cause: string | RegExp) {
  const before = box.tree()
  const { status, stderr } = box.run(args)
  expect(stderr).toMatch(cause)
  expect(status).toBe(1)
  expect(box.tree()).toEqual(before)
}

test('the history lists batches newest first, and undo and redo walk it like a stack', ({ box }) => {
  box.plant('a')
  box.apply('--template', 'b')
  box.apply('--template', 'b')
  box.apply('--template', 'c')
  expect(box.json(['history']).batches).toMatchObject([
    { id: '2', mode: 'rename', count: 1, state: 'done', time: expect.stringMatching(/^\d{4}-.*:\d\dZ$/) },
    { id: '1' },
  ])
  expect(box.json(['history', '1'])).toMatchObject({ batch: '1', rows: [{ from: 'a', to: 'b', status: 'changed' }] })
  expect(box.json(['undo'])).toMatchObject({ batch: '2', rows: [{ from: 'c', to: 'b' }] })
  expect(box.json(['undo']).batch).toBe('1')
  expectRefusal(box, ['undo'], 'nothing to undo')
  expectRefusal(box, ['undo', '1'], 'already undone')
  expect([box.json(['redo']).batch, box.json(['redo']).batch]).toEqual(['1', '2'])
  expect(box.tree()).toEqual({ c: 'a' })
  expect(box.run(['undo', '../9']).status).toBe(2)
})

describe('an undo', () => {
  test('is refused as a whole, with the reason for each file; --partial does the rest, and more later', ({ box }) => {
    box.plant('a', 'b', 'c')
    box.apply('--template', '{n}')
    fs.rmSync(box.path('1'))
    fs.writeFileSync(box.path('b'), 'newer')
    expectRefusal(box, ['undo'], /1: It is no longer there\n.*2: .*b already exists/)
    expect(box.json(['undo', '--partial'])).toMatchObject({
      status: 0,
      rows: [{ status: 'skipped' }, { status: 'skipped' }, { status: 'changed' }],
    })
    expect(box.tree()).toEqual({ 2: 'b', b: 'newer', c: 'c' })
    fs.rmSync(box.path('b'))
    box.run(['undo', '1', '--partial'])
    expect(box.tree()).toEqual({ b: 'b', c: 'c' })
    box.run(['redo'])
    expect(box.tree()).toEqual({ 2: 'b', 3: 'c' })
  })

  test('in part holds back the files that wait for a blocked name', ({ box }) => {
    box.plant('1', '2', 'x')
    box.apply('--template', '{n start=2}')
    fs.writeFileSync(box.path('1'), 'newer')
    box.run(['undo', '--partial'])
    expect(box.tree()).toEqual({ 1: 'newer', 2: '1', 3: '2', x: 'x' })
  })

  test('in part follows a file whose folder has to keep its new name', ({ box }) => {
    box.plant('a/a')
    box.apply('-r', '--kind', 'all', '--replace', 'a', 'b')
    box.plant('a')
    box.run(['undo', '--partial'])
    expect(box.tree()).toEqual({ a: 'a', 'b/a': 'a/a' })
    box.run(['redo'])
    expect(box.tree()).toEqual({ a: 'a', 'b/b': 'a/a' })
  })

  test('renames an edited file back', ({ box }) => {
    box.plant('a')
    box.apply('--template', 'b')
    fs.writeFileSync(box.path('draft'), 'edited')
    fs.renameSync(box.path('draft'), box.path('b'))
    expect(box.json(['undo'])).toMatchObject({ status: 0, warnings: [expect.stringMatching(/^a: .*replaced/)] })
    expect(box.tree()).toEqual({ a: 'edited' })
    expect(box.json(['redo'])).toMatchObject({ status: 0, warnings: [] })
  })

  test('refuses names that were swapped by hand, even if size and time are the same', ({ box }) => {
    for (const name of Object.keys(box.plant('a', 'b', 'c'))) fs.utimesSync(box.path(name), 1, 1)
    box.apply('--template', '{n}')
    for (const [from, to] of ['1t', '21', 't2']) fs.renameSync(box.path(from), box.path(to))
    expectRefusal(box, ['undo'], '1: This is now another file of the batch, the one that was 2')
    expect(box.run(['undo', '--partial']).status).toBe(0)
    expect(box.tree()).toEqual({ 1: 'b', 2: 'a', c: 'c' })
    expectRefusal(box, ['undo', '1', '--partial'], 'was not undone')
  })

  test('follows a folder that was moved, and leaves alone a new one with its name', ({ box }) => {
    box.plant('Trip/a', 'Trip/day/b')
    box.apply('Trip', '-r', '--case', 'upper')
    fs.renameSync(box.path('Trip'), box.path('Rome'))
    expectRefusal(box, ['undo', '--partial'], /Trip is not there.*\n.*add --at/)
    box.plant('Trip/A', 'Trip/day/B', 'Other/A')
    expectRefusal(box, ['undo', '--partial'], 'Neither the file nor its folder')
    expectRefusal(box, ['undo', '--at', 'Other'], 'No file of batch 1 was found')
    expect(box.run(['undo', '--at', 'Paris'])).toMatchObject({
      status: 2,
      stderr: 'namesake: There is no folder "Paris"\n',
    })
    expect(box.run(['undo', '--at', 'Rome']).status).toBe(0)
    expect(box.tree()).toMatchObject({ 'Rome/a': 'Trip/a', 'Rome/day/b': 'Trip/day/b', 'Trip/A': 'Trip/A' })
    expect(box.json(['history', '1']).rows[0]).toMatchObject({ from: 'Rome/a', to: 'Rome/A' })
    expect(box.json(['redo']).rows[0]).toMatchObject({ to: 'Rome/A', status: 'changed' })
  })

  test('follows a folder that was copied with its times', ({ box }) => {
    box.plant('Trip/a')
    box.apply('Trip', '--case', 'upper')
    fs.utimesSync(box.path('Trip/A'), 1, 1)
    box.run(['undo'])
    box.run(['redo'])
    fs.cpSync(box.path('Trip'), box.path('Rome'), { recursive: true, preserveTimestamps: true })
    expect(box.run(['undo', '--at', 'Rome'])).toMatchObject({ status: 0, stderr: '' })
    expect(box.tree()).toEqual({ 'Rome/a': 'Trip/a', 'Trip/A': 'Trip/a' })
  })

  test('does not take another file that a later batch put under the name', ({ box }) => {
    box.plant('a', 'x', 'z')
    box.apply('a', 'z', '--replace', 'a', 'b', '--replace', 'z', 'y')
    box.apply('--replace', 'b', 'c', '--replace', 'x', 'b')
    expectRefusal(box, ['undo', '1'], 'Batch 2 has moved it')
    box.run(['undo', '1', '--partial'])
    box.run(['undo', '1', '--partial'])
    expect(box.tree()).toEqual({ b: 'x', c: 'a', z: 'z' })
    box.run(['undo', '2'])
    box.run(['undo', '1'])
    expect(box.tree()).toEqual({ a: 'a', x: 'x', z: 'z' })
  })

  test('sees that a later batch has swapped the folders above its files', ({ box }) => {
    box.plant('pq/a', 'qp/b')
    box.apply('pq', '--template', 'b')
    box.apply('--kind', 'folders', '--regex', '(.)(.)', '$2$1')
    expectRefusal(box, ['undo', '1'], 'moved its folder')
  })

  test('of an older batch works when the later ones touched other files', ({ box }) => {
    box.plant('a', 'x')
    box.apply('a', '--template', 'b')
    box.apply('x', '--template', 'y')
    box.run(['undo', '1'])
    expect(box.tree()).toEqual({ a: 'a', y: 'x' })
  })

  test('keeps a new folder that now holds other work, and redo uses it again', ({ box }) => {
    box.plant('a')
    box.apply('--into', 'p/q')
    box.plant('p/mine')
    expect(box.run(['undo']).status).toBe(0)
    expect(box.tree()).toEqual({ a: 'a', 'p/mine': 'p/mine' })
    box.run(['redo'])
    expect(box.tree()).toEqual({ 'p/q/a': 'a', 'p/mine': 'p/mine' })
  })

  test('is refused when such a folder has the old name', ({ box }) => {
    box.plant('a')
    box.apply('--template', 'a/a')
    box.plant('a/mine')
    expectRefusal(box, ['undo'], 'holds other files now')
  })

  test('makes the folders again that were deleted once they were empty', ({ box }) => {
    const before = box.plant('p/q/a')
    box.apply('-r', '--into', '.')
    fs.rmSync(box.path('p'), { recursive: true })
    box.run(['undo'])
    expect(box.tree()).toEqual(before)
  })
})

describe('a copy or link is not removed', () => {
  test('if it was edited, though its size and time are the same', ({ box }) => {
    box.plant('a')
    fs.utimesSync(box.path('a'), 1, 1)
    box.apply('--mode', 'copy', '--template', 'b')
    fs.writeFileSync(box.path('b'), 'x')
    fs.utimesSync(box.path('b'), 1, 1)
    expectRefusal(box, ['undo'], 'It has changed')
  })

  test.for(['copy', 'hardlink', 'symlink'])('if the original of the %s is gone', (mode, { box }) => {
    if (mode === 'symlink') box.need(POSIX)
    box.plant('a')
    box.apply('--mode', mode, '--template', 'b')
    fs.rmSync(box.path('a'))
    expectRefusal(box, ['undo'], 'only copy left')
  })

  test('if its original has become a way to the copy itself', ({ box }) => {
    box.plant('x/a')
    box.apply('x', '--mode', 'copy', '--into', 'y')
    fs.rmSync(box.path('x'), { recursive: true })
    box.plant('x -> y')
    expectRefusal(box, ['undo'], 'only copy left')
  })

  test('if a file has taken the place of the link', ({ box }) => {
    box.need(POSIX)
    box.plant('a')
    box.apply('--mode', 'symlink', '--template', 'b')
    fs.rmSync(box.path('b'))
    box.plant('b')
    expectRefusal(box, ['undo'], 'It has changed')
  })
})

test('a redo does not move the file that an undo has put under its name', ({ box }) => {
  box.plant('ab', 'ba')
  box.apply('--regex', '(.)(.)', '$2$1')
  box.apply('ab', '--template', 'c')
  box.run(['undo'])
  box.run(['undo'])
  expectRefusal(box, ['redo', '2'], 'The undo of batch 1 has moved it')
})

test('a damaged record is reported and kept, and the rest of the history opens', ({ box }) => {
  box.plant('a', 'x')
  box.apply('a', '--template', 'b')
  box.apply('x', '--template', 'y')
  const record = join(box.home, 'history/2.batch.jsonl')
  fs.writeFileSync(record, 'garbage')
  expect(box.json(['history'])).toMatchObject({ status: 0, batches: [{ id: '1' }], errors: [{ path: record }] })
  expectRefusal(box, ['undo'], 'newest batch cannot be read')
  expect(box.run(['undo', '1']).status).toBe(0)
  expect(box.json(['rename', 'y', '--template', 'z', '--apply']).batch).toBe('3')
  expect(fs.readFileSync(record, 'utf8')).toBe('garbage')
})

test.for([['text'], ['JSON', '--json']])(
  'output that cannot be written (%s) leaves the batch standing, and says so',
  ([, ...flags], { box, skip }) => {
    need(skip, LINUX.isMet && fs.existsSync('/dev/full'), '/dev/full')
    const under = ['sh', '-c', '"$@" >/dev/full', 'sh']
    box.plant('a')
    for (const [args, done, tree] of [
      [['rename', '--apply', '--case', 'upper'], 'Renamed 1 file. To take it back: namesake undo 1', { A: 'a' }],
      [['undo'], 'Undid the renaming of 1 file (batch 1).', { a: 'a' }],
    ] as const) {
      expect({ ...box.run([...args, ...flags], { under }), tree: box.tree() }).toMatchObject({
        status: 1,
        stderr: `namesake: Could not write the output: the disk is full (ENOSPC). The batch is done, and need not be run again. ${done}\n`,
        tree,
      })
    }
    expect(box.run(['history'], { under }).stderr).toBe(
      'namesake: Could not write the output: the disk is full (ENOSPC).\n',
    )
  },
)

test('a folder that was located for one batch is known for the others in it', ({ box }) => {
  box.plant('Trip/day 1/a', 'Trip/day 2/b')
  for (const day of ['day 1', 'day 2']) box.apply(`Trip/${day}`, '--case', 'upper')
  fs.renameSync(box.path('Trip'), box.path('Rome'))
  expect([box.run(['undo', '--at', 'Rome/day 2']).status, box.run(['undo']).status]).toEqual([0, 0])
  expect(Object.keys(box.tree())).toEqual(['Rome/day 1/a', 'Rome/day 2/b'])
})
