import { range } from '../base/collections'
import { indexOfPosition } from '../names/characters'

const SPAN = /^(-?[1-9]\d*)(?:(-)(-?[1-9]\d*)?)?$/

/** Reads `1-3,7`, `2-` or `-2--1`. The result gives the indices that a text of some length has, in the order written. */
export function parsePositions(text: string): ((length: number) => number[]) | undefined {
  const spans: [number, number][] = []
  for (const part of text.split(',').filter(Boolean)) {
    const [, first, dash, last = dash ? '-1' : first] = SPAN.exec(part) ?? []
    const [from, to] = [Number(first), Number(last)]
    if (first === undefined || (from > to && from * to > 0)) return undefined
    spans.push([from, to])
  }
  if (spans.length === 0) return undefined
  return (length) =>
    spans.flatMap(([from, to]) =>
      range(Math.max(0, indexOfPosition(from, length)), Math.min(length, indexOfPosition(to, length) + 1)),
    )
}
