import type { Item } from '../../shared/base/item'
import { parentOf, relativePath } from '../../shared/base/paths'
import type { Work } from '../../shared/base/work'
import { type Disk, isSameFile } from '../disk/disk'
import { hasSizeAndTime } from './likeness'

/**
 * `content` compares every byte. `size and time` is for copies that this very run has made: it reads them only if those
 * differ, and accepts an original that has grown since.
 */
export type Comparison = 'content' | 'size and time'

/** Why a copy or link must not be deleted, if there is a reason. It may go only if its counterpart holds all that it does. */
export function* whyKeep(
  disk: Disk,
  item: Item,
  path: string,
  counterpart: string | null | undefined,
  comparison: Comparison,
): Work<string | undefined> {
  const own = disk.facts(path)
  if (!own) return undefined
  const other = counterpart ? disk.facts(counterpart) : undefined
  // One file with one name, reached by two paths: a folder on the way has become a link.
  if (!counterpart || !other || (isSameFile(own, other) && own.links === 1))
    return `It is the only copy left: ${counterpart ?? 'its original'} is gone`
  if (isSameFile(own, other) || (comparison === 'size and time' && hasSizeAndTime(other, own))) return undefined
  const isIntact =
    item.method === 'symlink'
      ? own.kind === 'link' && disk.readLink(path) === relativePath(parentOf(path), counterpart)
      : yield* comparison === 'size and time' && own.kind === 'file'
          ? disk.startsWith(counterpart, path)
          : disk.sameContent(path, counterpart)
  return isIntact ? undefined : `It has changed, and is no longer the same as ${counterpart}`
}
