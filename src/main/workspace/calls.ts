import { randomUUID } from 'node:crypto'
import type { Calls, Setup } from '../../shared/api'
import { InputError } from '../../shared/errors'
import type { RuleInput } from '../../shared/rules/registry'
import { DEFAULT_CHOOSING, DEFAULT_DOING } from '../../shared/settings'
import { attempt } from '../disk/errors'
import { browse } from './browse'
import { loadPreset, openEngine } from './pipeline'
import { makeSample, SAMPLE_RULES } from './sample'
import type { Workspace } from './workspace'

/** What the app or `serve` was started with. */
export interface Launch {
  paths: string[]
  preset?: string
}

function cardsOf(rules: readonly RuleInput[]): Setup['cards'] {
  return rules.map((rule) => ({ id: randomUUID(), rule }))
}

/** Takes in what can be used of a launch, and gives the complaints about the rest. */
function open(workspace: Workspace, { paths, preset }: Launch): string | undefined {
  const steps = paths.map((path) => () => workspace.list.added.add([path]))
  if (preset !== undefined) steps.push(() => workspace.change({ cards: cardsOf(loadPreset(preset)) }))
  const complaints = steps.flatMap((step) => {
    try {
      step()
      return []
    } catch (error) {
      if (error instanceof InputError) return [error.message]
      throw error
    }
  })
  attempt(() => workspace.history.update())
  workspace.rescan()
  return complaints.join('. ') || undefined
}

/** Answers the window's calls from a workspace. */
export function callsOn(workspace: Workspace, launch: Launch): Calls {
  let launchError = open(workspace, launch)
  return {
    start() {
      const error = launchError
      launchError = undefined
      return { setup: workspace.setup, snapshot: workspace.snapshot(), error }
    },
    change: (changes) => workspace.change(changes),
    addPaths({ paths }) {
      workspace.list.added.add(paths)
      workspace.refresh()
    },
    removePaths({ chip }) {
      workspace.list.removeAdded(chip)
      workspace.refresh()
    },
    trySample() {
      workspace.list.added.add([makeSample()])
      // Rules that the user has stacked already are theirs to try.
      const cards = workspace.setup.cards.length > 0 ? workspace.setup.cards : cardsOf(SAMPLE_RULES)
      workspace.change({ cards, choosing: { ...DEFAULT_CHOOSING, recursive: true }, doing: DEFAULT_DOING })
      return workspace.setup
    },
    browse: ({ path }) => browse(path),
    lines: ({ start, count }) => workspace.lines(start, count),
    tick: (selection) => workspace.editList((list) => list.tick(workspace.selected(selection), selection.ticked)),
    remove: (selection) => workspace.editList((list) => list.remove(workspace.selected(selection))),
    restoreRemoved: () => workspace.editList((list) => list.restoreRemoved()),
    toggleFolder: ({ folder }) => workspace.toggleFolder(folder),
    refresh: () => workspace.refresh(),
    apply: ({ revision }) => workspace.apply(revision),
    cancel: () => workspace.cancel().then(() => undefined),
    history: () => openEngine().list(),
    batchRows: ({ id, start, count }) => workspace.history.rows(id, start, count),
    async reverse({ direction, id, partial }) {
      const outcome = await workspace.runBatch(direction === 'redo', (engine) => engine.reverse(direction, id, partial))
      return { ...outcome, rows: undefined }
    },
    recover: ({ settlement, partial }) => workspace.runBatch(true, (engine) => engine.recover(settlement, partial)),
  }
}
