import { at } from '../../shared/base/collections'
import type { Item } from '../../shared/base/item'
import { joinPath } from '../../shared/base/paths'
import { groupsOf } from '../../shared/plan/item-groups'

/** An item, or a folder with the old and the new name of some of its files. That is a quarter of the bytes to write and sync. */
export type PackedItem = Item | string[]

const FILES_PER_RECORD = 16

export function* packItems(items: readonly Item[]): Generator<PackedItem> {
  for (const { prefix, start, end } of groupsOf(items)) {
    if (prefix === undefined) yield* items.slice(start, end)
    else {
      for (let first = start; first < end; first += FILES_PER_RECORD) {
        const record = [prefix]
        for (const { from, to } of items.slice(first, Math.min(end, first + FILES_PER_RECORD)))
          record.push((from ?? '').slice(prefix.length), (to ?? '').slice(prefix.length))
        yield record
      }
    }
  }
}

export function unpackItems(records: readonly PackedItem[]): Item[] {
  const items: Item[] = []
  for (const record of records) {
    if (!Array.isArray(record)) items.push(record)
    else {
      for (let index = 1; index < record.length; index += 2)
        items.push({
          from: joinPath(at(record, 0), at(record, index)),
          to: joinPath(at(record, 0), at(record, index + 1)),
        })
    }
  }
  return items
}
