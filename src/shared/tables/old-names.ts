import { append, at } from '../base/collections'
import type { Entry } from '../base/entry'
import { joinPath } from '../base/paths'
import { isDigit, toNfc } from '../names/characters'
import { partsOnDisk } from '../names/name'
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

/** The rows that a cell names. */
export interface Found {
  rows: number[]
  /** The cell, in the spelling that found them. */
  path: string
  /** Whether the cell lacks their extensions. */
  isStem: boolean
}

/** Rows by one form of their names: in a path as listed, a path from the added folder down, or any end of the whole path. */
class NameIndex {
  private readonly shown = new Map<string, number[]>()
  private readonly relative = new Map<string, number[]>()
  private readonly endings = new Map<string, number[]>()
  private readonly hashes = new Set<number>()

  constructor(
    private readonly entries: readonly Entry[],
    private readonly nameOf: (entry: Entry) => string,
  ) {
    entries.forEach((entry, row) => {
      const { folder } = entry
      const name = nameOf(entry)
      this.hashes.add(looseHash(name))
      append(this.shown, toNfc(folder.shown + name), row)
      append(this.relative, toNfc(folder.relative + name), row)
      append(this.endings, toNfc(name), row)
      append(this.endings, toNfc(lastTwoParts(joinPath(folder.path, name))), row)
    })
  }

  find(cell: string): Omit<Found, 'isStem'> | undefined {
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
    return near.filter((row) => {
      const entry = at(this.entries, row)
      return `/${toNfc(joinPath(entry.folder.path, this.nameOf(entry)))}`.endsWith(`/${path}`)
    })
  }
}

/** Finds the rows that a table's old name stands for. With `takesStems`, a cell that is no file's whole name may be a stem. */
export class OldNames {
  private readonly whole: NameIndex
  private readonly stems: NameIndex | undefined

  constructor(entries: readonly Entry[], takesStems: boolean) {
    this.whole = new NameIndex(entries, ({ name }) => name)
    this.stems = takesStems ? new NameIndex(entries, (entry) => partsOnDisk(entry).stem) : undefined
  }

  find(cell: string): Found | undefined {
    const whole = this.whole.find(cell)
    const found = whole ?? this.stems?.find(cell)
    return found && { rows: found.rows, path: found.path, isStem: !whole }
  }
}
