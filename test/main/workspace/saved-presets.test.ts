import fs from 'node:fs'
import fc from 'fast-check'
import { expect } from 'vitest'
import { KINDS, LINK_CHOICES, MODES, POLICIES } from '../../../src/shared/base/settings'
import { test } from '../../support/sandbox'
import { openWorkspace } from '../../support/workspace'

const FILES = [
  ...['a.jpg', 'a.xmp', 'B.png', 'b:1.txt', '.hidden', 'Thumbs.db', 'old/a.jpg', 'old/deep/c.txt', 'link -> a.jpg'],
  ...['0002/000001-color.png', '0002/000002-color.png', '0007/000001-color.png', '0007/000002-color.png'],
]
const RULES = [
  { type: 'counter', separator: '_' },
  { type: 'template', text: 'same' },
  { type: 'template', text: '{parent} {n reset=folder}' },
  { type: 'case', mode: 'upper', when: '*.jpg' },
  { type: 'renumber', start: 5 },
]

const some = <Value>(...values: Value[]) => fc.constantFrom(...values)
const options = (out: string) =>
  fc.record(
    {
      recursive: fc.boolean(),
      maxDepth: some(0, 1),
      kind: some('files', ...KINDS),
      hidden: fc.boolean(),
      system: fc.boolean(),
      links: some(...LINK_CHOICES),
      include: some([], ['*.jpg', '*.png']),
      exclude: some([], ['b*']),
      excludeFolders: some([], ['deep']),
      match: some([], ['[ac]']),
      skipExtensions: some([], ['txt']),
      select: some([], [], [], ['7/*', '2/*']),
      companions: fc.boolean(),
      sort: some('name', 'given', 'size'),
      reverse: fc.boolean(),
      limit: some(3, 50),
      mode: some(...MODES),
      into: some(out),
      onConflict: some(...POLICIES),
      onInvalid: some('stop', 'skip'),
      portable: fc.boolean(),
    },
    { requiredKeys: [] },
  )

test('for random setups, the saved preset does on the command line what the window shows', async ({ box }) => {
  box.plant(...FILES)
  const edit = fc.oneof(
    { weight: 4, arbitrary: options(box.path('../out')) },
    fc.record({ sort: some('shuffle'), seed: fc.nat(99) }),
  )
  const setups = fc.record({ rules: fc.subarray(RULES, { minLength: 1 }), edits: fc.array(edit, { maxLength: 3 }) })
  const previews = new Set<string>()
  for (const { rules, edits } of fc.sample(setups, { seed: 22, numRuns: 40 })) {
    fs.rmSync(box.home, { recursive: true, force: true })
    const { calls, workspace, settled, setRules, setOptions } = openWorkspace(box)
    await setRules(...rules)
    for (const own of edits) await setOptions(own)
    const { error } = await settled()
    await calls.savePreset({ name: 'Mine', replaces: true })
    if (error) {
      expect(box.run(['rename', box.folder, '--preset', 'Mine']).stderr).toContain(error)
      continue
    }
    const { preview } = workspace.settled
    const shown = preview.entries.map((_, row) => {
      const { from, status } = preview.row(row)
      return { from: from.replace('work/', ''), to: preview.finalPath(row), status }
    })
    const { rows } = box.json(['rename', box.folder, '--preset', 'Mine'])
    const printed = rows.map(({ from, to, status }) => ({ from: from.slice(box.folder.length + 1), to, status }))
    expect(printed, JSON.stringify({ rules, edits })).toEqual(shown)
    expect(JSON.parse(box.run(['presets', 'Mine']).stdout).options.mode ?? 'rename').toBe(preview.mode)
    previews.add(JSON.stringify(shown))
  }
  expect(previews.size).toBeGreaterThan(20)
})
