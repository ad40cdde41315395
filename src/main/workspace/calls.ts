import { randomUUID } from 'node:crypto'
import { normalize } from 'node:path'
import type { Calls, Setup } from '../../shared/api/calls'
import type { Download } from '../../shared/api/views'
import { at } from '../../shared/base/collections'
import { pathOf } from '../../shared/base/entry'
import { InputError } from '../../shared/base/errors'
import { changedBy, optionsOf } from '../../shared/base/options'
import { DEFAULT_CHOOSING, DEFAULT_DOING } from '../../shared/base/settings'
import { formatPreset, type Preset } from '../../shared/presets/preset'
import { previewToCsv } from '../../shared/preview/csv'
import { toBytes } from '../disk/bytes'
import { attempt } from '../disk/errors'
import { pointedFolder } from '../disk/listing'
import { batchToCsv } from '../engine/batch-csv'
import { openEngine } from '../engine/open-engine'
import { runWork } from '../pipeline/run-work'
import { initConventions, listConventions } from '../store/conventions'
import {
  deletePreset,
  importPreset,
  listPresets,
  loadPreset,
  readNamedPreset,
  renamePreset,
  savePreset,
} from '../store/presets'
import { browse } from './browse'
import { detailsOf, sequenceDetailsOf, thumbnailOf, tokenValuesOf } from './inspector'
import type { Display } from './lines'
import { orderInPreview } from './preview-order'
import { makeSample, SAMPLE_RULES } from './sample'
import { suggestionsFor } from './suggestions'
import type { Workspace } from './workspace'

/** What the app or `serve` was started with. */
export interface Launch {
  paths: string[]
  preset?: string
  /** Only the desktop app may run the programs that templates name. */
  mayRunCommands?: boolean
  /** How many times in a row the workspace has just died. */
  crashes?: number
  /** Why it died and what to do about it, if that is known. */
  crashAdvice?: string
}

const RESTARTED = 'Namesake stopped unexpectedly, and has started again. No file is lost.'

function cardsOf(rules: readonly unknown[]): Setup['cards'] {
  return rules.map((rule) => ({ id: randomUUID(), rule }))
}

function download(name: string, text: string): Download {
  return { name, base64: toBytes(text).toString('base64') }
}

function usePreset(workspace: Workspace, { rules, options = {} }: Preset): void {
  workspace.change({ cards: cardsOf(rules), ...changedBy(options, workspace.setup) })
}

/** Takes in what can be used of a launch, and gives the complaints about the rest. */
export function open(workspace: Workspace, { paths, preset }: Launch): string | undefined {
  const steps = paths.map((path) => () => workspace.addPaths([path]))
  if (preset !== undefined) steps.push(() => usePreset(workspace, loadPreset(preset)))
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
  workspace.refresh()
  return complaints.join('. ') || undefined
}

function restore(workspace: Workspace, launch: Launch): string | undefined {
  const { rules, layout } = workspace.settings.state
  const { crashes = 0 } = launch
  // A rule or a folder may be what stopped it, so they are switched off and left out in turn.
  const cards = cardsOf(crashes > 0 ? rules.map((rule) => ({ ...rule, enabled: false })) : rules)
  workspace.setup = { ...workspace.setup, cards, layout }
  const complaint = open(workspace, crashes > 1 ? { paths: [] } : launch)
  if (crashes === 0) return complaint
  const aboutRules = rules.length > 0 && 'The rules are switched off, in case one of them was the cause.'
  return [RESTARTED, launch.crashAdvice, aboutRules].filter(Boolean).join(' ')
}

function listCalls(
  workspace: Workspace,
): Pick<
  Calls,
  | 'tick'
  | 'remove'
  | 'restoreRemoved'
  | 'move'
  | 'sortOnce'
  | 'toggle'
  | 'typeName'
  | 'clearTyped'
  | 'texts'
  | 'untickHidden'
> {
  const keepOwnOrder = (): void =>
    workspace.change({ ordering: { ...workspace.setup.ordering, sort: 'given', reverse: false } })
  return {
    tick: ({ ticked, ...selection }) =>
      workspace.editList((list) => list.tick(workspace.selected(selection, true), ticked)),
    untickHidden({ list }) {
      const display = workspace.displayOf(list)
      const hidden = display?.arrangement.hidden.map((index) => at(display.ticked.listing.entries, index))
      workspace.editList((files) => files.tick(hidden ?? [], false))
    },
    remove: (selection) => workspace.editList((list) => list.remove(workspace.selected(selection, true))),
    restoreRemoved: () => workspace.editList((list) => list.restoreRemoved()),
    move({ before, ...selection }) {
      const [target] = workspace.selected({ ...selection, lines: [[before, before + 1]] })
      workspace.list.move(workspace.selected(selection), target)
      keepOwnOrder()
    },
    sortOnce(how) {
      const { preview, ticked } = workspace.settled()
      workspace.list.putInOrder(orderInPreview(preview, ticked, how))
      keepOwnOrder()
      return workspace.setup
    },
    toggle: ({ arrangement, line }) => workspace.toggle(arrangement, line),
    typeName: ({ list, entry, name }) => workspace.typeName(list, entry, name ?? undefined),
    clearTyped() {
      workspace.answerOffer(false)
      workspace.editList(({ typed }) => typed.clear())
    },
    texts: ({ what, ...selection }) =>
      workspace.selected(selection).map((entry) => (what === 'path' ? normalize(pathOf(entry)) : entry.name)),
  }
}

