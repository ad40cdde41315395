import { at } from '../base/collections'

/** What an item has to wait for. */
export interface Waits {
  /** Items that hold the name it wants. Parking one of them ends that wait. */
  holders: readonly number[]
  /** Items that must go first whatever is parked. These waits alone never form a cycle. */
  others: readonly number[]
}

interface Visit {
  item: number
  waits: Waits
  /** How many of the holders, then the others, have been looked at. */
  seen: number
}

const UNSEEN = 0
const OPEN = 1
const DONE = 2

/**
 * Orders items so that each follows those it waits for, and parks one item of each cycle.
 * The search keeps its own stack, since one chain can be a million long.
 */
export function orderItems(
  items: readonly number[],
  size: number,
  waitsOf: (item: number) => Waits,
): { order: number[]; parked: Set<number> } {
  const order: number[] = []
  const parked = new Set<number>()
  const state = new Uint8Array(size)
  const stack: Visit[] = []

  function open(item: number): void {
    state[item] = OPEN
    stack.push({ item, waits: waitsOf(item), seen: 0 })
  }

  // Backs out to the nearest wait for a name, and ends it.
  function breakCycle(): void {
    for (;;) {
      const { item, waits, seen } = at(stack, stack.length - 1)
      if (seen <= waits.holders.length) {
        parked.add(at(waits.holders, seen - 1))
        return
      }
      state[item] = UNSEEN
      stack.pop()
    }
  }

  for (const first of items) {
    if (state[first] === UNSEEN) open(first)
    for (let visit = stack.at(-1); visit; visit = stack.at(-1)) {
      const { holders, others } = visit.waits
      const holder = holders[visit.seen]
      const awaited = holder ?? others[visit.seen - holders.length]
      visit.seen++
      if (awaited === undefined) {
        state[visit.item] = DONE
        order.push(visit.item)
        stack.pop()
      } else if (holder === undefined || !parked.has(holder)) {
        if (state[awaited] === OPEN) breakCycle()
        else if (state[awaited] === UNSEEN) open(awaited)
      }
    }
  }
  return { order, parked }
}
