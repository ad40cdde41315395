import fc from 'fast-check'
import { expect, it } from 'vitest'
import { shownPathOf } from '../../../src/shared/base/entry'
import { DEFAULT_ORDERING, type Ordering } from '../../../src/shared/base/settings'
import { complete } from '../../../src/shared/base/work'
import { orderEntries } from '../../../src/shared/choose/order'
import { naturalKey, sortByKey, sortByName } from '../../../src/shared/names/natural-order'
import { entriesOf } from '../../support/names'

function ordered(paths: string[], ordering: Partial<Ordering> = {}) {
  const readStats = ({ name }) => ({ size: name.length, modified: 0 })
  return complete(orderEntries(entriesOf(paths), { ...DEFAULT_ORDERING, ...ordering }, { readStats })).map(shownPathOf)
}

it("lists a folder's entries, then its subfolders'", () => {
  expect(ordered(['a 2/f', 'a10/f', 'a/b/f', 'a9/f', 'a/z', 'z'])).toEqual([
    'z',
    'a/z',
    'a/b/f',
    'a 2/f',
    'a9/f',
    'a10/f',
  ])
})

it('keeps the default order among equals, and limits after sorting', () => {
  expect(ordered(['aaa', 'b', 'c', 'dd'], { sort: 'size', limit: 3 })).toEqual(['b', 'c', 'dd'])
  expect(ordered(['aaa', 'b', 'c', 'dd'], { sort: 'size', limit: 2, reverse: true })).toEqual(['aaa', 'dd'])
})

it('shuffles the same way for one seed, and another way for the next', () => {
  const names = [...'abcdefghijkl']
  const shuffled = ordered(names, { sort: 'shuffle', seed: 5 })
  expect([...shuffled].sort()).toEqual(names)
  expect(ordered(names, { sort: 'shuffle', seed: 5 })).toEqual(shuffled)
  expect(ordered(names, { sort: 'shuffle', seed: 6 })).not.toEqual(shuffled)
})

it('sorts names by their numbers just as by their keys', () => {
  const name = fc.array(
    fc.constantFrom('a', 'B', '.', '.', '0', '1', '2', '10', ' ', '-', 'é', '.tar', '.gz', '.bz2', '1234567890'),
    { minLength: 1, maxLength: 6 },
  )
  const listed = fc.record({
    name: name.map((pieces) => pieces.join('')),
    kind: fc.constantFrom('file', 'file', 'folder'),
  })
  fc.assert(
    fc.property(fc.array(listed, { maxLength: 6 }), fc.constantFrom('', 'a', 'a.', 'a.1'), (list, head) => {
      const named = list.map(({ name, kind }) => ({ name: head + name, kind }))
      expect(sortByName(named)).toEqual(sortByKey(named, ({ name, kind }) => naturalKey(name, kind === 'folder')))
    }),
    { seed: 7, numRuns: 20_000 },
  )
})
