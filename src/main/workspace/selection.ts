import type { EditOf, LineRef } from '../../shared/api/edits'
import { at, ensure } from '../../shared/base/collections'
import { type Entry, pathOf } from '../../shared/base/entry'
import { type Arrangement, entriesAt, findLine, foldAt, keyAt } from './arrangement'
import { placeOf } from './state/file-map'

/** The selected files and the cursor. They stay with their files through a sort, a search and a new scan. */
export class Selection {
  private entries: readonly Entry[] = []
  /** 1 for each of `entries` that is selected, so that selecting a million costs little. */
  private marks = new Uint8Array(0)
  private cursor: LineRef | undefined
  /** Where a selection with Shift starts. */
  private anchor: LineRef | undefined
  private moves: ReadonlyMap<string, string> = new Map()
  private located: { version: number; cursor: LineRef | undefined } | undefined

  select(arrangement: Arrangement, { line: wanted, how, distance }: Omit<EditOf<'select'>, 'type'>): void {
    const line = findLine(arrangement, distance === undefined ? wanted : this.fromCursor(arrangement, distance))
    if (line === undefined) return
    const marks = this.marksIn(arrangement)
    this.located = undefined
    if (how === 'none') {
      marks.fill(0)
      this.cursor = { index: line }
      return
    }
    const own = entriesAt(arrangement, line)
    const anchor = how === 'extend' && this.anchor ? (findLine(arrangement, this.anchor) ?? line) : line
    const mark = how === 'toggle' ? Number(!this.has(arrangement, line)) : 1
    if (how === 'only' || how === 'extend') marks.fill(0)
    if (how !== 'cursor' && anchor === line) for (const index of own) marks[index] = mark
    for (let next = Math.min(anchor, line); anchor !== line && next <= Math.max(anchor, line); next++) {
      // An open heading would bring the files beyond the last line.
      if (!foldAt(arrangement, next)?.isOpen) for (const index of entriesAt(arrangement, next)) marks[index] = 1
    }
    this.cursor = { key: keyAt(arrangement, line), index: line }
    this.anchor = { key: keyAt(arrangement, anchor), index: anchor }
  }

  /** The path of the file under the cursor, which may be having its name typed. */
  get cursorFile(): string | undefined {
    return this.cursor?.key?.endsWith('/') ? undefined : this.cursor?.key
  }

  /** Keeps hold of files that another program has renamed. It takes effect with the next list. */
  follow(moves: ReadonlyMap<string, string>): void {
    const moved = (line: LineRef | undefined): LineRef | undefined =>
      line && { ...line, key: moves.get(line.key ?? '') ?? line.key }
    this.cursor = moved(this.cursor)
    this.anchor = moved(this.anchor)
    this.moves = moves
  }

  selectAll(arrangement: Arrangement): void {
    const marks = this.marksIn(arrangement).fill(0)
    for (const index of arrangement.passing) marks[index] = 1
  }

  has(arrangement: Arrangement, line: number): boolean {
    const marks = this.marksIn(arrangement)
    return entriesAt(arrangement, line).every((index) => marks[index])
  }

  /** In the order shown. What the search or the filter hides is left out, so that no key acts on it unseen. */
  shownIn(arrangement: Arrangement): number[] {
    const marks = this.marksIn(arrangement)
    return arrangement.passing.filter((index) => marks[index])
  }

  /** Without a key if its line is gone: the arrow keys then go on from where that was. */
  cursorIn(arrangement: Arrangement): LineRef | undefined {
    const { version, lines } = arrangement
    if (this.located?.version !== version && this.cursor) {
      const index = findLine(arrangement, this.cursor)
      if (index !== undefined) this.cursor = { ...this.cursor, index }
      const cursor =
        index === undefined ? { index: Math.max(0, Math.min(this.cursor.index, lines.length - 1)) } : this.cursor
      this.located = { version, cursor }
    }
    return this.located?.cursor
  }

  private fromCursor(arrangement: Arrangement, distance: number): LineRef {
    const { key, index } = this.cursorIn(arrangement) ?? { index: 0 }
    // The line below one that is gone has its number now.
    return { index: Math.max(0, index + distance - Number(key === undefined && distance > 0)) }
  }

  private marksIn({ listing: { entries } }: Arrangement): Uint8Array {
    if (entries === this.entries) return this.marks
    const selected = new Map<string, Set<string>>()
    for (let index = this.marks.indexOf(1); index >= 0; index = this.marks.indexOf(1, index + 1)) {
      const entry = at(this.entries, index)
      const newPath = this.moves.size > 0 ? this.moves.get(pathOf(entry)) : undefined
      const { folder, name } = newPath === undefined ? entry : placeOf(newPath)
      ensure(selected, folder.path, () => new Set()).add(name)
    }
    this.entries = entries
    this.moves = new Map()
    this.marks = new Uint8Array(entries.length)
    if (selected.size > 0)
      entries.forEach(({ folder, name }, index) => {
        if (selected.get(folder.path)?.has(name)) this.marks[index] = 1
      })
    return this.marks
  }
}
