import type { LineRef, Rows } from '../../shared/api/edits'
import { at } from '../../shared/base/collections'
import type { Entry } from '../../shared/base/entry'
import { type Arrangement, entriesAt, findLine, foldAt } from './arrangement'
import { isTicked } from './file-list'
import { unitOf } from './grouping'
import type { Display } from './lines'
import type { Selection } from './selection'
import { inRankOrder } from './shown-order'
import type { Change } from './state/reducer'
import type { State } from './state/state'

// What ticking, removing and moving rows comes to, for the files on those rows.

type Side = 'above' | 'below'

export function entriesOfRows({ arrangement, hidden }: Display, selection: Selection, rows: Rows): readonly number[] {
  if (rows === 'selected') return selection.shownIn(arrangement)
  if (rows === 'shown') return arrangement.passing
  if (rows === 'hidden') return hidden?.entries ?? []
  const line = findLine(arrangement, rows)
  return line === undefined ? [] : entriesAt(arrangement, line)
}

/** With the companions that are ticked and removed along with them. */
function withUnits({ listing: { entries }, grouping }: Arrangement, indices: readonly number[]): Entry[] {
  const isAlone = (index: number): boolean => !at(entries, index).main && !at(entries, index).companions
  const all = indices.every(isAlone)
    ? indices
    : [...new Set(indices.flatMap((index) => unitOf(entries, grouping, index)))]
  return all.map((index) => at(entries, index))
}

export function ticking(
  { list }: State,
  arrangement: Arrangement,
  indices: readonly number[],
  wanted?: boolean,
): Change {
  const files = withUnits(arrangement, indices)
  const value = wanted ?? !files.every((entry) => isTicked(list.ticks, entry))
  // Companions go by their main file unless they have a tick of their own, so those of another sequence get one.
  const others = files.flatMap(({ companions }) => companions ?? [])
  const ticks = [...others.map((entry) => isTicked(list.ticks, entry)), ...files.map(() => value)]
  return { type: 'tick', files: others.concat(files), ticks }
}

export function removing(arrangement: Arrangement, indices: readonly number[]): Change {
  return { type: 'remove', files: withUnits(arrangement, indices) }
}

function mainOf({ listing }: Arrangement, index: number): Entry {
  return at(listing.entries, index).main ?? at(listing.entries, index)
}

/** All main files, hidden ones too, in the order in which they are shown. */
export function mainsAsShown({ shownOrder }: State, { listing: { entries } }: Arrangement): Entry[] {
  const ordered = shownOrder ? inRankOrder(entries, shownOrder.ranks).map((index) => at(entries, index)) : entries
  return ordered.filter(({ main }) => !main)
}

/** Puts some entries above or below a line. The list then keeps an order of the user's own. */
export function moving(
  state: State,
  arrangement: Arrangement,
  indices: readonly number[],
  line: LineRef,
  side: Side,
): Change | undefined {
  const found = findLine(arrangement, line)
  if (found === undefined || indices.length === 0) return undefined
  const moved = new Set(indices.map((index) => mainOf(arrangement, index)))
  const beside = entriesAt(arrangement, found)
  // Below an open heading is above its first file.
  const isAbove = side === 'above' || foldAt(arrangement, found)?.isOpen
  const mains = mainsAsShown(state, arrangement)
  const place = mains.indexOf(mainOf(arrangement, at(beside, isAbove ? 0 : beside.length - 1))) + Number(!isAbove)
  const others = (part: Entry[]): Entry[] => part.filter((entry) => !moved.has(entry))
  return { type: 'putInOrder', files: others(mains.slice(0, place)).concat([...moved], others(mains.slice(place))) }
}

/** The nearest line on one side of some entries that holds another file. */
export function lineBeside(arrangement: Arrangement, indices: readonly number[], side: Side): LineRef | undefined {
  const moved = new Set(indices.map((index) => mainOf(arrangement, index)))
  const { length } = arrangement.lines
  let nearest: number | undefined
  // From that end of the list up to the first of the entries.
  for (let turn = 0; turn < length; turn++) {
    const line = side === 'above' ? turn : length - 1 - turn
    if (foldAt(arrangement, line)?.isOpen) continue
    if (entriesAt(arrangement, line).some((index) => moved.has(mainOf(arrangement, index)))) break
    nearest = line
  }
  return nearest === undefined ? undefined : { index: nearest }
}
