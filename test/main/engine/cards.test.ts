import fs from 'node:fs'
import { join } from 'node:path'
import { describe, expect, type TestContext } from 'vitest'
import { canTrace, tampering } from '../../support/command'
import { need, type Sandbox, test } from '../../support/sandbox'
import { plant, readTree } from '../../support/tree'
import { cardReader, mountTmpfs } from '../../support/volumes'

const SWAP = ['--regex', '^(.)(.)$', '$2$1']
const OLD = { 'DCIM/ab': 'DCIM/ab', 'DCIM/ba': 'DCIM/ba' }
const SWAPPED = { 'DCIM/ab': 'DCIM/ba', 'DCIM/ba': 'DCIM/ab' }

function withCard(box: Sandbox, skip: TestContext['skip'], type: 'tmpfs' | 'exfat' = 'tmpfs') {
  const reader = cardReader(box, type)
  need(skip, canTrace() && reader.plug('first'), `strace and the right to mount ${type}`)
  plant(reader.slot, Object.keys(OLD))
  const photos = join(reader.slot, 'DCIM')
  const crash = (move: number, ...args: string[]) =>
    expect(
      box.run(['rename', photos, '--apply', ...args], { under: tampering(`signal=KILL:when=${move}`) }).status,
    ).not.toBe(0)
  return { ...reader, photos, crash }
}

function expectWaiting(box: Sandbox, slot: string, args: string[], cause: string) {
  const before = [box.tree(), readTree(slot)]
  for (const more of [[], ['--partial']]) {
    const { status, stderr } = box.run([...args, ...more])
    expect(stderr).toContain(`the drive at ${slot}, ${cause}`)
    expect([status, box.tree(), readTree(slot)]).toEqual([1, ...before])
  }
}

describe.for(['tmpfs', 'exfat'] as const)('on %s', (type) => {
  test('an undo waits for its own card, and accepts it after a remount', ({ box, skip }) => {
    const { slot, photos, plug, unplug } = withCard(box, skip, type)
    box.apply(photos, '--into', 'in')
    unplug()
    expectWaiting(box, slot, ['undo'], 'which is not connected')
    plug('second')
    expectWaiting(box, slot, ['undo'], 'but another drive is there now')
    unplug()
    plug('first')
    expect(box.run(['undo'])).toMatchObject({ status: 0, stderr: '' })
    expect(readTree(slot)).toEqual(OLD)
  })

  test('a recovery leaves another card with the same names alone', ({ box, skip }) => {
    const { slot, plug, unplug, crash } = withCard(box, skip, type)
    crash(2, ...SWAP)
    unplug()
    plug('second')
    plant(slot, Object.keys(OLD))
    expectWaiting(box, slot, ['recover', '--finish'], 'but another drive is there now')
    unplug()
    plug('first')
    expect(box.run(['recover', '--finish']).status).toBe(0)
    expect(readTree(slot)).toEqual(SWAPPED)
  })

  test('a card that has come back under another name can be pointed to, though the batch lies on two drives', ({
    box,
    skip,
  }) => {
    const { photos, plug, unplug } = withCard(box, skip, type)
    box.apply(photos, '--into', 'in')
    unplug()
    const elsewhere = join(box.scratch, 'slot 1')
    plug('first', elsewhere)
    expect(box.run(['undo', '--at', elsewhere]).status).toBe(0)
    expect([readTree(elsewhere), box.tree()]).toEqual([OLD, {}])
    expect(box.run(['redo']).status).toBe(0)
  })
})

test('pointing at the top folder is no way around a card that is absent', ({ box, skip }) => {
  const { slot, photos, unplug } = withCard(box, skip)
  box.apply(photos, '--into', 'in')
  unplug()
  expectWaiting(box, slot, ['undo', '--at', box.scratch], 'which is not connected')
})

test.for(['--finish', '--rollback'])(
  'the copies from a card that was wiped and used again outlive %s',
  (settlement, { box, skip }) => {
    const { slot, photos, crash } = withCard(box, skip)
    crash(1, '--into', '.')
    for (const name of ['ab', 'ba']) {
      fs.rmSync(join(photos, name))
      fs.writeFileSync(join(photos, name), 'next shoot')
    }
    expect(box.run(['recover', settlement]).stderr).toMatch(
      /ab \(recovered\): This is a copy of .*DCIM\/ab, which is gone/,
    )
    expect(box.run(['recover', settlement, '--partial']).status).toBe(0)
    expect(box.tree()).toEqual({ 'ab (recovered)': 'DCIM/ab', 'ba (recovered)': 'DCIM/ba' })
    expect(readTree(slot)).toEqual({ 'DCIM/ab': 'next shoot', 'DCIM/ba': 'next shoot' })
  },
)

