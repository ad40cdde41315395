import { expect, test, vi } from 'vitest'
import { limitMemory, OUT_OF_MEMORY, startCountingMemory } from '../../../src/main/metadata/memory-limit'

const PAGES_IN_MEGABYTE = 16

test('WebAssembly’s memory ends the thread at its limit, which is higher for a large file', () => {
  vi.spyOn(process, 'exit').mockImplementation((code) => {
    throw new Error(`exit ${code}`)
  })
  limitMemory()
  const memory = new WebAssembly.Memory({ initial: 0 })
  startCountingMemory(2000)
  memory.grow(100 * PAGES_IN_MEGABYTE)
  expect(() => memory.grow(100 * PAGES_IN_MEGABYTE)).toThrow(`exit ${OUT_OF_MEMORY}`)
  startCountingMemory(2 ** 34)
  expect(memory.grow(100 * PAGES_IN_MEGABYTE)).toBe(100 * PAGES_IN_MEGABYTE)
  expect(() => memory.grow(1000 * PAGES_IN_MEGABYTE)).toThrow(`exit ${OUT_OF_MEMORY}`)
})
