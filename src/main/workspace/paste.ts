import { randomUUID } from 'node:crypto'
import { at } from '../../shared/base/collections'
import { type Entry, shownPathOf } from '../../shared/base/entry'
import { InputError } from '../../shared/base/errors'
import { LIMITS } from '../../shared/base/limits'
import { counted, formatCount } from '../../shared/base/phrases'
import { EXPORT_HEADER, writeCsv } from '../../shared/tables/cells'
import { readPastedColumn } from '../../shared/tables/pasted-column'
import { entriesAt } from './arrangement'
import { UNTICKED } from './file-list'
import type { Display } from './lines'
import type { Selection } from './selection'
import type { Change } from './state/reducer'
import { wholeName } from './typed-name'

/** The ticked files among some entries that take a name of their own. */
function namedAmong({ ticked: { rows, stack } }: Display, indices: readonly number[]): Entry[] {
  const ticked = indices.filter((index) => rows[index] !== UNTICKED)
  return ticked.map((index) => at(stack.context.entries, at(rows, index))).filter(({ main }) => !main)
}

/** A column names all rows shown, or the selected ones, if it has just as many. Else it runs down from the cursor. */
function filesFor(count: number, all: Entry[], display: Display, selection: Selection): Entry[] {
  const { arrangement } = display
  const selected = namedAmong(display, selection.shownIn(arrangement))
  if (count === all.length || count === selected.length) return count === all.length ? all : selected
  const [first] = entriesAt(arrangement, selection.cursorIn(arrangement)?.index ?? 0)
  const below = namedAmong(display, arrangement.passing.slice(Math.max(0, arrangement.passing.indexOf(first ?? -1))))
  if (count <= below.length) return below.slice(0, count)
  const from = below.length < all.length && below[0] ? ` from ${below[0].name} down` : ''
  throw new InputError(
    `Nothing was pasted: there are ${counted(count, 'name')} for ${counted(below.length, 'file')}${from}.`,
  )
}

/** A pasted column becomes typed names, which stay with their files. A table names its files itself, and becomes a rule. */
export function pasting(text: string, display: Display, selection: Selection): { change: Change; warning?: string } {
  const all = namedAmong(display, display.arrangement.passing)
  const column = readPastedColumn(text, display.ticked.stack.context.entries, all.length)
  if (!column)
    return {
      change: { type: 'addCards', cards: [{ id: randomUUID(), rule: { type: 'list', text, keepExtension: true } }] },
    }
  if (column.some(({ length }) => length > LIMITS.textLength))
    throw new InputError(`Nothing was pasted: a name has more than ${formatCount(LIMITS.textLength)} characters.`)
  const pairs = filesFor(column.length, all, display, selection)
    .map((file, turn) => ({ file, name: at(column, turn) }))
    .filter(({ name }) => name !== '')
  const [first, last] = [pairs[0]?.file.name, pairs.at(-1)?.file.name]
  const warning =
    pairs.length > 1 && pairs.length < all.length
      ? `Pasted ${counted(pairs.length, 'name')} for ${counted(all.length, 'file')}, from ${first} to ${last}. Check that each is in the right row.`
      : undefined
  const names = pairs.map(({ file, name }) => wholeName(file, name))
  return { change: { type: 'paste', files: pairs.map(({ file }) => file), names }, warning }
}

/** A column with a name for each row, as a table that says which file each is for. Any other text stays as it is. */
export function pairedWithFiles(text: string, display: Display): string {
  const all = namedAmong(display, display.arrangement.passing)
  const column = readPastedColumn(text, display.ticked.stack.context.entries, all.length)
  if (column?.length !== all.length) return text
  const oldName = (file: Entry): string =>
    all.some(({ folder }) => folder.path !== file.folder.path) ? shownPathOf(file) : file.name
  return writeCsv([EXPORT_HEADER.slice(0, 2), ...all.map((file, turn) => [oldName(file), at(column, turn)])]).replace(
    /^\ufeff/,
    '',
  )
}
