import type { EntryLine, FolderLine, Line, View } from '../../shared/api'
import { at } from '../../shared/collections'
import { type Entry, pathOf } from '../../shared/entry'
import { foldName } from '../../shared/names/volume'
import type { Preview, Status } from '../../shared/plan/preview'
import { type Destination, wishOf } from '../../shared/plan/wish'
import type { Names } from '../../shared/rules/stage'
import { each, type Work } from '../../shared/work'
import { type Ticked, UNTICKED } from './file-list'

const FILTERS: Record<Status, View['filter']> = {
  changed: 'changed',
  unchanged: 'unchanged',
  conflict: 'problems',
  invalid: 'problems',
  skipped: 'problems',
}

/** Which entries the list shows, and under which headings. */
export interface Arrangement {
  /** An entry's index, or the complement of a heading's. */
  lines: number[]
  headings: FolderLine[]
  /** The entries that pass the filter and the search, collapsed or not. */
  passing: number[]
  passingTicked: number
  namesFolders: boolean
}

/** What lines are made from. Until the conflicts are settled there is no preview, and rows are named one by one. */
export interface Display {
  ticked: Ticked
  names: Names
  into: Destination | undefined
  preview: Preview | undefined
  arrangement: Arrangement
  /** The paths that the last batch wrote. */
  written: ReadonlySet<string | null>
}

function folderLabel({ folder }: Entry): string {
  return folder.shown.slice(0, -1) || '/'
}

export function needsPreview({ filter, search }: View): boolean {
  return filter !== 'all' || search !== ''
}

export function* arrange(
  ticked: Ticked,
  preview: Preview | undefined,
  view: View,
  collapsed: ReadonlySet<string>,
): Work<Arrangement> {
  const { entries, isByFolder, version: list } = ticked.listing
  const search = foldName(view.search)
  function passes(entry: Entry, row: number): boolean {
    const known = row === UNTICKED ? undefined : preview
    if (view.filter !== 'all' && view.filter !== FILTERS[known?.status(row) ?? 'unchanged']) return false
    return (
      search === '' ||
      foldName(entry.name).includes(search) ||
      (known !== undefined && foldName(known.newName(row)).includes(search))
    )
  }
  const hasSeveralFolders = entries.some(({ folder }) => folder.path !== entries[0]?.folder.path)
  const arrangement: Arrangement = {
    lines: [],
    headings: [],
    passing: [],
    passingTicked: 0,
    namesFolders: hasSeveralFolders && !isByFolder,
  }
  const { lines, headings, passing } = arrangement
  yield* each(entries, (entry, index) => {
    const row = at(ticked.rows, index)
    if (!passes(entry, row)) return
    passing.push(index)
    arrangement.passingTicked += Number(row !== UNTICKED)
    const folder = entry.folder.path
    if (hasSeveralFolders && isByFolder && headings.at(-1)?.folder !== folder) {
      lines.push(~headings.length)
      headings.push({
        kind: 'heading',
        list,
        folder,
        label: folderLabel(entry),
        count: 0,
        ticked: 0,
        isCollapsed: collapsed.has(folder),
      })
    }
    const heading = headings.at(-1)
    if (heading) {
      heading.count++
      heading.ticked += Number(row !== UNTICKED)
    }
    if (!heading?.isCollapsed) lines.push(index)
  })
  return arrangement
}

function verdict(
  { preview, names, into, written }: Display,
  entry: Entry,
  row: number,
): Pick<EntryLine, 'newName' | 'status' | 'reason'> {
  if (row === UNTICKED) return { newName: entry.name, status: 'unticked' }
  if (written.size > 0 && written.has(pathOf(entry))) return { newName: entry.name, status: 'done' }
  if (preview) return { newName: preview.newName(row), status: preview.status(row), reason: preview.reason(row) }
  const wish = wishOf(entry, names.at(row), into)
  return {
    newName: wish?.path ?? entry.name,
    status: wish?.problem ? 'invalid' : wish ? 'changed' : 'unchanged',
    reason: wish?.problem,
  }
}

/** Some lines of the list. Their rows are computed now if the preview has not reached them. */
export function readLines(display: Display, start: number, count: number): Line[] {
  const { ticked, arrangement } = display
  const lines = arrangement.lines.slice(start, start + count)
  display.names.fill(lines.map((line) => ticked.rows[line] ?? UNTICKED).filter((row) => row !== UNTICKED))
  return lines.map((line) => {
    if (line < 0) return at(arrangement.headings, ~line)
    const entry = at(ticked.listing.entries, line)
    const label = arrangement.namesFolders ? folderLabel(entry) : undefined
    return {
      kind: entry.kind,
      list: ticked.listing.version,
      entry: line,
      folderLabel: label,
      name: entry.name,
      ...verdict(display, entry, at(ticked.rows, line)),
    }
  })
}
