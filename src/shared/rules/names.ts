import { at } from '../collections'
import type { Entry } from '../entry'
import { partsOnDisk } from '../names/name'
import { inSlices, type Work } from '../work'
import type { Name } from './row'

/** A column of names, one for each entry, computed on demand and kept. */
export interface Names {
  /** Whether any rule up to here reads files' contents. */
  readonly readsFiles: boolean
  /** Reads what these rows need of their files. */
  load(indices: readonly number[]): Work
  /** Computes these rows, as far as what they need has been read. */
  fill(indices: readonly number[]): void
  /** PENDING for a row that could not be filled yet. */
  at(index: number): Name
}

// Few enough that rows which scroll into view do not wait long for their turn.
const FILES_PER_TURN = 16

export function range(start: number, end: number): number[] {
  const indices: number[] = []
  for (let index = start; index < end; index++) indices.push(index)
  return indices
}

export function namesOnDisk(entries: readonly Entry[]): Names {
  const names = new Array<Name>(entries.length)
  return {
    readsFiles: false,
    *load() {},
    fill(indices) {
      for (const index of indices) names[index] ??= partsOnDisk(at(entries, index))
    },
    at: (index) => at(names, index),
  }
}

/** Fills a whole column. `between` runs before each few files that are read. */
export function* fillAll(names: Names, length: number, between?: () => Work): Work {
  if (!names.readsFiles) return yield* inSlices(length, (start, end) => names.fill(range(start, end)))
  for (let start = 0; start < length; start += FILES_PER_TURN) {
    if (between) yield* between()
    const indices = range(start, Math.min(length, start + FILES_PER_TURN))
    yield* names.load(indices)
    names.fill(indices)
    yield { label: 'Reading files', done: start, total: length }
  }
}
