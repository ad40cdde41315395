import { InputError } from '../../shared/base/errors'
import type { Item } from '../../shared/base/item'
import { isWithin } from '../../shared/base/paths'
import { foldName } from '../../shared/names/volume'
import { samplesOf } from '../../shared/plan/item-groups'
import type { Store } from '../store/store'

/** Refuses a batch that would move its own history, or the way to it. */
export function requireHistoryStays(store: Store, items: readonly Item[]): void {
  const home = store.realPath()
  if (!home) return
  // The data folder's path may be spelled in another case than the disk has it.
  const links = store.links().map(foldName)
  const holdsHistory = ({ from, to }: Item): boolean =>
    from !== null && from !== to && (isWithin(from, home) || isWithin(home, from))
  const holdsLink = ({ from, to }: Item): boolean =>
    from !== null && from !== to && links.some((link) => isWithin(foldName(from), link))
  const holder = samplesOf(items).find(holdsHistory) ?? (links.length > 0 ? items.find(holdsLink) : undefined)
  if (holder)
    throw new InputError(
      `${holder.from} cannot be renamed, since Namesake keeps its history in ${store.locate('')}. Leave it out`,
    )
}