/** Answers the window's calls from a workspace. */
export function callsOn(workspace: Workspace, launch: Launch): Calls {
  let launchError = restore(workspace, launch)
  workspace.list.edits.forget()
  const preset = (): Preset<unknown> => ({
    rules: workspace.setup.cards.map(({ rule }) => rule),
    options: optionsOf(workspace.setup),
  })
  const inspecting = <Value>(
    { list, entry }: { list: number; entry?: number },
    inspect: (display: Display) => Promise<Value>,
  ): Promise<Value> | undefined => {
    const display = workspace.displayOf(list)
    return display && (entry === undefined || display.ticked.listing.entries[entry]) && inspect(display)
  }

  return {
    ...listCalls(workspace),
    start() {
      const error = launchError
      launchError = undefined
      return { setup: workspace.setup, snapshot: workspace.snapshot(), error }
    },
    change: (changes) => workspace.change(changes),
    addPaths({ paths }) {
      workspace.addPaths(paths)
      workspace.refresh()
      return workspace.setup
    },
    answerOffer({ isAccepted }) {
      workspace.answerOffer(isAccepted)
      return workspace.setup
    },
    reverseEdit({ direction }) {
      workspace.reverseEdit(direction)
      return workspace.setup
    },
    expectName: ({ list, entry, name }) => workspace.expectName(list, entry, name),
    suggestions: ({ list }) =>
      inspecting({ list }, (display) => runWork(suggestionsFor(display, workspace.setup))) ?? [],
    removePaths({ chip }) {
      workspace.list.removeAdded(chip)
      workspace.refresh()
    },
    trySample() {
      // Rules that the user has stacked already are theirs to try.
      const rules = workspace.setup.cards.length === 0 && { cards: cardsOf(SAMPLE_RULES) }
      workspace.showSample(makeSample(), {
        ...rules,
        choosing: { ...DEFAULT_CHOOSING, recursive: true },
        doing: DEFAULT_DOING,
      })
      return workspace.setup
    },
    browse: ({ path }) => browse(path),
    lines: ({ start, count }) => workspace.lines(start, count),
    details: ({ list, entry }) => inspecting({ list, entry }, (display) => runWork(detailsOf(display, entry))),
    thumbnail: ({ list, entry, isSmall }) =>
      inspecting({ list, entry }, async (display) => thumbnailOf(display, entry, isSmall)),
    sequence: ({ list, entry, expected }) =>
      inspecting({ list, entry }, (display) => sequenceDetailsOf(display, entry, expected)),
    tokenValues: ({ list, entry, place, tokens }) =>
      inspecting({ list }, (display) => runWork(tokenValuesOf(display, entry, place, tokens))) ?? { values: [] },
    refresh: () => workspace.refresh(),
    runCommands: () => workspace.runCommands(),
    apply: ({ revision }) => workspace.apply(revision),
    cancel: () => workspace.cancel().then(() => undefined),
    exportPreview: () => download('New names.csv', previewToCsv(workspace.settled().preview)),

    presets: listPresets,
    loadPreset: ({ name }) => cardsOf(readNamedPreset(name).rules),
    presetOptions: ({ name }) => readNamedPreset(name).options ?? {},
    savePreset: ({ name, replaces }) => savePreset(name, preset(), replaces),
    renamePreset: ({ name, newName }) => renamePreset(name, newName),
    deletePreset: ({ name }) => deletePreset(name),
    importPreset: ({ path }) => importPreset(path),
    exportPreset: ({ name }) => download(`${name}.json`, `${formatPreset(preset())}\n`),
    conventions: ({ file }) => listConventions(file),
    initConventions: () => initConventions().path,

    history: () => openEngine().list(),
    searchHistory: ({ text }) => workspace.history.search(text),
    clearHistory: ({ through }) => workspace.clearHistory(through),
    batchRows: ({ id, start, count }) => workspace.history.rows(id, start, count),
    exportBatch: ({ id }) => download(`Batch ${id}.csv`, batchToCsv(openEngine(), id)),
    async reverse({ direction, id, partial, at: folder }) {
      const retry = { partial, at: pointedFolder(folder) }
      const outcome = await workspace.runBatch(direction === 'redo', (engine) => engine.reverse(direction, id, retry))
      return { ...outcome, rows: undefined }
    },
    recover({ settlement, id, partial, at: folder }) {
      const retry = { partial, at: pointedFolder(folder) }
      return workspace.runBatch(true, (engine) => engine.recover(settlement, id, retry))
    },
  }
}
