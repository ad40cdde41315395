import { describe, expect, it } from 'vitest'
import { parentOf, relativePath } from '../../../src/shared/base/paths'

describe('paths', () => {
  it.each([
    ['/a', '/'],
    ['/', '/'],
    ['/a/b', '/a'],
    ['C:/a', 'C:/'],
    ['//nas/share/a', '//nas/share/'],
    ['//nas/share/a/b', '//nas/share/a'],
  ])('the parent of %s', (path, parent) => expect(parentOf(path)).toBe(parent))

  it('finds the way between two folders whose names start alike', () =>
    expect(relativePath('/a/b/c', '/a/bb/f')).toBe('../../bb/f'))
})
