import { spawnSync } from 'node:child_process'
import { systemError, tolerating } from '../disk/errors'
import { fs } from '../disk/fs'
import { nativeCalls } from '../disk/native'

// O_EXLOCK with O_NONBLOCK on macOS; libuv's flag for opening without sharing on Windows.
const LOCKING_FLAGS: Record<string, number> = { darwin: 0x20 | 0x4, win32: 0x10000000 }
const HELD = ['EAGAIN', 'EWOULDBLOCK', 'EBUSY']

function flock(descriptor: number): string | undefined {
  const native = nativeCalls()
  if (native?.tryLock) return native.tryLock(descriptor)
  // The lock belongs to the open file, so it stays ours after the command that took it has ended.
  const { status } = spawnSync('flock', ['-n', '3'], { stdio: ['ignore', 'ignore', 'ignore', descriptor] })
  return status === 0 ? undefined : status === 1 ? 'EAGAIN' : 'ENOLCK'
}

/**
 * Locks a file, and gives the function that unlocks it; undefined if someone else holds it.
 * The kernel keeps the lock, so it ends with its process and can never be stale.
 */
export function tryLock(path: string): (() => void) | undefined {
  const lockingFlags = LOCKING_FLAGS[process.platform]
  const descriptor = tolerating(HELD, () =>
    fs.openSync(path, fs.constants.O_RDWR | fs.constants.O_CREAT | (lockingFlags ?? 0), 0o600),
  )
  if (descriptor === undefined) return undefined
  const failure = lockingFlags ? undefined : flock(descriptor)
  if (!failure) return () => fs.closeSync(descriptor)
  fs.closeSync(descriptor)
  if (HELD.includes(failure)) return undefined
  throw systemError(failure)
}
