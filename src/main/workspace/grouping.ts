import type { View } from '../../shared/api/setup'
import { append, at } from '../../shared/base/collections'
import type { Entry } from '../../shared/base/entry'
import { InputError } from '../../shared/base/errors'
import { joinPath } from '../../shared/base/paths'
import { each, inSlices, type Work } from '../../shared/base/work'
import { groupRows, mainRow } from '../../shared/choose/companions'
import { typeOfExtension } from '../../shared/names/file-types'
import { globMatcher } from '../../shared/names/glob'
import { splitName } from '../../shared/names/name'
import { detectInFolder } from '../../shared/sequences/detect'
import { sequenceOf } from '../../shared/sequences/found'
import type { Sequence } from '../../shared/sequences/sequence'
import type { RuleStack } from '../../shared/stack/stack'
import { guard } from '../pipeline/guard'
import type { Totals } from '../pipeline/measure'
import type { Listing } from './file-list'

/** A sequence among the listed entries. */
export interface ListedSequence {
  /** Stays the same through a new scan. */
  key: string
  /** Places in the listing, in frame order. */
  entries: number[]
  /** Without its folder. */
  sequence: Sequence
  /** Read when the row is first shown. */
  totals?: Promise<Totals>
}

export interface Grouping {
  sequences: ListedSequence[]
  /** For each entry, one more than the index of its sequence; 0 if it is in none. */
  membership: Int32Array
}

export const LOOKS_LIKE_FRAME = /\.(?:0*-)?\d+\.[^.]*[a-z][^.]*(?:\.sc|\.gz)?$|\d.*\.(?:exr|dpx)$/i

/** What decides which names may be grouped: the choice, and the patterns of the Renumber rules at work. As text, so that equal ones are the same. */
export function groupingKey({ grouping }: View, stack: RuleStack): string {
  const patterns = stack.stages.flatMap(({ active }) =>
    active?.rule.type === 'renumber' ? active.rule.when || '*' : [],
  )
  if (grouping === 'none') return '[]'
  return JSON.stringify(grouping === 'all' || patterns.includes('*') ? ['*'] : ['', ...patterns])
}

/** A frame in its own right, such as the JPG beside an EXR, and no sidecar. */
function standsAlone({ main, affixes, name }: Entry): boolean {
  return !main || (!affixes && typeOfExtension(splitName(name).extension) !== 'sidecar')
}

/** The file that a sidecar describes: the one that it names, else the main file. */
function ownerOf(entries: readonly Entry[], index: number): number {
  const { name, affixes } = at(entries, index)
  const named = affixes?.namedExtension ?? (affixes?.prefix && splitName(name).extension)
  const isNamed = (row: number): boolean =>
    standsAlone(at(entries, row)) && splitName(at(entries, row).name).extension === named
  return (named ? groupRows(entries, index).find(isNamed) : undefined) ?? mainRow(entries, index)
}

/** 1 for each entry whose name, or whose companion's, may be grouped. */
function* findCandidates(entries: readonly Entry[], key: readonly string[]): Work<Uint8Array> {
  const globs = key[0] === '*' ? [] : key.filter(Boolean)
  const isRenumbered = globMatcher(globs)
  const found = new Uint8Array(entries.length)
  function gather(start: number, end: number): void {
    for (let index = start; index < end; index++) {
      const entry = at(entries, index)
      const { name, kind, main, companions } = entry
      if (kind === 'folder' || !(key[0] === '*' || LOOKS_LIKE_FRAME.test(name) || isRenumbered(name))) continue
      if (!main && !companions) found[index] = 1
      else if (standsAlone(entry)) for (const row of groupRows(entries, index)) found[row] = 1
    }
  }
  try {
    yield* inSlices(entries.length, (start, end) =>
      globs.length > 0 ? guard(() => gather(start, end)) : gather(start, end),
    )
  } catch (error) {
    // The rule's card reports a glob that takes too long.
    if (!(error instanceof InputError)) throw error
  }
  return found
}

export function* groupSequences({ entries }: Listing, written: string): Work<Grouping> {
  const key: string[] = JSON.parse(written)
  const grouping: Grouping = { sequences: [], membership: new Int32Array(entries.length) }
  if (key.length === 0) return grouping
  const isCandidate = yield* findCandidates(entries, key)
  // Where an EXR is missing, its JPG has no companion to show that it is a frame.
  const paired = new Set<string>()
  yield* each(entries, ({ main, folder }, index) => main && isCandidate[index] && paired.add(folder.path))
  const folders = new Map<string, number[]>()
  yield* each(entries, (entry, index) => {
    const mayBeFrame =
      isCandidate[index] || (paired.size > 0 && paired.has(entry.folder.path) && entry.kind !== 'folder')
    if (mayBeFrame && standsAlone(entry)) append(folders, entry.folder.path, index)
  })

  const { sequences, membership } = grouping
  for (const [folder, indices] of folders) {
    for (const found of yield* detectInFolder(indices.map((index) => at(entries, index).name))) {
      const members = found.members.map(({ index }) => at(indices, index))
      if (!members.some((index) => isCandidate[index])) continue
      const sequence = sequenceOf(found)
      const number = sequences.push({ key: joinPath(folder, sequence.pattern()), entries: members, sequence })
      for (const index of members) membership[index] = number
    }
  }
  // A frame's sidecars fold away with it.
  yield* each(paired.size > 0 ? entries : [], (entry, index) => {
    if (!standsAlone(entry)) membership[index] = at(membership, ownerOf(entries, index))
  })
  return grouping
}

/** An entry and those of its companions that are ticked and removed with it: all but the frames of other sequences. */
export function unitOf(entries: readonly Entry[], { membership }: Grouping, index: number): number[] {
  return groupRows(entries, index).filter((row) => membership[row] === membership[index])
}
