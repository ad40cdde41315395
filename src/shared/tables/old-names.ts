import { append, at } from '../base/collections'
import { type Entry, pathOf, shownPathOf } from '../base/entry'
import { isDigit, toNfc } from '../names/characters'
import { unguarded } from './cells'

const [SLASH, BACKSLASH, CAPITAL_K] = [47, 92, 75]

/** A hash of the plain letters and digits in a path's last part. Spaces, quotes and Unicode forms do not change it. */
function looseHash(path: string): number {
  let hash = 0
  for (let index = path.length - 1, next = 0; index >= 0; next = path.charCodeAt(index--)) {
    const code = path.charCodeAt(index)
    if (code === SLASH || code === BACKSLASH) break
    // NFC makes a K of the Kelvin sign, and one letter of a letter and its accent.
    const isPlain = (isDigit(code) || ((code | 32) >= 97 && (code | 32) <= 122)) && code !== CAPITAL_K
    if (isPlain && (next < 0x300 || next > 0x36f)) hash = (Math.imul(hash, 31) + code) & 0x3fffffff
  }
  return hash
}

function lastTwoParts(path: string): string {
  return path.slice(path.lastIndexOf('/', path.lastIndexOf('/') - 1) + 1)
}

/** Finds the rows that a table's old name stands for: a path as listed, a path from the added folder down, or any end of the whole path. */
export class OldNames {
  private readonly shown = new Map<string, number[]>()
  private readonly relative = new Map<string, number[]>()
  private readonly endings = new Map<string, number[]>()
  private readonly hashes = new Set<number>()

  constructor(private readonly entries: readonly Entry[]) {
    entries.forEach((entry, row) => {
      this.hashes.add(looseHash(entry.name))
      append(this.shown, toNfc(shownPathOf(entry)), row)
      append(this.relative, toNfc(entry.folder.relative + entry.name), row)
      append(this.endings, toNfc(entry.name), row)
      append(this.endings, toNfc(lastTwoParts(pathOf(entry))), row)
    })
  }

  /** The rows, and the cell in the spelling that found them. */
  find(cell: string): { rows: number[]; path: string } | undefined {
    // A long table has millions of cells that name no file.
    if (!this.hashes.has(looseHash(cell))) return undefined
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
