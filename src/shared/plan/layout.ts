import { at, ensure } from '../collections'
import { ExpectedError } from '../errors'
import { closest, joinPath, parentOf } from '../paths'
import type { Item } from './item'

/** A position that stays true while folders move: a path below one of the batch's folders, the anchor. */
export interface Place {
  anchor: number
  /** Absolute when there is no anchor. */
  rest: string
}

export const NO_ANCHOR = -1

function placesOf(items: readonly Item[], side: 'from' | 'to'): (Place | null)[] {
  const folders = new Map<string | null, number>()
  items.forEach((item, index) => {
    if (item.folder) folders.set(item[side], index)
  })
  const anchors = new Map<string, string>()
  const anchorOf = (parent: string): string => closest(parent, (path) => folders.has(path)) ?? ''
  return items.map((item) => {
    const path = item[side]
    if (path === null) return null
    const anchor = folders.size > 0 ? ensure(anchors, parentOf(path), anchorOf) : ''
    return { anchor: folders.get(anchor) ?? NO_ANCHOR, rest: anchor ? path.slice(anchor.length + 1) : path }
  })
}

function beside({ anchor, rest }: Place, name: string): Place {
  return { anchor, rest: rest.slice(0, rest.lastIndexOf('/') + 1) + name }
}

/** Where each item of a batch lies at one moment. It starts before the batch, and is stepped forward. */
export class Layout {
  readonly olds: readonly (Place | null)[]
  readonly news: readonly (Place | null)[]
  private readonly current: (Place | null)[]

  constructor(readonly items: readonly Item[]) {
    this.olds = placesOf(items, 'from')
    this.news = placesOf(items, 'to')
    this.current = this.olds.map((place, index) => place ?? this.news[index] ?? null)
  }

  /** Whether the item needs a step. One that is only carried along by its folder does not. */
  changes(index: number): boolean {
    const old = this.olds[index]
    const fresh = this.news[index]
    return old?.anchor !== fresh?.anchor || old?.rest !== fresh?.rest
  }

  /** The item's path now. For one that does not exist, the path that it would have. */
  path(index: number): string {
    return this.resolve(this.current[index])
  }

  /** The path that its new place has now. */
  target(index: number): string {
    return this.resolve(this.news[index])
  }

  /** The folders that an item lies in and started from. A move by link and unlink changes them one after the other. */
  endsOf(index: number): string[] {
    return [this.path(index), this.resolve(this.olds[index] ?? this.outermostNewPlace(index))].map(parentOf)
  }

  anchorNow(index: number): number {
    return this.current[index]?.anchor ?? NO_ANCHOR
  }

  /** The new place of an item or, inside folders that are yet to be made, that of the outermost one. */
  private outermostNewPlace(index: number): Place {
    const place = this.news[index]
    if (!place) throw new Error(`Item ${index} has no new place`)
    const isInNewFolder = place.anchor !== NO_ANCHOR && at(this.items, place.anchor).from === null
    return isInNewFolder ? this.outermostNewPlace(place.anchor) : place
  }

  /** Makes an item under a temporary name, in the nearest folder to its new place that exists. */
  stage(index: number, name: string): void {
    this.current[index] = beside(this.outermostNewPlace(index), name)
  }

  /** Gives an item a temporary name where it lies. */
  park(index: number, name: string): void {
    const place = this.current[index]
    if (place) this.current[index] = beside(place, name)
  }

  place(index: number): void {
    this.current[index] = this.news[index] ?? this.current[index] ?? null
  }

  resolve(start: Place | null | undefined): string {
    let path = ''
    for (let place = start, depth = 0; place; place = this.current[place.anchor], depth++) {
      path = path ? joinPath(place.rest, path) : place.rest
      if (place.anchor === NO_ANCHOR) return path
      if (depth > this.items.length) throw new ExpectedError('A folder would end up inside itself')
    }
    throw new Error('An item has no place')
  }
}
