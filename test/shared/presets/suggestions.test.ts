import fs from 'node:fs'
import { afterAll, beforeAll, describe, expect } from 'vitest'
import { SHIPPED_PRESETS } from '../../../src/shared/presets/shipped-presets'
import { IDEAS, ideasFor } from '../../../src/shared/presets/suggestions'
import { Sandbox, test } from '../../support/sandbox'
import { removeFolder } from '../../support/tree'
import { openWorkspace } from '../../support/workspace'
import { SECTIONS } from './mixed-names'
import { PRESET_CHECKS, SUGGESTION_CHECKS } from './what-they-say'

const NAMES = SECTIONS.flat()

test('every suggestion and shipped preset has a check', () => {
  expect(Object.keys(SUGGESTION_CHECKS).sort()).toEqual(Object.keys(IDEAS).sort())
  expect(Object.keys(PRESET_CHECKS).sort()).toEqual([...SHIPPED_PRESETS.keys()].sort())
})

describe(`in one folder of ${NAMES.length} mixed names`, () => {
  let mixed: Sandbox
  beforeAll(() => {
    mixed = new Sandbox(undefined)
    for (const { name, file } of NAMES)
      fs.writeFileSync(mixed.path(name), file ? fs.readFileSync(`test/media/${file}`) : '', { flag: 'wx' })
  })
  afterAll(() => removeFolder(mixed.scratch))

  function expectOnly(check: (typeof PRESET_CHECKS)[string], ...args: string[]) {
    const { rows } = mixed.json(['rename', '--on-conflict', 'stop', '--on-invalid', 'stop', ...args])
    const after = new Map<string, string>(
      rows.map(({ from, to, status }) => [from, status === 'invalid' ? undefined : to]),
    )
    const wrong = NAMES.filter((own) => !check(own, after.get(own.name)))
    expect(wrong.map(({ name }) => `${name} → ${after.get(name)}`)).toEqual([])
    expect(rows.map(({ status }) => status)).toContain('changed')
  }

  // What is suggested depends on a sample of the list, and then runs on all of it.
  const samples = [
    NAMES,
    ...SECTIONS,
    ...NAMES.flatMap((own, place) => (own.frame ? [NAMES.slice(place, place + 2)] : [])),
  ]
  const ideas = samples.flatMap((sample) =>
    ideasFor(
      sample.map(({ name }) => name),
      false,
    ),
  )

  test.for(Object.keys(IDEAS))('the suggestion “%s” changes only what it says', (title) => {
    const variants = new Set(ideas.filter((idea) => idea.title === title).map(({ rules }) => JSON.stringify(rules)))
    expect(variants.size).toBeGreaterThan(0)
    for (const rules of variants)
      expectOnly(
        SUGGESTION_CHECKS[title],
        '--companions',
        ...JSON.parse(rules).flatMap((rule) => ['--rule', JSON.stringify(rule)]),
      )
  })

  test.for([...SHIPPED_PRESETS.keys()])('the preset “%s” changes only what it says', (name) => {
    expectOnly(PRESET_CHECKS[name], '--preset', name)
  })
})

test.for([
  [['a.0001.exr', 'a.0002.exr'], ['Number the frames from 1001']],
  [['Tax.2021.pdf', 'Tax.2022.pdf', 'tool-1.2.3.zip', 'tool-1.2.4.zip'], []],
  [['Budget, final 2024.xlsx', 'Contract - Copyright notice.pdf', 'Lumber 2x4.pdf'], []],
  [['Rocky 2.mkv', 'Apollo 13.mkv', '1 idea.txt', '2024 goals.txt'], []],
  [['2 - Song 2.mp3', '10 - Room 7.mp3'], ['Add zeros to the numbers']],
])('%j is offered only what suits it', async ([names, titles], { box }) => {
  box.plant(...names)
  const { calls, settled } = openWorkspace(box)
  const offered = await calls.suggestions({ list: (await settled()).list })
  expect(offered.map(({ title }) => title)).toEqual([...titles, 'New name and a number'])
})

test('frames are not offered what photos are, and a time of day is no frame', () => {
  const titles = (...names: string[]) => ideasFor(names, false).map(({ title }) => title)
  for (const title of ['Start photos with their date', 'Move photos into year and month folders']) {
    expect(titles('at 10.15.30.png', 'at 10.15.31.png')).toContain(title)
    expect(titles('shot.1001.png', 'shot.1002.png')).not.toContain(title)
  }
})
