import { describe, expect, it } from 'vitest'
import { planSteps } from '../../../src/shared/plan/steps'
import { volume } from '../../support/model-disk'

/** Moves are `from to`; `-` is nowhere, and a slash at the end marks a folder. */
function plan(moves: string[], ignoresCase = false) {
  const items = moves.map((move) => {
    const [from, to] = move.split(' ').map((path) => (path === '-' ? null : `/${path.replace(/\/$/, '')}`))
    return { from, to, ...(/\/( |$)/.test(move) && { folder: true as const }) }
  })
  const { stages, parks, moves: placed, removals } = planSteps(items, '~', () => volume({ ignoresCase })).steps
  return [
    ...stages.map(({ path }) => `make ${path}`),
    ...parks.map(({ from, to }) => `park ${from} ${to}`),
    ...placed.map(({ from, to }) => `${from} ${to}`),
    ...removals.map(({ path }) => `remove ${path}`),
  ]
}

describe('steps', () => {
  it.each([
    ['a chain runs from its free end', ['1 2', '2 3', '3 4'], ['/3 /4', '/2 /3', '/1 /2']],
    ['a cycle parks one file', ['a b', 'b c', 'c a'], ['park /a /~0', '/c /a', '/b /c', '/~0 /b']],
    ['children go before their folder', ['d/ e/', 'd/x e/y'], ['/d/x /d/y', '/d /e']],
    ['what a folder carries needs no step', ['d/ e/', 'd/x e/x'], ['/d /e']],
    ['a file makes way for its own folder', ['a a/a', '- a/'], ['make /~1', 'park /a /~0', '/~1 /a', '/~0 /a/a']],
    ['a folder makes way for its own file', ['a/a a', 'a/ -'], ['park /a /~1', '/~1/a /a', 'remove /~1']],
    ['a change of case is one move', ['a A'], ['/a /A']],
  ])('%s', (_, moves, steps) => expect(plan(moves)).toEqual(steps))

  it('parks a change of case where the volume ignores case', () => {
    expect(plan(['a A'], true)).toEqual(['park /a /~0', '/~0 /A'])
  })

  it('orders a cycle far longer than the call stack, with one temporary name', () => {
    const size = 50_000
    expect(plan(Array.from({ length: size }, (_, index) => `${index} ${(index + 1) % size}`))).toHaveLength(size + 1)
  })
})
