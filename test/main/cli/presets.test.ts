import fs from 'node:fs'
import { expect } from 'vitest'
import { type Sandbox, test } from '../../support/sandbox'

const COUNTER = { type: 'counter', separator: '_' }

function presetWith(box: Sandbox, options: unknown) {
  const path = box.path('../preset.json')
  fs.writeFileSync(path, JSON.stringify({ version: 1, rules: [COUNTER], options }))
  return ['rename', '--preset', path]
}

const newPaths = (box: Sandbox, args: string[]) => box.json(args).rows.map(({ to }) => to)

test('a preset that was saved with a copy, a destination and an order leaves the originals alone, and says so', ({
  box,
}) => {
  const before = box.plant('a.jpg', 'b.jpg', 'notes.txt', 'sub/c.jpg')
  const flags = ['-r', '--reverse', '--mode', 'copy', '--into', 'out', '--include', '*.jpg']
  expect(box.run(['presets', 'Archive', '--save', '--rule', JSON.stringify(COUNTER), ...flags]).status).toBe(0)
  const { stderr } = box.run(['rename', '--preset', 'archive', '--apply'])
  expect(stderr).toContain(`The preset copies the files, into ${box.path('out')}`)
  expect(box.tree()).toEqual({ ...before, 'out/c_1.jpg': 'sub/c.jpg', 'out/b_2.jpg': 'b.jpg', 'out/a_3.jpg': 'a.jpg' })
})

test.for([
  [{ recursive: true }, '--no-recursive'],
  [{ maxDepth: 3 }, '--no-recursive'],
  [{ reverse: true }, '--no-reverse'],
  [{ hidden: true }, '--no-hidden'],
  [{ companions: true }, '--no-companions'],
  [{ into: 'out' }, '--no-into'],
  [{ include: ['*.jpg'] }, '--no-include'],
  [{ exclude: ['a.*'] }, '--no-exclude'],
  [{ limit: 1 }, '--no-limit'],
  [{ kind: 'folders' }, '--kind=files'],
] as const)('the option %j changes the result, and %s takes it back', ([options, flag], { box }) => {
  box.plant('.hidden', 'a.jpg', 'a.xmp', 'sub/b.jpg')
  const plain = ['a_1.jpg', 'a_2.xmp']
  expect(newPaths(box, presetWith(box, options))).not.toEqual(plain)
  expect(newPaths(box, [...presetWith(box, options), flag])).toEqual(plain)
})

test.for([
  [{ mode: 'teleport' }, '"mode" must be rename, copy, symlink or hardlink'],
  [{ include: '*.jpg' }, '"include" must be a list of texts'],
  [{ into: '' }, '"into" must be the path of a folder'],
  [{ recursiv: true }, 'Unknown option "recursiv"'],
  [[], '"options" must look like'],
] as const)('the options %j are refused with the cause', ([options, cause], { box }) => {
  expect(box.run(presetWith(box, options))).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) })
})
