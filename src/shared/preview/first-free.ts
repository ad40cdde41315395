import { at, ensure, range } from '../base/collections'
import { pathOf } from '../base/entry'
import { joinPath } from '../base/paths'
import { each, inSlices, type Work } from '../base/work'
import { groupRows } from '../choose/companions'
import { toNfc } from '../names/characters'
import { type NumberStyle, parseNumber } from '../names/numerals'
import { nameKey } from '../names/volume'
import type { Counting } from '../rule-parts/counting'
import type { Stage } from '../stack/stage'
import type { FolderContents } from './contents'
import { type NewPath, newPathOf, type Surroundings } from './new-path'

/** The text around a counter in final names. They are looked up by the lengths of the two, which are few. */
class Shapes {
  private readonly highest = new Map<string, number | undefined>()
  private readonly lengths = new Map<string, [number, number]>()

  constructor(private readonly contents: FolderContents) {}

  add(head: string, tail: string): string {
    const key = this.keyOf(head, tail)
    this.highest.set(key, undefined)
    this.lengths.set(`${head.length} ${tail.length}`, [head.length, tail.length])
    return key
  }

  /** Notes the number of a name on disk, under each shape that it has. */
  read(name: string, style: NumberStyle): void {
    for (const [headLength, tailLength] of this.lengths.values()) {
      const end = name.length - tailLength
      const key = this.keyOf(name.slice(0, headLength), name.slice(end))
      const number =
        end > headLength && this.highest.has(key) ? parseNumber(name.slice(headLength, end), style) : undefined
      if (number !== undefined) this.highest.set(key, Math.max(number, this.highest.get(key) ?? number))
    }
  }

  highestOf(key: string): number | undefined {
    return this.highest.get(key)
  }

  private keyOf(head: string, tail: string): string {
    return nameKey(toNfc(`${head}/${tail}`), this.contents.volume)
  }
}

// 1 and 5 are one character in every style, so two final names differ just where the counter ends.
function aroundCounter(one: string, five: string, { pad, width }: Counting): [string, string] | undefined {
  let end = 0
  while (end < one.length && one[end] === five[end]) end++
  if (end === one.length || one.length !== five.length) return undefined
  const zeros = width === undefined ? Math.max(0, (pad === 'auto' ? 1 : pad) - 1) : width
  return [one.slice(0, end).replace(new RegExp(`0{0,${zeros}}$`), ''), one.slice(end + 1)]
}

/** For each row, where a counter that starts at `next` starts: one step past the highest number that other files have under the final name. */
export function* firstFreeNumbers(
  around: Surroundings,
  stage: Stage,
  counting: Counting,
): Work<(row: number) => number | undefined> {
  const { stack, doing } = around
  const { entries, guard } = stack.context
  const probe = (row: number, number: number): NewPath | undefined =>
    newPathOf(
      around,
      row,
      at(
        stack.renameAgain([row], (own) => (own === stage ? { probe: number } : {})),
        0,
      ),
    )
  const nameRuns = new Map<number, string>()
  const runOf = (row: number): string =>
    nameRuns.get(row) ?? (counting.reset === 'never' ? '' : at(entries, row).folder.path)

  const folders = new Map<string, { shapes: Shapes; contents: FolderContents }>()
  const wanted: { run: string; shapes: Shapes; key: string }[] = []
  const inBatch = new Set<string>()
  yield* inSlices(entries.length, (start, end) =>
    guard(() => {
      for (const row of range(start, end).filter((index) => !at(entries, index).main)) {
        const [one, five] = [probe(row, 1), probe(row, 5)]
        const text = one && five && aroundCounter(toNfc(one.name), toNfc(five.name), counting)
        const contents = one?.contents
        if (!text || !contents) continue
        const { shapes } = ensure(folders, one.folder, () => ({ shapes: new Shapes(contents), contents }))
        const key = shapes.add(...text)
        if (counting.reset === 'name') nameRuns.set(row, `${one.folder}\0${key}`)
        wanted.push({ run: runOf(row), shapes, key })
        if (doing.mode === 'rename') for (const own of groupRows(entries, row)) inBatch.add(pathOf(at(entries, own)))
      }
    }),
  )
  for (const [folder, { shapes, contents }] of folders) {
    yield* each(
      contents.listed,
      ({ name }) => inBatch.has(joinPath(folder, name)) || shapes.read(toNfc(name), counting.style),
    )
  }
  const highest = new Map<string, number>()
  yield* each(wanted, ({ run, shapes, key }) => {
    const number = shapes.highestOf(key)
    if (number !== undefined) highest.set(run, Math.max(number, highest.get(run) ?? number))
  })
  return (row) => {
    const number = highest.get(runOf(row))
    return number === undefined ? undefined : number + counting.step
  }
}
