import { append, at, ensure } from '../base/collections'
import type { Entry, Listed } from '../base/entry'
import { each, type Work } from '../base/work'
import { partsOnDisk, splitName } from '../names/name'
import { sortByName } from '../names/natural-order'

const RANKS = [
  /^(?:3fr|ari|arw|cr[23w]|dcr|dng|erf|fff|iiq|kdc|mef|mos|mrw|nef|nrw|orf|pef|raf|raw|rw2|rwl|sr[2fw]|x3f)$/i,
  /^(?:3gp|avi|braw|flv|m2ts|m4v|mkv|mov|mp4|mpe?g|mts|mxf|ogv|r3d|ts|webm|wmv|aac|aiff?|ape|flac|m4[ab]|mp3|ogg|opus|wav|wma)$/i,
  /^(?:avif|bmp|dpx|exr|gif|hei[cf]|hif|jpe?g|jxl|png|psd|tga|tiff?|webp)$/i,
]
const SIDECAR = /^(?:aae|ass|cue|dop|idx|json|lrc|lrv|md5|nfo|on1|pp3|sha256|srt|ssa|sub|thm|vtt|xml|xmp)$/i

interface Member extends Listed {
  stem: string
  /** The lowest is the main file: RAW, then video or audio, then image, then anything else, then sidecars. */
  rank: number
}

function memberOf(listed: Listed): Member {
  const { stem, extension } = partsOnDisk(listed)
  const rank = RANKS.findIndex((pattern) => pattern.test(extension))
  return { ...listed, stem, rank: rank >= 0 ? rank : RANKS.length + Number(SIDECAR.test(extension)) }
}

/** For each name in a folder, all that belong with it: the main file first. */
function groupsOf(listing: readonly Listed[]): Map<string, Member[]> {
  const byStem = new Map<string, Member[]>()
  for (const listed of listing) {
    const member = memberOf(listed)
    if (listed.kind !== 'folder') append(byStem, member.stem, member)
  }
  const bestRank = (stem: string): number => Math.min(...(byStem.get(stem) ?? []).map(({ rank }) => rank))
  // `film.en` belongs to `film`, but `show.s01e01` is no companion of `show.nfo`, nor `a.0001` of `a`.
  function baseOf(stem: string): string {
    // Nor is a frame of `a.beauty.0001.exr`.
    if (/\.-?\d+$/.test(stem) && bestRank(stem) < RANKS.length) return stem
    for (let dot = stem.lastIndexOf('.'); dot > 0; dot = stem.lastIndexOf('.', dot - 1)) {
      const shorter = stem.slice(0, dot)
      if (byStem.has(shorter) && !/^\.-?\d/.test(stem.slice(dot)) && bestRank(shorter) <= bestRank(stem))
        return baseOf(shorter)
    }
    return stem
  }
  const byBase = new Map<string, Member[]>()
  for (const [stem, members] of byStem) ensure(byBase, baseOf(stem), () => []).push(...members)
  const groups = new Map<string, Member[]>()
  for (const members of byBase.values()) {
    if (members.length === 1) continue
    const group = sortByName(members).sort((a, b) => a.rank - b.rank || a.stem.length - b.stem.length)
    for (const { name } of group) groups.set(name, group)
  }
  return groups
}

/** Puts each chosen entry's main file in its place, once, with the others as its companions. */
export function* gatherCompanions(
  entries: readonly Entry[],
  listingOf: (entry: Entry) => readonly Listed[],
): Work<Entry[]> {
  const folders = new Map<string, Map<string, Member[]>>()
  const gathered = new Set<Member[]>()
  const mains: Entry[] = []
  yield* each(entries, (entry) => {
    const { folder } = entry
    const group = ensure(folders, folder.path, () => groupsOf(listingOf(entry))).get(entry.name)
    if (!group) mains.push(entry)
    if (!group || gathered.has(group)) return
    gathered.add(group)
    const main: Entry = { folder, name: at(group, 0).name, kind: at(group, 0).kind }
    main.companions = group.slice(1).map(({ name, kind }) => ({ folder, name, kind, main }))
    mains.push(main)
  })
  return mains
}

/** Whether a sidecar or a RAW would lose the stem that it shares with the row beside it. The list's default order puts them there. */
export function partsNeighbours(entries: readonly Entry[], row: number, newName: (row: number) => string): boolean {
  const { name, folder } = at(entries, row)
  const extension = name.slice(name.lastIndexOf('.') + 1)
  if (!SIDECAR.test(extension) && !RANKS[0]?.test(extension)) return false
  return [row - 1, row + 1].some((beside) => {
    const other = entries[beside]
    if (other?.folder !== folder || other.kind === 'folder' || !name.startsWith(`${splitName(other.name).stem}.`))
      return false
    return !newName(row).startsWith(`${splitName(newName(beside)).stem}.`)
  })
}

/** The list with each main file's companions right after it. All that follows relies on that place. */
export function withCompanions(mains: Entry[]): Entry[] {
  return mains.some(({ companions }) => companions)
    ? mains.flatMap((main) => [main, ...(main.companions ?? [])])
    : mains
}

/** The row of a row's main file, or the row itself. */
export function mainRow(entries: readonly Entry[], row: number): number {
  let main = row
  while (at(entries, main).main) main--
  return main
}

/** The rows of a main file and its companions, given any one of them. */
export function groupRows(entries: readonly Entry[], row: number): number[] {
  const rows = [mainRow(entries, row)]
  for (let next = at(rows, 0) + 1; entries[next]?.main; next++) rows.push(next)
  return rows
}
