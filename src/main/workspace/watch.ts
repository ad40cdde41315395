import { setTimeout } from 'node:timers/promises'
import type { Work } from '../../shared/base/work'
import { attempt } from '../disk/errors'
import type { Survey } from '../disk/folder-cache'
import { drive } from '../pipeline/run-work'
import type { Workspace } from './workspace'

const PAUSE_MILLISECONDS = 700
// Up to here folders are listed again, which also sees changes on volumes that keep no folder times.
const SMALL_SURVEY = 2000

function* findChange(survey: Survey): Work<boolean> {
  const isSmall = survey.size <= SMALL_SURVEY
  for (const folder of survey.folders) {
    if (isSmall ? survey.hasChanged(folder) : survey.isTouched(folder)) return true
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
    const { survey } = workspace.list.scanned.scene
    const hasChanged = await drive(findChange(survey))
    if (hasChanged && workspace.isIdle && survey === workspace.list.scanned.scene.survey) await workspace.rescan()
    cost = performance.now() - startedAt
  }
}
