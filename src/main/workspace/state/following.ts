import type { Item } from '../../../shared/base/item'
import { closest } from '../../../shared/base/paths'
import { type Place, pathAt, placeOf } from './file-map'
import { EMPTY_LIST, type ListState, type State } from './state'

// How the state keeps hold of files that have moved. None of this is an edit of the user's, so none can be undone.

/** Gives a path's new one, after some files and folders have moved. */
export function following(moves: ReadonlyMap<string, string>): (path: string) => string {
  return (path) => {
    const moved = closest(path, (above) => moves.has(above))
    return moved === undefined ? path : moves.get(moved) + path.slice(moved.length)
  }
}

/** What was done to single files, under their new paths. What gets none is dropped. */
export function withMarksMoved(list: ListState, newPathOf: (path: string) => string | undefined): ListState {
  const examples = list.examples.flatMap(({ file, index }) => {
    const path = newPathOf(pathAt(file))
    return path === undefined ? [] : { file: placeOf(path), index }
  })
  return {
    ...list,
    ticks: list.ticks.moved(newPathOf),
    removed: list.removed.moved(newPathOf),
    typed: list.typed.moved(newPathOf),
    ranks: list.ranks.moved(newPathOf),
    examples,
  }
}

function withFilesMoved(state: State, newPathOf: (path: string) => string): State {
  const list = { ...withMarksMoved(state.list, newPathOf), added: state.list.added.moved(newPathOf) }
  const shownOrder = state.shownOrder && { ...state.shownOrder, ranks: state.shownOrder.ranks.moved(newPathOf) }
  return { ...state, list, shownOrder }
}

/** The same for a whole folder that is somewhere else now, which its earlier batches' typed names follow too. */
export function withFolderMoved(state: State, newPathOf: (path: string) => string): State {
  const moved = withFilesMoved(state, newPathOf)
  const batches = state.list.batches.map((batch) => {
    const { typed, examples } = withMarksMoved({ ...EMPTY_LIST, ...batch }, newPathOf)
    return { ...batch, typed, examples }
  })
  return { ...moved, list: { ...moved.list, batches } }
}

/** A batch that has moved files. `new` is one from this window's preview, and `forward` a redo or a recovery. */
export interface MovedBatch {
  id: string
  way: 'new' | 'forward' | 'back'
  items: readonly Item[]
  /** Whether any of its files were in the list. */
  isListed: boolean
}

/** Without the files that these batches have put where they are, which are therefore not new. */
export function notPlacedBy<File extends Place>(batches: readonly MovedBatch[], files: File[]): File[] {
  if (files.length === 0) return files
  const placed = new Set(batches.flatMap(({ items }) => items.flatMap(({ to }) => to ?? [])))
  return files.filter((file) => closest(pathAt(file), (path) => placed.has(path)) === undefined)
}

/** The typed names that a batch has used up. Those of files that it skipped stay. */
function usedUp({ typed }: ListState, items: readonly Item[]): Place[] {
  if (typed.size === 0) return []
  const places = items.flatMap(({ from, source }) => source ?? from ?? []).map(placeOf)
  return places.filter((place) => typed.get(place) !== undefined)
}

function afterOwnBatch({ list, ...rest }: State, { id, items }: MovedBatch): State {
  const used = usedUp(list, items)
  const kept = {
    id,
    isUndone: false,
    typed: EMPTY_LIST.typed.with(used, (file) => list.typed.get(file)),
    examples: list.examples,
  }
  const batches = [...list.batches.filter((batch) => batch.id !== id), kept]
  return { ...rest, list: { ...list, typed: list.typed.with(used, () => undefined), examples: [], batches } }
}

/** Gives back the names that were typed for a batch, and their offer. One that was typed since wins. */
function afterOwnUndo({ list, ...rest }: State, own: ListState['batches'][number]): State {
  const files = [...own.typed].map(([file]) => file)
  const typed = list.typed.with(files, (file) => list.typed.get(file) ?? own.typed.get(file))
  const batches = list.batches.map((batch) => (batch === own ? { ...own, isUndone: true } : batch))
  return { ...rest, list: { ...list, typed, examples: own.examples, batches } }
}

export function afterBatch(state: State, batch: MovedBatch): State {
  const { id, way, items, isListed } = batch
  const own = state.list.batches.find((known) => known.id === id)
  const moves = items.flatMap(({ from, to }) => (from !== null && to !== null ? [[from, to] as const] : []))
  const usesNames = way === 'new' || (way === 'forward' && own !== undefined)
  const moved = withFilesMoved(usesNames ? afterOwnBatch(state, batch) : state, following(new Map(moves)))
  const next = { ...moved, mayRunCommands: false }
  if (way === 'back')
    return { ...(own ? afterOwnUndo(next, own) : next), result: isListed || own ? undefined : state.result }
  if (!usesNames && !isListed) return next
  // What was searched for, or wrong, is so no longer.
  return { ...next, result: id, setup: { ...state.setup, view: { ...state.setup.view, filter: 'all', search: '' } } }
}
