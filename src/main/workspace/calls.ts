import { normalize } from 'node:path'
import type { Argument, Calls } from '../../shared/api/calls'
import type { Download, Line } from '../../shared/api/views'
import { at } from '../../shared/base/collections'
import { pathOf } from '../../shared/base/entry'
import { InputError } from '../../shared/base/errors'
import { optionsOf } from '../../shared/base/options'
import { formatPreset, type Preset } from '../../shared/presets/preset'
import { previewToCsv } from '../../shared/preview/csv'
import { toBytes } from '../disk/bytes'
import { attempt } from '../disk/errors'
import { pointedFolder } from '../disk/listing'
import { batchToCsv } from '../engine/batch-csv'
import { openEngine } from '../engine/open-engine'
import { runWork } from '../pipeline/run-work'
import { initConventions, listConventions } from '../store/conventions'
import { deletePreset, findSaved, importPreset, listPresets, renamePreset, savePreset } from '../store/presets'
import { keyAt } from './arrangement'
import { browse } from './browse'
import { detailsOf, sequenceDetailsOf, thumbnailOf, tokenValuesOf } from './inspector'
import { type Launch, restore } from './launch'
import { madeUpName } from './learner'
import { type Display, readLines } from './lines'
import { examplesIn, unlessFailing } from './offering'
import { pairedWithFiles } from './paste'
import { INCOMPLETE } from './resolve-edit'
import { entriesOfRows } from './row-changes'
import { entriesOfSelection, singleEditCalls } from './single-edit-calls'
import { reduce } from './state/reducer'
import { suggestionsFor } from './suggestions'
import { wholeName } from './typed-name'
import type { Workspace } from './workspace'

function download(name: string, text: string): Download {
  return { name, base64: toBytes(text).toString('base64') }
}

function exportBatch({ id }: { id: string }): Download {
  return download(`Batch ${id}.csv`, batchToCsv(openEngine(), id))
}

function linesOf(workspace: Workspace, start: number, count: number): Line[] {
  const { display } = workspace.live
  if (!display) return []
  const { arrangement } = display
  const { showsSize, showsDate } = workspace.state.setup.layout
  const edit = workspace.publisher.editOfLines
  return readLines(display, start, count, showsSize || showsDate, (index) => ({
    key: keyAt(arrangement, index) ?? '',
    index,
    isSelected: workspace.selection.has(arrangement, index),
    edit,
  }))
}

/** Gives the learner a head start on a name that is still being typed. Not while a preview is under way, whose offer that would cancel. */
async function expectName(
  { settled, state, live }: Workspace,
  { list, entry: index, name }: Argument<'expectName'>,
): Promise<void> {
  const ticked = settled?.ticked
  const entry = ticked?.listing.version === list && ticked.listing.entries[index]
  if (!entry) return
  const { list: expected } = reduce(state, {
    type: 'typeName',
    example: { file: entry, index },
    name: wholeName(entry, name || madeUpName(entry.name)),
  })
  await live.learner.learn(ticked.stack, examplesIn(ticked, expected)).catch(() => undefined)
}

/** Answers the window's calls from a workspace. */
export function callsOn(workspace: Workspace, launch: Launch): Calls {
  let launchError = restore(workspace, launch)
  const { batches, live } = workspace
  const preset = (): Preset<unknown> => ({
    rules: workspace.state.setup.cards.map(({ rule }) => rule),
    options: optionsOf(workspace.state.setup),
  })
  // Undefined if the list has changed since the window saw it: its numbers would then mean other entries.
  const inspecting = <Value>(
    { list, entry }: { list: number; entry?: number },
    inspect: (display: Display) => Promise<Value>,
  ): Promise<Value> | undefined => {
    const display = live.display?.ticked.listing.version === list ? live.display : undefined
    return display && (entry === undefined || display.ticked.listing.entries[entry]) && inspect(display)
  }

  return {
    ...singleEditCalls(workspace),
    start() {
      const error = launchError
      launchError = undefined
      workspace.publisher.confirm(0)
      return { setup: workspace.state.setup, snapshot: workspace.publisher.snapshot(), error }
    },
    edit: ({ edits, number }) => workspace.edit(edits, number),
    expectName: (expected) => expectName(workspace, expected),
    suggestions: async ({ list }) =>
      (await inspecting({ list }, (display) =>
        runWork(unlessFailing(suggestionsFor(display, workspace.state.setup))),
      )) ?? [],
    browse: ({ path }) => browse(path),
    lines: ({ start, count }) => linesOf(workspace, start, count),
    texts({ what, ...wanted }) {
      const { display } = live
      if (!display) return []
      const indices =
        'rows' in wanted
          ? entriesOfRows(display, workspace.selection, wanted.rows)
          : entriesOfSelection(workspace, wanted)
      const entries = indices.map((index) => at(display.ticked.listing.entries, index))
      return entries.map((entry) => (what === 'path' ? normalize(pathOf(entry)) : entry.name))
    },
    pairWithFiles: ({ text }) => (live.display ? pairedWithFiles(text, live.display) : text),
    details: ({ list, entry }) => inspecting({ list, entry }, (display) => runWork(detailsOf(display, entry))),
    thumbnail: ({ list, entry, isSmall }) =>
      inspecting({ list, entry }, async (display) => attempt(() => thumbnailOf(display, entry, isSmall))),
    sequence: ({ list, entry, expected }) =>
      inspecting({ list, entry }, (display) => sequenceDetailsOf(display, entry, expected)),
    tokenValues: ({ list, entry, place, tokens }) =>
      inspecting({ list }, (display) => runWork(tokenValuesOf(display, entry, place, tokens))) ?? { values: [] },
    apply: ({ revision }) => batches.apply(revision),
    cancel: () => workspace.cancel().then(() => undefined),
    exportPreview() {
      const { result } = workspace.state
      if (result !== undefined) return exportBatch({ id: result })
      if (!workspace.settled) throw new InputError(INCOMPLETE)
      return download('New names.csv', previewToCsv(workspace.settled.preview))
    },

    presets: listPresets,
    savedPreset: ({ name }) => findSaved(name) ?? null,
    savePreset: ({ name, replaces }) => savePreset(name, preset(), replaces),
    renamePreset: ({ name, newName }) => renamePreset(name, newName),
    deletePreset: ({ name }) => deletePreset(name),
    importPreset: ({ path }) => importPreset(path),
    exportPreset: ({ name }) => download(`${name}.json`, `${formatPreset(preset())}\n`),
    conventions: ({ file }) => listConventions(file),
    initConventions: () => initConventions().path,

    history: () => openEngine().list(),
    searchHistory: ({ text }) => workspace.history.search(text),
    clearHistory: ({ through }) => batches.clearHistory(through),
    batchRows: ({ id, start, count }) => workspace.history.rows(id, start, count),
    exportBatch,
    async reverse({ direction, id, partial, at: folder }) {
      const retry = { partial, at: pointedFolder(folder) }
      const outcome = await batches.run(direction === 'redo' ? 'forward' : 'back', (engine) =>
        engine.reverse(direction, id, retry),
      )
      return { ...outcome, rows: undefined }
    },
    recover({ settlement, id, partial, at: folder }) {
      const retry = { partial, at: pointedFolder(folder) }
      return batches.run(settlement === 'finish' ? 'forward' : 'back', (engine) =>
        engine.recover(settlement, id, retry),
      )
    },
  }
}
