import fs from 'node:fs'
import { basename, dirname } from 'node:path'
import fc from 'fast-check'
import { expect, vi } from 'vitest'
import { FactCache } from '../../../src/main/metadata/fact-cache'
import { runWork } from '../../../src/main/pipeline/run-work'
import { readLines } from '../../../src/main/workspace/lines'
import { LivePreview } from '../../../src/main/workspace/live-preview'
import { inputsOf } from '../../../src/main/workspace/preview-inputs'
import { Scanner } from '../../../src/main/workspace/scanner'
import { pathAt } from '../../../src/main/workspace/state/file-map'
import { choosingFor } from '../../../src/shared/presets/preset'
import { type Sandbox, test } from '../../support/sandbox'
import { openWorkspace } from '../../support/workspace'

const SEED = Number(process.env.NAMESAKE_TEST_SEED ?? 23)
const RUNS = Number(process.env.NAMESAKE_TEST_RUNS ?? 25)
const FILES = ['a 1.txt', 'a 2.txt', 'b.jpg', 'b.xmp', 'forest.md', 'z', 'sub/c.txt', 'sub/forest 2.txt']
const RULES = [
  { type: 'counter', separator: '_' },
  { type: 'case', mode: 'upper' },
  { type: 'template', text: 'Forest walk {n}' },
  { type: 'replace', find: 'a', with: 'z' },
  { type: 'template', text: 'same' },
]
const OPTIONS = [
  ...[
    { sort: 'size' },
    { sort: 'name' },
    { reverse: true },
    { reverse: false },
    { recursive: false },
    { recursive: true },
  ],
  ...[{ onConflict: 'suffix' }, { onConflict: 'skip' }, { companions: false }, { companions: true }],
]
const VIEWS = [
  { search: 'forest' },
  { search: 'walk' },
  { search: '' },
  { filter: 'changed' },
  { filter: 'problems' },
  { filter: 'all' },
]

// A file that comes is left out if it is named like unticked ones.
const MAY_CHANGE_TICKS = ['tick', 'fileComes', 'fileIsRenamed']

const pick = <Value>(values: readonly Value[], turn: number) => values[turn % values.length]
const stemOf = (name: string) => name.replace(/( \(\d+\))?(\.\w+)?$/, '')

/** A user at a window. Files are known by their contents, which no rename changes. */
class User {
  window: ReturnType<typeof openWorkspace>
  /** For each file's contents, the stem that was typed for it. */
  typed = new Map<string, string>()
  batches: { id: string; typed: Map<string, string>; contents: string[] }[] = []
  made = 0

  constructor(readonly box: Sandbox) {
    this.window = openWorkspace(box)
  }

  contentOf = (path: string) => fs.readFileSync(path, 'utf8')
  fresh = () => `q${++this.made}`

  async files() {
    const isResult = (await this.window.settled()).isResting
    if (isResult) await this.window.edit({ type: 'refresh' })
    return (await this.window.lines()).filter((line) => 'newName' in line)
  }

  async withFile(turn: number, act: (line: { key: string; index: number }) => Promise<unknown>, test = (_) => true) {
    const line = pick((await this.files()).filter(test), turn)
    if (line) await act({ key: line.key, index: line.index })
  }

