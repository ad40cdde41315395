import { ensure } from '../../shared/base/collections'
import { isWithin, parentOf } from '../../shared/base/paths'
import { inSlices, type Work } from '../../shared/base/work'
import type { Disk, FileFacts } from '../disk/disk'
import { attempt } from '../disk/errors'
import type { Fingerprint, Fingerprints } from './fingerprints'

// exFAT, some drivers and FAT round times to these. Setting a time can lose its last digits anywhere.
const CLOCK_STEPS = [10, 1000, 2000]
const ZONE_STEP = 15 * 60_000
const WIDEST_ZONE_SHIFT = 26 * 60 * 60_000

/** Whether a file has the size and time that were noted, allowing for what a copy to a card or a remount does to times. */
export function hasSizeAndTime(noted: Fingerprint, now: Fingerprint): boolean {
  const gap = Math.abs(noted.modified - now.modified)
  const isRounded = CLOCK_STEPS.some((step) => gap < step && now.modified % step === 0 && noted.modified % step !== 0)
  // FAT keeps local times, so all of them shift with the computer's zone and with summer time.
  const isShifted = now.fileId === 0 && gap % ZONE_STEP === 0 && gap <= WIDEST_ZONE_SHIFT
  return noted.size === now.size && (gap < 0.01 || isRounded || isShifted)
}

/** How the files at a batch's paths compare with their fingerprints. Absent ones, and those without any, are in no list. */
export interface Recognition {
  /** The items whose path holds another file of the batch, and which one. */
  swapped: Map<number, number>
  /** The items whose path holds a file that the batch does not know, and that path. */
  replaced: Map<number, string>
  /** The folders in which something was recognised. */
  knownFolders: Set<string>
}

// Built only once a file does not match, which is rare.
function itemFinder(
  fingerprints: Fingerprints,
  keyOf: (print: Fingerprint) => number,
): (print: Fingerprint) => number | undefined {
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

/** Looks at each item's path. The fingerprints of the files that it recognises are brought up to date. */
export function* recognise(
  disk: Disk,
  fingerprints: Fingerprints,
  pathOf: (item: number) => string | null | undefined,
): Work<Recognition> {
  const { swapped, replaced, knownFolders }: Recognition = {
    swapped: new Map(),
    replaced: new Map(),
    knownFolders: new Set(),
  }
  const withFileId = itemFinder(fingerprints, ({ fileId }) => fileId)
  const withSizeAndTime = itemFinder(fingerprints, ({ size, modified }) => modified + size * Math.PI)

  function identify(item: number, noted: Fingerprint, now: FileFacts): number | undefined {
    const byId = now.fileId === 0 ? undefined : now.fileId === noted.fileId ? item : withFileId(now)
    if (byId !== undefined || now.kind === 'folder') return byId
    return hasSizeAndTime(noted, now) ? item : withSizeAndTime(now)
  }

  yield* inSlices(fingerprints.count, (start, end) => {
    for (let item = start; item < end; item++) {
      const [noted, path] = [fingerprints.get(item), pathOf(item)]
      const now = noted && path ? attempt(() => disk.facts(path)) : undefined
      // A folder's size and time change with its contents, so without a file id nothing can be said of it.
      if (!noted || !path || !now || (now.kind === 'folder' && !(now.fileId && noted.fileId))) continue
      const found = identify(item, noted, now)
      if (found === undefined) replaced.set(item, path)
      else if (found !== item) swapped.set(item, found)
      else {
        // Not the number of links: a half-done move adds one, which a recovery must be able to tell.
        fingerprints.set(item, { ...now, links: noted.links })
        knownFolders.add(parentOf(path))
      }
    }
  })
  for (const [item, path] of replaced) if (knownFolders.has(path)) replaced.delete(item)
  return { swapped, replaced, knownFolders }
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
