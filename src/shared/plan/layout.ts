import { at, ensure } from '../base/collections'
import { ExpectedError } from '../base/errors'
import type { Item } from '../base/item'
import { closest, joinPath, parentOf } from '../base/paths'

/** A position that stays true while folders move: a path below one of the batch's folders, the anchor. */
export interface Place {
  anchor: number
  /** Absolute when there is no anchor. */
  rest: string
}

export const NO_ANCHOR = -1

/** Finds the items' places before or after the batch. They are made when asked for, which saves memory on large batches. */
function placeFinder(items: readonly Item[], side: 'from' | 'to'): (index: number) => Place | null {
  const folders = new Map<string | null, number>()
  items.forEach((item, index) => {
    if (item.folder) folders.set(item[side], index)
  })
  const known = new Map<string, number>()
  const anchorOf = (parent: string): number =>
    folders.get(closest(parent, (path) => folders.has(path)) ?? '') ?? NO_ANCHOR
  const anchors = Int32Array.from(folders.size > 0 ? items : [], ({ [side]: path }) =>
    path === null ? NO_ANCHOR : ensure(known, parentOf(path), anchorOf),
  )
  return (index) => {
    const path = items[index]?.[side] ?? null
    const anchor = anchors[index] ?? NO_ANCHOR
    if (path === null) return null
    return { anchor, rest: anchor === NO_ANCHOR ? path : path.slice((at(items, anchor)[side] ?? '').length + 1) }
  }
}

function beside({ anchor, rest }: Place, name: string): Place {
  return { anchor, rest: rest.slice(0, rest.lastIndexOf('/') + 1) + name }
}

/** Where each item of a batch lies at one moment. It starts before the batch, and is stepped forward. */
export class Layout {
  readonly oldPlace: (index: number) => Place | null
  readonly newPlace: (index: number) => Place | null
  private readonly isPlaced: Uint8Array
  private readonly temporary = new Map<number, Place>()

  constructor(readonly items: readonly Item[]) {
    this.oldPlace = placeFinder(items, 'from')
    this.newPlace = placeFinder(items, 'to')
    this.isPlaced = new Uint8Array(items.length)
  }

  private current(index: number): Place | null {
    return this.temporary.get(index) ?? (this.isPlaced[index] ? null : this.oldPlace(index)) ?? this.newPlace(index)
  }

  /** Whether the item needs a step. One that is only carried along by its folder does not. */
  changes(index: number): boolean {
    const old = this.oldPlace(index)
    const fresh = this.newPlace(index)
    return old?.anchor !== fresh?.anchor || old?.rest !== fresh?.rest
  }

  /** The item's path now. For one that does not exist, the path that it would have. */
  path(index: number): string {
    return this.resolve(this.current(index))
  }

  /** The path that its new place has now. */
  target(index: number): string {
    return this.resolve(this.newPlace(index))
  }

  /** The folders that an item lies in and started from. A move by link and unlink changes them one after the other. */
  endsOf(index: number): string[] {
    return [this.path(index), this.resolve(this.oldPlace(index) ?? this.outermostNewPlace(index))].map(parentOf)
  }

  anchorNow(index: number): number {
    return this.current(index)?.anchor ?? NO_ANCHOR
  }

  /** The new place of an item or, inside folders that are yet to be made, that of the outermost one. */
  outermostNewPlace(index: number): Place {
    const place = this.newPlace(index)
    if (!place) throw new Error(`Item ${index} has no new place`)
    const isInNewFolder = place.anchor !== NO_ANCHOR && at(this.items, place.anchor).from === null
    return isInNewFolder ? this.outermostNewPlace(place.anchor) : place
  }

  /** Makes an item under a temporary name, in the nearest folder to its new place that exists. */
  stage(index: number, name: string): void {
    this.temporary.set(index, beside(this.outermostNewPlace(index), name))
  }

  /** Gives an item a temporary name where it lies. */
  park(index: number, name: string): void {
    const place = this.current(index)
    if (place) this.temporary.set(index, beside(place, name))
  }

  place(index: number): void {
    if (at(this.items, index).to === null) return
    this.isPlaced[index] = 1
    this.temporary.delete(index)
  }

  resolve(start: Place | null | undefined): string {
    let path = ''
    for (let place = start, depth = 0; place; place = this.current(place.anchor), depth++) {
      path = path ? joinPath(place.rest, path) : place.rest
      if (place.anchor === NO_ANCHOR) return path
      if (depth > this.items.length) throw new ExpectedError('A folder would end up inside itself')
    }
    throw new Error('An item has no place')
  }
}
