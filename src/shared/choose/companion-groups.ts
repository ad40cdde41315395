import { append, at } from '../base/collections'
import type { Affixes, Listed } from '../base/entry'
import { toNfc } from '../names/characters'
import { type FileType, typeOfExtension } from '../names/file-types'
import { isSystemName } from '../names/left-alone'
import { partsOnDisk } from '../names/name'
import { sortByName } from '../names/natural-order'
import { isSubtitle, languageEnding } from '../names/subtitles'
import { APPLE_DOUBLE, isAppleDouble } from '../names/volume'
import { ANY_FAMILY, type CompanionFamily, FAMILIES } from './companion-families'

/** The lowest is the main file. */
const RANKS: Record<FileType, number> = { raw: 0, film: 1, audio: 1, picture: 2, document: 3, other: 3, sidecar: 4 }
const NUMBER = /^\d+$/
const FRAME = /\.-?\d+$/

export interface Member extends Listed {
  stem: string
  extension: string
  type: FileType
  /** Whether its name is in one of the families. */
  isInFamily: boolean
  affixes?: Affixes
}

/** How the files of one stem hang on a stem that they share with others. */
interface Link {
  shared: string
  middle: string
  isExtra?: boolean
}

function bestRank(members: readonly Member[]): number {
  return members.reduce((best, { type }) => Math.min(best, RANKS[type]), RANKS.sidecar)
}

/** Subtitles hang on the stem before their language, though no file may have it. */
function byLanguage(stem: string, own: readonly Member[]): Link | undefined {
  const middle = own.every(({ extension }) => isSubtitle(extension)) && languageEnding(stem, at(own, 0).extension)
  return middle && middle !== stem ? { shared: stem.slice(0, -middle.length), middle } : undefined
}

class Stems {
  readonly members = new Map<string, Member[]>()

  /** Undefined if the files of this stem hang on no other. */
  linkOf(stem: string, own: readonly Member[]): Link | undefined {
    const link = this.byFamily(stem, own) ?? this.byDot(stem, own) ?? byLanguage(stem, own)
    const above = link && link.shared !== stem && this.members.get(link.shared)
    const further = above && this.linkOf(link.shared, above)
    return further
      ? { ...further, middle: further.middle + link.middle, isExtra: further.isExtra || link.isExtra }
      : link
  }

  private byFamily(stem: string, own: readonly Member[]): Link | undefined {
    const member = own.find(({ isInFamily }) => isInFamily)
    // `A-eng.sub` beside `A-eng.mkv` belongs to that film.
    if (!member || bestRank(own) < RANKS[member.type]) return undefined
    for (const { middle: pattern, owner } of Object.values(FAMILIES)) {
      const match = pattern.exec(toNfc(member.name))
      if (!match?.index) continue
      const copy = match.groups?.copy ?? ''
      const shared = stem.slice(0, match.index) + copy
      const middle = match[0].slice(0, match[0].length - copy.length)
      if (this.hasOwner(owner, shared, middle)) return { shared, middle, isExtra: owner === 'film' }
      if (owner === 'any') return { shared: stem, middle: '' }
    }
    return undefined
  }

  private hasOwner(owner: CompanionFamily['owner'], shared: string, middle: string): boolean {
    const files = this.members.get(shared) ?? []
    if (owner !== 'named') return owner === 'none' || files.some(({ type }) => owner === 'any' || type === 'film')
    const dot = middle.lastIndexOf('.')
    const isNamed = ({ extension }: Member): boolean => extension.toLowerCase() === middle.slice(dot + 1).toLowerCase()
    return files.some(isNamed) && !this.members.get(shared + middle.slice(0, dot))?.some(isNamed)
  }

  // `film.en` belongs to `film`, but `show.s01e01` is no companion of `show.nfo`, nor `a.0001` of `a`.
  private byDot(stem: string, own: readonly Member[]): Link | undefined {
    for (let dot = stem.lastIndexOf('.'); dot > 0; dot = stem.lastIndexOf('.', dot - 1)) {
      const shorter = this.members.get(stem.slice(0, dot))
      if (!shorter || /^\.-?\d/.test(stem.slice(dot))) continue
      // Nor is a frame of `a.beauty.0001.exr`.
      if (FRAME.test(stem) && bestRank(own) < RANKS.other) return undefined
      if (bestRank(shorter) <= bestRank(own)) return { shared: stem.slice(0, dot), middle: stem.slice(dot) }
    }
    return undefined
  }
}

function memberOf(listed: Listed): Member {
  const { name, kind } = listed
  const { stem, extension } = partsOnDisk(listed)
  return { name, kind, stem, extension, type: typeOfExtension(extension), isInFamily: ANY_FAMILY.test(name) }
}

/** `IMG_1.CR2.xmp` is found by another file's whole name, so that part must follow that file's extension. */
function noteNamedExtensions(group: readonly Member[]): void {
  const extensions = new Set(group.map(({ extension }) => extension))
  for (const { affixes } of group.slice(1))
    if (affixes)
      affixes.namedExtension = affixes.middle
        .split('.')
        .find((part, place) => place > 0 && part && extensions.has(part))
}

/** For each name of a folder that has companions, or an ending to keep, all that belong together: the main file first. */
export function groupsOf(listing: readonly Listed[]): Map<string, Member[]> {
  const stems = new Stems()
  const doubles = new Map<string, Listed>()
  for (const listed of listing) {
    if (listed.kind === 'folder') continue
    if (isAppleDouble(listed.name)) doubles.set(listed.name.slice(APPLE_DOUBLE.length), listed)
    if (isSystemName(listed.name, false)) continue
    const member = memberOf(listed)
    // The extension of `shot.0001` is its frame.
    if (member.isInFamily || !NUMBER.test(member.extension)) append(stems.members, member.stem, member)
  }

  const joined = new Map<string, Member[]>()
  const linked: string[] = []
  for (const [stem, own] of stems.members) {
    const { shared = stem, middle = '', isExtra } = stems.linkOf(stem, own) ?? {}
    if (shared === stem) continue
    linked.push(stem)
    for (const member of own) append(joined, shared, { ...member, affixes: { prefix: '', middle, isExtra } })
  }
  for (const stem of linked) stems.members.delete(stem)
  for (const [shared, members] of joined) stems.members.set(shared, members.concat(stems.members.get(shared) ?? []))

  const groups = new Map<string, Member[]>()
  for (const members of stems.members.values()) {
    const { name, affixes } = at(members, 0)
    if (members.length === 1 && !affixes && (doubles.size === 0 || !doubles.has(name))) continue
    const group = sortByName(members).sort((a, b) => RANKS[a.type] - RANKS[b.type] || a.stem.length - b.stem.length)
    noteNamedExtensions(group)
    for (const member of doubles.size > 0 ? [...group] : []) {
      const double = doubles.get(member.name)
      const affixes = { middle: '', ...member.affixes, prefix: APPLE_DOUBLE, isExtra: true }
      if (double) group.push({ ...member, ...double, isInFamily: true, affixes })
    }
    for (const { name } of group) groups.set(name, group)
  }
  return groups
}
