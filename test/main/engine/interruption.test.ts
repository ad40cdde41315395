import fs from 'node:fs'
import { join } from 'node:path'
import { describe, expect, vi } from 'vitest'
import { canTrace, tampering } from '../../support/command'
import { test as base, need, type Sandbox } from '../../support/sandbox'
import { readTree } from '../../support/tree'
import { secondDevice } from '../../support/volumes'

const test = base.extend<{ strace: true }>({
  strace: [
    async ({ skip }, use) => {
      need(skip, canTrace(), 'strace and the right to trace')
      await use(true)
    },
    { auto: true },
  ],
})

const SWAP = ['--regex', '^(.)(.)$', '$2$1']
const SHIFT = ['rename', '--apply', '--template', '{n start=2}']
const killAt = (move: number, calls?: string) => ({ under: tampering(`signal=KILL:when=${move}`, calls) })
const journalOf = (box: Sandbox) => join(box.home, 'journal.jsonl')

/** Kills a command at its first call, then at its second, and so on until it runs through. Gives the number of kills. */
function killAtEach(
  box: Sandbox,
  prepare: () => void,
  args: string[],
  ends: object,
  read = () => box.tree(),
  calls?: string,
) {
  for (let move = 1; ; move++) {
    for (const [settlement, tree] of Object.entries(ends)) {
      box.reset()
      prepare()
      if (box.run(args, killAt(move, calls)).status === 0) return move - 1
      expect(box.run(['recover', settlement])).toMatchObject({
        status: 0,
        stdout: expect.stringMatching(/^(Finished|Rolled back)/),
      })
      expect(read()).toEqual(tree)
    }
  }
}

describe('killed at each move', () => {
  const files = ['ab/xy', 'ab/yx', 'ba/f', 'n1', 'n2', 'q']
  const rename = [
    'rename',
    '--apply',
    '-r',
    '--kind',
    'all',
    '--replace',
    'n2',
    'n3x',
    '--replace',
    'n1',
    'n2x',
    '--replace',
    'q',
    'q/q',
    ...SWAP,
    '--regex',
    '(\\d)x',
    '$1',
  ]
  const before = Object.fromEntries(files.map((path) => [path, path]))
  const after = { 'ba/yx': 'ab/xy', 'ba/xy': 'ab/yx', 'ab/f': 'ba/f', n2: 'n1', n3: 'n2', 'q/q': 'q' }

  test('of a rename', ({ box }) => {
    expect(killAtEach(box, () => box.plant(...files), rename, { '--finish': after, '--rollback': before })).toBe(11)
  })

  test('of an undo', ({ box }) => {
    const prepare = () => box.plant(...files) && box.run(rename)
    expect(killAtEach(box, prepare, ['undo'], { '--finish': before, '--rollback': after })).toBe(10)
  })

  test('of a redo', ({ box }) => {
    const prepare = () => box.plant('ab', 'ba') && box.apply(...SWAP) && box.run(['undo'])
    const ends = { '--finish': { ab: 'ba', ba: 'ab' }, '--rollback': { ab: 'ab', ba: 'ba' } }
    expect(killAtEach(box, prepare, ['redo'], ends)).toBe(3)
  })

  test('of a rollback, after which Finish still means the first goal', ({ box }) => {
    const prepare = () => box.plant(...files) && box.run(rename, killAt(8))
    expect(
      killAtEach(box, prepare, ['recover', '--rollback'], { '--finish': after, '--rollback': before }),
    ).toBeGreaterThan(4)
  })

  test.for(['renameat2', 'unlink'])('of a move to another device, by %s', (calls, { box, skip }) => {
    const other = secondDevice(box)
    need(skip, other, 'a second device at /dev/shm')
    function prepare() {
      fs.rmSync(join(other, 'in'), { recursive: true, force: true })
      box.plant('a', 'd/b')
    }
    const args = ['rename', '--apply', '--kind', 'all', '--into', join(other, 'in')]
    const read = () => ({ ...box.tree(), ...readTree(other) })
    const ends = { '--finish': { 'in/a': 'a', 'in/d/b': 'd/b' }, '--rollback': { a: 'a', 'd/b': 'd/b' } }
    expect(killAtEach(box, prepare, args, ends, read, calls)).toBeGreaterThanOrEqual(3)
  })

  test('between link and unlink, on a volume without the native call', ({ box }) => {
    const before = box.plant('1', '2')
    const under = [
      'strace',
      '-f',
      '-qq',
      '-o',
      '/dev/null',
      '-e',
      'inject=renameat2:error=EINVAL',
      '-e',
      'inject=unlink:signal=KILL:when=2',
    ]
    box.run(SHIFT, { under })
    expect(box.tree()).toEqual({ 1: '1', 2: '1', 3: '2' })
    expect(box.run(['recover', '--rollback']).status).toBe(0)
    expect(box.tree()).toEqual(before)
  })
})

