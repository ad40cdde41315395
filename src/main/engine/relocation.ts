import { type Outcome, refusal } from '../../shared/api/batch'
import { InputError } from '../../shared/base/errors'
import type { Item } from '../../shared/base/item'
import { below, commonFolder, isRoot, isWithin, movedWith, nameOf, parentOf } from '../../shared/base/paths'
import type { ItemPath, Step } from '../../shared/plan/steps'
import type { Disk } from '../disk/disk'
import { attempt } from '../disk/errors'
import type { Batch, BatchDrive, Relocation } from './batch'
import { isSameDrive } from './batch-drives'
import type { Journal } from './journal'

export function relocateItem(item: Item, relocation: Relocation): Item {
  const { from, to, source } = item
  return {
    ...item,
    from: from && movedWith(from, relocation),
    to: to && movedWith(to, relocation),
    ...(source && { source: movedWith(source, relocation) }),
  }
}

/**
 * What it means that the user points at a folder. As a rule that is the batch's top folder. But after a move from a
 * card to a disk the top is far above both ends, so any folder on one of the batch's drives says where that is mounted,
 * which its serial number proves.
 */
export function relocationTo(
  disk: Disk,
  { id, top, drives = [] }: Batch,
  folder: string,
): Relocation & { isProven?: true } {
  const [now] = disk.drivesOf([folder])
  const remounted = now && drives.find((drive) => drive.path !== now.path && isSameDrive(drive, now))
  if (now && remounted && (folder === now.path || !top || !isWithin(remounted.path, top)))
    return { from: remounted.path, to: now.path, isProven: true }
  if (!top)
    throw new InputError(
      `Batch ${id} used several drives. Choose a folder on the one that has another path now; ${folder} is not on it`,
    )
  return { from: top, to: folder }
}

function isFolder(disk: Disk, path: string): boolean {
  return attempt(() => disk.facts(path))?.kind === 'folder'
}

/** The whole folder that has moved: `Trip`, if `Trip/day 1` is gone with it and is `Rome/day 1` now. */
export function widened(disk: Disk, { from, to }: Relocation): Relocation {
  const isWider = nameOf(from) === nameOf(to) && !isRoot(from) && !isRoot(to) && !isFolder(disk, parentOf(from))
  return isWider ? widened(disk, { from: parentOf(from), to: parentOf(to) }) : { from, to }
}

/** Where a batch's folder is now, if it is gone and the user has located it for another batch. Its files must still be recognised there. */
export function locatedBefore(disk: Disk, { top }: Batch, batches: readonly Batch[]): string | undefined {
  if (!top || isFolder(disk, top)) return undefined
  const known = batches.flatMap(({ relocations = [] }) => relocations)
  return known.map((relocation) => movedWith(top, widened(disk, relocation))).find((folder) => isFolder(disk, folder))
}

/** The batch at its new path. The drive that the folder lay on gives way to the one that it lies on now. */
export function relocateBatch(disk: Disk, batch: Batch, relocation: Relocation): Batch {
  const { from, to } = relocation
  const [now] = disk.drivesOf([to])
  const drives = batch.drives?.map((drive): BatchDrive => {
    const folder = movedWith(drive.folder, relocation)
    const heldFolder = isWithin(from, drive.folder) && !below(from, drive.path)
    return now && heldFolder ? { ...now, folder } : { ...drive, path: movedWith(drive.path, relocation), folder }
  })
  const isTopMoved = batch.top !== undefined && isWithin(from, batch.top)
  return {
    ...batch,
    folder: movedWith(batch.folder, relocation),
    top: isTopMoved
      ? movedWith(batch.top ?? from, relocation)
      : commonFolder(drives?.map(({ folder }) => folder) ?? []),
    drives,
    relocations: [...(batch.relocations ?? []), ...(from === to ? [] : [{ from, to }])],
  }
}

export function relocateJournal(disk: Disk, journal: Journal, relocation: Relocation): Journal {
  const { before, after, steps } = journal
  const files = (all: ItemPath[]): ItemPath[] =>
    all.map(({ item, path }) => ({ item, path: movedWith(path, relocation) }))
  const moves = (all: Step[]): Step[] =>
    all.map(({ item, from, to }) => ({ item, from: movedWith(from, relocation), to: movedWith(to, relocation) }))
  const goal = journal.goal.map((item) => relocateItem(item, relocation))
  return {
    ...journal,
    before: before && relocateBatch(disk, before, relocation),
    after: relocateBatch(disk, after, relocation),
    goal,
    items: journal.items === journal.goal ? goal : journal.items.map((item) => relocateItem(item, relocation)),
    discards: files(journal.discards),
    steps: {
      lanes: steps.lanes,
      stages: files(steps.stages),
      parks: moves(steps.parks),
      moves: moves(steps.moves),
      removals: files(steps.removals),
    },
  }
}

export function wrongFolderOutcome({ id }: Batch, { from, to }: Relocation): Outcome {
  const message = `No file of batch ${id} was found in ${to}, so nothing was moved. Choose the folder that was ${from}.`
  return { ...refusal(message), canLocate: true }
}
