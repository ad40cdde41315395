// The cases of doubt.test.ts on real folders, with what the user is told.
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import { join } from 'node:path'
import { describe, expect, type TestContext } from 'vitest'
import { openDisk } from '../../../src/main/disk/disk'
import { Engine } from '../../../src/main/engine/engine'
import { openStore } from '../../../src/main/store/store'
import { complete } from '../../../src/shared/base/work'
import { canTrace, tampering } from '../../support/command'
import { need, type Sandbox, test } from '../../support/sandbox'
import { readTree } from '../../support/tree'
import { secondDevice } from '../../support/volumes'

const SWAP = ['--regex', '^(.)(.)$', '$2$1']

function crash(box: Sandbox, skip: TestContext['skip'], move: number, args: string[]) {
  need(skip, canTrace(), 'strace')
  expect(box.run(args, { under: tampering(`signal=KILL:when=${move}`) }).status).not.toBe(0)
}

const statusesOf = (box: Sandbox) => box.json(['history', '1']).rows.map(({ status }) => status)

test.for([
  ['files, with their times', '-a', ['ab', 'ba'], []],
  ['files, without their times', '-r', ['ab', 'ba'], []],
  ['folders', '-a', ['ab/f', 'ba/f'], ['--kind', 'folders']],
] as const)('undo leaves alone what a backup has put right: %s', ([, flag, paths, args], { box, skip }) => {
  need(skip, process.platform === 'linux', 'GNU cp')
  box.plant(...paths)
  fs.appendFileSync(box.path(paths[0]), ' is longer')
  fs.utimesSync(box.path('ab'), 1e9, 1e9)
  const before = box.tree()
  execFileSync('cp', ['-a', box.folder, join(box.scratch, 'backup')])
  box.apply(...SWAP, ...args)
  execFileSync('cp', [flag, `${box.scratch}/backup/.`, box.folder])
  expect(box.run(['undo', '--partial'])).toMatchObject({ status: 1, stderr: expect.stringContaining('a backup') })
  expect(box.tree()).toEqual(before)
})

test('an undo without fingerprints says that it went by name', ({ box }) => {
  box.plant('a')
  box.apply('--template', 'b')
  fs.rmSync(join(box.home, 'history/1.fingerprints.jsonl'))
  expect(box.json(['undo'])).toMatchObject({ status: 0, warnings: [expect.stringContaining('only by name')] })
  expect(box.json(['redo'])).toMatchObject({ status: 0, warnings: [] })
})

test('a later batch whose record is damaged holds back only the file that it may have put there', ({ box }) => {
  box.plant('a', 'b', 'other')
  box.apply('a', 'b', '--template', '{n}')
  box.apply('1', 'other', '--replace', '1', 'gone', '--replace', 'other', '1')
  fs.writeFileSync(join(box.home, 'history/2.items.jsonl'), '')
  expect(box.run(['undo', '1', '--partial']).stderr).toContain('batch 2, whose record is damaged')
  expect(box.tree()).toEqual({ 1: 'other', b: 'b', gone: 'a' })
})

test('the hidden file of a journal that was cut off is listed with its real name', ({ box, skip }) => {
  box.plant('ab', 'ba')
  crash(box, skip, 2, ['rename', '--apply', ...SWAP])
  fs.truncateSync(join(box.home, 'journal.jsonl'), 40)
  for (const args of [['recover'], ['recover', '--finish'], ['recover', '--abandon']])
    expect(box.run(args).stderr).toMatch(/\.namesake-.*: This (is|may be) .*work\/ab/)
  box.run(['history', '--clear', '1'])
  expect(box.run(['history']).stderr).toMatch(/\.namesake-.*: This (is|may be) .*work\/ab/)
})

test('a hidden file whose folder went far away stays on record, and is made visible once it is found', ({
  box,
  skip,
}) => {
  box.plant('d/ab', 'd/ba', 'xy')
  crash(box, skip, 2, ['rename', '-r', '--apply', ...SWAP])
  const away = join(box.scratch, 'away')
  fs.renameSync(box.path('d'), away)
  expect(box.run(['recover', '--finish', '--partial']).status).toBe(0)
  box.run(['history', '--clear', '1'])
  expect(box.run(['recover', '1']).stderr).toMatch(/d\/\.namesake-.*: Its folder was not found.*d\/ab/)
  expect(box.run(['recover', '1', '--finish', '--at', away]).status).toBe(0)
  expect(readTree(away)).toEqual({ 'ab (recovered)': 'd/ab', ba: 'd/ba' })
  expect(box.json(['history']).abandoned).toEqual([])
})

