import { setTimeout } from 'node:timers/promises'
import type { Work } from '../../shared/base/work'
import { attempt } from '../disk/errors'
import { readTargetStats } from '../disk/listing'
import { runWork } from '../pipeline/run-work'
import type { Scanned } from './scanner'
import type { Workspace } from './workspace'

const PAUSE_MILLISECONDS = 700
// Up to here folders are listed again, which also sees changes on volumes that keep no folder times.
const FEW_NAMES = 2000

function* findChange({ cache: { folders }, emptyFrames }: Scanned): Work<boolean> {
  const isSmall = folders.size <= FEW_NAMES
  for (const folder of folders.paths) {
    if (isSmall ? folders.hasChanged(folder) : folders.isTouched(folder)) return true
    yield
  }
  for (const path of emptyFrames) {
    if (readTargetStats(path)?.size) return true
    yield
  }
  return false
}

/** Looks once for changes on disk, and refreshes the history and the list if there are any. */
export async function followDisk(workspace: Workspace): Promise<void> {
  const { scanner, batches, previewing } = workspace
  const { scanned } = scanner
  const isIdle = (): boolean =>
    !batches.isRunning &&
    !scanner.progress &&
    scanner.scanned === scanned &&
    !scanned.isStopped &&
    !previewing.isStopped
  if (!isIdle()) return
  attempt(() => workspace.readHistory())
  if ((await runWork(findChange(scanned))) && isIdle()) await scanner.rescan()
}

/** It polls: watchers miss changes on network volumes, run out on large trees, and keep Windows from renaming the folders above them. */
export async function watch(workspace: Workspace): Promise<never> {
  for (let cost = 0; ; ) {
    await setTimeout(PAUSE_MILLISECONDS + 10 * cost, undefined, { ref: false })
    const startedAt = performance.now()
    await followDisk(workspace)
    cost = performance.now() - startedAt
  }
}
