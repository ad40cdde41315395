import { at, ensure } from '../base/collections'
import { nameOf } from '../base/paths'
import { each, type Work } from '../base/work'
import { joinName } from '../names/name'
import { detectInFolder } from '../sequences/detect'
import type { RuleList } from './row'

/** The rows that the earlier rules have left in one folder, and their names there. */
export interface FolderNames {
  rows: number[]
  names: string[]
}

export function* namesByFolder({
  entries,
  rows,
  nameAt,
}: Pick<RuleList, 'entries' | 'rows' | 'nameAt'>): Work<FolderNames[]> {
  const folders = new Map<string, FolderNames>()
  yield* each(rows, (row) => {
    const name = nameAt(row)
    if (name.problem) return
    const whole = joinName(name)
    const own = nameOf(whole)
    const { path, root } = at(entries, row).folder
    const base = name.folder === undefined ? path : `${root.path}/${name.folder}`
    const folder = ensure(folders, own === whole ? base : `${base}/${whole.slice(0, -own.length)}`, () => ({
      rows: [],
      names: [],
    }))
    folder.rows.push(row)
    folder.names.push(own)
  })
  return [...folders.values()]
}

/** Each row's frame as it is written. A row that is in no sequence of the list may still be in one on disk, as a selected frame is. */
export function* framesOfRows(
  list: Pick<RuleList, 'entries' | 'rows' | 'nameAt'>,
  namesBeside: RuleList['namesBeside'],
): Work<(string | undefined)[]> {
  const frames = new Array<string | undefined>(list.entries.length)
  for (const { rows, names } of yield* namesByFolder(list)) {
    const found = yield* framesByName(names)
    const lone = rows.filter((row, turn) => {
      frames[row] = found.get(at(names, turn))
      return frames[row] === undefined
    })
    const onDisk = lone[0] === undefined ? found : yield* framesByName(namesBeside(at(list.entries, lone[0])))
    for (const row of lone) frames[row] = onDisk.get(at(list.entries, row).name)
  }
  return frames
}

function* framesByName(names: readonly string[]): Work<Map<string, string>> {
  const frames = new Map<string, string>()
  for (const { members } of yield* detectInFolder(names))
    yield* each(members, ({ index, text }) => frames.set(at(names, index), text))
  return frames
}
