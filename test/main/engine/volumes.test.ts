import fs from 'node:fs'
import { join } from 'node:path'
import { describe, expect } from 'vitest'
import { canTrace, tampering } from '../../support/command'
import { test as base, need } from '../../support/sandbox'
import { readTree } from '../../support/tree'
import { mountBind, mountExfat, mountTmpfs, secondDevice, withoutPrivilege } from '../../support/volumes'

const test = base

describe('on exFAT', () => {
  const test = base.extend<{ card: string }>({
    card: [
      async ({ box, skip }, use) => {
        box.folder = mountExfat(box)
        need(skip, box.folder, 'root, exfatprogs and exfat-fuse')
        await use(box.folder)
      },
      { auto: true },
    ],
  })

  test('case changes, swaps and chains work, and are undone', ({ box }) => {
    const before = box.plant('aB', 'Ba', 'dcim/img.jpg', 'x1', 'X2')
    const rules = ['--regex', '^(a|B)(a|B)$', '$2$1', '--replace', '2', '3', '--replace', '1', '2', '--case', 'upper']
    expect(box.apply('-r', '--kind', 'all', ...rules)).toEqual({
      BA: 'aB',
      AB: 'Ba',
      'DCIM/IMG.jpg': 'dcim/img.jpg',
      X2: 'x1',
      X3: 'X2',
    })
    expect(box.run(['undo']).status).toBe(0)
    expect(box.tree()).toEqual(before)
  })

  test('the preview knows its limits', ({ box }) => {
    box.plant('a', 'B', 'empty/')
    const statusOf = (name: string) => box.json(['rename', 'a', '--template', name]).rows[0].status
    expect(['b', '10:30', 'why?', 'dot.', '語'.repeat(200)].map(statusOf)).toEqual([
      'conflict',
      'invalid',
      'invalid',
      'invalid',
      'changed',
    ])
    const twoCases = ['--replace', 'a', 'x', '--replace', 'B', 'X', '--into', 'empty']
    expect(box.json(['rename', ...twoCases]).rows.map(({ status }) => status)).toEqual(['changed', 'conflict'])
  })

  test('a file named in another case is found under its own', ({ box }) => {
    box.plant('IMG.JPG')
    expect(box.apply('img.jpg', '--template', '{name}-1')).toEqual({ 'IMG-1.JPG': 'IMG.JPG' })
  })

  test('a hard link fails with the cause, and a copy works', ({ box }) => {
    const before = box.plant('a')
    expect(box.run(['rename', '--apply', '--mode', 'hardlink', '--template', 'b'])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('Could not link'),
    })
    expect(box.tree()).toEqual(before)
    expect(box.apply('--mode', 'copy', '--template', 'b')).toEqual({ a: 'a', b: 'a' })
  })

  test('a change of case survives a kill at each move', ({ box, skip }) => {
    need(skip, canTrace(), 'strace and the right to trace')
    for (const move of [1, 2, 3, 4]) {
      for (const settlement of ['--finish', '--rollback']) {
        // The kernel remembers other spellings of a deleted name for a while, so each round has names of its own.
        const names = ['aB', 'cD'].map((start) => start + move + settlement)
        const tree = Object.fromEntries(
          names.map((name) => [settlement === '--finish' ? name.toUpperCase() : name, name]),
        )
        box.reset()
        box.plant(...names)
        expect(
          box.run(['rename', '--apply', '--case', 'upper'], { under: tampering(`signal=KILL:when=${move}`) }).status,
        ).not.toBe(0)
        expect(box.run(['recover', settlement]).status).toBe(0)
        expect(box.tree()).toEqual(tree)
      }
    }
  })
})

describe('on a full disk', () => {
  const megabyte = Buffer.alloc(2 ** 20, 'x')

  test.for(['copy', 'rename'])('a %s that does not fit leaves nothing behind', (mode, { box, skip }) => {
    const small = mountTmpfs(box, '2500k')
    need(skip, small, 'the right to mount')
    // With the history there too, the rollback has no room for a journal until it has cleared up.
    box.home = join(small, 'home')
    for (const name of ['a', 'b', 'c']) fs.writeFileSync(box.path(name), megabyte)
    const { status, stderr } = box.run(['rename', '--apply', '--mode', mode, '--into', join(small, 'in')])
    expect(stderr).toMatch(/work\/c to .*the disk is full.*put back/)
    expect({ status, here: fs.readdirSync(box.folder), there: fs.readdirSync(small), states: box.states() }).toEqual({
      status: 1,
      here: ['a', 'b', 'c'],
      there: ['home'],
      states: [],
    })
  })

  test('a history with no room stops the batch before it starts', ({ box, skip }) => {
    box.home = mountTmpfs(box, '64k')
    need(skip, box.home, 'the right to mount')
    const before = box.plant('a')
    fs.writeFileSync(join(box.home, 'filler'), megabyte.subarray(0, 56 * 1024))
    expect(box.run(['rename', '--apply', '--case', 'upper'])).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/Cannot write the history.*full/),
    })
    expect({ tree: box.tree(), states: box.states() }).toEqual({ tree: before, states: [] })
  })
})

test.for([secondDevice, mountBind])(
  'a move through %o keeps contents, times and modes, there and back',
  (volume, { box, skip }) => {
    const other = volume(box)
    need(skip, other, 'a second device at /dev/shm, or the right to mount')
    const before = box.plant('d/f', 'd/link -> f', 'd/empty/')
    fs.chmodSync(box.path('d/f'), 0o604)
    fs.chmodSync(box.path('d'), 0o750)
    for (const path of ['d/f', 'd']) fs.utimesSync(box.path(path), 1000, 2000)
    const attributes = (root: string) =>
      ['d/f', 'd'].map((path) => fs.statSync(join(root, path))).map(({ mode, mtimeMs }) => [mode, mtimeMs])
    const kept = attributes(box.folder)
    expect(box.apply('--kind', 'folders', '--into', other)).toEqual({})
    expect([readTree(other), attributes(other)]).toEqual([before, kept])
    fs.writeFileSync(join(other, 'd/f'), 'edited')
    expect(box.run(['undo']).status).toBe(0)
    expect([box.tree(), readTree(other)]).toEqual([{ ...before, 'd/f': 'edited' }, {}])
  },
)

test('a folder that may not be written rolls the batch back', ({ box, skip }) => {
  const under = withoutPrivilege()
  need(skip, under, 'a way to drop the rights of root')
  const before = box.plant('a', 'locked/b')
  fs.chmodSync(box.path('locked'), 0o555)
  box.cleanups.push(() => fs.chmodSync(box.path('locked'), 0o755))
  expect(box.run(['rename', '-r', '--apply', '--case', 'upper'], { under })).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/locked\/b .*permission denied/),
  })
  expect(box.tree()).toEqual(before)
})

test('without koffi, batches still run under the lock and replace nothing', ({ box }) => {
  const blocker = join(box.scratch, 'no-koffi.cjs')
  fs.writeFileSync(
    blocker,
    "const M = require('module'), load = M._load\nM._load = (name, ...rest) => { if (name === 'koffi') throw new Error('blocked'); return load(name, ...rest) }",
  )
  box.plant('ab', 'ba')
  expect(
    box.run(['rename', '--apply', '--regex', '(.)(.)', '$2$1'], { env: { NODE_OPTIONS: `--require=${blocker}` } })
      .status,
  ).toBe(0)
  expect(box.tree()).toEqual({ ab: 'ba', ba: 'ab' })
})
