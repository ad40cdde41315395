import fc from 'fast-check'
import { expect, test } from 'vitest'
import { runWork } from '../../../src/main/pipeline/run-work'
import { learn } from '../../../src/shared/learn/learn'
import { renamed, stackOf } from '../../support/names'

const NO_TAGS = { known: () => ({}), expect() {}, *learn() {} }

function learned(names: string[], examples: [number, string][]) {
  const { context, names: onDisk } = stackOf(names)
  return runWork(
    learn(
      { ...context, facts: NO_TAGS },
      onDisk,
      examples.map(([row, name]) => ({ row, name })),
    ),
  )
}

async function expectRestToFollow(names: string[], wanted: string[]) {
  const { rules } = await learned(names, [[0, wanted[0]]])
  expect(renamed(names, ...rules)).toEqual(wanted)
  return rules
}

test.each([
  ['replace', ['DSC_11.jpg', 'DSC_204.jpg', 'notes.txt'], ['Oslo 11.jpg', 'Oslo 204.jpg', 'notes.txt']],
  ['insert', ['plan.txt', 'IMG_7.jpg', '2 (a-b).pdf'], ['old plan.txt', 'old IMG_7.jpg', 'old 2 (a-b).pdf']],
  ['remove', ['[ab] Herons.mkv', '[xyz] Two owls.mkv'], ['Herons.mkv', 'Two owls.mkv']],
  ['numbers', ['take 3.wav', 'take 14.wav'], ['take 003.wav', 'take 014.wav']],
  ['date', ['Rent 14.03.2024.pdf', 'Gas bill 01.12.2023.pdf'], ['2024-03-14 Rent.pdf', '2023-12-01 Gas bill.pdf']],
  ['rearrange', ['Berg, Ada.doc', 'van Dam, Jo Lee.doc'], ['Ada Berg.doc', 'Jo Lee van Dam.doc']],
  ['case', ['a.JPG', 'b.PNG'], ['a.jpg', 'b.png']],
  ['extension', ['a.jpeg', 'b.jpeg', 'c.txt'], ['a.jpg', 'b.jpg', 'c.txt']],
  ['template', ['x.txt', 'yz.txt'], ['2024-03-05 Trip 01.txt', '2024-03-05 Trip 02.txt']],
  ['regex', ['plate7_wellB_raw.csv', 'plate12_wellF_raw.csv', 'a.csv'], ['wellB (07).csv', 'wellF (12).csv', 'a.csv']],
  ['regex', ['pay_7_202401.pdf', 'pay_7_202311.pdf'], ['Pay January 2024.pdf', 'Pay November 2023.pdf']],
  [
    'replace',
    ['Copy of Plan 2025.doc', 'Copy of a-b (old).doc', 'Copy of 7.doc'],
    ['Plan 2025.doc', 'a-b (old).doc', '7.doc'],
  ],
  ['regex', ['rent-nov-2023.txt', 'gas-feb-2024.txt'], ['2023.11 rent.txt', '2024.02 gas.txt']],
])('one example is enough for a %s rule: %j', async (type, names, wanted) => {
  const rules = await expectRestToFollow(names, wanted)
  expect(rules.map((rule) => rule.type)).toEqual([type])
})

test.each([
  [
    ['IMG_001', 'IMG_002', 'packing list', 'hotel_booking'],
    ['Rome 001', 'Rome 002', 'packing list', 'hotel_booking'],
  ],
  [
    ['IMG_001', 'IMG_002', 'budget 2024', 'read-me'],
    ['Rome_001', 'Rome_002', 'budget 2024', 'read-me'],
  ],
  [
    ['draft 1', 'draft 2', 'My Notes'],
    ['final 1', 'final 2', 'My Notes'],
  ],
  [
    ['Berg, Ada', 'Lee, Kim', 'my notes'],
    ['Ada Berg', 'Kim Lee', 'my notes'],
  ],
])('no rule is added only to change files of another shape: %j', expectRestToFollow)

test.each([
  [
    ['my_file (copy)', 'your_doc', 'old_tax_form'],
    ['my file', 'your doc', 'old tax form'],
  ],
  [
    ['notes (1)', 'plan', 'big budget (2)'],
    ['2024 notes', '2024 plan', '2024 big budget'],
  ],
  [
    ['My Song [HD]', 'Other Tune 2', 'Third'],
    ['My_Song', 'Other_Tune_2', 'Third'],
  ],
])('a name that lacks one part of the example gets the rest of the change: %j', expectRestToFollow)

const STRAYS = ['budget 2024.xls', 'Meeting Notes.doc', 'tax return.pdf']

