import { execFileSync } from 'node:child_process'
import { isWithin } from '../../shared/paths'
import { fromBytes } from './bytes'
import { fs } from './fs'

export interface Mount {
  path: string
  /** The file system, as the system names it. */
  type: string
}

function linuxMounts(): Mount[] {
  const decode = (path: string): string =>
    path.replace(/\\([0-7]{3})/g, (_, octal) => String.fromCharCode(Number.parseInt(octal, 8)))
  return fromBytes(fs.readFileSync('/proc/self/mounts'))
    .split('\n')
    .map((line) => line.split(' '))
    .flatMap(([, path, type]) => (path && type ? [{ path: decode(path), type }] : []))
}

function macMounts(): Mount[] {
  const lines = execFileSync('/sbin/mount', { encoding: 'utf8' }).matchAll(/^.*? on (\/.*) \((\w+)[^(]*$/gm)
  return Array.from(lines, ([, path = '', type = '']) => ({ path, type }))
}

/** The mounted volumes, or none where the system does not tell. */
export function readMounts(): Mount[] {
  try {
    return process.platform === 'linux' ? linuxMounts() : process.platform === 'darwin' ? macMounts() : []
  } catch {
    return []
  }
}

/** The innermost mount that holds a path. Of two on one folder, the later covers the earlier. */
export function mountOf(mounts: readonly Mount[], path: string): Mount | undefined {
  let found: Mount | undefined
  for (const mount of mounts)
    if (isWithin(mount.path, path) && mount.path.length >= (found?.path.length ?? 0)) found = mount
  return found
}
