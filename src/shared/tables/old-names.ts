import { append, at } from '../base/collections'
import { type Entry, pathOf, shownPathOf } from '../base/entry'
import { nameOf } from '../base/paths'
import { toNfc } from '../names/characters'
import { unguarded } from './cells'

const MAY_BE_RESPELLED = /^[' ]| $|[^ -[\]-\u02ff]|[\u0085\u00a0]/

function lastTwoParts(path: string): string {
  return path.slice(path.lastIndexOf('/', path.lastIndexOf('/') - 1) + 1)
}

/** Finds the rows that a table's old name stands for: a path as listed, a path from the added folder down, or any end of the whole path. */
export class OldNames {
  private readonly shown = new Map<string, number[]>()
  private readonly relative = new Map<string, number[]>()
  private readonly endings = new Map<string, number[]>()

  constructor(private readonly entries: readonly Entry[]) {
    entries.forEach((entry, row) => {
      append(this.shown, toNfc(shownPathOf(entry)), row)
      append(this.relative, toNfc(entry.folder.relative + entry.name), row)
      append(this.endings, toNfc(entry.name), row)
      append(this.endings, toNfc(lastTwoParts(pathOf(entry))), row)
    })
  }

  /** The rows, and the cell in the spelling that found them. */
  find(cell: string): { rows: number[]; path: string } | undefined {
    // Most cells have one spelling, and a long table has millions that name no file.
    if (!MAY_BE_RESPELLED.test(cell) && !this.endings.has(nameOf(cell))) return undefined
    const trimmed = unguarded(cell.trim())
    for (const spelling of [unguarded(cell), trimmed, trimmed.replaceAll('\\', '/'), trimmed.replace(/\s/g, ' ')]) {
      const path = toNfc(spelling).replace(/^\.\//, '')
      const rows = this.shown.get(path) ?? this.relative.get(path) ?? this.byEnding(path)
      if (rows.length > 0) return { rows, path }
    }
    return undefined
  }

  private byEnding(path: string): number[] {
    const near = this.endings.get(lastTwoParts(path)) ?? []
    return near.filter((row) => `/${toNfc(pathOf(at(this.entries, row)))}`.endsWith(`/${path}`))
  }
}