test.each([
  [
    ['Track 1.mp3', 'Track 2.mp3'],
    ['Song 01.mp3', 'Song 02.mp3'],
  ],
  [
    ['page 1.tif', 'page 6.tif'],
    ['page 6.tif', 'page 11.tif'],
  ],
  [
    ['scan0045.pdf', 'scan0046.pdf', 'scan0049.pdf'],
    ['Letter 1.pdf', 'Letter 2.pdf', 'Letter 3.pdf'],
  ],
  [
    ['01 - Intro.mp3', '02 - Long Road.mp3'],
    ['Intro.mp3', 'Long Road.mp3'],
  ],
  [
    ['report_draft.doc', 'plan_draft.doc'],
    ['report.doc', 'plan.doc'],
  ],
  [
    ['DSC_0012.NEF', 'DSC_0013.NEF'],
    ['Oslo_DSC_0012.NEF', 'Oslo_DSC_0013.NEF'],
  ],
  [
    ['IMG_4810.jpg', 'IMG_4815.jpg', 'beach.jpg'],
    ['Rome 01.jpg', 'Rome 02.jpg', 'Rome 03.jpg'],
  ],
])('files that do not belong stay as they are: %j', (names, wanted) =>
  expectRestToFollow([...names, ...STRAYS], [...wanted, ...STRAYS]),
)

test('a file that does not belong takes no number, even in front of the example', async () => {
  const names = ['about.txt', 'IMG_4810.jpg', 'IMG_4815.jpg']
  const { rules } = await learned(names, [[1, 'Rome 01.jpg']])
  expect(renamed(names, ...rules)).toEqual(['about.txt', 'Rome 01.jpg', 'Rome 02.jpg'])
})

test.each([
  ['only the kind of brackets shown', ['Owls [x1].mp4', 'Bats (live) [y2].mp4'], ['Owls.mp4', 'Bats (live).mp4']],
  ['no step that the example does not need', ['MAP.GIF', 'OLD_MAP.GIF'], ['map.gif', 'old_map.gif']],
  ['a word wherever it stands', ['Resume - Jo.pdf', 'My Resume 2.pdf'], ['Profile - Jo.pdf', 'My Profile 2.pdf']],
  [
    'the letter that ends a word',
    ['Take 2 MicA.wav', 'Take 2 MicB.wav', 'Take 5 MicC.wav'],
    ['A_t02.wav', 'B_t02.wav', 'C_t05.wav'],
  ],
  ['which number is meant', ['1_add_users.sql', '9_add_oauth2.sql'], ['001_add_users.sql', '009_add_oauth2.sql']],
  ['nothing twice', ['Owls.srt', 'Bats.srt', 'Moths.en.srt'], ['Owls.en.srt', 'Bats.en.srt', 'Moths.en.srt']],
  [
    'no loss where it only reorders',
    ['key_sh04_v3.exr', 'fill_light_sh04_v3.exr'],
    ['sh04_key_v3.exr', 'sh04_fill_light_v3.exr'],
  ],
  [
    'no change to a title',
    ['Jo - Live - 01 - Low Tide.mp3', 'Jo - Live - 02 - Half-Light.mp3'],
    ['01 Low Tide.mp3', '02 Half-Light.mp3'],
  ],
  [
    'a letter behind fixed text',
    ['Plan 7 Rev B.pdf', 'Plan 7 Rev C.pdf', 'Plan 9 Rev A.pdf'],
    ['7_rB.pdf', '7_rC.pdf', '9_rA.pdf'],
  ],
  [
    'a part of any shape',
    ['The Salt Road by Ann Lee.epub', 'Owls by J. R. Holt.epub', 'Low Tide by Jo Berg.epub'],
    ['Ann Lee - The Salt Road.epub', 'J. R. Holt - Owls.epub', 'Jo Berg - Low Tide.epub'],
  ],
  ['numbers in tens', ['cut_1.mov', 'cut_2.mov', 'cut_3.mov'], ['sh0010.mov', 'sh0020.mov', 'sh0030.mov']],
  [
    'a middle part that some names lack',
    ['Berg et al. - 2019 - Owls.pdf', 'Lee - 2007 - On bats.pdf', 'Roy and Wu - 2011 - Moths.pdf'],
    ['Berg2019.pdf', 'Lee2007.pdf', 'Roy2011.pdf'],
  ],
  [
    'no error for a file without a number',
    ['Box 3 Item 7.tif', 'Box 4 Item 9.tif', 'list.pdf'],
    ['K_b03_i007.tif', 'K_b04_i009.tif', 'list.pdf'],
  ],
])('one example teaches %s', (_, names, wanted) => expectRestToFollow(names, wanted))

