import type { FileProblem } from '../../shared/api/batch'
import { at, ensure } from '../../shared/base/collections'
import type { Item } from '../../shared/base/item'
import { closest, isWithin, nameOf, parentOf } from '../../shared/base/paths'
import { inSlices, type Work } from '../../shared/base/work'
import type { Disk } from '../disk/disk'
import { attempt } from '../disk/errors'
import type { Fingerprints } from './fingerprints'
import { judgeOf } from './identity'
import { hasFileId } from './likeness'
import type { Reconciled } from './reconcile'

/** How the files at a batch's paths compare with their fingerprints. Absent ones, and those without any, are in no list. */
export interface Recognition {
  /** The items whose path holds another file of the batch, and which one. */
  swapped: Map<number, number>
  /** The items whose contents seem to be those of another file of the batch, and the words for that. */
  overwritten: Map<number, string>
  /** The items that have their id, and another size or time, and their paths. */
  edited: Map<number, string>
  /** The items whose path holds a file that the batch does not know, and that path. */
  replaced: Map<number, string>
  /** The folders in which something was recognised. */
  knownFolders: Set<string>
}

function whyOverwritten(subject: string): string {
  return `${subject} looks like another one of the batch, as if a backup had been copied over it`
}

/** Looks at each item's path. The fingerprints of the files that it recognises are brought up to date. */
export function* recognise(
  disk: Disk,
  fingerprints: Fingerprints,
  items: readonly Item[],
  pathOf: (item: number) => string | null | undefined,
): Work<Recognition> {
  const { swapped, overwritten, edited, replaced, knownFolders }: Recognition = {
    swapped: new Map(),
    overwritten: new Map(),
    edited: new Map(),
    replaced: new Map(),
    knownFolders: new Set(),
  }
  // Each file is compared with what was noted of the others, not with what they have become.
  const noted = fingerprints.copy()
  const judge = judgeOf(noted, items)
  const overwrittenFolders = new Set<string>()

  yield* inSlices(noted.count, (start, end) => {
    for (let item = start; item < end; item++) {
      const [own, path] = [noted.get(item), pathOf(item)]
      const now = own && path ? attempt(() => disk.facts(path)) : undefined
      if (!own || !path || !now) continue
      const verdict = judge(item, path, own, now)
      if (typeof verdict === 'number') swapped.set(item, verdict)
      else if (verdict === 'replaced') replaced.set(item, path)
      else if (verdict === 'overwritten') {
        overwritten.set(item, whyOverwritten(items[item]?.source ? 'Its original' : 'It'))
        if (now.kind === 'folder') overwrittenFolders.add(path)
      } else if (verdict !== 'unknown') {
        if (verdict === 'edited') edited.set(item, path)
        // Not the number of links: a half-done move adds one, which a recovery must be able to tell.
        fingerprints.set(item, { ...now, links: own.links })
      }
      if (verdict === 'same' || hasFileId(own, now)) knownFolders.add(parentOf(path))
    }
  })
  for (const [item, path] of replaced) if (knownFolders.has(path)) replaced.delete(item)
  for (let item = 0; overwrittenFolders.size > 0 && item < noted.count; item++) {
    const path = overwritten.has(item) ? undefined : pathOf(item)
    if (path && closest(path, (above) => overwrittenFolders.has(above)))
      overwritten.set(item, whyOverwritten('Its folder'))
  }
  return { swapped, overwritten, edited, replaced, knownFolders }
}

/** Warns of the changed files that go along. */
export function warnOfChanged(way: Reconciled, changed: Iterable<[number, string]>): FileProblem[] {
  return [...changed].flatMap(([item, path]) => {
    const { from, to, source } = at(way.items, item)
    if (way.staying.has(item) || to === null || from === to) return []
    const done = source ? `It was used for ${nameOf(to)}` : 'It was renamed'
    return { path: source ? path : to, reason: `This file has been changed or replaced since. ${done} all the same` }
  })
}

/** Tells of a folder whether it is one of the batch's. Undefined if there is nothing to go by. */
export function folderRecogniser(
  disk: Disk,
  { folderIds }: Fingerprints,
  { knownFolders }: Recognition,
): (folder: string) => boolean | undefined {
  const fileIds = new Map<string, number>()
  return (folder) => {
    if (knownFolders.has(folder)) return true
    const fileId = ensure(fileIds, folder, () => attempt(() => disk.facts(folder))?.fileId ?? 0)
    return fileId && folderIds.size > 0 ? folderIds.has(fileId) : undefined
  }
}

/** Whether anything of a batch, a file or one of its `folders`, was recognised below a folder. */
export function isFoundIn(
  top: string,
  disk: Disk,
  fingerprints: Fingerprints,
  recognition: Recognition,
  folders: Iterable<string>,
): boolean {
  const isKnown = folderRecogniser(disk, fingerprints, recognition)
  return [...recognition.knownFolders, ...folders].some((folder) => isWithin(top, folder) && isKnown(folder))
}
