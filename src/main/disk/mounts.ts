import { execFileSync } from 'node:child_process'
import { closest, isRoot, isWithin } from '../../shared/base/paths'
import { fromBytes } from './bytes'
import { fs } from './fs'
import { callsOfWindows, nativeCalls } from './native'

export interface Mount {
  path: string
  /** The file system, as the system names it. */
  type: string
  /** A device, or the address of a share. */
  source: string
}

function linuxMounts(): Mount[] {
  const decode = (path: string): string =>
    path.replace(/\\([0-7]{3})/g, (_, octal) => String.fromCharCode(Number.parseInt(octal, 8)))
  return fromBytes(fs.readFileSync('/proc/self/mounts'))
    .split('\n')
    .map((line) => line.split(' '))
    .flatMap(([source = '', path, type]) =>
      path && type ? [{ path: decode(path), type, source: decode(source) }] : [],
    )
}

function macMounts(): Mount[] {
  const lines = execFileSync('/sbin/mount', { encoding: 'utf8' }).matchAll(/^(.*?) on (\/.*) \((\w+)[^(]*$/gm)
  return Array.from(lines, ([, source = '', path = '', type = '']) => {
    // Some versions mount a card as `lifs`, from a source such as `exfat://disk4s1/CARD`.
    const [, ownType, device] = (type === 'lifs' && /^(\w+):\/\/(disk\w+)/.exec(source)) || []
    return ownType ? { path, type: ownType, source: `/dev/${device}` } : { path, type, source }
  })
}

/** The mounted volumes, or none where the system does not tell. */
export function readMounts(): Mount[] {
  try {
    return process.platform === 'linux' ? linuxMounts() : process.platform === 'darwin' ? macMounts() : []
  } catch {
    return []
  }
}

// These name no server in their source.
const SHARE_TYPES = /^(?:9p|virtiofs|vboxsf|prl_fs|fuse\.(?:gvfsd-fuse|kio-fuse|vmhgfs-fuse))$/

/** Whether a volume lies on another computer. Its type does not tell: on Windows, Samba's shares say NTFS. */
export function isNetworkDrive({ path, type, source }: Mount): boolean {
  if (process.platform === 'win32') return path.startsWith('//') || (callsOfWindows()?.isNetworkDrive(path) ?? false)
  return !source.startsWith('/dev/') && (/^\/\/|:/.test(source) || SHARE_TYPES.test(type))
}

/** The innermost mount that holds a path. Of two on one folder, the later covers the earlier. */
export function mountOf(mounts: readonly Mount[], path: string): Mount | undefined {
  let found: Mount | undefined
  for (const mount of mounts)
    if (isWithin(mount.path, path) && mount.path.length >= (found?.path.length ?? 0)) found = mount
  return found
}

/** The same, but on Windows, which has no table, the path's drive or share if that is there. */
export function mountAt(mounts: readonly Mount[], path: string): Mount | undefined {
  if (process.platform !== 'win32') return mountOf(mounts, path)
  const root = closest(path, isRoot) ?? path
  return fs.existsSync(root)
    ? { path: root, type: nativeCalls()?.describeVolume?.(root)?.type ?? '', source: '' }
    : undefined
}
