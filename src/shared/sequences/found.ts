import { at } from '../base/collections'
import { mayBeOtherDigit, zeroOf } from '../names/digits'
import { compareWhole } from './decimal'
import { FrameSet } from './frame-set'
import type { Padding } from './padding'
import { Sequence } from './sequence'
import { type Member, wholeWidth } from './widths'

/** A sequence among the names of one folder. */
export interface Found {
  head: string
  tail: string
  padding: Padding
  /** In frame order. */
  members: Member[]
  /** Each member's frame, in units of the padding's last decimal. */
  values: bigint[]
}

export function sequenceOf({ head, tail, padding, values }: Found, folder = ''): Sequence {
  return new Sequence({ head: folder + head, tail, padding, frames: FrameSet.ofAscending(values, padding.decimals) })
}

/** Where a sequence's earliest name stands among the names. */
export function firstIndex({ members }: Found): number {
  return members.reduce((least, { index }) => Math.min(least, index), Number.MAX_VALUE)
}

// Most numbers are short, and BigInt reads a Number much faster than it reads text.
function frameOf({ text }: Member): bigint {
  const digits = text.includes('.') ? text.replace('.', '') : text
  return BigInt(digits.length <= 15 ? Number(digits) : digits)
}

// Where case is ignored, one frame can have two spellings. The second is left out.
function inFrameOrder(group: readonly Member[], names: readonly string[]): Pick<Found, 'members' | 'values'> {
  const sorted = group
    .map((member) => ({ member, value: frameOf(member) }))
    .sort((a, b) => compareWhole(a.value, b.value) || (at(names, a.member.index) < at(names, b.member.index) ? -1 : 1))
    .filter(({ value }, turn, all) => value !== all[turn - 1]?.value)
  return { members: sorted.map(({ member }) => member), values: sorted.map(({ value }) => value) }
}

function hasZerosBeforeSign({ index, start, text }: Member, names: readonly string[]): boolean {
  return text[0] === '-' && at(names, index)[start] === '0'
}

/** The sequence that a group of names makes, unless it has fewer than `min` frames. */
export function describeGroup(group: Member[], names: readonly string[], min: number): Found | undefined {
  if (group.length < min) return undefined
  let members = group
  let values = group.map(frameOf)
  if (values.some((value, turn) => turn > 0 && value <= at(values, turn - 1)))
    ({ members, values } = inFrameOrder(group, names))
  if (members.length < min) return undefined
  const { index, start, text } = at(members, 0)
  const width = members.reduce((least, member) => Math.min(least, wholeWidth(member.text)), text.length)
  const padding: Padding = { width, decimals: Math.max(0, text.length - wholeWidth(text) - 1) }
  if (members.some((member) => member.text.startsWith('-0') && wholeWidth(member.text) > Math.max(2, width)))
    padding.signIsExtra = true
  if (members.some((member) => hasZerosBeforeSign(member, names))) padding.zerosBeforeSign = true
  const name = at(names, index)
  const lastDigit = name.charAt(start + text.length - 1)
  if (mayBeOtherDigit(lastDigit.charCodeAt(0))) padding.zero = zeroOf(lastDigit)
  return { head: name.slice(0, start), tail: name.slice(start + text.length), padding, members, values }
}
