import { expect } from 'vitest'
import { test } from '../../support/sandbox'
import { openWorkspace } from '../../support/workspace'

const frames = (pattern: string, ...numbers: number[]) => numbers.map((number) => pattern.replace('#', `000${number}`))

test.for([
  ['Harbour', 'Harbour.jpg'],
  ['Plan v1.2', 'Plan v1.2.jpg'],
  ['john.doe', 'john.doe.jpg'],
  ['Dune.png', 'Dune.png'],
  ['a.xyz', 'a.xyz'],
  ['a', 'a.jpg'],
])('%s, typed over a.jpg, gives %s', async ([name, newName], { box }) => {
  box.plant('a.jpg')
  const { type, lines } = openWorkspace(box)
  await type('a.jpg', name)
  expect(await lines()).toMatchObject([{ newName }])
})

test('a row that would lose its extension says so, and is shown among the problems', async ({ box }) => {
  box.plant('a.pdf', 'b.txt', 'c.sh')
  const { edit, settled, lines, setRules } = openWorkspace(box)
  await setRules({ type: 'replace', find: '.pdf', target: 'name' }, { type: 'extension', set: '', when: '*.sh' })
  await edit({ type: 'setView', view: { filter: 'problems' } })
  expect(await settled()).toMatchObject({ losingExtension: 1, mayBeApplied: true })
  expect(await lines()).toMatchObject([{ name: 'a.pdf', newName: 'a', losesExtension: true }])
})

test('unfinished downloads, and the empty files that hold their names, are listed unticked', async ({ box }) => {
  box.plant('a.zip', 'a.zip.part', 'b.CRDOWNLOAD', 'c.mkv.!qB', 'part.txt')
  const { edit, lines, line } = openWorkspace(box)
  const ticked = async () => (await lines()).filter((line) => line.status !== 'unticked').map(({ name }) => name)
  expect(await ticked()).toEqual(['part.txt'])
  await edit({ type: 'tick', rows: await line('b.CRDOWNLOAD') })
  expect(await ticked()).toEqual(['b.CRDOWNLOAD', 'part.txt'])
})

test.for(['shot.#', 'shot_#'])(
  '%s.exr and its JPG proxies are two rows, each with its own gaps',
  async (stem, { box }) => {
    box.plant(
      ...frames(`${stem}.exr`, 1, 2, 4, 5),
      ...frames(`${stem}.jpg`, 1, 2, 3, 4, 5),
      'notes 1.txt',
      'notes 2.txt',
    )
    expect(await openWorkspace(box).lines()).toMatchObject([
      { name: 'notes 1.txt' },
      { name: 'notes 2.txt' },
      { pattern: `${stem}###.exr`, frames: 4, missing: 1 },
      { pattern: `${stem}###.jpg`, frames: 5, missing: 0 },
    ])
  },
)

test.for([
  ['tick', 'exr'],
  ['tick', 'jpg'],
  ['remove', 'exr'],
  ['remove', 'jpg'],
] as const)('%s leaves out the %s frames with their sidecars, and no others', async ([type, kept], { box }) => {
  const names = [...frames('s.#.exr', 1, 2, 4), ...frames('s.#.jpg', 1, 2, 3, 4), 's.0001.exr.xmp', 's.0002.jpg.xmp']
  box.plant(...names)
  const { edit, line, setRules, rename } = openWorkspace(box)
  await setRules({ type: 'renumber', offset: 1000 })
  await edit({ type, rows: await line(`s.####.${kept}`) })
  await rename()
  const after = (name: string) => (name.includes(kept) ? name : name.replace('.0', '.1'))
  expect(box.tree()).toEqual(Object.fromEntries(names.map((name) => [after(name), name])))
})

test('the suggestion for frames also numbers a proxy whose frame is missing, and counts no unticked file', async ({
  box,
}) => {
  box.plant(
    ...frames('a, b.#.exr', 1, 2, 4),
    ...frames('a, b.#.jpg', 1, 2, 3, 4),
    'IMG_1.jpg',
    'IMG_2.jpg',
    'film.part',
  )
  const { calls, settled, setRules, rename } = openWorkspace(box)
  const [first, ...others] = await calls.suggestions({ list: (await settled()).list })
  expect([first, others.at(-1)]).toMatchObject([{ title: 'Number the frames from 1001', count: 7 }, { count: 9 }])
  await setRules(...first.rules)
  await rename()
  expect(box.tree()).toMatchObject({
    'a, b.1003.jpg': 'a, b.0003.jpg',
    'a, b.1004.exr': 'a, b.0004.exr',
    'IMG_1.jpg': 'IMG_1.jpg',
  })
})
