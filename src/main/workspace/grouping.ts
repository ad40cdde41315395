import type { View } from '../../shared/api/calls'
import { append, at } from '../../shared/base/collections'
import { InputError } from '../../shared/base/errors'
import { joinPath } from '../../shared/base/paths'
import { inSlices, type Work } from '../../shared/base/work'
import { globMatcher } from '../../shared/names/glob'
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

export const LOOKS_LIKE_FRAME = /\.-?\d+\.[^.]*[a-z][^.]*(?:\.sc|\.gz)?$|\d.*\.(?:exr|dpx)$/i

/** What decides which names may be grouped: the choice, and the patterns of the Renumber rules at work. */
export function groupingKey({ grouping }: View, stack: RuleStack): string[] {
  const patterns = stack.stages.flatMap(({ active }) =>
    active?.rule.type === 'renumber' ? active.rule.when || '*' : [],
  )
  if (grouping === 'none') return []
  return grouping === 'all' || patterns.includes('*') ? ['*'] : ['', ...patterns]
}

export function* groupSequences({ entries }: Listing, key: readonly string[]): Work<Grouping> {
  const globs = key[0] === '*' ? [] : key.filter(Boolean)
  const isRenumbered = globMatcher(globs)
  const folders = new Map<string, number[]>()
  function gather(start: number, end: number): void {
    for (let index = start; index < end; index++) {
      const { folder, name, kind, main } = at(entries, index)
      if (kind !== 'folder' && !main && (key[0] === '*' || LOOKS_LIKE_FRAME.test(name) || isRenumbered(name)))
        append(folders, folder.path, index)
    }
  }
  try {
    yield* inSlices(key.length > 0 ? entries.length : 0, (start, end) =>
      globs.length > 0 ? guard(() => gather(start, end)) : gather(start, end),
    )
  } catch (error) {
    // The rule's card reports a glob that takes too long.
    if (!(error instanceof InputError)) throw error
  }

  const grouping: Grouping = { sequences: [], membership: new Int32Array(entries.length) }
  for (const [folder, indices] of folders) {
    for (const found of yield* detectInFolder(indices.map((index) => at(entries, index).name))) {
      const sequence = sequenceOf(found)
      const members = found.members.map(({ index }) => at(indices, index))
      const number = grouping.sequences.push({ key: joinPath(folder, sequence.pattern()), entries: members, sequence })
      // A frame's companions fold away with it.
      for (const index of members)
        grouping.membership.fill(number, index, index + 1 + (at(entries, index).companions?.length ?? 0))
    }
  }
  return grouping
}