describe('an interrupted batch', () => {
  function interrupt(box: Sandbox) {
    box.plant('1', '2', '3')
    box.run(SHIFT, killAt(2))
    expect(box.tree()).toEqual({ 1: '1', 2: '2', 4: '3' })
  }

  test('shows in the history and stops new batches until it is settled', ({ box }) => {
    interrupt(box)
    expect(box.states()).toEqual(['interrupted'])
    for (const args of [SHIFT, ['undo'], ['redo'], ['recover']]) {
      expect(box.run(args)).toMatchObject({ status: 1, stderr: expect.stringContaining('recover --finish') })
    }
    box.run(['recover', '--finish'])
    expect(box.states()).toEqual(['done'])
    box.run(['undo'])
    expect(box.tree()).toEqual({ 1: '1', 2: '2', 3: '3' })
  })

  test('is settled in spite of a torn last record', ({ box }) => {
    interrupt(box)
    fs.appendFileSync(journalOf(box), '{"phase":"remo')
    expect(box.run(['recover', '--finish']).status).toBe(0)
    expect(box.tree()).toEqual({ 2: '1', 3: '2', 4: '3' })
  })

  test.for([
    ['garbled', (text: string) => `garbage${text}`],
    ['cut short', (text: string) => text.slice(0, text.length / 2)],
    ['altered', (text: string) => text.replace('work/', 'walk/')],
    ['from a later version', (text: string) => text.replace('"version":2', '"version":9')],
  ] as const)('whose journal is %s is reported and kept, and the history opens', ([, damage], { box }) => {
    box.plant('.a')
    box.apply('.a', '--template', '.b')
    fs.rmSync(box.path('.b'))
    interrupt(box)
    const damaged = damage(fs.readFileSync(journalOf(box), 'utf8'))
    fs.writeFileSync(journalOf(box), damaged)
    expect(box.run(['recover', '--rollback'])).toMatchObject({ status: 1, stderr: expect.stringContaining('damaged') })
    expect(box.json(['history'])).toMatchObject({
      status: 0,
      batches: [{ id: '1' }],
      errors: [{ path: journalOf(box) }],
    })
    expect(box.run(['recover', '--abandon']).status).toBe(0)
    const kept = fs.readdirSync(box.home).find((name) => name.startsWith('abandoned'))
    expect(fs.readFileSync(join(box.home, kept), 'utf8')).toBe(damaged)
    expect(box.tree()).toEqual({ 1: '1', 2: '2', 4: '3' })
  })

  test.for([
    ['a file is gone', (box: Sandbox) => fs.rmSync(box.path('1')), /: It is no longer there/],
    ['a new file has a freed name', (box: Sandbox) => box.plant('3'), /4 exists too/],
    [
      'the changes look like more progress',
      (box: Sandbox) => {
        fs.writeFileSync(box.path('3'), 'a stranger')
        fs.rmSync(box.path('2'))
      },
      /3: This is not the file/,
    ],
  ] as const)('moves nothing and names the files when %s', ([, change, cause], { box }) => {
    interrupt(box)
    change(box)
    const found = box.tree()
    for (const settlement of ['--finish', '--rollback']) {
      expect(box.run(['recover', settlement])).toMatchObject({ status: 1, stderr: expect.stringMatching(cause) })
      expect(box.tree()).toEqual(found)
    }
  })

  test('can be settled for the rest when a file is gone for good', ({ box }) => {
    box.plant('a', 'b', 'c')
    box.run(SHIFT, killAt(3))
    fs.rmSync(box.path('2'))
    expect(box.run(['recover', '--finish', '--partial']).status).toBe(0)
    expect(box.tree()).toEqual({ 3: 'b', 4: 'c' })
    expect(box.run(['undo']).status).toBe(0)
    expect(box.tree()).toEqual({ b: 'b', c: 'c' })
  })

  test('waits for its drive rather than call an empty folder rolled back', ({ box }) => {
    box.plant('card/a', 'card/b')
    box.run([...SHIFT, 'card'], killAt(2))
    fs.renameSync(box.path('card'), box.path('away'))
    expect(box.run(['recover', '--rollback', '--partial'])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('drive'),
    })
    fs.renameSync(box.path('away'), box.path('card'))
    box.run(['recover', '--rollback'])
    expect(box.tree()).toEqual({ 'card/a': 'card/a', 'card/b': 'card/b' })
  })

  test('keeps a copy whose original has vanished since', ({ box }) => {
    box.plant('a')
    box.run([...SHIFT, '--mode', 'copy'], killAt(1))
    fs.rmSync(box.path('a'))
    expect(box.run(['recover', '--rollback'])).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/Warning: 2 \(recovered\): This is a copy of .*work\/a, which is gone/),
    })
    expect(box.tree()).toEqual({ '2 (recovered)': 'a' })
  })

  test('that is abandoned says which file has a temporary name', ({ box }) => {
    box.plant('ab', 'ba')
    box.run(['rename', '--apply', ...SWAP], killAt(2))
    expect(box.run(['recover', '--abandon']).stderr).toMatch(/\.namesake-.*: This is .*ab\n/)
  })
})

