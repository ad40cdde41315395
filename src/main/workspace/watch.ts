import { setTimeout } from 'node:timers/promises'
import type { Work } from '../../shared/base/work'
import { attempt } from '../disk/errors'
import type { FolderCache } from '../disk/folder-cache'
import { runWork } from '../pipeline/run-work'
import type { Workspace } from './workspace'

const PAUSE_MILLISECONDS = 700
// Up to here folders are listed again, which also sees changes on volumes that keep no folder times.
const FEW_NAMES = 2000

function* findChange(folders: FolderCache): Work<boolean> {
  const isSmall = folders.size <= FEW_NAMES
  for (const folder of folders.paths) {
    if (isSmall ? folders.hasChanged(folder) : folders.isTouched(folder)) return true
    yield
  }
  return false
}

/**
 * Refreshes the list and the history when they change on disk. It polls: watchers miss changes on network volumes,
 * run out on large trees, and keep Windows from renaming the folders above them.
 */
export async function watch(workspace: Workspace): Promise<never> {
  for (let cost = 0; ; ) {
    await setTimeout(PAUSE_MILLISECONDS + 10 * cost, undefined, { ref: false })
    if (!workspace.isIdle) continue
    const startedAt = performance.now()
    if (attempt(() => workspace.history.update())) workspace.publish()
    const { folders } = workspace.list.scanned.cache
    const hasChanged = await runWork(findChange(folders))
    if (hasChanged && workspace.isIdle && folders === workspace.list.scanned.cache.folders) await workspace.rescan()
    cost = performance.now() - startedAt
  }
}
