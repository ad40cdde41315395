import { type Outcome, refusal } from '../../shared/api/batch'
import { ensure } from '../../shared/base/collections'
import { InputError } from '../../shared/base/errors'
import type { Item } from '../../shared/base/item'
import { nameOf, parentOf } from '../../shared/base/paths'
import type { Progress, Work } from '../../shared/base/work'
import type { Relocation } from '../engine/batch'
import type { Engine } from '../engine/engine'
import { openEngine } from '../engine/open-engine'
import { applyPreview } from '../pipeline/pipeline'
import { runWork } from '../pipeline/run-work'
import type { Judged } from './judging'
import type { MovedBatch } from './state/following'
import { Task } from './task'
import type { Workspace } from './workspace'

const LOCK_PATIENCE_MILLISECONDS = 2000
const MOST_SKIPPED_NAMED = 100

function skippedIn({ preview }: Judged): Outcome['skipped'] {
  const first: Outcome['problems'] = []
  for (let row = 0; first.length < Math.min(preview.counts.skipped, MOST_SKIPPED_NAMED); row++)
    if (preview.status(row) === 'skipped')
      first.push({ path: preview.row(row).from, reason: preview.reason(row) ?? '' })
  return first.length > 0 ? { count: preview.counts.skipped, first } : undefined
}

function* applyUnlessChanged({ preview, ticked }: Judged, engine: Engine): Work<Outcome> {
  const changing = preview.entries.filter((_, row) => preview.status(row) === 'changed')
  for (const folder of new Set(changing.map((entry) => entry.folder.path))) {
    if (ticked.listing.cache.folders.hasChanged(folder))
      return refusal('The files have changed on disk, so nothing was renamed. Check the new preview and try again.')
    yield
  }
  return (yield* applyPreview(preview, ticked.stack, engine)) ?? refusal('This preview cannot be applied.')
}

/** Runs whatever moves files for a window, one at a time, and has the window's state follow them. */
export class BatchRunner {
  /** Resolves once no batch runs. */
  ended: Promise<unknown> = Promise.resolve()
  isRunning = false
  private readonly task: Task

  constructor(
    private readonly workspace: Workspace,
    onProgress: () => void,
  ) {
    this.task = new Task('Starting', onProgress)
  }

  get progress(): Progress | undefined {
    return this.task.progress
  }

  /** Rolls the running batch back. */
  cancel(): void {
    this.task.cancel()
  }

  /** Applies a preview, if it is still the one on show and still true of the disk. */
  async apply(revision: number): Promise<Outcome> {
    const { settled } = this.workspace
    if (settled?.revision !== revision)
      return refusal('The preview has changed, so nothing was renamed. Check it and try again.')
    if (!settled.mayBeApplied) return refusal('This preview cannot be applied.')
    const outcome = await this.run('new', (engine) => applyUnlessChanged(settled, engine))
    return outcome.result === 'done' ? { ...outcome, skipped: skippedIn(settled) } : outcome
  }

  async run(way: MovedBatch['way'], batch: (engine: Engine) => Work<Outcome>): Promise<Outcome> {
    if (this.isRunning) return refusal('A batch is still running.')
    const { workspace } = this
    const engine = openEngine()
    let items: readonly Item[] | undefined
    let relocation: Relocation | undefined
    engine.onMoved = (moved, found) => {
      items = moved
      relocation = found
    }
    this.isRunning = true
    workspace.pause()
    const running = this.task.run(engine.exclusively(LOCK_PATIENCE_MILLISECONDS, () => batch(engine)))
    this.ended = running.catch(() => undefined)
    workspace.publish()
    try {
      const outcome = (await running)?.result ?? refusal('Cancelled. Nothing was changed.')
      if (items)
        workspace.owner.followBatch(
          { id: outcome.batch ?? '', way, items, isListed: way === 'new' || this.listsAny(items) },
          relocation,
        )
      return outcome
    } finally {
      this.isRunning = false
      workspace.readHistory(true)
    }
  }

  async clearHistory(through: string): Promise<void> {
    const engine = openEngine()
    const { result, message } = await runWork(
      engine.exclusively(LOCK_PATIENCE_MILLISECONDS, () => engine.clear(through)),
    )
    if (result !== 'done') throw new InputError(message)
    this.workspace.readHistory(true)
  }

  private listsAny(items: readonly Item[]): boolean {
    const names = new Map<string, Set<string>>()
    for (const path of items.flatMap(({ from, source }) => source ?? from ?? []))
      ensure(names, parentOf(path), () => new Set()).add(nameOf(path))
    const entries = this.workspace.live.display?.ticked.listing.entries ?? []
    return entries.some(({ folder, name }) => names.get(folder.path)?.has(name))
  }
}
