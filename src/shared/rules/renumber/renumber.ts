import * as z from 'zod/mini'
import { at } from '../../base/collections'
import { FieldError, within } from '../../base/errors'
import { nameOf } from '../../base/paths'
import { each, type Work } from '../../base/work'
import { sortByKey } from '../../names/natural-order'
import { choice, commonFields, flag, text, wholeNumber, width } from '../../rule-parts/fields'
import { type FolderNames, namesByFolder } from '../../rule-parts/names-by-folder'
import type { CompiledRule, Name, RuleList, RuleRow, Text } from '../../rule-parts/row'
import { editTarget } from '../../rule-parts/target'
import { compareWhole } from '../../sequences/decimal'
import { detectFamilies, type Family, leftOut, loneSequences } from '../../sequences/families'
import { type Found, firstIndex } from '../../sequences/found'
import { Misfit, NamePattern } from '../../sequences/name-pattern'
import { allNumbers, stemEnd } from '../../sequences/numbers'
import { padWhole, withSignInPlace } from '../../sequences/padding'
import { parseRange, type Range } from '../../sequences/range'
import { type Renumbering, renumberFrames } from '../../sequences/renumbering'
import { findLeftBehind, findParting, type Move } from './parted-frames'

const range = z.union([text, wholeNumber], 'must be a range such as 1-10')

export const schema = z.strictObject({
  type: z.literal('renumber'),
  ...commonFields,
  frames: z.optional(range),
  offset: z._default(wholeNumber, 0),
  start: z.optional(wholeNumber),
  step: z.optional(wholeNumber.check(z.refine((step) => step !== 0, 'cannot be zero'))),
  reverse: z._default(flag, false),
  to: z.optional(range),
  fill: z.optional(choice(['loop', 'hold'])),
  pad: z.optional(width),
  pattern: z.optional(text),
  keepExtension: z._default(flag, true),
  singles: z._default(flag, false),
})

type Renumber = z.output<typeof schema>

/** Sequences that are numbered as one. */
interface Unit {
  folder: FolderNames
  sequences: Found[]
}

function wholeRange(field: string, written: string | number | undefined): Range | undefined {
  if (written === undefined) return undefined
  const parsed = within(`"${field}"`, () => parseRange(String(written), true))
  if (parsed.spans.length === 0) throw new FieldError(field, 'must be a range such as 1-10')
  if (parsed.scale > 0) throw new FieldError(field, 'must have whole frames only')
  return parsed
}

function unitsOf(
  folder: FolderNames,
  families: readonly Family[],
  { singles }: Renumber,
  keepsCompanions: boolean,
): Unit[] {
  const parted = (): Family[] =>
    families
      .flat()
      .filter(({ members }) => members.length > 1)
      .map((found) => [found])
  const groups = keepsCompanions ? families : parted()
  const lone = singles ? loneSequences(folder.names, leftOut(folder.names, groups.flat())).map((found) => [found]) : []
  return sortByKey([...groups, ...lone], (family) => firstIndex(at(family, 0))).map((sequences) => ({
    folder,
    sequences,
  }))
}

function framesOf({ sequences }: Unit): bigint[] {
  return sequences.length === 1
    ? at(sequences, 0).values
    : [...new Set(sequences.flatMap(({ values }) => values))].sort(compareWhole)
}

function newName(
  old: string,
  { member, padding }: Move,
  frame: bigint,
  rule: Renumber,
  pattern: NamePattern | undefined,
): Text {
  const { start, text } = member
  const withFrame = (written: string): string => old.slice(0, start) + written + old.slice(start + text.length)
  const padded = padWhole(frame, rule.pad ?? padding.width, rule.pad === undefined && padding.signIsExtra)
  let name = withFrame(withSignInPlace(padded, padding))
  let signs = frame < 0n ? [start] : []
  if (pattern) {
    const signFirst = withFrame(text)
    const places = allNumbers(signFirst)
    const all = places.map((place) => BigInt(signFirst.slice(place.start, place.end)))
    try {
      ;({ name, signs } = pattern.render(
        { frame, all, frameRank: places.findIndex((place) => place.start === start) },
        rule.pad,
      ))
    } catch (error) {
      if (error instanceof Misfit) return { problem: error.message }
      throw error
    }
    const extension = old.slice(stemEnd(old))
    if (rule.keepExtension && !name.toLowerCase().endsWith(extension.toLowerCase())) name += extension
  }
  const isMisread = signs.some((sign) => !/[._]/.test(name.charAt(sign - 1)))
  return isMisread
    ? { problem: `${name} would be read as a positive frame; a minus sign needs a dot or _ before it` }
    : name
}

export function compile(rule: Renumber): CompiledRule {
  const how: Renumbering = { ...rule, frames: wholeRange('frames', rule.frames), to: wholeRange('to', rule.to) }
  if (rule.fill && !how.to) throw new FieldError('fill', 'needs a range of new numbers to fill')
  const pattern = rule.pattern ? new NamePattern(rule.pattern) : undefined
  const moves = new Map<number, Move>()

  function* prepare(list: RuleList): Work {
    const folders: { folder: FolderNames; families: Family[] }[] = []
    for (const folder of yield* namesByFolder(list))
      folders.push({ folder, families: yield* detectFamilies(folder.names) })
    const units = folders.flatMap(({ folder, families }) => unitsOf(folder, families, rule, list.keepsCompanions))
    const renumbered = renumberFrames(units.map(framesOf), how)
    for (const [turn, { folder, sequences }] of units.entries()) {
      for (const { members, values, padding } of sequences) {
        yield* each(members, (member, place) => {
          const numbers = at(renumbered, turn).get(at(values, place))
          if (numbers) moves.set(at(folder.rows, member.index), { member, padding, numbers })
        })
      }
    }
    if (list.keepsCompanions) return
    const parting = folders
      .flatMap(({ folder, families }) => [
        ...families.map((family) => findParting(folder, family, moves)),
        findLeftBehind(folder, moves, list),
      ])
      .find(Boolean)
    if (parting)
      list.warn(
        `${parting} are one frame, and would get different numbers. Keeping companions together${list.flagNote('--companions')} prevents that`,
      )
  }

  function apply(row: RuleRow): Name {
    const move = moves.get(row.index)
    if (!move) return row.name
    const [name = row.name, ...repeats] = move.numbers.map((frame) =>
      editTarget(row, 'name', (whole) => {
        const own = nameOf(whole)
        const fresh = newName(own, move, frame, rule, pattern)
        return typeof fresh === 'string' ? whole.slice(0, -own.length) + fresh : fresh
      }),
    )
    return repeats.length > 0 ? { ...name, repeats } : name
  }

  return { needs: { copies: rule.fill !== undefined }, prepare, apply }
}
