import type { Argument, Calls, Selection, SINGLE_EDIT_CALLS } from '../../shared/api/calls'
import type { Edit } from '../../shared/api/edits'
import type { Setup } from '../../shared/api/setup'
import { settingOptions } from '../../shared/api/setup-edits'
import { range } from '../../shared/base/collections'
import { pathOf } from '../../shared/base/entry'
import { InputError } from '../../shared/base/errors'
import { differingOptions } from '../../shared/base/options'
import { readNamedPreset } from '../store/presets'
import { type Arrangement, entriesAt } from './arrangement'
import { cardsOf, INCOMPLETE } from './resolve-edit'
import { moving, removing, ticking } from './row-changes'
import { orderInPreview } from './shown-order'
import type { Change } from './state/reducer'
import type { Workspace } from './workspace'

/** The entries on some lines. None if other entries have come to lie there. */
export function entriesOfSelection({ live }: Workspace, { arrangement: version, lines }: Selection): number[] {
  const arrangement = live.display?.arrangement
  if (arrangement?.version !== version) return []
  const numbers = lines.flatMap(([start, end]) => range(start, Math.min(end, arrangement.lines.length)))
  return [...new Set(numbers.flatMap((line) => entriesAt(arrangement, line)))]
}

function editsFor(setup: Setup, { cards, convention, view, layout, ...settings }: Argument<'change'>): Edit[] {
  const options = differingOptions(setup, { ...setup, ...settings })
  const ownCards = cards && { type: 'replaceCards' as const, cards }
  return [
    ownCards,
    Object.keys(options).length > 0 && settingOptions(options),
    convention !== undefined && { type: 'setConvention' as const, convention },
    view && { type: 'setView' as const, view },
    layout && { type: 'setLayout' as const, layout },
  ].filter((edit) => typeof edit === 'object')
}

/** The window sends `edit` and nothing else. These calls each make one edit, for the programs that were written against them. */
export function singleEditCalls(workspace: Workspace): Pick<Calls, keyof typeof SINGLE_EDIT_CALLS> {
  async function edit(...edits: Edit[]): Promise<Setup> {
    const failure = (await workspace.edit(edits)).find(({ tone }) => tone === 'danger')
    if (failure) throw new InputError(failure.message)
    return workspace.state.setup
  }
  function changeRows(
    selection: Selection,
    change: (arrangement: Arrangement, entries: number[]) => Change | undefined,
  ): void {
    const arrangement = workspace.live.display?.arrangement
    workspace.change(arrangement && change(arrangement, entriesOfSelection(workspace, selection)))
  }
  return {
    change: (changes) => edit(...editsFor(workspace.state.setup, changes)).then(() => undefined),
    addPaths: ({ paths }) => edit({ type: 'addPaths', paths }),
    removePaths: ({ chip }) => edit({ type: 'removePaths', chip }),
    trySample: () => edit({ type: 'trySample' }),
    refresh: () => edit({ type: 'refresh' }),
    runCommands: () => edit({ type: 'runCommands' }),
    restoreRemoved: () => edit({ type: 'restoreRemoved' }),
    clearTyped: () => edit({ type: 'clearTyped' }),
    answerOffer: ({ isAccepted }) =>
      edit({ type: 'answerOffer', isAccepted: isAccepted && Boolean(workspace.live.offered) }),
    reverseEdit: ({ direction }) => edit({ type: direction }),
    loadPreset: ({ name }) => cardsOf(readNamedPreset(name).rules),
    presetOptions: ({ name }) => readNamedPreset(name).options ?? {},
    untickHidden: () => edit({ type: 'tick', rows: 'hidden', isTicked: false }),
    tick: (rows) =>
      changeRows(rows, (arrangement, entries) => ticking(workspace.state, arrangement, entries, rows.ticked)),
    remove: (rows) => changeRows(rows, removing),
    move: (rows) =>
      changeRows(rows, (arrangement, entries) =>
        moving(
          workspace.state,
          arrangement,
          entries,
          { index: rows.before },
          rows.before < arrangement.lines.length ? 'above' : 'below',
        ),
      ),
    sortOnce(order) {
      if (!workspace.settled) throw new InputError(INCOMPLETE)
      workspace.change({ type: 'putInOrder', files: orderInPreview(workspace.settled, order) })
      return workspace.state.setup
    },
    toggle({ arrangement: version, line }) {
      const { arrangement } = workspace.live.display ?? {}
      const fold = arrangement?.version === version ? arrangement.folds[~(arrangement.lines[line] ?? 0)] : undefined
      return fold && edit({ type: 'open', line: { key: fold.key, index: line }, isOpen: !fold.isOpen })
    },
    typeName({ list, entry, name }) {
      const listing = workspace.live.display?.ticked.listing
      const edited = listing?.version === list && listing.entries[entry]
      if (!edited) throw new InputError('The list has changed, so the name was not taken. Type it again.')
      return edit({ type: 'typeName', line: { key: pathOf(edited), index: 0 }, name })
    },
  }
}
