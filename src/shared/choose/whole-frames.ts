import { append, at } from '../base/collections'
import { type Entry, type Listed, pathOf } from '../base/entry'
import { each, type Work } from '../base/work'
import { isSystemName } from '../names/left-alone'
import { sortByName } from '../names/natural-order'
import { detectFamilies } from '../sequences/families'

/** For each name of a folder, all the files of its frame, where that has several. */
function* filesByFrame(names: readonly string[]): Work<Map<string, number[]>> {
  const frames = new Map<string, number[]>()
  for (const family of yield* detectFamilies(names)) {
    const byNumber = new Map<string, number[]>()
    for (const { members } of family.length > 1 ? family : []) {
      yield* each(members, ({ index, text }) => {
        append(byNumber, text, index)
        frames.set(at(names, index), byNumber.get(text) ?? [])
      })
    }
  }
  return frames
}

/** Adds the other files of each chosen frame, right after the first that was chosen. */
export function* withWholeFrames(
  chosen: readonly Entry[],
  listingOf: (entry: Entry) => readonly Listed[],
): Work<Entry[]> {
  const folders = new Map<string, { listing: readonly Listed[]; frames: Map<string, number[]> }>()
  const present = new Set(chosen.map(pathOf))
  const entries: Entry[] = []
  for (const entry of chosen) {
    const { folder } = entry
    let read = folders.get(folder.path)
    if (!read) {
      const listing = sortByName(
        listingOf(entry).filter(({ name, kind }) => kind !== 'folder' && !isSystemName(name, false)),
      )
      read = { listing, frames: yield* filesByFrame(listing.map(({ name }) => name)) }
      folders.set(folder.path, read)
    }
    entries.push(entry)
    for (const index of read.frames.get(entry.name) ?? []) {
      const other = { ...entry, ...at(read.listing, index) }
      if (!present.has(pathOf(other))) entries.push(other)
      present.add(pathOf(other))
    }
  }
  return entries
}