describe('a move that fails', () => {
  test.for([
    ['EIO', 'input/output error'],
    ['EACCES', 'permission denied'],
    ['ENOSPC', 'the disk is full'],
    ['ENOENT', 'it is not there'],
  ])('with %s rolls the batch back, and names the file and the cause', ([code, cause], { box }) => {
    const before = box.plant('1', '2', '3')
    const { status, stdout, stderr } = box.run(SHIFT, { under: tampering(`error=${code}:when=3`) })
    expect(stderr).toMatch(new RegExp(`work/1 to .*${cause}.*put back`))
    expect({ status, stdout, tree: box.tree(), states: box.states() }).toEqual({
      status: 1,
      stdout: '',
      tree: before,
      states: [],
    })
  })

  test('and fails again on the way back leaves the batch open', ({ box }) => {
    const before = box.plant('1', '2', '3')
    expect(box.json(SHIFT, { under: tampering('error=EIO:when=3+') })).toMatchObject({
      status: 1,
      batch: null,
      error: expect.stringContaining('rollback failed'),
    })
    expect(box.states()).toEqual(['interrupted'])
    box.run(['recover', '--rollback'])
    expect(box.tree()).toEqual(before)
  })

  test.for(['INT', 'TERM'])('is not the only way back: SIG%s rolls the batch back too', (signal, { box }) => {
    const before = box.plant('a', 'b', 'c')
    expect(box.run(SHIFT, { under: tampering(`signal=${signal}:when=2`) })).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('Cancelled'),
    })
    expect(box.tree()).toEqual(before)
  })
})

test('a second process waits for the first, and does not take its batch for interrupted', async ({ box }) => {
  box.plant('1', '2')
  const first = box.start(SHIFT, tampering('delay_enter=2500000:when=2'))
  await vi.waitUntil(() => fs.existsSync(box.path('3')), { timeout: 20_000 })
  expect(box.states()).not.toContain('interrupted')
  expect(await Promise.all([first, box.start(['rename', '--apply', '--template', '{name}-{n}'])])).toEqual([0, 0])
  expect(box.tree()).toEqual({ '2-1': '1', '3-2': '2' })
})
