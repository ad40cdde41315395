import { systemPath } from './bytes'
import { ABSENT, tolerating, UNSUPPORTED } from './errors'
import { fs } from './fs'

/** Makes a folder's names last through a power cut. Windows has no such call, and some volumes refuse it. */
export function syncFolder(folder: string): void {
  if (process.platform === 'win32') return
  const descriptor = tolerating([...ABSENT, 'EACCES'], () => fs.openSync(systemPath(folder), 'r'))
  if (descriptor === undefined) return
  try {
    tolerating(UNSUPPORTED, () => fs.fsyncSync(descriptor))
  } finally {
    fs.closeSync(descriptor)
  }
}
