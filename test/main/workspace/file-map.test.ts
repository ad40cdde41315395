import fc from 'fast-check'
import { expect, test } from 'vitest'
import { FileMap, pathAt, placeOf } from '../../../src/main/workspace/state/file-map'

const PATHS = Array.from({ length: 60 }, (_, index) => `/folder ${index % 3}/${index}`)

test('every earlier map keeps its values, whatever is laid over it', () => {
  const change = fc.tuple(fc.constantFrom(...PATHS), fc.option(fc.nat(3), { nil: undefined }))
  const edit = fc.oneof(fc.array(change, { maxLength: 2 }), fc.array(change, { maxLength: 80, size: 'max' }))
  fc.assert(
    fc.property(fc.array(edit, { maxLength: 30, size: 'max' }), (edits) => {
      const versions = [{ map: new FileMap<number>(), plain: new Map<string, number>() }]
      for (const changes of edits) {
        const { map, plain } = versions.at(-1)
        const files = changes.map(([path]) => placeOf(path))
        versions.push({
          map: map.with(files, (_, turn) => changes[turn][1]),
          plain: new Map([...new Map([...plain, ...changes])].filter(([, value]) => value !== undefined)),
        })
      }
      for (const { map, plain } of versions) {
        expect(PATHS.map((path) => map.get(placeOf(path)))).toEqual(PATHS.map((path) => plain.get(path)))
        expect(new Map([...map].map(([file, value]) => [pathAt(file), value]))).toEqual(plain)
        expect(map.size).toBe(plain.size)
        expect(map.parts.length).toBeLessThan(5)
      }
    }),
    { seed: 23, numRuns: 60 },
  )
})
