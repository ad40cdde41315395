import { formatNumber, type NumberStyle } from '../names/numerals'
import type { Reset, RuleRow, Text } from './row'

export interface Counting {
  start: number
  step: number
  pad: number | 'auto'
  style: NumberStyle
  reset: Reset
}

function widest({ start, step, style, reset }: Counting, row: RuleRow): number {
  const last = start + step * (row.numbering.longestRun(reset) - 1)
  return Math.max(formatNumber(start, style, 1)?.length ?? 1, formatNumber(last, style, 1)?.length ?? 1)
}

/** A row's number, for the counter rule and the `{n}` token alike. */
export function countRow(counting: Counting, row: RuleRow): Text {
  const value = counting.start + counting.step * row.numbering.position(row.index, counting.reset)
  const pad = counting.pad === 'auto' ? widest(counting, row) : counting.pad
  return (
    formatNumber(value, counting.style, pad) ?? {
      problem: `A counter in the ${counting.style} style cannot hold ${value}`,
    }
  )
}
