import fc from 'fast-check'
import { expect, it } from 'vitest'
import { packItems, unpackItems } from '../../../src/main/engine/packing'
import { encodeRecords, readSections } from '../../../src/main/engine/records'

const name = fc.constantFrom('a', 'b"', 'caf\udce9', 'x\ny')
const folder = fc.constantFrom('/', '/a/', '/a/a/', '/b/', 'C:/')
const path = fc.tuple(folder, name).map((parts) => parts.join(''))
const inPlace = fc
  .tuple(folder, fc.array(fc.tuple(name, name), { maxLength: 40, size: 'max' }))
  .map(([prefix, pairs]) => pairs.map(([from, to]) => ({ from: prefix + from, to: prefix + to })))
const other = fc.oneof(
  fc.record({ from: path, to: path, folder: fc.constant(true) }, { requiredKeys: ['from', 'to'] }),
  fc.record({ from: fc.option(path), to: fc.option(path), method: fc.constant('copy'), source: path, twin: fc.nat() }),
)

function throughRecords(items) {
  const lines = [...encodeRecords({}, { items: packItems(items) })]
  return { text: lines.join('\n'), items: unpackItems(readSections(lines.map((line) => Buffer.from(line)))('items')) }
}

it('any items come back from their records as they were', () => {
  const batches = fc.array(fc.oneof(inPlace, other)).map((parts) => parts.flat())
  fc.assert(
    fc.property(batches, (items) => {
      expect(throughRecords(items).items).toEqual(items)
    }),
    { seed: 7, numRuns: 500 },
  )
})

it('a long batch takes several lines, and does not repeat its folder for each file', () => {
  const items = Array.from({ length: 20_000 }, (_, n) => ({
    from: `/photos/2026/${n}.JPG`,
    to: `/photos/2026/${n}.jpg`,
  }))
  const written = throughRecords(items)
  expect(written.items).toEqual(items)
  expect(written.text.match(/^{"items"/gm).length).toBeGreaterThan(1)
  expect(written.text.length).toBeLessThan(JSON.stringify(items).length / 2)
})
