import type { FileProblem } from '../../shared/api/batch'
import { joinPath } from '../../shared/base/paths'
import { foldersOf } from '../../shared/plan/item-groups'
import type { Disk } from '../disk/disk'
import { attempt } from '../disk/errors'
import { type Batch, isUndone, originOf } from './batch'
import { foldersBelow } from './hidden-files'
import type { History } from './history'
import { itemFinders } from './identity'
import { isTemporary, itemOf } from './temporary-names'

/** The files that a batch has left under temporary names, found without its journal: by the rest of its record. */
export function findWithoutJournal(disk: Disk, history: History, batch: Batch): FileProblem[] {
  const items = history.readableItems(batch) ?? []
  const temporaryIn = (folder: string): string[] =>
    (attempt(() => disk.contents(folder))?.listed ?? []).flatMap(({ name }) =>
      isTemporary(name) ? joinPath(folder, name) : [],
    )
  const paths = new Set([...foldersOf(items)].flatMap(temporaryIn))
  // What lies in a renamed folder may be under its old name, its new one or a temporary one.
  const tops = [
    ...items.flatMap(({ folder, from, to }) => (folder ? [from ?? [], to ?? []].flat() : [])),
    ...paths,
    batch.top ?? batch.folder,
  ]
  for (const { temporary } of foldersBelow(disk, tops)) for (const path of temporary) paths.add(path)

  const { withFileId, withSizeAndTime } = itemFinders(history.fingerprints(batch.id, items.length))
  function knownAs(index: number | undefined): string | undefined {
    const item = items[index ?? -1]
    return item && ((isUndone(batch) ? item.to : originOf(item)) || item.to || undefined)
  }
  return [...paths].map((path) => {
    const now = attempt(() => disk.facts(path))
    const proven = now?.fileId ? knownAs(withFileId(now)) : undefined
    const likely = (now && knownAs(withSizeAndTime(now))) ?? knownAs(itemOf(path))
    const guess = likely ? `This may be ${likely}, or a copy of it` : 'It is not known which file this is'
    return { path, reason: proven ? `This is ${proven}` : guess }
  })
}