test('the last part goes first, however many there are', async () => {
  const names = ['a_b_c_test.py', 'd_e_test.py', 'f_g_h_i_spec.py']
  const { rules } = await learned(names, [[0, 'test_a_b_c.py']])
  expect(renamed(names, ...rules)).toEqual(['test_a_b_c.py', 'test_d_e.py', 'spec_f_g_h_i.py'])
})

test('a second example tells a fixed number from a counter', async () => {
  const names = [1, 2, 3].map((number) => `[ab] Owls - 0${number} (720p).mkv`)
  const wanted = [1, 2, 3].map((number) => `Owls - S01E0${number}.mkv`)
  const { rules } = await learned(names, [...wanted.slice(0, 2).entries()])
  expect(renamed(names, ...rules)).toEqual(wanted)
})

test('a year is not the start of a counter', async () => {
  const names = ['mix.mp3', 'song.mp3']
  const { rules } = await learned(names, [[0, 'Best Of 2024.mp3']])
  expect(renamed(names, ...rules)).not.toContain('Best Of 2025.mp3')
})

test('text that means something in a rule stays text', async () => {
  const { rules } = await learned(['a 1 b', 'c 2 d'], [[0, 'b $1 {x} a']])
  expect(renamed(['a 1 b'], ...rules)).toEqual(['b $1 {x} a'])
})

test('examples that have nothing in common teach nothing', async () => {
  expect(
    await learned(
      ['a', 'b'],
      [
        [0, 'north'],
        [1, 'kettle'],
      ],
    ),
  ).toBeUndefined()
})

test('the rules learned from what a stack of plain rules gives reproduce every example', async () => {
  const word = fc.constantFrom('river', 'Old Mill', 'BBC', 'café', 'draft')
  const day = fc.integer({ min: 13, max: 28 })
  const name = fc
    .tuple(word, fc.integer({ min: 1, max: 120 }), day)
    .map(([a, n, d]) => `${a}_take ${n} ${d}.03.2024.txt`)
  const rule = fc.constantFrom(
    { type: 'replace', find: '_', with: ' - ' },
    { type: 'replace', find: 'take', with: 'scene' },
    { type: 'remove', before: '_' },
    { type: 'insert', text: 'final ', at: 'start' },
    { type: 'case', mode: 'upper' },
    { type: 'numbers', index: 1, pad: 4 },
    { type: 'date', at: 'start' },
    { type: 'rearrange', separator: '_' },
    { type: 'counter', pad: 2, separator: '-' },
    { type: 'extension', set: 'md' },
  )
  let found = 0
  const lists = fc.uniqueArray(name, { minLength: 3, maxLength: 6 })
  await fc.assert(
    fc.asyncProperty(
      lists,
      fc.array(rule, { minLength: 1, maxLength: 3 }),
      fc.integer({ min: 1, max: 3 }),
      async (names, stack, count) => {
        const examples = renamed(names, ...stack).slice(0, count)
        const result = await learned(names, [...examples.entries()])
        if (count === 1) expect(result).toBeDefined()
        if (result) expect(renamed(names, ...result.rules).slice(0, count)).toEqual(examples)
        found += Number(result !== undefined)
      },
    ),
    { seed: 16, numRuns: 50 },
  )
  expect(found).toBeGreaterThanOrEqual(47)
}, 120_000)

const CODES = ['\\', '\\20', '"', "'", '{', '}', '{n}', '{"', '|', '$', '$20', '$&', '$<a>', '%', '%d', '*', '[', '=']

test.each(CODES)('a typed %s stays text in the learned rules', async (code) => {
  const names = ['ann lee_red.txt', 'bo van dam_blue.txt', 'cy fox_green.txt']
  await expectRestToFollow(names, [
    `red ${code} ann lee!.txt`,
    `blue ${code} bo van dam!.txt`,
    `green ${code} cy fox!.txt`,
  ])
  for (const wanted of [`red${code}.txt`, `${code}ann${code}lee.txt`]) {
    const { rules } = await learned(names, [[0, wanted]])
    expect(renamed(names, ...rules)[0]).toBe(wanted)
  }
})

test.each(['a*', '[1]', '{a,b}', 'a\\b', 'c++', '(1)', '?'])('the extension %s is no wildcard', async (extension) => {
  await expectRestToFollow([`x.${extension}`, 'y.a', 'z.1'], ['x.txt', 'y.a', 'z.1'])
})
