import { append } from '../../shared/base/collections'
import type { Item } from '../../shared/base/item'
import { foldName } from '../../shared/names/volume'
import type { FileFacts } from '../disk/disk'
import type { Fingerprint, Fingerprints } from './fingerprints'
import { hasFileId, hasSizeAndTime, isUntouched, looksRestored } from './likeness'

/** What the file at an item's path is. A number names the other item that it is. */
type Verdict = 'same' | 'edited' | 'overwritten' | 'replaced' | 'unknown' | number

// Built only once a file does not match, which is rare.
function itemFinder(fingerprints: Fingerprints, keyOf: (print: Fingerprint) => number): ItemFinder {
  let items: Map<number, number> | undefined
  return (print) => {
    if (!items) {
      items = new Map()
      for (let item = 0; item < fingerprints.count; item++) {
        const noted = fingerprints.get(item)
        if (noted) items.set(keyOf(noted), item)
      }
    }
    return items.get(keyOf(print))
  }
}

type ItemFinder = (print: Fingerprint) => number | undefined

export function itemFinders(fingerprints: Fingerprints): { withFileId: ItemFinder; withSizeAndTime: ItemFinder } {
  return {
    withFileId: itemFinder(fingerprints, ({ fileId }) => fileId),
    withSizeAndTime: itemFinder(fingerprints, ({ size, modified }) => modified + size * Math.PI),
  }
}

/** Finds the items that have a path at either end of the batch. Built only once a file has changed. */
function namesakeFinder(items: readonly Item[]): (path: string, isFolder: boolean) => number[] {
  // The drive may ignore case. A file is found by its size and time anyway, and a folder only here.
  const keyOf = (path: string, isFolder = false): string => (isFolder ? `${foldName(path)}/` : path)
  let ends: Map<string, number[]>[] | undefined
  return (path, isFolder) => {
    ends ??= (['from', 'to'] as const).map((end) => {
      const holders = new Map<string, number[]>()
      for (const [index, { [end]: path, source, folder }] of items.entries())
        if (path && !source) append(holders, keyOf(path, folder), index)
      return holders
    })
    return ends.flatMap((holders) => holders.get(keyOf(path, isFolder)) ?? [])
  }
}

/** Judges files by all the evidence. An id alone proves nothing, since a copy from a backup writes into the file that is there. */
export function judgeOf(
  noted: Fingerprints,
  items: readonly Item[],
): (item: number, path: string, own: Fingerprint, now: FileFacts) => Verdict {
  const { withFileId, withSizeAndTime } = itemFinders(noted)
  const namesakesOf = namesakeFinder(items)
  return (item, path, own, now) => {
    const [hasId, isFolder] = [hasFileId(own, now), now.kind === 'folder']
    const byId = hasId || now.fileId === 0 ? undefined : withFileId(now)
    if (byId !== undefined) return byId
    const isFormer = (other: number): boolean => other !== item && looksRestored(now, own, noted.get(other))
    if (!isUntouched(own, now) && namesakesOf(path, isFolder).some(isFormer)) return 'overwritten'
    // A folder's size and time change with its contents, so without a file id nothing more can be said of it.
    if (isFolder) return hasId ? 'same' : now.fileId && own.fileId ? 'replaced' : 'unknown'
    if (hasSizeAndTime(own, now)) return 'same'
    const other = withSizeAndTime(now)
    if (hasId) return other === undefined ? 'edited' : 'overwritten'
    return other ?? 'replaced'
  }
}
