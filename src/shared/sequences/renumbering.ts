import { append, at } from '../base/collections'
import { InputError } from '../base/errors'
import { LIMITS } from '../base/limits'
import { formatCount } from '../base/phrases'
import { framesOfRange, type Range, spanHolds } from './range'

/** Which frames get which numbers. The order is `frames`, then `to` or else `start` and `step`, then `reverse`, then `offset`. */
export interface Renumbering {
  frames?: Range
  to?: Range
  start?: number
  step?: number
  reverse: boolean
  offset: number
  fill?: 'loop' | 'hold'
}

interface Slot {
  /** Which of the sequences. */
  sequence: number
  old: bigint
  fresh: bigint
}

function evenly(olds: readonly bigint[], { start, step }: Renumbering): (old: bigint, turn: number) => bigint {
  const first = start === undefined ? (olds[0] ?? 0n) : BigInt(start)
  return (old, turn) => first + (step === undefined ? old - at(olds, 0) : BigInt(step) * BigInt(turn))
}

function fromRange(sources: readonly Slot[], to: Range, fill: Renumbering['fill']): Slot[] {
  const fills = fill !== undefined && sources.length > 0 && to.spans.every(({ end }) => end !== undefined)
  const slots: Slot[] = []
  for (const fresh of framesOfRange(to)) {
    const turn = slots.length
    if (turn >= sources.length && !fills) break
    if (turn >= LIMITS.entries)
      throw new InputError(`Filling the range would make more than ${formatCount(LIMITS.entries)} files`)
    slots.push({ ...at(sources, fill === 'loop' ? turn % sources.length : Math.min(turn, sources.length - 1)), fresh })
  }
  return slots
}

/** For each sequence, given as its ascending frames: the new numbers of each frame that gets any. Only `fill` gives several. */
export function renumberFrames(sequences: readonly (readonly bigint[])[], how: Renumbering): Map<bigint, bigint[]>[] {
  const { frames, to, reverse } = how
  const sources = sequences.flatMap((all, sequence) => {
    const olds = frames ? all.filter((frame) => frames.spans.some((span) => spanHolds(span, frame, 1n))) : all
    const numberOf = evenly(olds, how)
    return olds.map((old, turn): Slot => ({ sequence, old, fresh: numberOf(old, turn) }))
  })
  const bySequence = sequences.map((): Slot[] => [])
  for (const slot of to ? fromRange(sources, to, how.fill) : sources) at(bySequence, slot.sequence).push(slot)
  const offset = BigInt(how.offset)
  return bySequence.map((slots) => {
    const numbers = new Map<bigint, bigint[]>()
    for (const [turn, { old }] of slots.entries())
      append(numbers, old, at(slots, reverse ? slots.length - 1 - turn : turn).fresh + offset)
    return numbers
  })
}
