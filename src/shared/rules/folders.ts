import { at, ensure } from '../collections'
import { joinName } from '../names/name'
import { nameOf } from '../paths'
import { detectInFolder } from '../sequences/detect'
import { each, type Work } from '../work'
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

/** Each row's frame as it is written, for those that are in a sequence. */
export function* framesOfRows(list: Pick<RuleList, 'entries' | 'rows' | 'nameAt'>): Work<(string | undefined)[]> {
  const frames = new Array<string | undefined>(list.entries.length)
  for (const { rows, names } of yield* namesByFolder(list)) {
    for (const { members } of yield* detectInFolder(names))
      for (const { index, text } of members) frames[at(rows, index)] = text
  }
  return frames
}
