import fs from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { plant, readTree } from '../support/tree'
import { HIDDEN, SYSTEM, test } from '../support/windows'

const SHIFT = ['--rule', '{"type":"numbers","add":1}']

test('the hidden attribute counts as a dot, and the system attribute makes a system file', ({ box, windows }) => {
  box.plant('a.txt', 'hid.txt', 'sys.txt', 'Hid/b.txt', 'Icon/c.txt', 'Both/d.txt')
  windows.mark(HIDDEN, 'hid.txt', 'Hid')
  windows.mark(SYSTEM, 'sys.txt', 'Icon')
  windows.mark(HIDDEN | SYSTEM, 'Both')
  expect(windows.listed(['-r'])).toEqual(['a.txt', 'Icon/c.txt'])
  expect(windows.listed(['**\\*.txt'])).toEqual(['a.txt', 'Icon/c.txt'])
  expect(windows.listed(['-r', '--hidden'])).toEqual(['a.txt', 'hid.txt', 'Hid/b.txt', 'Icon/c.txt'])
  expect(windows.listed(['**\\*.txt', '--hidden', '--system'])).toHaveLength(6)
  expect(windows.listed(['hid.txt', 'sys.txt'])).toEqual(['hid.txt', 'sys.txt'])
})

test('a move to another drive keeps those attributes, and so does its undo', ({ box, windows }) => {
  const before = box.plant('Trip/a.txt', 'Trip/hid.txt', 'Trip/Both/b.txt')
  windows.mark(HIDDEN, 'Trip/hid.txt')
  windows.mark(HIDDEN | SYSTEM, 'Trip/Both')
  const drive = windows.connect('x:')
  const marksIn = (top: string) => ['a.txt', 'hid.txt', 'Both'].map((name) => windows.marksOf(join(top, 'Trip', name)))
  expect(windows.apply(['Trip', '--self', '--into', 'X:\\'])).toEqual({})
  expect(readTree(drive)).toEqual(before)
  expect(marksIn(drive)).toEqual([0, HIDDEN, HIDDEN | SYSTEM])
  expect(windows.run(['undo']).status).toBe(0)
  expect(marksIn(box.folder)).toEqual([0, HIDDEN, HIDDEN | SYSTEM])
})

test.for([false, true])('OneDrive’s folders are entered (without koffi: %s)', (withoutKoffi, { box, windows }) => {
  box.plant('a.txt', 'Pictures/b.txt')
  const standIn = { cloud: true, withoutKoffi }
  expect(windows.listed(['-r', '--no-links'], { standIn })).toEqual(['a.txt', 'Pictures/b.txt'])
  expect(windows.listed(['**/*.txt'], { standIn })).toEqual(['a.txt', 'Pictures/b.txt'])
})

test('a renumbering leaves each file its own creation time', ({ box, windows }) => {
  box.plant('1.jpg', '2.jpg', '3.jpg')
  windows.apply(SHIFT, { standIn: { created: { '1.jpg': 100, '2.jpg': 200, '3.jpg': 300 } } })
  expect(windows.report()).toMatchObject({ tunnelled: 2, created: { '2.jpg': 100, '3.jpg': 200, '4.jpg': 300 } })
})

test('a move to another drive keeps the creation time', ({ box, windows }) => {
  box.plant('1.jpg')
  const drive = windows.connect('v:')
  expect(windows.apply([...SHIFT, '--into', 'V:\\'], { standIn: { created: { '1.jpg': 100 } } })).toEqual({})
  expect(readTree(drive)).toEqual({ '2.jpg': '1.jpg' })
  expect(windows.report().created['2.jpg']).toBe(100)
})

test('a drive without real paths is renamed on, and two spellings of a folder are one', ({ box, windows }) => {
  const before = box.plant('Trip/1.jpg')
  const standIn = { realpath: 'fails' }
  expect(windows.apply(['trip', 'TRIP', ...SHIFT], { standIn })).toEqual({ 'Trip/2.jpg': 'Trip/1.jpg' })
  expect(windows.run(['undo'], { standIn }).status).toBe(0)
  expect(box.tree()).toEqual(before)
})

