import { joinPath } from '../../shared/base/paths'
import { each, type Work } from '../../shared/base/work'
import { FrameSet } from '../../shared/sequences/frame-set'
import { readTargetStats } from '../disk/listing'

export interface Totals {
  size: number
  oldest: number
  newest: number
  /** The frames of zero bytes, or that are links to nothing. */
  empty: FrameSet
}

/** Adds up some files of a folder. Given frames, the names are in their order. */
export function* measureFiles(folder: string, names: readonly string[], frames: Iterable<string> = []): Work<Totals> {
  const numbers = frames[Symbol.iterator]()
  const empty: string[] = []
  const totals = { size: 0, oldest: Number.POSITIVE_INFINITY, newest: 0 }
  yield* each(names, (name) => {
    const stats = readTargetStats(joinPath(folder, name))
    const { done, value } = numbers.next()
    if (!done && !stats?.size) empty.push(value)
    if (!stats) return
    totals.size += stats.size
    totals.oldest = Math.min(totals.oldest, stats.modified)
    totals.newest = Math.max(totals.newest, stats.modified)
  })
  return { ...totals, oldest: Math.min(totals.oldest, totals.newest), empty: FrameSet.of(empty) }
}
