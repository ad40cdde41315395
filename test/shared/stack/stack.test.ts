import { describe, expect, it, vi } from 'vitest'
import { complete } from '../../../src/shared/base/work'
import { renamed, runStack, stackOf } from '../../support/names'

describe('rules together', () => {
  it('do not part stem and extension anew after a change to the stem', () => {
    expect(renamed(['notes'], { type: 'insert', text: '.old' }, { type: 'case', mode: 'upper' })).toEqual(['NOTES.OLD'])
  })

  it('part them anew after a rule that writes the whole name', () => {
    expect(
      renamed(['notes'], { type: 'insert', text: '.old', target: 'name' }, { type: 'case', mode: 'upper' }),
    ).toEqual(['NOTES.old'])
  })

  it('may empty a name on the way', () => {
    expect(renamed(['a.txt'], { type: 'remove' }, { type: 'counter' })).toEqual(['1.txt'])
  })

  it('test `when` on the name that earlier rules left', () => {
    const rules = [
      { type: 'extension', set: 'jpg', when: '*.jpeg' },
      { type: 'counter', when: '*.jpg', pad: 'auto', step: 9 },
    ]
    expect(renamed(['a.jpeg', 'b.png', 'c.jpg'], ...rules)).toEqual(['a01.jpg', 'b.png', 'c10.jpg'])
  })

  it('count each folder on its own, also when a sort has mixed them', () => {
    expect(renamed(['x/a', 'y/b', 'x/c'], { type: 'template', text: '{n reset=folder}-{n}' })).toEqual([
      '1-1',
      '1-2',
      '2-3',
    ])
  })

  it('stop a name that grows without end', () => {
    const grow = { type: 'replace', find: 'a', with: 'a'.repeat(1000) }
    expect(renamed(['a'], grow, grow, grow, grow)).toEqual(['! The name has grown far too long'])
  })

  it('rerun only from the edited one', () => {
    const readStats = vi.fn(() => ({ size: 1, modified: 0 }))
    const stack = stackOf(['a'], readStats)
    const dated = { type: 'template', text: '{modified format=%Y}' }
    expect(runStack(stack, [dated, { type: 'insert', text: 'x' }])).toEqual(['1970x'])
    readStats.mockClear()
    expect(runStack(stack, [dated, { type: 'insert', text: 'y' }])).toEqual(['1970y'])
    expect(readStats).not.toHaveBeenCalled()
  })

  it('read no file times unless one asks for them', () => {
    const readStats = vi.fn()
    runStack(stackOf(['a'], readStats), [{ type: 'template', text: '{name}{n}{now}' }])
    expect(readStats).not.toHaveBeenCalled()
  })

  it('pass over one with a mistake, and say which', () => {
    const stack = stackOf(['a'])
    expect(
      runStack(stack, [
        { type: 'regex', pattern: '(' },
        { type: 'insert', text: 'b' },
      ]),
    ).toEqual(['ab'])
    expect(stack.stages.map(({ error }) => Boolean(error))).toEqual([true, false])
  })
})

it('forgets the names of a long list as it goes, and still counts each row once', () => {
  const stack = stackOf(Array.from({ length: 30_000 }, (_, index) => `f${index}`))
  const run = (text: string) => {
    const stems: string[] = []
    stack.setRules([
      { type: 'case', mode: 'upper' },
      { type: 'insert', text },
    ])
    complete(stack.prepare())
    complete(stack.eachName(({ stem }) => stems.push(stem)))
    return [stems.length, stems[0], stems.at(-1), stack.stages[0].changed, stack.stages[0].at(0).stem]
  }
  expect(run('x')).toEqual([30_000, 'F0x', 'F29999x', 30_000, ''])
  // The rule in front of the edited one is now kept.
  expect(run('y')).toEqual([30_000, 'F0y', 'F29999y', 30_000, 'F0'])
})
