import type { Stats } from 'node:fs'
import { ensure } from '../../shared/base/collections'
import { systemPath } from './bytes'
import { fs } from './fs'
import { isNetworkDrive, type Mount, mountAt } from './mounts'

// FAT, exFAT and FUSE may number their files anew at each mount.
const KEEPS_NUMBERS = /^(?:ext[234]|btrfs|xfs|zfs|f2fs|tmpfs|overlay|apfs|hfs|ntfs3|NTFS)$/

/** One number from an inode and a birth time, since an inode alone goes to the next new file once it is free. */
export function fileIdOf(inode: number, bornAt: number): number {
  return bornAt > 0 ? (inode % 2 ** 32) * 1_000_003 + Math.round(bornAt * 1000) : 0
}

// NTFS counts the reuses of a number in its upper bits. Its birth times are no help: they can pass with a name.
function windowsFileId(path: string, { ino }: Stats): number {
  return Number.isSafeInteger(ino) ? ino : Number(fs.lstatSync(systemPath(path), { bigint: true }).ino % 2n ** 53n)
}

// A share may hand out bare inodes, which go to the next new file, whatever it calls its file system.
function keepsNumbers(mount: Mount | undefined): boolean {
  return mount !== undefined && KEEPS_NUMBERS.test(mount.type) && !isNetworkDrive(mount)
}

/** Reads the number that stays with a file through renames, edits and remounts. It is 0 on volumes that keep none. */
export function fileIdReader(mounts: () => readonly Mount[]): (path: string, stats: Stats) => number {
  const devices = new Map<number | string, boolean>()
  return (path, stats) => {
    // A share can have the serial number of a disk, so on Windows the letter counts too.
    const device = process.platform === 'win32' ? `${path[0]}${stats.dev}` : stats.dev
    if (!ensure(devices, device, () => keepsNumbers(mountAt(mounts(), path)))) return 0
    return process.platform === 'win32' ? windowsFileId(path, stats) : fileIdOf(stats.ino, stats.birthtimeMs)
  }
}
