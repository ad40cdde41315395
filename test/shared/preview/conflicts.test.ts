import { describe, expect, it, vi } from 'vitest'
import { ensure } from '../../../src/shared/base/collections'
import { DEFAULT_DOING, type Doing } from '../../../src/shared/base/settings'
import { complete } from '../../../src/shared/base/work'
import { splitName } from '../../../src/shared/names/name'
import { settleConflicts } from '../../../src/shared/preview/conflicts'
import { FolderContents } from '../../../src/shared/preview/contents'
import { wantedNameOf } from '../../../src/shared/preview/wanted-name'
import { ModelDisk } from '../../support/model-disk'
import { entriesOf } from '../../support/names'

/** Each row as `status path`, for wanted names among other files. */
function settle(
  wanted: Record<string, string>,
  { others = [], ignoresCase = false, ...doing }: Partial<Doing> & { others?: string[]; ignoresCase?: boolean } = {},
) {
  const paths = Object.keys(wanted)
  const disk = new ModelDisk(
    { ignoresCase, movesByLink: false },
    Object.fromEntries([...paths, ...others].map((path) => [`/home/Trip/${path}`, path])),
  )
  const entries = entriesOf(paths)
  const wantedNames = entries.map((entry, row) =>
    wantedNameOf(entry, splitName(wanted[paths[row]], entry.kind === 'folder'), undefined),
  )
  const known = new Map()
  const view = {
    contents: (folder) => ensure(known, folder, () => disk.contents(folder)),
    linkedFolder: () => undefined,
  }
  const preview = complete(settleConflicts({ entries, wantedNames, doing: { ...DEFAULT_DOING, ...doing }, view }))
  return entries.map((_, row) => `${preview.status(row)} ${preview.row(row).to}`)
}

describe('conflicts', () => {
  it('do not arise from a name that another row leaves', () => {
    expect(settle({ a: 'b', b: 'c', c: 'a' })).toEqual(['changed b', 'changed c', 'changed a'])
  })

  it('name only the root cause under stop', () => {
    expect(settle({ a: 'b', b: 'c' }, { others: ['c'] })).toEqual(['changed b', 'conflict c'])
  })

  it('hold back a whole chain under skip, also behind an invalid name', () => {
    expect(settle({ a: 'b', b: 'c', c: '..', d: 'e' }, { onConflict: 'skip' })).toEqual([
      'skipped b',
      'skipped c',
      'skipped ..',
      'changed e',
    ])
  })

  it('give suffixes out after the plain names', () => {
    const rows = settle({ a: 'x.tar.gz', b: 'x.tar.gz', c: 'x (2).tar.gz' }, { onConflict: 'suffix' })
    expect(rows).toEqual(['changed x.tar.gz', 'changed x (3).tar.gz', 'changed x (2).tar.gz'])
  })

  it('leave a row alone whose suffixed name is its own', () => {
    expect(settle({ 'x (2)': 'x' }, { onConflict: 'suffix', others: ['x'] })).toEqual(['unchanged x (2)'])
  })

  it('make a row invalid whose suffix does not fit', () => {
    const long = 'x'.repeat(255)
    expect(settle({ a: long }, { onConflict: 'suffix', others: [long] })).toEqual([`invalid ${long}`])
  })

  it('follow the volume on case', () => {
    expect(settle({ a: 'X', b: 'x', c: 'C' })).toEqual(['changed X', 'changed x', 'changed C'])
    expect(settle({ a: 'X', b: 'x', c: 'C' }, { ignoresCase: true })).toEqual(['changed X', 'conflict x', 'changed C'])
  })

  it('use an existing folder under its own spelling', () => {
    expect(settle({ a: 'raw/a' }, { others: ['RAW/'], ignoresCase: true })).toEqual(['changed RAW/a'])
  })

  it('arise between a new file and a new folder, whichever comes first', () => {
    expect(settle({ a: 'x', b: 'x/b' })).toEqual(['changed x', 'conflict x/b'])
    expect(settle({ a: 'x/a', b: 'x' })).toEqual(['changed x/a', 'conflict x'])
  })

  it('are looked for inside a folder under its new name', () => {
    expect(settle({ f: 'new/f', g: 'new/g', 'old/': 'new' }, { others: ['old/f'] })).toEqual([
      'conflict new/f',
      'changed new/g',
      'changed new',
    ])
  })

  it('do not show in the paths below a renamed folder', () => {
    expect(settle({ 'old/': 'new', 'old/f': 'f' })).toEqual(['changed new', 'unchanged new/f'])
  })

  it.each(['/abs', 'a//b', 'a/', './a', 'a/../b'])('are not the only problem: %s is invalid', (name) => {
    expect(settle({ f: name })[0]).toMatch(/^invalid/)
  })

  it('take a bounded number of look-ups for each row, however many want one name', () => {
    const lookUps = vi.spyOn(FolderContents.prototype, 'holders')
    const rows = settle(Object.fromEntries(Array.from({ length: 2000 }, (_, index) => [`f${index}`, 'x'])), {
      onConflict: 'suffix',
    })
    expect(rows.at(-1)).toBe('changed x (2000)')
    expect(lookUps.mock.calls.length).toBeLessThan(2000 * 6)
    lookUps.mockRestore()
  })
})
