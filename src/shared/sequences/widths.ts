import { append } from '../base/collections'

/** One name's number, as it is written there, but with any sign first. */
export interface Member {
  /** The name's place in the list. */
  index: number
  start: number
  text: string
}

export function wholeWidth(text: string): number {
  const point = text.indexOf('.')
  return point < 0 ? text.length : point
}

function isNegative({ text }: Member): boolean {
  return text[0] === '-'
}

function isZeroPadded(member: Member): boolean {
  const sign = Number(isNegative(member))
  return member.text[sign] === '0' && wholeWidth(member.text) > sign + 1
}

// `-0002` joins `0001`, unless five digits are in use, or negative numbers of four characters that it could clash with.
function joinSigned(byWidth: Map<number, Member[]>): void {
  for (const [width, members] of [...byWidth].sort(([a], [b]) => b - a)) {
    const narrower = byWidth.get(width - 1)
    if (!narrower || !members.every(isNegative) || narrower.some(isNegative)) continue
    byWidth.set(width - 1, narrower.concat(members))
    byWidth.delete(width)
  }
}

/**
 * Parts the numbers at one place of one name pattern. Each zero-padded width is a sequence, and a number with no
 * leading zero joins the widest that it is not too short for.
 */
export function partByWidth(members: readonly Member[]): Member[][] {
  const byWidth = new Map<number, Member[]>()
  const plain: Member[] = []
  for (const member of members) {
    if (isZeroPadded(member)) append(byWidth, wholeWidth(member.text), member)
    else plain.push(member)
  }
  const widths = [...byWidth.keys()].sort((a, b) => b - a)
  for (const member of plain) {
    const own = wholeWidth(member.text)
    append(byWidth, widths.find((width) => width <= own) ?? 0, member)
  }
  if (widths.length > 1) joinSigned(byWidth)
  return [...byWidth].sort(([a], [b]) => a - b).map(([, group]) => group)
}
