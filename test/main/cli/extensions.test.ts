import { expect } from 'vitest'
import { test } from '../../support/sandbox'

const whole = (text: string) => ({ type: 'regex', pattern: '.+', with: text, target: 'name' })

test.for([
  [[whole('report')], true],
  [[whole('Plan v1.2')], true],
  [[whole('St.Anne')], true],
  [[whole('a.v2')], true],
  [[{ type: 'list', names: ['12.5'] }], true],
  [[{ type: 'extension', set: 'txt' }, whole('report')], true],
  [[whole('report.bak')], false],
  [[whole('report'), { type: 'insert', text: '.pdf' }], false],
  [
    [
      { type: 'extension', set: '' },
      { type: 'case', mode: 'upper' },
    ],
    false,
  ],
  [[{ type: 'remove', target: 'extension' }], false],
] as const)('%j warns of a lost extension: %s', ([rules, warns], { box }) => {
  box.plant('a.v2.pdf')
  const { status, warnings } = box.json(['rename', ...rules.flatMap((rule) => ['--rule', JSON.stringify(rule)])])
  expect([status, warnings]).toEqual([0, warns ? [expect.stringContaining('a.v2.pdf would lose its extension')] : []])
})

test('one warning names the files, and leaves out those that are skipped or never had an extension', ({ box }) => {
  box.plant('a.pdf', 'b.pdf', 'c', 'c.pdf', 'd.e/')
  const rule = JSON.stringify({ type: 'regex', pattern: '\\..*', with: '', target: 'name' })
  const { warnings } = box.json(['rename', '--rule', rule, '--kind', 'all', '--on-conflict', 'skip'])
  expect(warnings).toEqual([expect.stringMatching(/^a.pdf and b.pdf would lose their extension/)])
})

test('a lone subtitle that is given another language loses its old one', ({ box }) => {
  box.plant('a.en.srt', 'b.en.srt')
  const rule = JSON.stringify({ type: 'list', names: ['x.de.srt', 'y.srt'] })
  expect(Object.keys(box.apply('--companions', '--rule', rule))).toEqual(['x.de.srt', 'y.en.srt'])
})