  steps: Record<string, (turn: number) => Promise<unknown>> = {
    setRules: (turn) => this.window.setRules(...RULES.filter((_, bit) => (turn >> bit) & (turn >> (bit + 3)) & 1)),
    setOptions: (turn) => this.window.setOptions(pick(OPTIONS, turn)),
    setView: (turn) => this.window.edit({ type: 'setView', view: pick(VIEWS, turn) }),
    showSorted: (turn) =>
      this.window.edit({ type: 'showSorted', by: pick(['newName', 'status'], turn), isReversed: turn % 3 === 0 }),
    tick: (turn) => this.withFile(turn, (rows) => this.window.edit({ type: 'tick', rows })),
    move: (turn) =>
      this.withFile(turn, (line) =>
        this.window.edit(
          { type: 'select', line, how: 'only' },
          { type: 'nudgeSelected', side: pick(['above', 'below'], turn >> 3) },
        ),
      ),
    type: (turn) =>
      this.withFile(
        turn,
        (line) => {
          const name = this.fresh()
          this.typed.set(this.contentOf(line.key), name)
          return this.window.edit({ type: 'typeName', line, name })
        },
        ({ status }) => status !== 'unticked',
      ),
    paste: async () => {
      const lines = (await this.files()).filter(({ status, follows }) => status !== 'unticked' && !follows)
      const names = lines.map(this.fresh)
      for (const [turn, { key }] of lines.entries()) this.typed.set(this.contentOf(key), names[turn])
      if (lines.length > 0) await this.window.edit({ type: 'paste', text: names.join('\n') })
    },
    editAndUndo: async (turn) => {
      const before = await this.files()
      const tick = { type: 'tick', rows: 'shown' } as const
      const change = pick(
        [tick, { type: 'clearTyped' }, { type: 'removePaths' }, { type: 'remove', rows: 'shown' }] as const,
        turn,
      )
      const { list } = this.window.workspace.state
      await this.window.edit({ type: 'setView', view: {} }, change)
      await this.window.settled()
      const view = { filter: 'all', search: '' } as const
      if (this.window.workspace.state.list !== list) await this.window.edit({ type: 'undo' })
      if (change.type === 'removePaths') return this.window.edit({ type: 'setView', view })
      expect((await this.files()).map(({ key, newName }) => [key, newName])).toEqual(
        before.map(({ key, newName }) => [key, newName]),
      )
    },
    fileComes: async (turn) => {
      const name = `${pick(['a ', '0', 'sub/', 'forest '], turn)}${this.made + 3}.txt`
      fs.writeFileSync(this.box.path(name), this.fresh(), { flag: 'a' })
      await this.window.followDisk()
    },
    fileIsRenamed: (turn) =>
      this.withFile(turn, ({ key }) => {
        fs.renameSync(key, `${dirname(key)}/moved ${this.fresh()}${basename(key).match(/\.\w+$/) ?? ''}`)
        return this.window.followDisk()
      }),
    rename: async () => {
      await this.window.edit({ type: 'setView', view: { filter: 'all', search: '' } })
      const changed = (await this.files()).filter(({ status }) => status === 'changed')
      const expected = this.box.tree()
      const moves = changed.map(({ key, newName }) => [key, `${dirname(key)}/${newName}`, this.contentOf(key)])
      const relative = (path: string) => path.slice(this.box.folder.length + 1)
      const { mayBeApplied } = await this.window.settled()
      for (const [from] of mayBeApplied ? moves : []) delete expected[relative(from)]
      for (const [, to, content] of mayBeApplied ? moves : []) expected[relative(to)] = content
      const { result, batch } = await this.window.rename()
      expect([result, this.box.tree()]).toEqual([mayBeApplied ? 'done' : 'refused', expected])
      if (!mayBeApplied) return
      const contents = moves.map(([, , content]) => content)
      this.batches.push({
        id: batch,
        contents,
        typed: new Map([...this.typed].filter(([own]) => contents.includes(own))),
      })
      for (const content of contents) this.typed.delete(content)
    },
    undoRename: async () => {
      const batch = this.batches.pop()
      if (batch && (await this.window.undoBatch(batch.id)).result === 'done')
        this.typed = new Map([...batch.typed, ...this.typed])
    },
  }

  /** What is shown must be what a workspace that has kept nothing works out from the same state. */
  async expectFresh() {
    const shown = await this.window.lines()
    const { state } = this.window.workspace
    const scanner = new Scanner(new FactCache(() => 'withheld'), { onProgress() {}, onScanned() {} })
    scanner.want(state.list.added, choosingFor(state.setup.choosing, state.setup.cards), 0)
    await vi.waitUntil(() => scanner.isComplete, { interval: 1 })
    const live = new LivePreview(() => {})
    await runWork(live.update(inputsOf(state, scanner.scanned, true)))
    const comparable = ({ list, key, index, isSelected, edit, ...line }) => line
    expect(shown.map(comparable)).toEqual(readLines(live.display, 0, 500, false, () => ({})).map(comparable))
    expect(this.window.snapshot()).toMatchObject({ ...live.lastSummary, cards: live.display.cards })
  }

  /** The contents of the unticked files, shown or not. */
  async unticked() {
    await this.window.settled()
    const paths = [...this.window.workspace.state.list.ticks].flatMap(([file, isTicked]) =>
      isTicked ? [] : pathAt(file),
    )
    return paths
      .filter((path) => fs.existsSync(path))
      .map(this.contentOf)
      .sort()
  }

  /** No typed name is lost, or is on another file. */
  async expectTypedNames() {
    const { isResting } = await this.window.settled()
    for (const line of (await this.window.lines()).filter((own) => 'newName' in own)) {
      const typed = this.typed.get(this.contentOf(line.key))
      if (line.status !== 'unticked' && !isResting && typed) expect(stemOf(line.newName), line.name).toBe(typed)
      expect(line.isTyped, line.name).toBe(typed !== undefined)
    }
  }
}

test('at random, what is shown is fresh, a rename does just that, and typed names and ticks stay with their files', async ({
  box,
}) => {
  const names = Object.keys(new User(box).steps)
  const step = fc.tuple(fc.constantFrom(...names, 'type', 'rename', 'setRules'), fc.nat(255))
  let renames = 0
  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 1, maxLength: 40, size: 'max' }), async (steps) => {
      box.reset()
      box.plant(...FILES)
      const user = new User(box)
      try {
        await user.window.setOptions({ recursive: true })
        for (const [name, turn] of steps) {
          const unticked = await user.unticked()
          await user.steps[name](turn)
          if (!MAY_CHANGE_TICKS.includes(name)) expect(await user.unticked()).toEqual(unticked)
          await user.expectTypedNames()
          await user.expectFresh()
        }
      } finally {
        user.window.workspace.settings.flush()
      }
      renames += user.batches.length
    }),
    { seed: SEED, numRuns: RUNS },
  )
  expect(renames).toBeGreaterThan(RUNS / 4)
})
