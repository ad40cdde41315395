import type { FileProblem } from '../../shared/api/batch'
import type { Item } from '../../shared/base/item'
import type { Work } from '../../shared/base/work'
import type { ItemPath } from '../../shared/plan/steps'
import type { Disk } from '../disk/disk'
import type { Batch } from './batch'
import { findInPlace } from './hidden-files'
import type { OpenJournal } from './journal'
import { notPutBack, rolledBackWithout, strandedOn, whyStranded, withVisibleNames } from './left-out'
import { headFor, type Positions } from './positions'
import { problemsOf, type ReconcileOptions, reconcile } from './reconcile'
import { originalOf, whyCopyIsKept } from './temporary-files'

export interface WayBack {
  /** Absent if the batch has to stay open. */
  items?: Item[]
  /** The history's record at its end. */
  before: Batch | null
  problems: FileProblem[]
  warnings: FileProblem[]
}

/**
 * Plans the rollback of a running batch, anew from where the files are. If some cannot go back, the batch stays open
 * for the user to decide, unless that would leave files hidden: then the others go back at once.
 */
export function* planWayBack(
  disk: Disk,
  open: OpenJournal,
  positions: Positions,
  options: ReconcileOptions,
): Work<WayBack> {
  const { journal } = open
  const wanted = headFor(journal, positions, 'back')
  const way = yield* reconcile(disk, wanted, options)
  const stranded = strandedOn(way)
  if (way.blocked.size > 0) {
    const { found, unfound } = findInPlace(disk, open)
    const isAtHand = ({ item, path }: ItemPath): boolean =>
      positions.paths[item] === path || options.discards?.has(path) === true
    if (found.length === 0 || unfound.length > 0 || !found.every(isAtHand))
      return { before: journal.before, problems: problemsOf(way, wanted), warnings: [] }
  }
  // Under the name that the batch gave it, a copy that differs from its original would pass for that file.
  const outdated = [...way.blocked.keys()].flatMap((item) => {
    const [made, path] = [journal.goal[item], way.items[item]?.from]
    const original = made?.from === null && !made.folder && !options.blocked.has(item) && originalOf(made, positions)
    return path && original && disk.facts(original) ? { item, path } : []
  })
  const copies = new Set(outdated.map(({ item }) => item))
  const files = [...stranded.filter(({ item }) => !copies.has(item)), ...outdated]
  const { items, kept } = withVisibleNames(disk, journal, way, files, (file) =>
    copies.has(file.item) ? whyCopyIsKept(journal, file) : whyStranded(journal, file),
  )
  for (const item of copies) {
    way.blocked.delete(item)
    way.staying.delete(item)
  }
  return {
    items,
    before: rolledBackWithout(journal, notPutBack(wanted, way), 0),
    problems: problemsOf(way, wanted),
    warnings: kept,
  }
}
