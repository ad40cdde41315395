import { spawnSync } from 'node:child_process'
import { ensure } from '../../shared/base/collections'
import { closest, isRoot } from '../../shared/base/paths'
import { systemPath } from './bytes'
import { attempt } from './errors'
import { fileIdReader } from './file-ids'
import { fs } from './fs'
import { isNetworkDrive, type Mount, mountAt, readMounts } from './mounts'
import { callsOfWindows, nativeCalls } from './native'

/** A mounted volume, with what tells it from others after a remount, as far as the system knows. */
export interface Drive {
  /** Where it is mounted. */
  path: string
  label?: string
  /** Given to it when it was formatted; for a share, its address. */
  serial?: string
  /** The file id of its top folder. */
  rootId?: number
}

type Names = Pick<Drive, 'label' | 'serial'>

const PROBE_MILLISECONDS = 2000

function nameIn(folder: string, device: string): string | undefined {
  const isDevice = (name: string): boolean => attempt(() => fs.realpathSync(`${folder}/${name}`)) === device
  const name = attempt(() => fs.readdirSync(folder))?.find(isDevice)
  return name?.replace(/\\x([0-7][0-9a-f])/g, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)))
}

// For systems without udev, such as containers. It needs the right to read the device.
function probe(device: string): Names {
  const options = { encoding: 'utf8', timeout: PROBE_MILLISECONDS } as const
  const lines = spawnSync('/sbin/blkid', ['-p', '-o', 'export', device], options).stdout ?? ''
  const field = (key: string): string | undefined =>
    RegExp(`^${key}=(.+)`, 'm').exec(lines)?.[1]?.replace(/\\(.)/g, '$1')
  return { serial: field('UUID'), label: field('LABEL') }
}

function linuxNames({ source }: Mount, mayProbe: boolean): Names {
  const device = source.startsWith('/dev/') && attempt(() => fs.realpathSync(source))
  if (!device) return {}
  const serial = nameIn('/dev/disk/by-uuid', device)
  return !serial && mayProbe ? probe(device) : { serial, label: nameIn('/dev/disk/by-label', device) }
}

function namesOf(mount: Mount, mayProbe: boolean): Names | undefined {
  const names = process.platform === 'linux' ? linuxNames(mount, mayProbe) : nativeCalls()?.describeVolume?.(mount.path)
  return names && { label: names.label, serial: names.serial }
}

function describe(mount: Mount): Drive {
  const { path, source } = mount
  // The system's own volume is never away, and a move to a new disk should not end the history.
  if (path === '/') return { path }
  // Windows gives no source, but gives shares a serial number.
  if (isNetworkDrive(mount)) return { path, ...(source ? { serial: source } : namesOf(mount, false)) }
  const rootId = attempt(() => fileIdReader(() => [mount])(path, fs.lstatSync(systemPath(path)))) || undefined
  return { path, rootId, ...namesOf(mount, !rootId) }
}

/** The drive that each folder lies on at this moment. The folders need not exist. */
export function drivesOf(folders: readonly string[]): (Drive | undefined)[] {
  const mounts = readMounts()
  const drives = new Map<string, Drive | null>()
  return folders.map((folder) => {
    const root = (mounts.length > 0 ? mountAt(mounts, folder)?.path : closest(folder, isRoot)) ?? '/'
    const read = (): Drive | null => {
      const mount = mountAt(mounts, root)
      return mount ? describe(mount) : root === '/' ? { path: root } : null
    }
    return ensure(drives, root, read) ?? undefined
  })
}

const REMOVABLE = /^\/(?:Volumes|media|run\/media|mnt)\/./

/** The tops of the drives that a user would look for: on Windows the letters, elsewhere `/` and the cards and shares. */
export function driveTops(): string[] {
  if (process.platform === 'win32') return callsOfWindows()?.driveRoots() ?? []
  return ['/', ...new Set(readMounts().flatMap(({ path }) => (REMOVABLE.test(path) ? path : [])))]
}
