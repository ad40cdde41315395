import { isRoot, nameOf, parentOf } from '../../shared/base/paths'
import { realFolder } from './listing'

/** The folder that must have moved, if a folder is now somewhere else: `Trip`, if `Trip/day 1` is gone with it and is `Rome/day 1`. */
export function movedFolder(from: string, to: string): { from: string; to: string } | undefined {
  if (from === to) return undefined
  const [above, newAbove] = [parentOf(from), parentOf(to)]
  const isWider = nameOf(from) === nameOf(to) && !isRoot(from) && !isRoot(to) && !realFolder(above)
  return isWider ? movedFolder(above, newAbove) : { from, to }
}