test('the top of a share is a top, with or without its last slash', ({ box, windows }) => {
  box.plant('1.jpg')
  windows.connect('unc/nas/photos', box.folder)
  const standIn = { realpath: 'bare share' }
  expect(windows.apply(['\\\\nas\\photos', ...SHIFT], { standIn })).toEqual({ '2.jpg': '1.jpg' })
  expect(windows.json(['history']).batches[0].folder).toBe('//nas/photos/')
  expect(windows.run(['rename', '\\\\nas\\photos', '--self'], { standIn }).stderr).toContain('has no name to change')
})

test('a virus scanner that holds the journal for a moment stops nothing', ({ box, windows }) => {
  box.plant('1.jpg')
  expect(windows.apply(SHIFT, { standIn: { scanner: true } })).toEqual({ '2.jpg': '1.jpg' })
  expect(windows.report().refused).toBeGreaterThan(1)
  expect(fs.readdirSync(box.home)).not.toContain('journal.jsonl')
})

test('an error that has no name keeps its number and Windows’ words, and the batch is rolled back', ({
  box,
  windows,
}) => {
  const before = box.plant('1.jpg', '2.jpg')
  const { status, stderr } = windows.run(['rename', '--apply', ...SHIFT], { standIn: { atMove: 2, error: 1392 } })
  expect(stderr).toMatch(/corrupt.* \(Windows error 1392\)/i)
  expect([status, box.tree()]).toEqual([1, before])
})

test.for(['--finish', '--rollback'])('a killed batch is recovered with %s', (way, { box, windows }) => {
  const before = box.plant('a-b.txt', 'b-a.txt', 'c-d.txt')
  const swap = ['rename', '--apply', '--regex', '(.)-(.)', '{2}-{1}']
  expect(windows.run(swap, { standIn: { atMove: 3 } }).status).not.toBe(0)
  const after = { 'b-a.txt': 'a-b.txt', 'a-b.txt': 'b-a.txt', 'd-c.txt': 'c-d.txt' }
  expect([before, after]).not.toContainEqual(box.tree())
  expect(windows.run(swap).stderr).toContain('interrupted')
  expect(windows.run(['recover', way]).status).toBe(0)
  expect(box.tree()).toEqual(way === '--finish' ? after : before)
})

test('a symbolic link that Windows refuses says who may make one', ({ box, windows }) => {
  const before = box.plant('1.jpg')
  const args = ['rename', '--apply', '--mode', 'symlink', ...SHIFT]
  expect(windows.run(args, { standIn: { ordinaryUser: true } }).stderr).toContain('Developer Mode')
  expect(box.tree()).toEqual(before)
})

test.for([
  ['a share', 'unc/samba/tagged', '\\\\samba\\tagged', false],
  ['a share with a letter', 's:', 'S:\\', false],
  ['a share whose ids an older release has noted', 'r:', 'R:\\', true],
] as const)(
  'on %s, tagged photos that have each other’s ids are renamed back',
  ([, name, path, seemsLocal], { windows }) => {
    const share = windows.connect(name)
    const standIn = { samba: path, realpath: 'bare share' }
    plant(share, ['a', 'b', 'c', 'd', 'e'])
    windows.apply([path, '--template', '{n}'], { standIn: { ...standIn, seemsLocal } })
    // Each is saved anew, and gets the inode that the one before it has just given up.
    fs.writeFileSync(join(share, '0'), '')
    for (const [index, photo] of [...'abcde'].entries()) fs.writeFileSync(join(share, `${index}`), `${photo}, tagged`)
    for (const index of [4, 3, 2, 1, 0]) fs.renameSync(join(share, `${index}`), join(share, `${index + 1}`))
    expect(windows.json(['undo'], { standIn })).toMatchObject({ status: 0, warnings: { length: 5 } })
    expect(readTree(share)).toEqual(Object.fromEntries([...'abcde'].map((photo) => [photo, `${photo}, tagged`])))
  },
)

test('a move to another drive keeps a time before 1970', ({ box, windows }) => {
  box.plant('d/scan')
  const time = new Date('1965-05-05T10:00:00Z')
  for (const path of ['d/scan', 'd']) fs.utimesSync(box.path(path), time, time)
  const drive = windows.connect('t:')
  expect(windows.json(['rename', 'd', '--self', '--into', 'T:\\', '--apply'])).toMatchObject({ warnings: [] })
  expect(['d/scan', 'd'].map((path) => fs.statSync(join(drive, path)).mtime)).toEqual([time, time])
})
