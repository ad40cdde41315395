import { at, ensure } from '../../base/collections'
import type { FolderNames } from '../../rule-parts/names-by-folder'
import type { RuleList } from '../../rule-parts/row'
import type { Family } from '../../sequences/families'
import { allNumbers } from '../../sequences/numbers'
import type { Padding } from '../../sequences/padding'
import type { Member } from '../../sequences/widths'

/** One file's place in its sequence, and its new numbers. */
export interface Move {
  member: Member
  padding: Padding
  numbers: readonly bigint[]
}

/** Two files of one frame that would end up on different numbers. */
export function findParting(
  { rows, names }: FolderNames,
  family: Family,
  moves: ReadonlyMap<number, Move>,
): string | undefined {
  const seen = new Map<string, { name: string; number: bigint }>()
  for (const { members, values } of family.length > 1 ? family : []) {
    for (const [turn, { index, text }] of members.entries()) {
      const own = { name: at(names, index), number: moves.get(at(rows, index))?.numbers[0] ?? at(values, turn) }
      const other = ensure(seen, text, () => own)
      if (other.number !== own.number) return `${other.name} and ${own.name}`
    }
  }
  return undefined
}

/** A file that is not in the list, and a listed file of its frame that would leave it behind. */
export function findLeftBehind(
  { rows, names }: FolderNames,
  moves: ReadonlyMap<number, Move>,
  list: RuleList,
): string | undefined {
  const listed = new Set(rows.map((row) => at(list.entries, row).name))
  const others = list.namesBeside(at(list.entries, at(rows, 0))).filter((name) => !listed.has(name))
  const leaving = new Map<string, string>()
  for (const [turn, row] of others.length > 0 ? rows.entries() : []) {
    const { member, numbers } = moves.get(row) ?? {}
    if (member && numbers?.[0] !== BigInt(member.text))
      leaving.set(at(names, turn).slice(0, member.start + member.text.length), at(names, turn))
  }
  for (const other of leaving.size > 0 ? others : []) {
    const mover = allNumbers(other)
      .map(({ end }) => leaving.get(other.slice(0, end)))
      .find(Boolean)
    if (mover) return `${mover} and ${other}`
  }
  return undefined
}
