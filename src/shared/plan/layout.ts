import { at, ensure } from '../base/collections'
import { ExpectedError } from '../base/errors'
import type { Item } from '../base/item'
import { closest, joinPath, parentOf } from '../base/paths'

/** A position that stays true while folders move: a path below one of the batch's folders, the anchor. */
export interface Location {
  anchor: number
  /** Absolute when there is no anchor. */
  rest: string
}

export const NO_ANCHOR = -1

/** Finds the items' locations before or after the batch. They are made when asked for, which saves memory on large batches. */
function locationFinder(items: readonly Item[], side: 'from' | 'to'): (index: number) => Location | null {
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

function beside({ anchor, rest }: Location, name: string): Location {
  return { anchor, rest: rest.slice(0, rest.lastIndexOf('/') + 1) + name }
}

/** Where each item of a batch lies at one moment. It starts before the batch, and is stepped forward. */
export class Layout {
  readonly oldLocation: (index: number) => Location | null
  readonly newLocation: (index: number) => Location | null
  private readonly hasArrived: Uint8Array
  private readonly temporary = new Map<number, Location>()

  constructor(readonly items: readonly Item[]) {
    this.oldLocation = locationFinder(items, 'from')
    this.newLocation = locationFinder(items, 'to')
    this.hasArrived = new Uint8Array(items.length)
  }

  private current(index: number): Location | null {
    return (
      this.temporary.get(index) ?? (this.hasArrived[index] ? null : this.oldLocation(index)) ?? this.newLocation(index)
    )
  }

  /** Whether the item needs a step. One that is only carried along by its folder does not. */
  changes(index: number): boolean {
    const old = this.oldLocation(index)
    const fresh = this.newLocation(index)
    return old?.anchor !== fresh?.anchor || old?.rest !== fresh?.rest
  }

  /** The item's path now. For one that does not exist, the path that it would have. */
  path(index: number): string {
    return this.resolve(this.current(index))
  }

  /** The path that its new location has now. */
  target(index: number): string {
    return this.resolve(this.newLocation(index))
  }

  /** The folders that an item lies in and started from. A move by link and unlink changes them one after the other. */
  endsOf(index: number): string[] {
    return [this.path(index), this.resolve(this.oldLocation(index) ?? this.outermostNewLocation(index))].map(parentOf)
  }

  anchorNow(index: number): number {
    return this.current(index)?.anchor ?? NO_ANCHOR
  }

  /** The new location of an item or, inside folders that are yet to be made, that of the outermost one. */
  outermostNewLocation(index: number): Location {
    const location = this.newLocation(index)
    if (!location) throw new Error(`Item ${index} has no new location`)
    const isInNewFolder = location.anchor !== NO_ANCHOR && at(this.items, location.anchor).from === null
    return isInNewFolder ? this.outermostNewLocation(location.anchor) : location
  }

  /** Makes an item under a temporary name, in the nearest folder to its new location that exists. */
  stage(index: number, name: string): void {
    this.temporary.set(index, beside(this.outermostNewLocation(index), name))
  }

  /** Gives an item a temporary name where it lies. */
  park(index: number, name: string): void {
    const location = this.current(index)
    if (location) this.temporary.set(index, beside(location, name))
  }

  arrive(index: number): void {
    if (at(this.items, index).to === null) return
    this.hasArrived[index] = 1
    this.temporary.delete(index)
  }

  resolve(start: Location | null | undefined): string {
    let path = ''
    for (let location = start, depth = 0; location; location = this.current(location.anchor), depth++) {
      path = path ? joinPath(location.rest, path) : location.rest
      if (location.anchor === NO_ANCHOR) return path
      if (depth > this.items.length) throw new ExpectedError('A folder would end up inside itself')
    }
    throw new Error('An item has no location')
  }
}
