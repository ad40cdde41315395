import { systemPath } from './bytes'
import { attempt, codeOf } from './errors'
import { fs } from './fs'

/** Makes all of these files, empty, or none. False if one of the names is taken, also by a process that came a moment sooner. */
export function createAllOrNone(paths: readonly string[]): boolean {
  const made: string[] = []
  try {
    for (const path of paths) {
      fs.closeSync(fs.openSync(systemPath(path), 'wx'))
      made.push(path)
    }
    return true
  } catch (error) {
    for (const path of made) attempt(() => fs.unlinkSync(systemPath(path)))
    if (codeOf(error) === 'EEXIST') return false
    throw error
  }
}
