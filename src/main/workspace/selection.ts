import type { EditOf, LineRef } from '../../shared/api/edits'
import { at, ensure } from '../../shared/base/collections'
import type { Entry } from '../../shared/base/entry'
import { type Arrangement, entriesAt, findLine, foldAt, keyAt } from './arrangement'

/** The selected files and the cursor. They stay with their files through a sort, a search and a new scan. */
export class Selection {
  private entries: readonly Entry[] = []
  /** 1 for each of `entries` that is selected, so that selecting a million costs little. */
  private marks = new Uint8Array(0)
  private cursor: LineRef | undefined
  /** Where a selection with Shift starts. */
  private anchor: LineRef | undefined
  private located: { version: number; cursor: LineRef | undefined } | undefined

  select(arrangement: Arrangement, { line: wanted, how }: Omit<EditOf<'select'>, 'type'>): void {
    const line = findLine(arrangement, wanted)
    if (line === undefined) return
    const marks = this.marksIn(arrangement)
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
    this.located = undefined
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

  private marksIn({ listing: { entries } }: Arrangement): Uint8Array {
    if (entries === this.entries) return this.marks
    const selected = new Map<string, Set<string>>()
    for (let index = this.marks.indexOf(1); index >= 0; index = this.marks.indexOf(1, index + 1)) {
      const { folder, name } = at(this.entries, index)
      ensure(selected, folder.path, () => new Set()).add(name)
    }
    this.entries = entries
    this.marks = new Uint8Array(entries.length)
    if (selected.size > 0)
      entries.forEach(({ folder, name }, index) => {
        if (selected.get(folder.path)?.has(name)) this.marks[index] = 1
      })
    return this.marks
  }
}