test('several batches wait for their cards while other work goes on, and each blocks again once its card is back', ({
  box,
  skip,
}) => {
  const { slot, plug, unplug, crash } = withCard(box, skip)
  crash(2, ...SWAP)
  unplug()
  plug('second')
  plant(slot, Object.keys(OLD))
  crash(3, ...SWAP)
  unplug()
  box.plant('x')
  expect(box.apply('--case', 'upper')).toEqual({ X: 'x' })
  expect(box.states()).toEqual(['done', 'interrupted', 'interrupted'])
  expect(box.run(['recover', '--finish'])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('2 batches are waiting'),
  })
  expect(box.run(['history', '--clear', '3']).stdout).toContain('Kept 2 batches')

  plug('first')
  expect(box.run(['rename', '--apply', '--case', 'lower']).status).toBe(1)
  expect(box.json(['recover', '--finish'])).toMatchObject({ status: 0, batch: '1' })
  expect(readTree(slot)).toEqual(SWAPPED)
  expect(box.json(['undo']).batch).toBe('1')
  unplug()
  plug('second')
  expect(box.run(['recover', '2', '--rollback']).status).toBe(0)
  expect(readTree(slot)).toEqual(OLD)
})

test('an abandoned batch lists its parked files, keeps its id, and can be taken up again', ({ box, skip }) => {
  const { slot, plug, unplug, crash } = withCard(box, skip)
  crash(2, ...SWAP)
  unplug()
  expect(box.run(['recover', '--abandon']).stderr).toMatch(/\.namesake-.*: If it is there, this is .*DCIM\/ab\n/)
  plug('first')
  box.plant('x')
  expect(box.json(['rename', '--apply', '--case', 'upper']).batch).toBe('2')
  box.run(['history', '--clear', '2'])
  const parked = [{ path: expect.stringContaining('DCIM/.namesake-'), reason: `This is ${slot}/DCIM/ab` }]
  for (const command of ['history', 'recover'])
    expect(box.json([command])).toMatchObject({ status: 0, abandoned: [{ id: '1', parked }] })
  expect(box.run(['recover', '1', '--finish']).status).toBe(0)
  expect(readTree(slot)).toEqual(SWAPPED)
  expect(box.json(['history'])).toMatchObject({ batches: [{ id: '1', state: 'done' }], abandoned: [] })
  expect(box.run(['recover', '1', '--finish']).status).toBe(2)
})

test('an abandoned undo is not taken up once the batch has been undone in another way', ({ box, skip }) => {
  need(skip, canTrace(), 'strace')
  box.plant('a', 'b')
  box.apply('--case', 'upper')
  box.run(['undo'], { under: tampering('signal=KILL:when=2') })
  box.run(['recover', '--abandon'])
  box.run(['undo', '--partial'])
  box.run(['redo'])
  const before = box.tree()
  expect(box.run(['recover', '1', '--finish'])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('cannot be taken up'),
  })
  expect(box.tree()).toEqual(before)
})

test('a recovery follows a folder that was moved, and so does the undo after it', ({ box, skip }) => {
  need(skip, canTrace(), 'strace')
  box.plant('Trip/ab', 'Trip/ba', 'Other/ab', 'Other/ba')
  box.run(['rename', 'Trip', '--apply', ...SWAP], { under: tampering('signal=KILL:when=2') })
  fs.renameSync(box.path('Trip'), box.path('Rome'))
  expect(box.run(['recover', '--finish']).stderr).toContain('add --at')
  expect(box.run(['recover', '--finish', '--at', 'Other']).stderr).toContain('No file of batch 1 was found')
  expect(box.run(['recover', '--finish', '--at', 'Rome']).status).toBe(0)
  expect(box.tree()).toMatchObject({ 'Rome/ab': 'Trip/ba', 'Rome/ba': 'Trip/ab' })
  expect(box.run(['undo']).status).toBe(0)
  expect(readTree(box.path('Rome'))).toEqual({ ab: 'Trip/ab', ba: 'Trip/ba' })
})

test('a parked file whose names are both taken gets a visible one', ({ box, skip }) => {
  need(skip, canTrace(), 'strace')
  box.plant('ab.txt', 'ba.txt')
  box.run(['rename', '--apply', ...SWAP], { under: tampering('signal=KILL:when=3') })
  box.plant('ba.txt')
  expect(box.run(['recover', '--finish']).status).toBe(1)
  expect(box.run(['recover', '--finish', '--partial'])).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('ab (recovered).txt'),
  })
  expect(box.tree()['ab (recovered).txt']).toBe('ab.txt')
  expect(Object.keys(box.tree()).sort()).toEqual(['ab (recovered).txt', 'ab.txt', 'ba.txt'])
})

test('old batches can be cleared when the disk of the data folder is full, and their ids are not used again', ({
  box,
  skip,
}) => {
  const small = mountTmpfs(box, '256k')
  need(skip, small, 'the right to mount')
  box.home = join(small, 'home')
  box.plant('a')
  box.apply('--template', 'b')
  box.apply('--template', 'c')
  expect(() => fs.writeFileSync(join(small, 'filler'), Buffer.alloc(2 ** 20))).toThrow('ENOSPC')
  expect(box.run(['rename', '--apply', '--template', 'd']).stderr).toContain('the disk is full')
  expect(box.run(['history', '--clear', '2'])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('Cleared 2'),
  })
  expect(box.json(['rename', '--apply', '--template', 'd']).batch).toBe('3')
})
