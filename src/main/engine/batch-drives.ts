import { type Outcome, refusal } from '../../shared/api/batch'
import { at } from '../../shared/base/collections'
import type { Item } from '../../shared/base/item'
import { below, commonFolder, isWithin } from '../../shared/base/paths'
import { foldersOf, samplesOf } from '../../shared/plan/item-groups'
import type { Disk } from '../disk/disk'
import type { Drive } from '../disk/drives'
import { attempt } from '../disk/errors'
import type { Batch, BatchDrive } from './batch'
import type { Recognition } from './recognition'

/** The top folder and the drives of some items, for their batch's record. */
export function topAndDrivesOf(disk: Disk, items: readonly Item[]): Pick<Batch, 'top' | 'drives'> {
  const folders = [...foldersOf(items)].sort((a, b) => a.length - b.length)
  const drives = new Map<string, BatchDrive>()
  disk.drivesOf(folders).forEach((drive, index) => {
    if (drive && !drives.has(drive.path)) drives.set(drive.path, { ...drive, folder: at(folders, index) })
  })
  // A drive that is mounted inside a renamed folder has no path that holds both before and after.
  const isCarriedAlong = ({ path }: Drive): boolean =>
    samplesOf(items).some(({ folder, from }) => folder && from && below(from, path))
  return { top: commonFolder(folders), drives: [...drives.values()].filter((drive) => !isCarriedAlong(drive)) }
}

/** Undefined if the two have nothing to be compared by. */
export function isSameDrive(noted: Drive, now: Drive): boolean | undefined {
  if (noted.serial && now.serial)
    return noted.serial === now.serial && (!noted.rootId || !now.rootId || noted.rootId === now.rootId)
  return noted.rootId || now.rootId ? noted.rootId === now.rootId : undefined
}

function nameOfDrive({ label, path }: Drive): string {
  return label ? `the drive "${label}" at ${path}` : `the drive at ${path}`
}

function swapBack(drive: Drive): string {
  return `It needs ${nameOfDrive(drive)}, but another drive is there now. Connect the first one again.`
}

function withPresentDrives(disk: Disk, { drives = [] }: Batch): [BatchDrive, Drive | undefined][] {
  const present = disk.drivesOf(drives.map(({ folder }) => folder))
  return drives.map((drive, index) => [drive, present[index]])
}

/** Which drive or folder of a batch is away, in words, if one is. */
export function findAbsence(disk: Disk, batch: Batch): string | undefined {
  for (const [drive, now] of withPresentDrives(disk, batch)) {
    if (now?.path === drive.path) {
      if (isSameDrive(drive, now) === false) return swapBack(drive)
    } else if (now && below(drive.path, now.path))
      return `Its folder ${drive.folder} is hidden by ${nameOfDrive(now)}. Eject that drive.`
    else return `It needs ${nameOfDrive(drive)}, which is not connected. Connect it again.`
  }
  const { top } = batch
  // A folder that cannot be looked at is there. The cause comes out when it is read.
  const isGone = top !== undefined && attempt(() => disk.facts(top) === undefined)
  return isGone ? `Its folder ${top} is not there. Put it back, or connect its drive.` : undefined
}

/** The same for drives that have no serial number: one that holds several unknown files and no known one is another. */
export function findStrangeDrive(
  disk: Disk,
  batch: Batch,
  { replaced, knownFolders }: Recognition,
): string | undefined {
  for (const [drive, now] of replaced.size > 1 ? withPresentDrives(disk, batch) : []) {
    // The path of a share on Windows is its address.
    if (drive.path === '/' || drive.path.startsWith('//') || (now && isSameDrive(drive, now))) continue
    const countOn = (paths: Iterable<string>): number => [...paths].filter((path) => isWithin(drive.path, path)).length
    if (countOn(replaced.values()) > 1 && countOn(knownFolders) === 0)
      return `None of its files on ${nameOfDrive(drive)} is as it left them, and that drive has no serial number, so it may be another. If so, connect the first one again.`
  }
  return undefined
}

export function waitingOutcome({ id }: Batch, absence: string): Outcome {
  return { ...refusal(`Batch ${id} has to wait, and nothing was moved. ${absence}`), canLocate: true }
}
