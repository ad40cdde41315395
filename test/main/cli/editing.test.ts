import fs from 'node:fs'
import { expect } from 'vitest'
import { type Sandbox, test } from '../../support/sandbox'
import { POSIX } from '../../support/systems'

function editWith(box: Sandbox, script: string, ...flags: string[]) {
  box.need(POSIX)
  const VISUAL = box.path('../editor')
  fs.writeFileSync(VISUAL, `#!/bin/sh\n${script}\n`, { mode: 0o755 })
  return box.json(['rename', '--edit', '--apply', ...flags], { env: { VISUAL } })
}

test.for([
  ['trade names', 'mv 1 t; mv 2 1; mv t 2'],
  ['trade contents', 'cat 1 >../t; cat 2 2 >1; cat ../t ../t >2'],
  ['are removed', 'rm 1 2'],
])('files that %s while the editor is open are not renamed', ([, change], { box }) => {
  box.plant('1', '2', '3')
  const { status, rows } = editWith(box, `${change}; printf 'a\\nb\\nc\\n' >"$1"`)
  expect([status, ...rows.map((row) => row.status)]).toEqual([1, 'invalid', 'invalid', 'changed'])
  expect(rows[0].reason).toContain('while the editor was open')
  expect(Object.keys(box.tree()).filter((name) => /[abc]/.test(name))).toEqual([])
})

test('other changes meanwhile stop nothing, and a name that was taken is a conflict', ({ box }) => {
  box.plant('1', '2')
  const { status } = editWith(box, `echo more >>2; printf new >a; printf 'a\\n2\\n' >"$1"`, '--on-conflict', 'suffix')
  expect([status, box.tree()]).toEqual([0, { a: 'new', 'a (2)': '1', 2: '2more\n' }])
})

test.for(['\u202aJohn\u202c ', 'line\nbreak\t', 'caf\udce9 ', 'back\\n and \\u202a '])(
  'an edited name keeps the characters of %j, and gets no codes for them',
  (start, { box }) => {
    box.plant(`${start}1.jpg`, 'other\n\u202a')
    editWith(box, 'sed -i s/1.jpg/2.jpg/ "$1"')
    expect(box.tree()[`${start}2.jpg`]).toBeDefined()
  },
)