describe('the history shows the files that were left out', () => {
  test('of an undo and a redo, in its table too', ({ box }) => {
    box.plant('a', 'b')
    box.apply('--template', '{n}')
    box.plant('a')
    box.run(['undo', '--partial'])
    expect(statusesOf(box)).toEqual(['skipped', 'changed'])
    box.plant('2')
    fs.rmSync(box.path('a'))
    box.run(['undo', '1'])
    box.run(['redo', '--partial'])
    expect(box.run(['history', '1', '--csv']).stdout).toMatch(/a,'1,changed,\r?\nb,'2,skipped,"Left out/)
  })

  test('of a recovery', ({ box, skip }) => {
    box.plant('a', 'b')
    crash(box, skip, 2, ['rename', '--apply', '--template', '{n}'])
    box.plant('2')
    box.run(['recover', '--finish', '--partial'])
    expect(statusesOf(box)).toEqual(['changed', 'skipped'])
  })

  test('of a rollback, which an undo can then take back', ({ box, skip }) => {
    const before = box.plant('a', 'b', 'c')
    crash(box, skip, 3, ['rename', '--apply', '--template', '{n}'])
    box.plant('a')
    box.run(['recover', '--rollback', '--partial'])
    expect([box.states(), statusesOf(box)]).toEqual([['undone'], ['skipped', 'changed', 'changed']])
    fs.rmSync(box.path('a'))
    expect([box.run(['undo', '1']).status, box.tree()]).toEqual([0, before])
  })
})

test('a partial rollback keeps the old names of the files that it cannot find', ({ box, skip }) => {
  box.plant('d/a', 'd/b', 'e/c')
  crash(box, skip, 2, ['rename', '-r', '--apply', '--case', 'upper'])
  fs.renameSync(box.path('d'), box.path('moved'))
  box.run(['recover', '--rollback', '--partial'])
  expect(statusesOf(box)).toEqual(['skipped', 'skipped', 'changed'])
  fs.renameSync(box.path('moved'), box.path('d'))
  box.run(['undo', '1', '--partial'])
  expect(box.tree()).toEqual({ 'd/a': 'd/a', 'd/b': 'd/b', 'e/c': 'e/c' })
})

describe('a move to another device', () => {
  function withOther(box: Sandbox, skip: TestContext['skip']) {
    const other = secondDevice(box)
    need(skip, other, 'a second device')
    return other
  }

  test.for([
    ['grows', 'Checking copies', 'log, and more', 'rolled-back', {}, {}],
    ['is written anew', 'Checking copies', 'new', 'rolled-back', {}, { 'log (recovered)': 'log' }],
    ['changes at the last moment', 'Removing', 'new', 'done', { 'log (recovered)': 'new' }, { log: 'log', z: 'z' }],
  ] as const)('hides nothing when a file %s', ([, label, content, result, here, there], { box, skip }) => {
    const other = withOther(box, skip)
    const items = Object.keys(box.plant('log', 'z')).map((name) => ({ from: box.path(name), to: join(other, name) }))
    const file = fs.openSync(box.path('log'), 'r+')
    const engine = new Engine(openDisk(), openStore(box.home))
    const work = engine.exclusively(0, () => engine.apply({ mode: 'rename', count: 2, items }))
    for (let step = work.next(); !step.done && Object(step.value).label !== label; ) step = work.next()
    fs.writeSync(file, content, 0)
    fs.futimesSync(file, 2e9, 2e9)
    fs.closeSync(file)
    expect(complete(work)).toMatchObject({ result, problems: [] })
    expect([box.tree(), readTree(other)]).toEqual([result === 'done' ? here : { log: content, z: 'z' }, there])
  })

  test('takes a folder 200 deep there and back', ({ box, skip }) => {
    const other = withOther(box, skip)
    const before = box.plant(`${'d/'.repeat(200)}f`)
    expect([box.apply('d', '--self', '--into', other), readTree(other)]).toEqual([{}, before])
    expect([box.run(['undo']).status, box.tree()]).toEqual([0, before])
  })

  test('is refused if a path would grow too long on the way', ({ box, skip }) => {
    const other = withOther(box, skip)
    const folders = `d/${`${'x'.repeat(199)}/`.repeat(20)}`
    const before = box.plant(folders + 'f'.repeat(4090 - box.path(folders).length))
    expect(box.run(['rename', 'd', '--self', '--into', other, '--apply'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('too long'),
    })
    expect([box.tree(), readTree(other), box.states()]).toEqual([before, {}, []])
  })
})
